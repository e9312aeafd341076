"""Files as people save them give one case, and a doubt is an error that names its cure."""

import io
import json
import random
import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from openpyxl import Workbook

import palier
from palier.histories.rows import MAX_ROWS
from terminal import run

EXAMPLE = Path(__file__).parents[2] / "examples/press_history.csv"
# Half a second each way through 20°, under 2.5 kN for 5 s and then 1.25 kN for 15 s.
TIME = np.arange(401) / 20
ANGLE = -10 * np.cos(2 * np.pi * TIME)
FORCE = np.where(TIME < 5, 2.5, 1.25)
CLOCK = [f"{(86390 + t) // 3600 % 24:02.0f}:{(86390 + t) // 60 % 60:02.0f}:{(86390 + t) % 60:05.2f}" for t in TIME]


def text(header="Time (s),Force (kN),Angle (deg)", columns=(TIME, FORCE, ANGLE), separator=","):
    rows = (separator.join(x if isinstance(x, str) else f"{x:.4f}" for x in row) for row in zip(*columns, strict=True))
    return "\n".join([header, *rows]) + "\n"


def workbook(**sheets):
    book, saved = Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def made(content, **options):
    return palier.duty(content if isinstance(content, bytes) else content.encode(), **options)


def facts(content, **options):
    return palier.load_case(made(content, **options).case).facts


SAVED = {
    "plain": text(),
    "French": text("Essai 12;Banc A\n\nTemps;Effort;Angle\ns;kN;°", separator=";").replace(".", ",").encode("cp1252"),
    "UTF-16": text("Zeit [s]\tKraft [kN]\tWinkel [°]", separator="\t").replace("\n", "\r\n").encode("utf-16"),
    "spaces": text("# time (s)   force (kN)   angle (deg)", separator="   "),
    "declared": "sep=;\n" + text("t/s;F/kN;phi/deg", separator=";"),
    "title": text("Axial rig\nSample rate,20\ntime_ms,force_N,theta_rad", (TIME * 1e3, FORCE * 1e3, np.radians(ANGLE))),
    "wrapped": text(columns=(TIME, FORCE, ANGLE % 360)),
    "newest first": text(columns=(TIME[::-1], FORCE[::-1], ANGLE[::-1])),
    "midnight": text("Time,Force (kN),Angle (deg)", (CLOCK, FORCE, ANGLE)),
    "dates": text("Timestamp,Load kN,Angle deg", ([f"0{1 + (c < '1')}/02/2024 {c}" for c in CLOCK], FORCE, ANGLE)),
    "whole seconds": text("Time,Force (kN),Angle (deg)", ([clock[:8] for clock in CLOCK], FORCE, ANGLE)),
    "gap": text(columns=(TIME + 3600 * (TIME > 10), FORCE, ANGLE)),
    "holes": text(columns=(TIME, [f if n % 7 != 3 else "" for n, f in enumerate(FORCE)], ANGLE)),
    "units in cells": text("Time (s),Force,Angle (deg)", (TIME, [f"{f} kN" for f in FORCE], ANGLE)),
    "compression": text(columns=(TIME, -FORCE, ANGLE)),
    "components": text("Time (s),Fx (kN),Fy (kN),Angle (deg)", (TIME, 0.6 * FORCE, -0.8 * FORCE, ANGLE)),
    "workbook": workbook(
        Log=[["Rig 3"], ["Time", "Force", "Angle"], ["s", "kN", "deg"], *np.c_[TIME, FORCE, ANGLE].tolist()]
    ),
}


@pytest.mark.parametrize("kind", SAVED)
def test_a_history_as_people_save_it(kind):
    found = facts(SAVED[kind])
    assert (found["load.peak"], found["step.radial"]) == (2500, (2500, 1250))
    assert found.keys().isdisjoint({"load.direction", "load.frequency"})  # It is steady within each step.
    assert found["step.share"] == pytest.approx((25, 75), abs=0.3)
    assert (found["motion.swing"], found["motion.frequency"]) == pytest.approx((20, 60), rel=0.005)
    assert "motion.duty" not in found


