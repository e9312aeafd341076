"""A list reads the same however it is saved, and nothing is misread in silence."""

import io
import re
import zipfile
from pathlib import Path

import pytest
from openpyxl import Workbook

import palier

HEADER = ["Part", "Radial load (N)", "Swing (deg)", "Frequency (/min)", "Temperature (°C)", "Regreasing"]
ROWS = [["GIS16", 1500.5, 20, 30, 50, "yes"], ["Hex nut M16"], ["GAS12", 1200, 30, 60, -10, "no"]]
PLAIN = "\n".join(",".join(map(str, row)) for row in [HEADER, *ROWS])
FACTS = [
    {"load.radial": 1500.5, "motion.swing": 20, "motion.frequency": 30, "lubrication.relubricate": True}
    | {"temperature.min": 50, "temperature.max": 50},
    {},
    {"load.radial": 1200, "motion.swing": 30, "motion.frequency": 60, "lubrication.relubricate": False}
    | {"temperature.min": -10, "temperature.max": -10},
]


def audit(data, name="list.csv", **options):
    return palier.audit(data.encode() if isinstance(data, str) else data, name=name, **options)


def xlsx(*sheets, merged=""):
    book = Workbook()
    book.remove(book.active)
    for rows in sheets:
        page = book.create_sheet()
        for row in rows:
            page.append(row)
    if merged:
        page.merge_cells(merged)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def ods(rows, repeated=1):
    def cell(value):
        if str(value).startswith("<"):
            return value
        typed = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return f"<table:table-cell office:value-type={typed}><text:p>{value}</text:p></table:table-cell>"

    start = f'<table:table-row table:number-rows-repeated="{repeated}">'
    body = "".join(f"{start}{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="List">'
            f"{body}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return stream.getvalue()


SAVED = {
    "plain.csv": PLAIN,
    "mark.csv": PLAIN.encode("utf-8-sig"),
    "utf16.tsv": PLAIN.replace(",", "\t").encode("utf-16"),
    "windows.csv": PLAIN.replace("\n", "\r\n").encode("cp1252"),
    "french.csv": PLAIN.replace(",", ";").replace("1500.5", "1 500,5").replace("1200", "1\u202f200"),
    "declared.csv": "sep=;\n" + PLAIN.replace(",", ";"),
    "titles.csv": "Press 4, list of parts; issue B\n\n" + PLAIN.replace("\n", "\n,,\n"),
    "CAPITALS.CSV": PLAIN.upper(),
    "small.csv": PLAIN.lower(),
    "padded.csv": PLAIN.replace("GIS16", '"GIS16"').replace(",", " , "),
    "text.xls": PLAIN.replace(",", "\t"),
    "german.csv": "Bezeichnung;Radiallast in kN;Schwenkwinkel [±°];Frequenz / Hz;"
    "Temperatur °F;Nachschmierung (ja/nein)\n"
    "Gelenkkopf GIS 16;1,5005;10;0,5;122;ja\nMutter M16\nGAS12;1,2;15;1;14;nein",
    "cells.csv": "Item,load,angle,frequency,min temp,max temp,relube\nGIS16,1500.5 N,20°,30 min-1,50 C,50 C,y\n"
    "Nut,-,-\nGAS12,120 daN,±15 deg,1 Hz,-10 °C,-10 °C,n",
    "units.csv": "Part,Load,Swing (deg),Frequency,Temperature,Regreasing\n,[N],deg,1/min,°C,-\n"
    + PLAIN.partition("\n")[2],
    "second.xlsx": xlsx([["Press 4"], ["Issue", "B"]], [[], ["Parts"], HEADER, *ROWS]),
    "list.ods": ods([HEADER, *ROWS]),
    "list.xls": (Path(__file__).parent / "list.xls").read_bytes(),
}


@pytest.mark.parametrize("name", SAVED)
def test_a_list_reads_the_same_however_it_is_saved(name):
    rows = audit(SAVED[name], name).rows
    assert [(row.designation, row.verdict) for row in rows] == [("GIS16", "pass"), (None, "n/a"), ("GAS12", "fail")]
    assert [palier.load_case(row.duty).facts for row in rows] == FACTS


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ('Part,Load (N)\nGIS16,"1,500"', "Cell B2.*ambiguous"),
        ("Part;Load (N)\nGIS16;1.234", "Cell B2.*1234 or 1.234"),
        ("Part,Load\nGIS16,15", "Cell B2.*no unit"),
        ("Part,Load (mm)\nGIS16,15", "Cell B2.*wrong unit"),
        ("Part,Load (kN)\nGIS16,1,5", "Cell C2.*beyond the header"),
        ('Part,Load (kN)\n"GIS16,2', "quotes"),
        ("Part,Temp min (°C),Temp max (°C)\nGIS16,90,10", "minimum above"),
        ("Part,Motion,Swing (deg)\nGIS16,static,20", "static"),
        ("Part,Notes\n,GIS16", "not in its column"),
        ("GIS16,2\nPart,Qty", "above the header"),
        (xlsx([["Part", "Temperature (°C)"], ["GIS16", "=1+1"], ["GIS12"]]), "Cell B2"),
        (xlsx([["Part", "Temperature (°C)"], ["GIS16", "#REF!"], ["GIS12"]]), "Cell B2.*#REF!"),
        ((Path(__file__).parent / "error.xls").read_bytes(), "Cell B2.*#ERROR"),
        (xlsx([["Part", "Duty (%)"], ["GIS16", 0.25], ["GIS12"]]), "Cell B2.*25 %"),
    ],
    ids=lambda value: "workbook" if isinstance(value, bytes) else None,
)
def test_a_bad_row_is_reported_and_the_rest_go_on(data, words):
    bad, *_, last = (audit(data, "a.xlsx") if isinstance(data, bytes) else audit(data + "\nGIS12")).rows
    assert (bad.status, bad.verdict) == ("bad", "open")
    assert re.search(words, " ".join(bad.findings))
    assert (last.designation, last.status) == ("GIS12", "open")


