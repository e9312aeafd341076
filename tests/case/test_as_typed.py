"""Cases as people type and save them, and outputs that lose nothing."""

import os
import shutil
import stat

import pytest
from pytest import approx

import palier
from palier_solver.case.editing import written
from palier_solver.files.disk import decode, write_file
from terminal import run

CASE = "part: GIS16\nload: {radial: 1 kN}\nmotion: {type: static}\n"
posix = pytest.mark.skipif(os.name != "posix", reason="needs links and modes")


def facts(key, value):
    return palier.load_case({key: value}).facts


@pytest.mark.parametrize(
    ("load", "newtons"), [("500 kg", 4903.325), ("500 lbs", 2224.111), ("0.5 t", 4903.325), ("2 tonnes", 19613.3)]
)
def test_a_mass_is_its_weight_and_the_result_says_so(load, newtons):
    assert facts("load.radial", load)["load.radial"] == approx(newtons)
    for key, value in [("load.radial", load), ("load.steps", [{"radial": load, "share": "100 %"}])]:
        assert "weight of that mass" in str(palier.check({key: value, "motion.type": "static"}, "GIS30").assumptions)


def test_a_stored_case_with_three_decimals_still_opens_and_says_how_it_is_read():
    result = palier.check({"load.radial": "35.125 N", "motion.type": "static"}, "GIS8")
    assert facts("load.radial", "35.125 N")["load.radial"] == 35.125
    assert ["parts thousands" in caution for caution in result.cautions] == [True]
    assert facts("load.radial", "224.810 lbf") == {"load.radial": pytest.approx(1000, rel=1e-4)}


def test_a_force_is_not_called_a_weight():
    assert "weight" not in str(palier.check({"load.radial": "500 kgf", "motion.type": "static"}, "GIS30").assumptions)


@pytest.mark.parametrize("load", ["35.120 N", "35.000 N", "1.500 kg", "2.250 lbs"])
def test_a_point_that_may_part_thousands_is_refused(load):
    with pytest.raises(palier.InputError, match="ambiguous"):
        facts("load.radial", load)


@pytest.mark.parametrize(
    ("load", "newtons"),
    [("35.125,0 N", 35125), ("1.250.000 N", 1.25e6), ("35.125 kN", 35125), (written(35.125, "N"), 35.125)],
)
def test_a_point_that_is_clear_is_read(load, newtons):
    assert facts("load.radial", load) == {"load.radial": newtons}


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [
        *((text, 20, 60) for text in ("20-60 °C", "20–60°C", "20 - 60 °C", "20°C-60°C", "20/60 °C", "68-140 °F")),
        *((text, -20, 60) for text in ("-20/+60 °C", "−20 / +60 °C", "-20°C/+60°C", "-20...+60 °C", "-20-60 °C")),
        ("-40--20 °C", -40, -20),
        ("-20 °C", -20, -20),
        ("1e-3 °C", 0.001, 0.001),
    ],
)
def test_ranges(text, low, high):
    assert facts("temperature", text) == {"temperature.min": low, "temperature.max": high}


@pytest.mark.parametrize(("text", "ends"), [("1-1/2 in", [38.1] * 2), ("3/4 in", [19.05] * 2), ("20-25 mm", [20, 25])])
def test_a_fraction_is_no_range(text, ends):
    assert list(facts("require.bore", text).values()) == ends


def test_a_dash_that_may_be_a_sign_is_refused():
    with pytest.raises(palier.InputError):
        facts("temperature", "-40 -20 °C")


@pytest.mark.parametrize(
    "text",
    [
        "title: “Press: 4”\nload: {radial: “1,5 kN”}\nnotes: the big, “old”",
        "title: „Press: 4“\nload:\n  radial: ‘1,5 kN’\nnotes: 'the big, “old”'",
        '{“title”:“Press: 4”, “load”: {“radial”: “1,5 kN”}, "notes": "the big, “old”"}',
    ],
)
def test_curly_quotes(tmp_path, text):
    (path := tmp_path / "case.yaml").write_text(text, "utf-8")
    assert palier.load_case(path).facts == {"title": "Press: 4", "load.radial": 1500, "notes": "the big, “old”"}


def test_a_case_that_notepad_saved(tmp_path):
    (saved := tmp_path / "case.yaml.txt").write_text(CASE)
    for path in (saved, tmp_path / "case.yaml"):
        assert palier.check(path).verdict == palier.audit(path).verdict == "pass"
    assert palier.audit(tmp_path).verdict == "pass"


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "mac_roman"])
@pytest.mark.parametrize(
    "text", ["Temp (°C)", "Stützrolle für Tür, Größe 3", "Repère;Désignation;Qté", "Embout à rotule Ø20, ±12°", "ÉCROU"]
)
def test_code_pages(text, encoding):
    assert decode(f"{text};Qté".encode(encoding), "a") == f"{text};Qté"


def test_a_letter_pasted_into_utf8_from_a_code_page():
    assert decode("Temp (°C);".encode() + "Qté".encode("cp1252"), "a") == "Temp (°C);Qté"


def test_an_output_never_replaces_a_companys_file(tmp_path):
    (own := tmp_path / "own").mkdir()
    (table := own / "table.csv").write_text("kept")
    (case := tmp_path / "case.yaml").write_text(CASE)
    shutil.copy(table, page := own / "notes.md")
    assert run("audit", case, "--rules", own, "-o", table)[0] == run("report", case, "--rules", own, "-o", page)[0] == 2
    assert table.read_text() == page.read_text() == "kept"


@posix
def test_a_write_keeps_links_and_modes(tmp_path):
    (real := tmp_path / "real").write_text("old")
    real.chmod(0o600)
    (link := tmp_path / "link").symlink_to(real)
    write_file(link, b"new")
    assert (link.is_symlink(), real.read_text(), stat.S_IMODE(real.stat().st_mode)) == (True, "new", 0o600)
    os.link(real, twin := tmp_path / "twin")
    write_file(twin, b"newer")
    real.chmod(0o444)
    with pytest.raises(palier.InputError, match="read-only"):
        write_file(real, b"lost")
    assert (real.read_text(), len(list(tmp_path.iterdir()))) == ("newer", 3)


@posix
def test_long_names(tmp_path):
    write_file(longest := tmp_path / ("a" * 255), b"x")
    assert longest.read_bytes() == b"x"
    with pytest.raises(palier.InputError, match="too long"):
        write_file(tmp_path / ("a" * 256), b"x")
    assert run("audit", "a" * 300 + ".csv")[0] == run("audit", "a" * 300 + ".csv", "--template")[0] == 2
