import json

import pytest
from typer.testing import CliRunner

import palier
from palier.cli import app

AT_REST = {"load": {"radial": "1 kN"}, "motion": {"type": "static"}}


def test_check_takes_a_name_as_people_write_it():
    assert palier.check(AT_REST, "embout FLI gis 16").designation == "GIS16"
    assert palier.check(AT_REST, "NUKR 35", maker="INA").maker == "schaeffler"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("GE17", "GE17-UK.*GE17-DO"),
        ("GIS17", "Did you mean GIS16"),
        ("SKF GE30ES", "name it: GE30-DO"),
        ("FLURO GIS16", "ratings don't carry over"),
        ("NUKR35", "--maker"),
        ("widget", 'No part is called "widget"'),
        ("G" * 3000, "over 2000 characters"),
    ],
)
def test_check_refuses_what_is_not_one_of_our_parts(text, message):
    with pytest.raises(palier.InputError, match=message):
        palier.check(AT_REST, text)


def test_interchangeable_parts_share_the_seat():
    others = {part.designation: part for part in palier.show("GIS12").interchangeable}
    assert others["GIKR12-PW"].differs["liner"] == "ptfe_film"
    # Another pitch, hand, gender, width, and the part itself.
    assert not {"GIKPR12-PW", "GILS12", "GAS12", "GIR12-UK", "GIS12"} & others.keys()


def test_a_differing_dimension_is_named():
    others = {part.designation: part for part in palier.show("GE25-FO").interchangeable}
    assert "GE25-FW" in others
    # HG 1 gives the sealed and the open E series the same rings.
    sealed = next(part for part in palier.show("GE25-DO").interchangeable if part.designation == "GE25-DO-2RS")
    assert sealed.differs == {"seal": "2RS"}


@pytest.mark.parametrize(
    ("text", "wrong"),
    [
        ("GE20-DO 20x42x25", "20 × 35 × 16"),
        ("GE20-DO, sans entretien", "needs grease"),
        ("GIS16 male", "female"),
        ("GIS16 M16x1,5", "M16"),
        ("GE20-DO 35 x 20 x 16 mm, not maintenance-free", None),
        ("GIS16 female M16 Ø16", None),
    ],
)
def test_the_text_is_compared_with_the_catalogue(text, wrong):
    notes = palier.show(text).notes
    assert [wrong in note for note in notes] == [True] if wrong else notes == []


def test_figures_carry_materials_and_errata(catalogue):
    assert any("AISI" in line.shown for line in palier.show("GIRSW12").figures)
    part = next(part for part in catalogue.parts if "static_n" in part.errata)
    lines = palier.show(part.cells["designation"], maker=part.cells["maker"]).figures
    assert next(line.printed for line in lines if line.key == "static_n") == part.errata["static_n"].printed


@pytest.mark.parametrize(("text", "status"), [("gis 16", 0), ("CF12", 0), ("GIS17", 1), ("GE17", 3)])
def test_the_command(text, status):
    printed = CliRunner().invoke(app, ["show", *text.split(), "--lang", "fr"])
    assert (printed.exit_code, text.upper().replace(" ", "") in printed.stdout) == (status, True)
    assert {"format", "match", "parts", "notes"} <= json.loads(
        CliRunner().invoke(app, ["show", text, "--json"]).stdout
    ).keys()


def test_a_company_adds_its_own_names(tmp_path):
    (tmp_path / "stores.names.yaml").write_text(
        "format: 1\nmakers: {acme: Acme}\ncodes:\n"
        "  - {series: GIS, writes: 'ST-{bore:3}', same_part: true, source: Stores list}\n"
        "  - {series: GAS, writes: 'AM{size}', by: acme, source: Acme catalogue}\n"
    )
    assert palier.check(AT_REST, "st 016", catalogue=tmp_path).designation == "GIS16"
    theirs = palier.show("Acme AM 12", catalogue=tmp_path)
    assert (theirs.match, theirs.parts[0]["designation"]) == ("equivalent", "GAS12")


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("codes: [{series: GISS, writes: 'A{size}', source: x}]", 'Did you mean "GIS"'),
        ("codes: [{series: GIS, writes: 'A{boar}', source: x}]", 'Did you mean "bore"'),
        ("codes: [{series: GIS, writes: 'A(B{size}', source: x}]", "is not a code"),
        ("codes: [{series: GIS, writes: 'A{size}', sizes: {17: 1}, source: x}]", "fits no part"),
        ("codes: [{series: GIS, writes: 'A{size}'}]", "source is missing"),
        ("descriptions: [{words: slick, means: {liner: soap}}]", "soap"),
        ("traps: [{patterns: '(', says: x}]", "regular expression"),
    ],
)
def test_a_faulty_names_file_is_refused_on_first_use(tmp_path, entry, message):
    (tmp_path / "own.names.yaml").write_text(f"format: 1\n{entry}\n")
    assert palier.check(AT_REST, "GIS16", catalogue=tmp_path).verdict == "pass"
    with pytest.raises(palier.InputError, match=f"own.names.yaml, line 2.*{message}"):
        palier.show("GIS16", catalogue=tmp_path)
