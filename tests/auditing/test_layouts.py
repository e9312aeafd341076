"""Headers, groups, tables and load cases; and no layout in which a figure goes unseen."""

import random

import pytest
from openpyxl.styles import Alignment

import palier
from palier.auditing.writers import WRITERS as OUTPUTS
from parts_lists import HEADER, SOUND, as_csv, as_xlsx, audited, bearings, said, statuses

STATIC = {"motion": {"type": "static"}}
HOT = [*HEADER, "Temperature (°C)"]


def table(text):
    return [line.split(",") for line in text.split("\n")]


@pytest.mark.parametrize(
    "header",
    [
        "Part,Load (kN),,Temperature (°C),\n,radial,axial,min,max",
        ",Load (kN),,Temperature (°C),\nPart,Radial,Axial,min,max",
        ",Forces (kN),,Temperature,\nPart,Radial,Axial,min (°C),max (°C)",
        "Part,Load,,Temperature,\n,radial,axial,min,max\n,kN,kN,°C,°C",
        "List,Duty,,,\n,Load,,Temperature,\nPart,radial,axial,min,max\n,[kN],[kN],[°C],[°C]",
        "Part,Radial,Axial,Min,Max\n,load (kN),load (kN),temp (°C),temp (°C)",
        "Benennung,Last [kN],,Temperatur [°C],\n,radial,axial,min.,max.",
    ],
)
@pytest.mark.parametrize("kind", ["csv", "md"])
def test_a_header_of_several_rows(header, kind):
    result = audited(table(f"{header}\nGIS20,3,1,5,300"), kind)
    duty = {"load.radial": "3 kN", "load.axial": "1 kN", "temperature": {"min": "5 °C", "max": "300 °C"}}
    assert [row.duty for row in result.rows] == [duty]
    assert [row.duty for row in audited(OUTPUTS[".csv"](result, result._style)).rows] == [duty]


def test_two_units_for_one_column_are_not_chosen_between():
    assert statuses(table(",,kN\nPart,Motion,Load (N)\nGIS20,static,90")) != ["pass"]
    assert statuses(table("Part,Motion,Load (N)\nGIS20,static,90\n,,kN\nGIS20,static,90"))[1] != "pass"


@pytest.mark.parametrize("kind", ["csv", "xlsx", "html"])
def test_several_tables_in_a_sheet(kind):
    second = table("Motion,Load (N),Part\nstatic,3000,GIS20\nstatic,90000,GIS20")
    rows = [["Feeder"], HEADER, SOUND, [], ["Door"], *second, [], ["Oven, 300 °C"], HOT, SOUND]
    result = audited(rows, kind)
    assert [row.status for row in result.rows if row.designation] == ["pass", "pass", "fail", "open"]
    assert sum(sheet.other_rows for sheet in result.sheets) + len(result.rows) >= len(rows)
    assert statuses(OUTPUTS[".xlsx"](result, result._style), "xlsx") == ["pass", "pass", "fail", "open"]


def grouped(sheet):
    sheet.row_dimensions[3].outlineLevel = sheet.row_dimensions[5].outlineLevel = 1


def indented(sheet):
    sheet["B3"].alignment = sheet["B5"].alignment = Alignment(indent=1)


@pytest.mark.parametrize(
    ("heading", "items", "indent", "quantity", "edit"),
    [
        ("Item", ["1", "1.1", "2", "2.1"], "", 1, None),
        ("Level", [1, 2, 1, 2], "", 1, None),
        ("Level", [".1", "..2", ".1", "..2"], "", 1, None),
        ("Item", [1, 2, 3, 4], "   ", 1, None),
        ("Item", [1, 2, 3, 4], "", 1, grouped),
        ("Item", [1, 2, 3, 4], "", 1, indented),
        ("Item", ["", 1, "", 2], "", "", None),
    ],
)
def test_a_parent_row_holds_for_its_own_children(heading, items, indent, quantity, edit):
    def listed(name, degrees):
        rows = [[name, quantity, "", "", "", degrees], [f"{indent}GIS20", *SOUND[2:]]]
        rows += [["Feeder", quantity], rows[1]]
        return as_xlsx([[heading, *HOT[1:]], *([item, *row] for item, row in zip(items, rows, strict=True))], edit)

    parent, hot, _, cool = audited(listed("Dryer", 300), "xlsx").rows
    assert (parent.status, hot.status, hot.duty["temperature"], cool.status) == ("skipped", "fail", "300 °C", "pass")
    assert "takes G2" in said(hot)
    assert statuses(listed("Dryer, 300 °C", ""), "xlsx") == ["open", "pass"]
    assert statuses(listed("Dryer, 300 °C", ""), "xlsx", ignore="B2") == ["pass", "pass"]


