"""Files as programs save them."""

import io
import random
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
from openpyxl import load_workbook
from openpyxl.comments import Comment
from pytest import approx

import palier
from palier.auditing.writers import WRITERS as OUTPUTS
from parts_lists import HEADER, SOUND, WRITERS, as_docx, as_xlsx, audited, bearings, said, statuses

SAVED = Path(__file__).parent / "saved"
STATIC = {"motion": {"type": "static"}}


@pytest.mark.parametrize(
    ("name", "found", "words"),
    [
        ("two_row_header.xlsx", "fail", "300"),
        ("duty_in_parent_row.xlsx", "open", "--ignore B2"),
        ("placeholder_result.xlsx", "bad", "Cell F2: its formula has no stored result"),
        ("no_result.ods", "bad", "Cell F2: its formula"),
        ("no_result.xls", "pass bad", "Cell F3: its formula"),
        ("unit_in_number_format.xlsx", "fail pass fail", ""),
        ("german_thousands.txt", "bad bad", "ambiguous"),
        ("parts_table.md", "open", "No duty"),
        ("list.docx", "open", "No duty"),
        ("html_named.xls", "fail fail", "900"),
        ("strict_open_xml.xlsx", "pass", ""),
        ("other_sheet_wide.xlsx", "open", "No duty"),
        ("german_dos.csv", "pass fail open", "motion"),
        ("french_mac.csv", "fail", "300"),
        ("load_cases_no_units.csv", "open", 'Cell F2 "12800" is not read'),
        ("load_cases_signed.csv", "pass pass", 'The worst is "LC4"'),
        ("load_cases_wide.csv", "pass", "Max compression"),
    ],
)
def test_each_file_gives_its_answer(name, found, words):
    rows = [row for row in palier.audit(SAVED / name, case=STATIC if "cases" in name else None).rows if row.designation]
    assert ([row.status for row in rows], words in said(rows[-1])) == (found.split(), True)
    if name in ("load_cases_signed.csv", "load_cases_wide.csv"):
        assert [row.duty for row in rows] == [{"load.radial": "5470 N", "load.direction": "alternating"}] * len(rows)


@pytest.mark.parametrize(("name", "newtons"), [("kg.csv", 500 * 9.80665), ("lbs.csv", 500 * 4.448222)])
def test_a_load_as_a_mass(name, newtons):
    (row,) = palier.audit(SAVED / name).rows
    assert (row.status, palier.load_case(row.duty).facts["load.radial"]) == ("pass", approx(newtons))
    assert "weight of that mass" in str(row.assumptions)


def test_the_columns_of_exports():
    assert [c.holds for c in palier.audit(SAVED / "brand_model.csv").sheets[0].columns][1:] == ["part", "quantity"]
    assert [c.holds for c in palier.audit(SAVED / "cad_bom.csv").sheets[0].columns][1:] == ["part", "part", "quantity"]


def test_what_is_hidden_is_said_and_stays_hidden():
    result = palier.audit(SAVED / "hidden.xlsx")
    assert "Hidden rows are audited too (Sheet1): 3." in result.notes
    assert any('"Old rev" is hidden' in note for note in result.notes)
    book = load_workbook(io.BytesIO(OUTPUTS[".xlsx"](result, result._style)))
    assert [sheet.sheet_state for sheet in book] == ["visible", "hidden"]
    assert [book.active.row_dimensions[number].hidden for number in (2, 3, 4)] == [False, True, False]
    assert b"Old rev" not in OUTPUTS[".csv"](result, result._style)


@pytest.mark.parametrize("kind", WRITERS)
def test_each_kind_of_file_reads_alike(kind):
    rows = bearings([HEADER, SOUND, [2, "Nut M20", 2], [3, "GIS20", 2, 90, 24, 90]], kind)
    assert [(row.status, row.duty["load.radial"]) for row in rows] == [("pass", "3 kN"), ("fail", "90 kN")]


@pytest.mark.parametrize(
    ("value", "code", "read"),
    [
        (90, r"0\ \k\N", "90 kN"),
        (90_000, '0.0,"kN"', "90 kN"),
        (90_000, '[>=1000]0.0," kN";0" N"', "90 kN"),
        (900, '[>=1000]0.0," kN";0" N"', "900 N"),
        (9, 'General" t"', "9 t"),
        (35.125, '0" N"', "35.1250 N"),
        (35.125, "#,##0.00_);[Red](#,##0.00)", "35.1250 N"),
    ],
)
def test_a_unit_in_a_number_format(value, code, read):
    data = as_xlsx([["Part", "Load (N)"], ["GIS20", value]], lambda sheet: setattr(sheet["B2"], "number_format", code))
    assert bearings(data, "xlsx")[0].duty == {"load.radial": read}


def test_a_percent_format():
    data = as_xlsx([["Part", "Duty"], ["GIS20", 0.25]], lambda sheet: setattr(sheet["B2"], "number_format", "0%"))
    assert bearings(data, "xlsx")[0].duty == {"motion.duty": "25 %"}


