"""Word reports: their structure, a company's template, and the record that they carry."""

import shutil
import subprocess
import sys
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import docx
import pytest
from docx.enum.section import WD_ORIENT
from docx.shared import Mm, RGBColor

import palier
from palier.reporting.reading import read_stamp
from terminal import run

ROOT = Path(__file__).parents[2]
MARKUP = '</w:t><w:fldSimple w:instr="DDE x"/> &amp; { INCLUDETEXT "y" } ]]> {0}'
CASE = {
    "title": MARKUP,
    "project": "a\x00b\x13c\x0bd\ufffee",
    "author": "x" * 300,
    "load": {"radial": "5 kN"},
    "motion": {"type": "static"},
    "require": {"series": "GIS"},
}


def entries(content):
    with ZipFile(BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(path, parts):
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


@pytest.fixture(scope="module")
def made():
    return palier.report(CASE, "GIS16", format="docx").content


@pytest.fixture
def company(tmp_path, made):
    """As a German Word saves it: its styles have ids of their own, and some that a report needs are missing."""
    file = docx.Document()
    file.add_paragraph("Sample text of the template")
    section = file.sections[0]
    section.orientation, section.page_width, section.page_height = WD_ORIENT.LANDSCAPE, Mm(297), Mm(210)
    section.left_margin = section.right_margin = Mm(30)
    logo = next(content for name, content in entries(made).items() if name.endswith(".png"))
    section.header.paragraphs[0].add_run("Acme GmbH").add_picture(BytesIO(logo), width=Mm(20))
    file.add_section()  # It takes its header from the first.
    file.styles["Heading 1"].font.color.rgb = RGBColor(200, 0, 0)
    file.styles["Heading 1"].style_id = "berschrift1"
    file.styles["Caption"].delete()
    file.save(path := tmp_path / "acme.docx")
    return path


def test_it_has_heading_styles_and_repeats_header_rows(made):
    file = docx.Document(BytesIO(made))
    styles = {paragraph.text: paragraph.style.name for paragraph in file.paragraphs}
    assert (styles["Checks"], styles["Governing margins"]) == ("Heading 1", "Heading 2")
    repeated = [
        [cell.text for cell in t.rows[0].cells] for t in file.tables if t._tbl.xpath("./w:tr/w:trPr/w:tblHeader")
    ]
    assert ["Check", "Result and limit", "Margin", "Verdict"] in repeated


def test_a_quotient_is_a_native_fraction(made):
    fractions = docx.Document(BytesIO(made)).element.xpath("//m:oMath//m:f")
    sides = [["".join(side.itertext()).replace("\u00a0", " ") for side in fraction] for fraction in fractions]
    assert ["16 mm", "2"] in sides  # A cheek is half the bore.


def test_each_picture_is_a_png_and_an_svg(made):
    file = docx.Document(BytesIO(made))
    kinds = [file.part.related_parts[key].content_type for key in file.element.xpath("//a:blip//@r:embed")]
    assert kinds == ["image/png", "image/svg+xml"] * len(file.inline_shapes) != []


def test_without_typst_the_pictures_are_svg(monkeypatch, made):
    monkeypatch.setitem(sys.modules, "typst", None)
    plain, full = entries(palier.report(CASE, "GIS16", format="docx").content), entries(made)
    assert {n: c for n, c in plain.items() if n.endswith(".svg")} == {
        n: c for n, c in full.items() if n.endswith(".svg")
    }
    assert sum(name.endswith(".png") for name in plain) == 1


def test_a_users_text_stays_text(made):
    file = docx.Document(BytesIO(made))
    assert file.paragraphs[1].text == f"{MARKUP}: FLI GIS16"
    assert file.tables[0].cell(1, 0).text == "a b c d e"
    assert not file.element.xpath("//w:fldSimple | //w:fldChar | //w:instrText | //w:hyperlink")
    assert file.sections[0].header.paragraphs[0].text.startswith(MARKUP)


def test_the_record_survives_editing(made, tmp_path):
    file = docx.Document(BytesIO(made))
    file.add_paragraph("Checked on site.")
    file.save(path := tmp_path / "edited.docx")
    [row] = palier.audit(path).rows
    assert (row.designation, row.saved_status, row.status) == ("GIS16", "pass", "pass")


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_the_record_survives_libreoffice(tmp_path):
    listed = palier.audit(b"Part,Load (kN),Motion\nGIS16,5,static\nGIS5,50,static\n", name="list.csv")
    palier.report(listed, format="docx").save(tmp_path / "audit.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--convert-to",
        "docx:MS Word 2007 XML",
        "--outdir",
        "saved",
        "audit.docx",
    ]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert [row.saved_status for row in palier.audit(tmp_path / "saved/audit.docx").rows] == ["pass", "fail"]


@pytest.mark.parametrize("suffix", [".docx", ".dotx"])
def test_a_template_gives_its_styles_header_and_page(company, suffix):
    parts = entries(company.read_bytes())
    if suffix == ".dotx":
        parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(b".document.main", b".template.main")
    template = zipped(company.with_suffix(suffix), parts)
    file = docx.Document(BytesIO(palier.report(CASE, "GIS16", format="docx", template=template).content))
    [section] = file.sections
    assert (section.header.paragraphs[0].text, len(section.header._element.xpath(".//w:drawing"))) == ("Acme GmbH", 1)
    assert section.footer.paragraphs[0].text.startswith("Palier ")
    assert round(sum(column.width.mm for column in file.tables[0].columns)) == 297 - 2 * 30
    heading = next(paragraph.style for paragraph in file.paragraphs if paragraph.text == "Checks")
    assert (heading.style_id, heading.font.color.rgb) == ("berschrift1", RGBColor(200, 0, 0))
    assert "Sample text" not in file.element.xml


def test_an_earlier_report_as_a_template_leaves_nothing_of_itself(made, tmp_path):
    (path := tmp_path / "earlier.docx").write_bytes(made)
    content = palier.report({**CASE, "title": "Later"}, "GIS5", format="docx", template=path).content
    assert [item.text for item in read_stamp(content, "later.docx").items] == ["GIS5"]
    assert not [name for name, part in entries(content).items() if b"GIS16" in part and name != "word/document.xml"]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda parts: {"notes.txt": b"x"}, "not a Word template"),
        (lambda parts: {**parts, "word/document.xml": b"<w:document"}, "not a Word template"),
        (lambda parts: {**parts, "word/big.bin": bytes(41 << 20)}, "40 MB"),
        (
            lambda parts: {**parts, "[Content_Types].xml": b"application/vnd.ms-word.document.macroEnabled.main"},
            "macros",
        ),
    ],
)
def test_a_bad_template_is_named(company, spoil, cause):
    zipped(company, spoil(entries(company.read_bytes())))
    listed = palier.audit(b"Part\nGIS16\n", name="list.csv")
    with pytest.raises(palier.InputError, match=f"acme.docx.*{cause}"):
        palier.report(listed, format="docx", template=company)


@pytest.mark.parametrize(("name", "cause"), [("r.pdf", "Word report only"), ("acme.docx", "acme.docx")])
def test_a_template_is_neither_ignored_nor_written_over(company, name, cause):
    before = company.read_bytes()
    status, _, errors = run(
        "report", ROOT / "cases/fli_example_1.yaml", "-o", company.parent / name, "--template", company
    )
    assert (status, cause in errors) == (2, True)
    assert [path.read_bytes() for path in company.parent.iterdir()] == [before]
