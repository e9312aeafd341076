"""The docs' commands run, the output that they show is real, and their references are current."""

import doctest
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

import palier
from terminal import run

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.M | re.S)
COMMAND = re.compile(r"^\$ (?:palier|python run\.py) (.*)\n((?:(?!\$ ).*\n)*)", re.M)
# The server is started by tests/web, and these two by CI itself.
RUN_ELSEWHERE = ("serve", "test", "bench")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_a_pages_commands_run_and_its_links_lead_somewhere(page, tmp_path, monkeypatch):
    for folder in ("cases", "examples", "docs/made-up-company"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    text = page.read_text("utf-8")
    for kind, block in BLOCK.findall(text):
        if kind == "yaml" and (named := re.match(r"# (\w+\.yaml)\n", block)):
            Path(named[1]).write_text(block, "utf-8")
        assert kind == "console" or not re.search(r"^(\$ )?palier ", block, re.M), "put commands in a console block"
        for command, shown in COMMAND.findall(block):
            if (arguments := shlex.split(command, comments=True))[0] not in RUN_ELSEWHERE:
                status, output, errors = run(*arguments)
                assert status in (0, 1, 3), f"{command}: {errors}"
                assert [line for line in shown.splitlines() if line not in [*output.splitlines(), "..."]] == []
    links = re.findall(r"\]\((?!http)([^)#]+)", BLOCK.sub("", text))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_readme_leads_to_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []


def test_the_python_examples(monkeypatch):
    monkeypatch.chdir(ROOT)
    result = doctest.testfile(str(ROOT / "docs/python-api.md"), False, optionflags=doctest.ELLIPSIS, encoding="utf-8")
    assert (result.failed, result.attempted > 5) == (0, True)


def test_the_example_case_and_rule_file_work(tmp_path):
    for page, name in (("case-format.md", "case.yaml"), ("rules.md", "rules/own.yaml")):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(BLOCK.search((ROOT / "docs" / page).read_text("utf-8"))[2], "utf-8")
    result = palier.check(tmp_path / "case.yaml", "GKIW16", rules=tmp_path / "rules")
    assert result.verdict == "pass"
    assert "hot_strength" in {check.id for check in result.checks}


def test_generated_references_are_current():
    generated = runpy.run_path(str(ROOT / "docs/generate.py"))["generated"]()
    assert [path.name for path, text in generated.items() if path.read_text("utf-8") != text] == [], (
        "run docs/generate.py"
    )