@pytest.mark.parametrize("name", ["formats.xlsx", "formats.xls", "formats.ods"])
def test_formats_formulas_and_marks_in_each_kind_of_workbook(name):
    """Its rows: 90 shown as kN; 300 °C; a formula that gives empty text; a remark; a hidden row."""
    result = palier.audit(SAVED / name)
    assert [row.status for row in result.rows] == ["fail", "fail", "pass", "open", "pass"]
    assert result.notes == ["Hidden rows are audited too: 6."]


def test_a_comment_survives_the_output():
    data = as_xlsx([HEADER, SOUND], lambda sheet: setattr(sheet["D2"], "comment", Comment("90 kN in a jam", "")))
    result = audited(data, "xlsx")
    assert (result.verdict, statuses(OUTPUTS[".xlsx"](result, result._style), "xlsx")) == ("open", ["open"])
    assert statuses(data, "xlsx", ignore="D2") == ["pass"]


def test_a_sheet_that_is_too_large_keeps_the_audit_open_until_another_is_named():
    data = as_xlsx([HEADER, SOUND], lambda sheet: sheet.parent.create_sheet("Log").cell(200_000, 1, "x"))
    assert [(row.sheet, row.status) for row in audited(data, "xlsx").rows] == [("Sheet", "pass"), ("Log", "bad")]
    assert audited(data, "xlsx", sheet="Sheet").verdict == "pass"


def test_spans_and_paragraphs_of_a_web_page():
    page = """<!doctype html><style>td { width: 300px }</style><h1>Press 4</h1><table>
      <tr><th rowspan=2>Part<th colspan=2>Load (kN)<th rowspan=2>Motion <tr><th>radial<th>axial
      <tr><td><b>GIS</b>&nbsp;20<td rowspan=2>3<td>0.1<td>static <tr><td>GIS16<td>0.2<td>static</table>"""
    rows = bearings(page.encode(), "html")
    assert [list(row.duty.values()) for row in rows] == [["3 kN", f"0.{n} kN", "static"] for n in (1, 2)]
    assert [row.status for row in rows] == ["pass"] * 2
    assert statuses(f"{page}<p>Runs at 300&deg;C".encode(), "html") == ["open"] * 2


def test_the_text_around_a_table_counts():
    table = WRITERS["md"]([HEADER, [1, "**GIS20**", *SOUND[2:]]])
    for text, found in [("Parts of line 12", ["pass"]), ("The oven runs at 300 °C.", ["open"])]:
        assert statuses(f"# {text}\n\n".encode() + table, "md") == found
        assert statuses(as_docx([HEADER, SOUND], text), "docx") == found


@pytest.mark.parametrize("kind", ["md", "html"])
def test_a_saved_report_is_no_list(kind):
    saved = palier.report(audited([HEADER, SOUND]), format=kind).content
    assert [row.saved_status for row in audited(saved, kind).rows] == ["pass"]
    with pytest.raises(palier.InputError, match="lost its record"):
        audited(saved.rpartition(b"<!-- palier-report")[0], kind)


@pytest.mark.parametrize(
    ("kind", "make"),
    [
        ("html", lambda: b"<table><tr>" + b"<td>x" * 300),
        ("html", lambda: b"<table><tr><td colspan=200>x<td colspan=200>y"),
        ("md", lambda: b"|Part|\n|---|\n" + b"|x|\n" * 100_000),
        ("md", lambda: b"|Part" * 300 + b"|\n|---|\n"),
        ("docx", lambda: as_docx([["Part"] * 257])),
        ("xlsx", lambda: as_xlsx([["Part", *range(300)], ["GIS20"]])),
    ],
)
def test_each_reader_has_its_limits(kind, make):
    with pytest.raises(palier.InputError, match="too large"):
        audited(make(), kind)


def spoilt(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        at, source = rng.randrange(len(data) + 1), rng.randrange(len(data) + 1)
        new = rng.choice([b"", rng.randbytes(1), data[source : source + 12], b"9" * 9, b"<", b'"', b"|"])
        data[at : at + rng.choice([len(new), len(new), 5])] = new
    return bytes(data)


def spoilt_within(data, rng):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(stream := io.BytesIO(), "w") as new:
        names = [name for name in old.namelist() if "theme" not in name and not name.startswith("word/styles")]
        victim = rng.choice([name for name in names if name.startswith(("xl/", "content", "word/document"))])
        for name in names:
            new.writestr(name, spoilt(old.read(name), rng) if name == victim else old.read(name))
    return stream.getvalue()


@pytest.mark.parametrize(
    "name",
    ["formats.xlsx", "formats.xls", "formats.ods", "list.docx", "html_named.xls", "parts_table.md", "german_dos.csv"],
)
def test_a_damaged_file_gives_no_traceback(name):
    rng, data, read = random.Random(15), (SAVED / name).read_bytes(), 0
    for turn in range(25):
        damaged = spoilt_within(data, rng) if data.startswith(b"PK") and turn % 4 else spoilt(data, rng)
        with suppress(palier.InputError):
            read += bool(palier.audit(damaged, name=name).rows)
    assert read
