"""Validating rule files, and running the examples beside them."""

from pathlib import Path

from palier.expectations import unmet_expectations
from palier.library import Dirs, knowledge_of, load_case
from palier.results import Result
from palier_solver.rulebook.loading import is_example
from palier_solver.rulebook.reach import dead_rules
from palier_solver.schema import yaml_files


class RuleReport(Result):
    summary: str
    problems: list[str]


def check_rules(rules: Dirs = None, catalogue: Dirs = None) -> RuleReport:
    """A file that doesn't load raises `InputError`. Problems are those of your own folders, if you give any."""
    knowledge = knowledge_of(rules, catalogue)
    _ = knowledge.names, knowledge.assemblies  # Otherwise a fault in these would wait for their first use.
    folders = knowledge.folders.rules
    files = [chapter for chapter in knowledge.chapters if chapter.house or not folders]
    own = {chapter.document.name for chapter in files}
    problems = [f"{place.say()}: {problem}" for place, problem in dead_rules(knowledge) if place.file in own]
    examples: list[Path] = [path for folder in folders for path in yaml_files(folder) if is_example(path, folder)]
    for path in examples:
        case = load_case(path, rules=folders, catalogue=knowledge.folders.catalogue)
        unmet = unmet_expectations(case) if case.expect else ["it expects nothing. Add expect, with a verdict"]
        problems += [f"{path}: {problem}" for problem in unmet]
    summary = f"Rule files: {len(files)}, all valid. Examples run: {len(examples)}. Problems: {len(problems)}."
    return RuleReport(summary=summary, problems=problems)