ORDINARY = """Conveyor 12 - bill of materials
Project,4711,Rev,3,Date,2024-03-18
Drawing no. 100-2345-01,Page 1 of 2

#,Part number,Description,Qty,Load (kN),Motion,Unit price (€),Weight (kg),SAP no.,Due date,Supplier,Material,Notes
1,100234,Rod end GIS 20,2,3,static,12.50,0.38,40001234,18.03.2024,Dupont 24,1.4301,2 spares; see drawing 4711
2,100235,Gear motor 1500 rpm,1,,,980,14,40001235,,,,250 Nm
3,4711C,"Spherical bearing GE 20 DO, 20 x 35 x 16, DIN 648",4,3,static,8,0.07,40001236,,,100Cr6,ordered 12 March 2024
4,M-0051-B,GIS20 M20x1.5 (2 pcs),2,3,static,12.5,380,,,,,replaced in 2021; lead time 6 weeks; €12.50 each
5,100240,Spring 200 N,2
,,Total,11,,,1037,15.2
Checked by JD 19/03/2024"""


def test_an_ordinary_list_passes_without_fuss():
    assert statuses(ORDINARY.encode()) == ["pass"] * 3


FIGURES = [
    (["300 °C", "300°C", "300C", "572 °F", "300 degC", "573 K", "300 Grad", "T=300", "Tmax 300", "T300"], "300"),
    (["90 kN", "90kN", "90 000 N", "9 t", "9000 kg", "20000 lbs", "90k", "F = 90000", "9e4 N", "load 9"], "90000"),
]
UNKNOWN = ["Oven", "Braking", "Zone B", "Remarks", "X", "", "Design", "Sonstiges", "Other data", "Worst"]
HARMLESS = ["Price", "Weight", "Supplier", "Drawing no", "Location"]


def moved(rng):
    """A sound row, and somewhere near it a figure that would fail it."""
    spellings, bare = rng.choice(FIGURES)
    with_unit, figure = rng.choice(spellings[:3]), rng.choice(spellings)
    text = rng.choice(["{}", "Dryer, {}", "runs at {}", "Line 2 ({})", "max. {} briefly"]).format(figure)
    header, row, at = list(HEADER), ["1.1", *SOUND[1:]], rng.randrange(len(HEADER) + 1)
    above, between, below = [], [], []

    def column(heading, cell):
        header.insert(at, heading)
        row.insert(at, cell)

    match rng.randrange(12):
        case 0:
            column(rng.choice(UNKNOWN), rng.choice([text, bare]))
        case 1:
            column(rng.choice(HARMLESS), with_unit)
        case 2:
            column(f"{rng.choice(UNKNOWN + HARMLESS)} ({with_unit})", rng.choice(["x", "-"]))
        case 3:
            header[rng.randrange(len(header))] += f" ({with_unit})"
        case 4:
            row[1] = f"GIS20, {text}"
        case 5:
            above = [[""] * at + [text], *[[]] * rng.randrange(2)]
        case 6:
            above = [["Press 4"], [rng.choice(["Temperature", "Ambient", "Peak", "Dryer"]), bare]]
        case 7:
            between = [["1", text, rng.choice(["", 1])]]
        case 8:
            column(rng.choice(UNKNOWN), "")
            between = [["1", "Dryer", 1, "", "", ""]]
            between[0].insert(at, rng.choice([text, bare]))
        case 9:
            between = [[""] * min(at, 5) + [text]]
        case 10:
            below = [*[[]] * rng.randrange(2), [""] * min(at, 5) + [text]]
        case 11:
            below = [[], rng.choice([["", "Temperature", bare], ["Peak load", bare], ["", "", "", with_unit]])]
    return [*above, header, *between, row, *below]


