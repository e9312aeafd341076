import json
from dataclasses import replace

import pytest
from typer.testing import CliRunner

import palier
from palier.cli import app
from palier_solver.designations.loading import load_names

AT_REST = {"load": {"radial": "1 kN"}, "motion": {"type": "static"}}


def test_check_takes_a_name_as_people_write_it():
    assert palier.check(AT_REST, "embout FLI gis 16").designation == "GIS16"
    assert palier.check(AT_REST, "NUKR 35", maker="INA").maker == "schaeffler"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("GE17", "GE17-UK.*GE17-DO"),
        ("GSI16", "Did you mean GIS16"),
        ("GIS17", "not that size"),
        ("GE30ES", "Palier holds SKF GE 30 ES.*--maker"),
        ("IKO GE30ES", "name it: GE30-DO"),
        ("Aurora MM-8", "no tables of Aurora.*datasheet"),
        ("INA GIS16", "ratings don't carry over"),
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
    # Another pitch, hand, gender or width.
    assert not {"GIKPR12-PW", "GILS12", "GAS12", "GIR12-UK"} & others.keys()
    assert [part.maker for part in palier.show("GIS12").interchangeable if part.designation == "GIS12"] == ["fluro"]


@pytest.mark.parametrize(
    ("text", "other", "differs"),
    [
        ("SKF GE 30 ES", "GE30-UK", {"liner": "ptfe_composite"}),
        ("SKF GE 30 ES", "GE30E-2RS", {"seal": "2RS"}),
        ("PCM 202325 M", "EGB2025-E40", {"liner": "e40"}),
        ("SKF GEZ 100 ES", "GE25-ZO", {}),  # 22.23 and 22.225 mm wide
        ("THK PHS10", "SIKB 10 F", {"liner": "grp_ptfe"}),
        ("IKO CF10", "KR22", {"width_mm": 36, "thread": "M10x1", "tread": "crowned"}),
        ("THK CF12UUR", "CFH12UUR", {"eccentric": True}),
    ],
)
def test_drop_ins_cross_the_makers(text, other, differs):
    others = {part.designation: part for part in palier.show(text).interchangeable}
    assert differs.items() <= others[other].differs.items()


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
        "suffixes: [{writes: Q7, sets: {fit.clearance: C2}, same_part: true, says: our tight group}]\n"
    )
    assert palier.check(AT_REST, "st 016", catalogue=tmp_path).designation == "GIS16"
    assert palier.check(AT_REST, "GE20-DO-Q7", catalogue=tmp_path).options["clearance_group"] == "C2"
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
        ("series: {skf: {own: PCM..X}}", "no series is called"),
        ("suffixes: [{writes: Q, of: {family: cog}, says: x}]", "cog"),
        ("descriptions: [{patterns: 'DIA', measures: bore}]", "needs a group"),
    ],
)
def test_a_faulty_names_file_is_refused(tmp_path, catalogue, entry, message):
    (path := tmp_path / "own.names.yaml").write_text(f"format: 1\n{entry}\n")
    with pytest.raises(palier.InputError, match=f"own.names.yaml, line 2.*{message}"):
        load_names(replace(catalogue, files=[path]))


def test_a_names_file_is_read_on_first_use(tmp_path):
    (tmp_path / "own.names.yaml").write_text("format: 1\ntraps: [{patterns: '(', says: x}]\n")
    assert palier.check(AT_REST, "GIS16", catalogue=tmp_path).verdict == "pass"
    with pytest.raises(palier.InputError, match=r"own\.names\.yaml, line 2"):
        palier.show("GIS16", catalogue=tmp_path)
