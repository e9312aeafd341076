"""Names as parts lists, distributors and CAD programs write them. The answers in the table are model-labelled."""

import csv
from pathlib import Path

import pytest

import palier
from palier.operations.loading import knowledge_of
from palier_solver.designations.matching import identify

with (Path(__file__).parent / "spellings.csv").open(encoding="utf-8", newline="") as stream:
    SPELLINGS = [pytest.param(*row, id=row[0]) for row in list(csv.reader(stream, delimiter=";"))[1:]]

AT_REST = {"load": {"radial": "1 kN"}, "motion": {"type": "static"}}


@pytest.mark.parametrize(("text", "match", "part", "bore"), SPELLINGS)
def test_a_spelling_leads_to_its_part_and_to_no_other_size(text, match, part, bore):
    knowledge = knowledge_of()
    identity, cell = identify(knowledge.names, text), knowledge.catalogue.cell
    assert (identity.match if identity.subject == "bearing" else identity.subject) == match
    rows = [*identity.rows, *identity.suggestions]
    names = [f"{cell(row, 'maker')} {cell(row, 'designation')}" for row in rows]
    assert part in (names[:1] if match in ("exact", "equivalent") else names) if part else names == []
    assert len({cell(row, "family") for row in rows}) <= 1
    assert not bore or {cell(row, "bore") for row in rows} == {float(bore)}


@pytest.mark.parametrize(
    ("code", "maker"),
    [("GE20ES", "skf"), ("GE20E", "fluro"), ("SI12E", "skf"), ("PHS10", "thk"), ("CF12", "iko"), ("SB25", "thk")],
)
def test_naming_the_maker_settles_a_generic_code(code, maker):
    with pytest.raises(palier.InputError, match="the maker"):
        palier.check(AT_REST, code)
    ways = [
        palier.check(AT_REST, code, maker=maker),
        palier.check(AT_REST, f"{maker} {code}"),
        palier.check({**AT_REST, "part": code, "require": {"maker": maker}}),
    ]
    assert {(found.maker, found.designation.replace(" ", "")) for found in ways} == {(maker, code)}


def test_a_generic_code_never_passes_an_audit():
    rows = "".join(f"{name},1 kN,static\n" for name in ("GE20ES", "PHS10", "LM12", "SKF GE20ES", "THK PHS10"))
    found = palier.audit(f"Designation,load.radial,motion.type\n{rows}".encode(), name="list.csv")
    assert [row.status for row in found.rows] == ["open", "open", "open", "pass", "pass"]


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("6202-2RS (LR202-2RSR would be better)", ["6202-2RS", "LR202-2RSR"]),
        ("6202 instead of LR202-2RSR", ["6202", "LR202-2RSR"]),
        ("1720DU, 2015DU, 1210DU", ["1720DU", "2015DU", "1210DU"]),
        ("2 x EGB1720-E40, 1 x EGB2015-E40", ["EGB1720-E40", "EGB2015-E40"]),
        ("GE12-2RS / GE17", ["GE12-2RS", "GE17"]),
        ("GIS16 + GAS17", ["GIS16", "GAS17"]),
    ],
)
def test_every_code_in_a_cell_gets_a_finding(text, codes):
    found = palier.show(text)
    assert found.match in ("ambiguous", "unknown")
    assert [code for code in codes if not any(code in note for note in found.notes[1:])] == []


@pytest.mark.parametrize("text", ["Aurora MM-8", "igus KGLM-10", "RBC GE20ES"])
def test_a_maker_that_is_not_covered_is_said_to_be(text):
    notes = palier.show(text).notes
    assert f"no tables of {text.split()[0]}" in " ".join(notes)
    assert "datasheet" in notes[-1]


def test_the_same_is_said_of_a_maker_given_apart():
    with pytest.raises(palier.InputError, match=r"no tables of Aurora.*datasheet"):
        palier.check(AT_REST, "MM-8", maker="aurora")


def test_a_distributor_in_the_makers_place_is_no_maker():
    assert palier.show("KR22-PP", maker="McMaster-Carr").match == "exact"
    assert palier.show("SKF GE 20 ES", maker="norelem").match == "exact"
