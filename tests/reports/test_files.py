"""Reports as files: their bytes, a user's text in them, and the command."""

import html
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

import palier
from palier.reporting.reading import read_stamp
from terminal import run

ROOT = Path(__file__).parents[2]
LINKAGE = ROOT / "cases/fli_example_1.yaml"
LIST = ROOT / "examples/press_line.csv"
FORMATS = ("pdf", "docx", "html", "md")
MARKUP = '#panic("x") $a^2$ *b* _c_ <script>d</script> [e](f) | --> <!-- palier-report {} --> \\ &amp; `g`'
MARKED = {"title": MARKUP, "project": MARKUP, "author": MARKUP, "notes": MARKUP, "load": {"radial": "5 kN"}}


def test_the_same_inputs_give_the_same_bytes_elsewhere_and_later(tmp_path):
    moved = shutil.copy(ROOT / "cases/hg1/ge50_do.yaml", tmp_path / "renamed.yaml")
    script = f"import palier\nfor f in {FORMATS}: palier.report('renamed.yaml', format=f).save('out.' + f)"
    surroundings = {**os.environ, "PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo", "SOURCE_DATE_EPOCH": "86400"}
    subprocess.run([sys.executable, "-c", script], cwd=moved.parent, env=surroundings, check=True)
    for kind in FORMATS:
        here = palier.report(ROOT / "cases/hg1/ge50_do.yaml", format=kind).content
        assert (tmp_path / f"out.{kind}").read_bytes() == here
        assert b"CreationDate" not in here


@pytest.mark.parametrize("kind", FORMATS)
def test_a_users_text_comes_back_unchanged(kind):
    content = palier.report(MARKED, "GIS16", format=kind).content
    assert read_stamp(content, f"saved.{kind}").items[0].case == MARKED


def test_a_users_text_stays_text_in_html_and_markdown():
    page = palier.report(MARKED, "GIS16", format="html").content.decode()
    assert f"<td>{html.escape(MARKUP)}</td>" in page
    rendered = (
        MarkdownIt("commonmark").enable("table").render(palier.report(MARKED, "GIS16", format="md").content.decode())
    )
    assert f"<td>{html.escape(MARKUP)}</td>" in rendered
    assert "<script" not in page + rendered


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
def test_a_users_text_stays_text_in_a_pdf():
    content = palier.report(MARKED, "GIS16").content
    text = subprocess.run(["pdftotext", "-", "-"], input=content, capture_output=True, check=True).stdout.decode()
    assert MARKUP in text
    assert "Approved by" in text.partition("\f")[0]


def test_a_lists_text_stays_text():
    listed = palier.audit(b"Part,Item\nGIS16 <script>x</script>,<b>1</b>\n", name="list.csv")
    page = palier.report(listed, format="html").content.decode()
    assert "GIS16 &lt;script&gt;x" in page
    assert "<script" not in page


@pytest.mark.parametrize(("part", "status"), [("GIS16", 0), ("GAS12", 1)])
def test_the_command_writes_whatever_the_verdict(tmp_path, part, status):
    assert run("report", LINKAGE, part, "-o", tmp_path / "r.PDF")[0] == status
    assert (tmp_path / "r.PDF").read_bytes() == palier.report(LINKAGE, part).content


def test_report_and_audit_write_the_same_report_of_a_list(tmp_path):
    assert run("report", LIST, "-o", tmp_path / "a.pdf")[0] == run("audit", LIST, "-o", tmp_path / "b.pdf")[0] == 1
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()


@pytest.mark.parametrize(
    ("arguments", "name", "cure"),
    [
        ((LINKAGE,), "r.odt", ".pdf, .docx, .html, .md"),
        ((LINKAGE, "NOPE1"), "r.md", "NOPE1"),
        ((LIST, "GIS16"), "r.md", "no part"),
    ],
)
def test_bad_input_writes_nothing(tmp_path, arguments, name, cure):
    status, _, errors = run("report", *arguments, "-o", tmp_path / name)
    assert (status, list(tmp_path.iterdir())) == (2, [])
    assert cure in errors


@pytest.mark.parametrize("command", ["report", "audit"])
def test_a_saved_report_is_never_written_over_by_its_audit(tmp_path, command):
    made = palier.report(LINKAGE, format="md")
    made.save(path := tmp_path / "r.md")
    assert run(command, path, "-o", path)[0] == 2
    assert path.read_bytes() == made.content


def test_a_list_too_long_for_a_report_is_refused():
    with pytest.raises(palier.InputError, match="5000 rows"):
        palier.report(palier.audit(b"Part\n" + b"GIS16\n" * 5001, name="long.csv"))