def test_a_merged_cell_holds_for_each_of_its_rows():
    rows = audit(xlsx([["Part", "Temperature (°C)"], ["GIS16", 300], ["GIS12"]], merged="B2:B3"), "a.xlsx").rows
    assert [row.duty for row in rows] == [{"temperature": "300 °C"}] * 2


def test_an_ods_file_keeps_its_merged_cells_and_its_errors():
    spanning = '<table:table-cell table:number-rows-spanned="2" office:value-type="float" office:value="300"/>'
    error = '<table:table-cell office:value-type="string" office:string-value="" calcext:value-type="error"/>'
    listed = [["Part", "Temp (°C)"], ["GIS16", spanning], ["GIS12", "<table:covered-table-cell/>"], ["GIS8", error]]
    _, covered, faulty = audit(ods(listed), "a.ods").rows
    assert (covered.duty, faulty.status) == ({"temperature": "300 °C"}, "bad")


@pytest.mark.parametrize(
    "column", ["Oven (°C)\n300", "Oven temperature\n300", "Oven\n300 °C", "Life wanted by client\n9"]
)
def test_a_column_that_may_be_duty_keeps_a_row_from_passing(column):
    heading, cell = column.split("\n")
    listed = f"Part,Load (kN),Motion,{heading}\nGIS16,1,static,{cell}\nGIS16,1,static,"
    result = audit(listed)
    assert [row.verdict for row in result.rows] == ["open", "pass"]
    assert "Cell D2" in result.rows[0].findings[0]
    assert heading in result.notes[0]
    assert audit(listed, ignore=["D"]).verdict == "pass"


def test_the_second_column_under_one_heading_is_not_dropped():
    listed = "Part,Load (kN),Temperature (°C),,Motion\n,,min,max\nGIS16,1,20,300,static"
    row = audit(listed).rows[-1]
    assert (row.verdict, row.duty["temperature"]) == ("fail", {"min": "20 °C", "max": "300 °C"})


def test_columns_can_be_named():
    listed = "Thing,Ram,Oven (°C),Load (kN)\nGIS16,2,300,9"
    row = audit(listed, columns={"part": "A", "load.radial (kN)": "ram", "temperature.max": "Oven (°C)"}).rows[0]
    assert row.duty == {"load.radial": "2 kN", "temperature": {"max": "300 °C"}}


def test_a_list_without_a_header():
    result = audit("GIS16\nGE20-DO\nbearing\nKR30")
    assert [row.designation for row in result.rows if row.designation] == ["GIS16", "GE20-DO", "KR30"]


def test_every_sheet_is_read_unless_one_is_named():
    book = xlsx([["Part"], ["GIS16"], ["Part"]], [["Part"], ["GIS12"]], [["Approved by"]])
    result = audit(book, "a.xlsx")
    assert [(row.sheet, row.status) for row in result.rows] == [
        ("Sheet", "open"),
        ("Sheet", "skipped"),
        ("Sheet1", "open"),
    ]
    assert "Sheet2" in result.notes[0]
    assert [row.designation for row in audit(book, "a.xlsx", sheet="sheet1").rows] == ["GIS12"]


def stray_cell():
    book = Workbook()
    book.active["A1"], book.active["XFD1048576"] = "Part", "x"
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def padded_archive():
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(101 * 1024**2))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("make", "name", "options", "words"),
    [
        (lambda: "", "a.csv", {}, "is empty"),
        (lambda: "Part,Qty", "a.csv", {}, "no row"),
        (lambda: "Colour,Qty\nred,2", "a.csv", {}, "no column of designations"),
        (lambda: "Part,Load (N),Force (kN)\nGIS16,1,1", "a.csv", {}, "B .* and C .* both give load.radial"),
        (lambda: PLAIN, "a.csv", {"columns": {"load.radail": "B"}}, 'Did you mean "load.radial"'),
        (lambda: PLAIN, "a.csv", {"columns": {"load.axial": "Thrust"}}, 'no column "Thrust"'),
        (lambda: PLAIN, "a.dwg", {}, "not a parts list"),
        (lambda: xlsx([HEADER])[:900], "a.xlsx", {}, "damaged"),
        (lambda: SAVED["list.xls"][:700], "a.xls", {}, "damaged"),
        (lambda: xlsx([HEADER]), "a.xlsx", {"sheet": "Shet"}, "no sheet"),
        (lambda: "x" * (20 * 1024**2 + 1), "a.csv", {}, "too large"),
        (lambda: "Part\n" + "GIS16\n" * 100_000, "a.csv", {}, "100000 rows"),
        (lambda: ods([["Part"]], repeated=10**6), "a.ods", {}, "100000 rows"),
        (stray_cell, "a.xlsx", {}, "stray cells"),
        (padded_archive, "a.xlsx", {}, "100 MB"),
    ],
)
def test_a_file_that_cannot_be_audited_is_refused_with_the_cause(make, name, options, words):
    with pytest.raises(palier.InputError, match=words):
        audit(make(), name, **options)