def test_a_history_of_force_alone():
    duty = made("Temps;Charge\n(s);(N)\n0,0;0\n1,0;3000\n2,0;6000\n3,0;3000\n4,0;0\n")
    load = duty.case["load"]
    assert (load["peak"], load["direction"], load["frequency"]) == ("6000 N", "pulsating", "0.25 Hz")
    assert [tuple(step.values()) for step in load["steps"]] == [("6000 N", "25 %"), ("3000 N", "50 %"), ("0 N", "25 %")]
    assert any("weighted by time" in note for note in duty.notes)


def test_a_constant_signal_is_a_constant_load_at_rest():
    case = made(text(columns=(TIME, 0 * TIME + 2, 0 * TIME + 5))).case
    assert case["load"] == {"radial": "2000 N", "peak": "2000 N", "direction": "constant"}
    assert case["motion"] == {"type": "static"}


def test_corner_points_with_long_rests():
    case = made("t (s),F (kN),angle (deg)\n0,4,0\n5,4,90\n300,4,90\n305,4,0\n600,4,0\n").case
    assert case["motion"] == {"type": "swing", "swing": "90 deg", "frequency": "0.1 /min", "duration": "5 s"}


def test_a_spike_in_motion_is_held_to_the_limits_of_motion():
    found = facts(text(columns=(TIME, np.where(TIME == 7.25, 30, FORCE), ANGLE)))
    assert max(found["step.radial"]) == found["load.peak"] == 30000


def test_a_signed_speed_gives_the_swing():
    found = facts(text("Time (s),Force (kN),Speed (deg/s)", (TIME, FORCE, 20 * np.pi * np.sin(2 * np.pi * TIME))))
    assert (found["motion.swing"], found["motion.frequency"]) == pytest.approx((20, 60), rel=0.01)


@pytest.mark.parametrize(
    "content",
    [
        "Link,Part,Load case,Force (N)\nLower rear leg,GAXSW8,LC2,3100\nLower rear leg,GAXSW8,LC4,-5470\n",
        "Link,Part,Max tension (N),Max compression (N)\nLower rear leg,GAXSW8,3100,5470\n",
        "Link,Part,Force (kN),\n,,max,min\nLower rear leg,GAXSW8,3.1,-5.47\n",
        "Link,Part,Load (N),Load direction\nLower rear leg,GAXSW8,3100,Tension\n,,5470,Compression\n",
        "Link,Part,Load (N),Direction\nLower rear leg,GAXSW8,5470,alternating\n",
        "Link,Part,Load (± N)\nLower rear leg,GAXSW8,5470\n",
        "Link,Part,Mean (N),Amplitude (N)\nLower rear leg,GAXSW8,-1185,4285\n",
        "Link,Part,Fx (N),Fy (N)\nLower rear leg,GAXSW8,0,3100\n,,-3282,-4376\n",
    ],
)
def test_load_cases_of_one_joint(content):
    case = made(content, case={"motion": {"type": "static"}}).case
    assert case["load"].pop("seldom_reverses", False) == (content.count("\n") > 2 and "max,min" not in content)
    assert (case["title"], case["load"]) == ("Lower rear leg", {"radial": "5470 N", "direction": "alternating"})
    assert palier.check(case, maker="fli").verdict == "pass"


@pytest.mark.parametrize(
    "content",
    [
        "Case,Load (kN),Share (%)\nA,2,75\nB,4,25\nTotal,,100\n",
        "Case,Load (kN),Share\nA,2,0.75\nB,4,0.25\n",
        "Case,Load (kN),Time %\nA,2,75\nB,4,25\n",
        "Case,Load (kN),Time (s)\nA,2,3\nB,4,1\n",
        'Case,Load (kN),Cycles\nA,2,"3,000,000"\nB,4,1e6\n',
        "Case,Load (kN),Cycles,Frequency (Hz)\nA,2,300,1\nB,4,200,2\n",
    ],
)
def test_shares_of_the_time(content):
    found = facts(content)
    assert (found["step.radial"], found["step.share"]) == ((2000, 4000), (75, 25))


