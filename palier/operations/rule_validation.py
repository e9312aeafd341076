"""Validating rule files, and running the examples beside them."""

from pathlib import Path

from palier.operations.expectations import unmet_expectations
from palier.operations.loading import Dirs, knowledge_of, load_case
from palier.results.base import Result
from palier_solver.expert.dead_rules import dead_rules
from palier_solver.files.specs import yaml_files
from palier_solver.rulebook.loading import is_example
from palier_solver.wording import Text


class RuleReport(Result):
    summary: str
    problems: list[str]


def check_rules(rules: Dirs = None, catalogue: Dirs = None, lang: str = "en") -> RuleReport:
    """A file that doesn't load raises `InputError`. Problems are those of your own folders, if you give any."""
    knowledge = knowledge_of(rules, catalogue)
    _ = knowledge.names, knowledge.assemblies  # Otherwise a fault in these would wait for their first use.
    folders = knowledge.folders.rules
    files = [rule_file for rule_file in knowledge.rule_files if rule_file.house or not folders]
    own = {rule_file.document.name for rule_file in files}
    problems = [
        f"{place.say(lang)}: {problem.say(lang)}" for place, problem in dead_rules(knowledge) if place.file in own
    ]
    examples: list[Path] = [path for folder in folders for path in yaml_files(folder) if is_example(path, folder)]
    for path in examples:
        case = load_case(path, rules=folders, catalogue=knowledge.folders.catalogue)
        unmet = (
            unmet_expectations(case, lang)
            if case.expect
            else [Text("it expects nothing. Add expect, with a verdict").say(lang)]
        )
        problems += [f"{path}: {problem}" for problem in unmet]
    summary = Text("Rule files: {files}, all valid. Examples run: {examples}. Problems: {problems}.").say(
        lang, files=len(files), examples=len(examples), problems=len(problems)
    )
    return RuleReport(summary=summary, problems=problems)
