"""A made-up catalogue of a few parts under a rule file given as text, with the built-in case fields."""

import shutil
from textwrap import dedent

from palier.operations.check import check_part
from palier.operations.records import check_result
from palier_explain.style import Style
from palier_solver.case.model import Folders
from palier_solver.catalogue import load_catalogue
from palier_solver.files.documents import Document
from palier_solver.loading import combine
from palier_solver.locations import BUILT_IN

PARTS = "designation,bore_mm,static_n,liner,design\nA,10,1000,ptfe,plain\nB,20,4000,bronze,flanged\nC,30,,steel,plain\n"
MANIFEST = "format: 1\ntables: [{file: t.csv, source: made up, traits: {maker: fli, series: T, family: bush}}]\n"
HEAD = "format: 1\nmethod: {title: Toy, applies_to: bore > 0}\n"


def toy(folder, rules, parts=PARTS):
    """The rules start on line 3 of toy.yaml."""
    catalogue, book = folder / "catalogue", folder / "rules"
    for path in (catalogue, book / "toy"):
        path.mkdir(parents=True, exist_ok=True)
    shutil.copy(BUILT_IN / "catalogue/columns.yaml", catalogue)
    (catalogue / "t.yaml").write_text(MANIFEST)
    (catalogue / "t.csv").write_text(parts)
    shutil.copytree(
        BUILT_IN / "rules/case", book / "case", ignore=shutil.ignore_patterns("[6-9]*", "[a-z]*"), dirs_exist_ok=True
    )
    (book / "toy/toy.yaml").write_text(HEAD + dedent(rules).lstrip("\n"), encoding="utf-8")
    knowledge = combine(load_catalogue([catalogue]), [book], Folders())
    for method in knowledge.methods:
        _ = method.rules  # Their faults are found when they are compiled.
    return knowledge


def check(knowledge, case, part):
    reasons = check_part(knowledge, knowledge.read_case(Document(case)), knowledge.find_part(part), Style())._reasons
    return check_result(knowledge, reasons, Style())


def requiring(expression, extra=""):
    return f"checks:\n  c: {{topic: load, title: T, source: made up, require: '{expression}'{extra}}}\n"