@pytest.mark.parametrize("heading", ["Swing (±deg)", "Swing +/- [°]", "Swing amplitude (deg)"])
def test_a_swing_to_each_side(heading):
    assert facts(f"Load (kN),{heading}\n2,10\n")["motion.swing"] == 20


def test_three_components_leave_the_axial_load_open_until_the_axis_is_named():
    content = "Case,Fx (N),Fy (N),Fz (N)\nA,300,400,1200\n"
    assert made(content).case["load"] == {"radial": "1300 N", "axial": "unknown"}
    assert made(content, axis="z").case["load"] == {"radial": "500 N", "axial": "1200 N"}
    assert made(content, axis="none").case["load"] == {"radial": "1300 N"}


WIDE = "Link,Part,Load (N),Braking,Cornering,Bump\nLower rear leg,GAXSW6,1200,3100,5470,12800\n"
TWO_SHEETS = workbook(A=[["Force (N)"], [1]], B=[["Force (N)"], [2]])


@pytest.mark.parametrize(
    ("content", "said", "options", "largest"),
    [
        (WIDE, '"Bump".*--column', {"columns": {"force": "C,D,E,F"}, "column_units": ["N"]}, 12800),
        (WIDE, "--ignore D,E,F", {"ignore": ["D,E,F"]}, 1200),
        ("Time (s),Force\n0,1\n1,2\n", "--unit B=kN", {"column_units": ["kN"]}, 2000),
        ("Time,Force (N)\n0,1\n10,2\n20,1\n", "--unit A=s", {"column_units": ["A=ms"]}, 2),
        ("Case,Force x 1000 (N)\nA,2\n", "--column", {"columns": {"force": "B"}, "column_units": ["B=kN"]}, 2000),
        ("Case;Force (N)\nA;35.125\n", "line 2.*--decimal", {"decimal": "comma"}, 35125),
        ("Case;Force (kN)\nA;1,500\n", "--decimal", {"decimal": "comma"}, 1500),
        ("t (s),F1 (N),F2 (N)\n0,1,5\n1,2,6\n", "--ignore C", {"columns": {"force": "F2"}}, 6),
        ("Link,Force (N)\nUpper,1\nLower,2\n,3\n", "--joint", {"joint": "lower"}, 3),
        ("Force (N),Angle (deg)\n1,0\n2,5\n1,0\n", "--rate", {"rate": 10}, 2),
        ("Time (s),Force (N)\n5,1\n2,2\n7,3\n", "line 3.*duration=A", {"columns": {"duration": "A"}}, 3),
        ("0,1\n1,2\n", "--column force=B", {"columns": {"time": "A", "force": "B"}, "column_units": ["s", "N"]}, 2),
        ("t (s),F (N),Torque (Nm)\n0,1,5\n1,2,6\n", '"Torque', {"ignore": ["others"]}, 2),
        ("Load (N),LC2\n1,9\n", '"LC2"', {"columns": {"force": "A,B"}, "column_units": ["N"]}, 9),
        ("Time,F (N)\n45323.1,1\n45323.2,2\n45323.3,1\n", "--unit A=", {"column_units": ["day"]}, 2),
        (TWO_SHEETS, "--sheet", {"sheet": "B"}, 2),
    ],
    ids=lambda value: "workbook" if isinstance(value, bytes) else None,
)
def test_a_doubt_names_the_option_that_settles_it(content, said, options, largest):
    with pytest.raises(palier.InputError, match=said):
        made(content)
    found = facts(content, **options)
    assert max(found.get("step.radial", [found.get("load.radial")])) == largest


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("t (s),F (N)\n0,1\n1,OVER\n", 'line 3: "OVER" in column B'),
        ("t (s),F (N)\n0,1\n1,inf\n", "line 3"),
        ("t (s),F (N)\n0,0,1,5\n1,0,2,5\n", "not understood"),
        ("t (s),F (N)\n" + "".join(f"{n},1\n" for n in range(300)) + "300,1,900\n", "line 302.*more cells"),
        ('t (s),F (N),Note\n0,1,"a\n1,900,b\n', "quotes"),
        ("Case,F (N),Share (%)\nA,1,80\nB,2,40\n", "add up to 120"),
        ("Case,F (N),Share (%)\nA,1,80\nB,,20\n", "line 3.*no load"),
        ("t (s),F (N)\n", "no column of loads"),
        ("t (s),F (N)\n" + "0,1\n" * (MAX_ROWS + 500), "the limit is 2000000 rows"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(content, said):
    with pytest.raises(palier.InputError, match=said):
        made(content)


def test_the_file_replaces_the_duty_of_a_case_and_keeps_the_rest():
    old = {"family": "bush", "load": {"radial": "9 kN", "radial_min": "1 kN", "factor": 1.2}, "motion.speed": "5 rpm"}
    duty = made(text(), case=old)
    assert (duty.case["family"], set(duty.case["load"])) == ("bush", {"factor", "peak", "steps"})
    assert "speed" not in duty.case["motion"]
    assert duty.notes[-1].endswith("load.radial, load.radial_min, motion.speed.")


def test_the_command(tmp_path):
    status, output, _ = run("duty", EXAMPLE, "-o", tmp_path / "c.yaml", "--chart", tmp_path / "c.svg", "--json")
    said = json.loads(output)
    assert (status, list(said)) == (0, ["format", "case", "notes"])
    assert said["case"]["motion"] == {"type": "swing", "swing": "40 deg", "frequency": "10 /min", "duration": "2 s"}
    assert palier.load_case(tmp_path / "c.yaml").facts == palier.load_case(said["case"]).facts
    assert "peak 14\xa0000\xa0N" in "".join(ElementTree.parse(tmp_path / "c.svg").getroot().itertext())
    assert run("duty", EXAMPLE, "--case", tmp_path / "c.yaml", "-o", tmp_path / "c.yaml")[0] == 2


def test_a_label_stays_text_in_the_chart():
    chart = made("Case,Force (N)\n<b>&\x07,5\n").to_svg()
    assert "<b>&?" in "".join(ElementTree.fromstring(chart).itertext())


@pytest.mark.filterwarnings("error")
def test_damaged_files_give_a_case_or_an_error():
    dice, cases = random.Random(15), 0
    short = "\n".join(text().splitlines()[:60])
    samples = [short, short.replace("Angle (deg)", "Speed (rpm)"), short.replace("Angle (deg)", "Position (mm)"), WIDE]
    samples += [
        "t (s),F (N),angle (deg)\n0,4,0\n5,-4,90\n9,0,90\n",
        "Case,Fx (N),Fa (N),Cycles,Speed (rpm)\nA,1,2,3,4\nB,0,5,6,7\n",
    ]
    pieces = [*',;\t\n"-0: \0', "", "1e300", "1e-300", "nan", "999999", "10:00:00", " kN", "\n0,0,0\n"]
    figures = ["0", "", "-7", "1e-300", "1e-9", "0.51", "359", "1e14"]
    for _ in range(200):
        content = dice.choice(samples)
        for _ in range(dice.randint(1, 3)):
            cells = re.split(r"([,\n])", content)
            place = dice.randrange(len(cells))
            cells[place] = dice.choice(pieces if place % 2 or dice.random() < 0.3 else figures)
            content = "".join(cells)
        try:
            ElementTree.fromstring(made(content).to_svg())
            cases += 1
        except palier.InputError:
            pass
    assert 20 < cases < 200