def test_a_failing_figure_blocks_the_pass_wherever_it_stands():
    rng, refused = random.Random(15), 0
    assert statuses([HEADER, ["1", "Dryer", 1], ["1.1", *SOUND[1:]]]) == ["pass"]
    for _ in range(250):
        rows, kind = moved(rng), rng.choices(["csv", "html", "md", "xlsx"], [4, 3, 3, 1])[0]
        try:
            assert "pass" not in statuses(rows, kind), (kind, rows)
        except palier.InputError:
            refused += 1
    assert refused < 10


@pytest.mark.parametrize(
    "text",
    [
        *(f"Part,Load (kN),{heading}\nGIS20,3,9000" for heading in ("Value", "N", "Qty (kN)", "Line (°C)", "Level")),
        *(f"Part,Load (kN),Notes\nGIS20,3,{note}" for note in ("load x3", "3x overload", "300 mm stroke", "24/7")),
        "Part,Qty,Load (kN)\n,,90\nGIS20,1,3",
        "Item,Part,Load (kN),Temp (°C)\n1,Dryer,,300\n1.1,GIS20,3,20",
        "Part,Load (kN)\nDryer 300 °C\nBall bearing 6204\nNut M20\nWidget\nGIS20,3",
        "Loads x100\nPart,Load (kN)\nGIS20,3",
        "Item,Part,Qty,Load (kN)\n100,Oven assembly 300 °C,1\n110,GIS20,1,3",
        "Item,Part,Qty,Load (kN),Temp (°C)\n100,Drive unit,1,,300\n110,GIS20,1,3",
        "Part,Used in,Qty,Load (kN),Temp (°C)\nGIS20,Dryer,1,3\nDryer,,1,,300",
    ],
)
def test_a_figure_that_only_looks_harmless(text):
    assert statuses(table(text), case=STATIC) in (["open"], ["fail"])


def test_another_bearing_in_a_note():
    assert statuses([[*HEADER, "Notes"], [*SOUND, "UCP204 fitted"]]) == ["open"]


def test_a_sheets_name_counts():
    data = as_xlsx([HEADER, SOUND], lambda sheet: setattr(sheet, "title", "Oven 300 °C"))
    assert (statuses(data, "xlsx"), statuses(data, "xlsx", ignore="Oven 300 °C")) == (["open"], ["pass"])


def test_a_decimal_point_is_known_by_its_column():
    rows = bearings(as_csv(table("Part,Load (N)\nGIS20,35.125\nGIS20,1200.5")))
    assert [palier.load_case(row.duty).facts["load.radial"] for row in rows] == [35.125, 1200.5]


@pytest.mark.parametrize(
    ("text", "direction"),
    [
        ("Part,Load (N)\nGIS20,-5000", None),
        ("Part,Load (N)\nGIS20,±5000", "alternating"),
        ("Part,Min load (N),Max load (N)\nGIS20,-5000,3000", "alternating"),
        ("Part,Tension (N),Compression (N)\nGIS20,3000,-5000", "alternating"),
        ("Part,Zugkraft [N],Druckkraft [N]\nGIS20,0,5000", None),
        ("Part,LC1 (N),LC2 (N),Load case 12 (N)\nGIS20,1000,5000,2000", "pulsating"),
        ("Part,Force (N)\nGIS20,5000\nGIS20,-100", "alternating"),
        ("Link,Part,Case,Force (N)\nArm,GIS20,Bump,100\n,,Brake,-5000", "alternating"),
    ],
)
def test_signed_loads(text, direction):
    for row in bearings(table(text), case=STATIC):
        assert (row.status, row.duty["load.radial"], row.duty.get("load.direction")) == ("pass", "5000 N", direction)


def test_columns_of_load_cases_can_be_named():
    rows = table("Part,Load (N),Braking,Bump\nGIS20,1200,3100,90000")
    (row,) = bearings(rows, case=STATIC, columns={"loads (N)": "B:D"})
    assert (row.status, row.duty["load.radial"], '"Bump"' in said(row)) == ("fail", "90000 N", True)


def test_a_joint_fails_with_its_worst_case_and_takes_no_other_with_it():
    text = "Link,Part,Load case,Force (kN),Temp (°C)\nA,GIS20,run,5,20\nB,GIS20,run,5,20\nA,GIS20,bake,1,300"
    first, other, last = bearings(table(text), case=STATIC)
    assert [row.status for row in (first, other, last)] == ["fail", "pass", "fail"]
    assert 'The worst is "bake", in row 4' in said(first)
