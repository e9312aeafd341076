"""What an audit finds. Expected verdicts follow from the catalogues' limits, noted beside each."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import palier

ROOT = Path(__file__).parent.parent.parent
AT_REST = {"load": {"radial": "1 kN"}, "motion": {"type": "static"}}


def audit(text, **options):
    return palier.audit(text.encode(), name="list.csv", **options)


def said(row):
    return " ".join(row.findings)


def test_the_french_example():
    result = palier.audit(ROOT / "examples/convoyeur.csv")
    sound, nut, dry, hot, idle, vague, total = result.rows
    assert (sound.designation, sound.verdict) == ("GIS20", "pass")
    assert sound.duty["motion.swing"] == "±12 °"
    assert (nut.verdict, total.verdict) == ("n/a", "n/a")
    assert (dry.verdict, dry.governing) == ("fail", "regreasing")
    assert "GKAW14" in dry.alternatives
    # HG 1 ends the 2RS seals at 130 °C, and the liner at 150 °C.
    assert (hot.designation, hot.verdict) == ("GE30-UK-2RS", "fail")
    assert "130" in said(hot)
    assert (idle.match, idle.designation, idle.verdict) == ("exact", "KR26-PP", "open")
    assert (vague.match, vague.designation) == ("ambiguous", None)
    assert {"GE20-DO", "GE20-UK"} <= set(vague.candidates)
    assert [row.row for row in result.rows] == list(range(4, 11))
    assert result.sheets[0].other_rows == 3
    assert result.verdict == "fail"


def test_the_english_example():
    rows = {row.item: row for row in palier.audit(ROOT / "examples/press_line.csv").rows}
    equivalents = {item: row.designation for item, row in rows.items() if row.match == "equivalent"}
    assert equivalents == {"80": "CF16", "100": "EGB2525-E40"}
    assert all(words in said(rows["60"]) for words in ("35 × 55 × 25", "needs grease"))
    assert rows["60"].verdict != "pass"
    assert [remark.kind for remark in rows["70"].remarks] == ["verdict", "oversized"]
    assert rows["90"].duty["motion.velocity"] == "0.5 m/s"
    assert (rows["120"].verdict, said(rows["120"])[:11]) == ("open", "Not covered")


def test_another_makers_part_never_passes():
    code, brand, column, heavy = audit(
        "Part,Maker,Load\nSA12T/K,,\nAurora GIS12,,\nGIS12,Acme,\nSA12T/K,,500 kN", case=AT_REST
    ).rows
    for row in (code, brand, column):
        assert (row.match, row.part_verdict, row.verdict) == ("equivalent", "pass", "open")
        assert row.alternatives == [row.designation]
    assert (heavy.verdict, heavy.alternatives) == ("fail", [])
    assert "about the equivalent" in said(heavy)


def test_a_text_that_contradicts_its_designation_never_passes():
    row = audit("Part\nGIS12 PTFE lined", case=AT_REST).rows[0]
    assert (row.part_verdict, row.verdict) == ("pass", "open")
    assert "steel on bronze" in said(row)


def test_a_row_replaces_the_shared_figures():
    # GIS12 has a static rating of some tens of kN.
    rows = audit("Part,Load (kN)\nGIS12,\nGIS12,500", case=AT_REST).rows
    assert [row.verdict for row in rows] == ["pass", "fail"]


def test_a_size_that_the_bore_imposes_is_not_oversized():
    free, bound = audit("Part,Bore\nGIS30,\nGIS30,30", case=AT_REST).rows
    assert "oversized" in said(free)
    assert "oversized" not in said(bound)


def test_an_unknown_name_counts_only_if_it_has_a_duty():
    assert [row.verdict for row in audit("Part,Load (kN)\nWidget,\nWidget,3").rows] == ["n/a", "open"]


@given(
    part=st.sampled_from(["GIS12", "GKAW16", "GE20-DO", "GE25-UK-2RS", "GIR20-UK", "EGB2020-E40", "KR30-PP"]),
    load=st.integers(1, 60_000),
    heat=st.integers(-60, 220),
    greased=st.booleans(),
)
def test_an_audit_agrees_with_check(part, load, heat, greased):
    header = "Part,Load (N),Swing (deg),Frequency (/min),Temperature (°C),Regreasing"
    row = audit(f"{header}\n{part},{load},20,10,{heat},{greased}").rows[0]
    checked = palier.check(row.duty, part)
    assert (row.verdict, row.governing, row.margin) == (checked.verdict, checked.governing, checked.margin)
    assert row.findings[0].startswith(checked.summary)
    for other in row.replacements:
        assert palier.check(row.duty, other.designation, maker=other.maker).verdict == "pass"


def test_a_folder_of_cases(tmp_path):
    (tmp_path / "a.yaml").write_text("part: gis 16\nload: {radial: 1 kN}\nmotion: {type: static}")
    (tmp_path / "b.yaml").write_text("part: GIS16\nload: {radial: 1}")
    (tmp_path / "c.json").write_text('{"title": "No part"}')
    (tmp_path / "d.yaml").write_text("part: widget")
    result = palier.audit(tmp_path)
    assert [row.status for row in result.rows] == ["pass", "bad", "open", "open"]
    assert "b.yaml, line 2" in said(result.rows[1])
    assert palier.audit(tmp_path / "a.yaml").verdict == "pass"
    with pytest.raises(palier.InputError, match="has no unit"):
        palier.audit(tmp_path / "b.yaml")


def test_cases_in_a_linked_folder_are_audited(tmp_path):
    for name, load in (("own", "1 kN"), ("linked", "900 kN"), ("own/.hidden", "900 kN")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "a.yaml").write_text(f"part: GIS16\nload: {{radial: {load}}}\nmotion: {{type: static}}")
    try:
        (tmp_path / "own/more").symlink_to(tmp_path / "linked", target_is_directory=True)
    except OSError:
        pytest.skip("this user can't make links")
    rows = palier.audit(tmp_path / "own").rows
    assert [(row.sheet, row.status) for row in rows] == [("a.yaml", "pass"), ("more/a.yaml", "fail")]


def test_readings_serve_the_part_of_their_own_case():
    case = ROOT / "cases/hg1/ge50_do.yaml"
    assert palier.audit(case).rows[0].values["life_h"] == palier.check(case).values["life_h"]
    assert "factors are not used" in audit("Part\nGE50-DO", case=case).notes[0]


def test_an_assembly_is_one_row():
    case = ROOT / "cases/tie_rod.yaml"
    (row,), checked = palier.audit(case).rows, palier.check_assembly(case)
    assert (row.verdict, row.findings) == (checked.verdict, [checked.summary])
    with pytest.raises(palier.InputError, match="assembly"):
        audit("Part\nGIS12", case=case)


def test_progress_counts_the_rows():
    calls = []
    audit("Part\nGIS12\nGIS14", progress=lambda *counts: calls.append(counts))
    assert calls == [(1, 2), (2, 2)]
