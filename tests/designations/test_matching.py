"""Names as people write them. The pairs of codes come from the makers' interchange and dimension tables."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import palier
from palier.operations.loading import knowledge_of
from palier_solver.designations.matching import identify


def found(text, **options):
    result = palier.show(text, **options)
    return result.match, [part["designation"] for part in result.parts]


@pytest.mark.parametrize(
    ("text", "designation"),
    [
        ("ge 20 do 2rs", "GE20-DO-2RS"),
        ("GE12UK", "GE12-UK"),
        ("GAKR 10 -PB", "GAKR10-PB"),
        ("GE\u00a025\u2011UK–2RS", "GE25-UK-2RS"),
        ("КR30", "KR30"),  # with a Cyrillic letter
        ("ＧＩＳ１６", "GIS16"),
        ("Embout à rotule GIS 16, côté moteur", "GIS16"),
        ("INA LR202-2RSR", "LR202-2RSR"),
        ("NUKR 35 (INA)", "NUKR35"),
        ("LFR 50/8-6 2RS", "LFR50/8-6-2RS"),
        ("ZGB 30 × 36 × 30", "ZGB30X36X30"),
        ("KR30 x 4", "KR30"),
        ("GIS 16 - 2 pcs", "GIS16"),
        ("GIS16 with nut", "GIS16"),
        ("Support for the arm: GE20-DO", "GE20-DO"),
        ("GIL 20 DO", "GIL20-DO"),
        ("GIS16 LH", "GILS16"),
        ("GAKR10-PB pas à gauche", "GAKL10-PB"),
        ("GIKFR 10 PB", "GIKR10-PB"),
        ("GAKFL12-PW", "GAKL12-PW"),
        ("GIHN-K 20 LO", "GIHNRK20-LO"),
        ("galet 50A", "50A"),
    ],
)
def test_exact(text, designation):
    assert found(text) == ("exact", [designation])


@pytest.mark.parametrize(
    ("text", "designation", "note"),
    [
        ("GE 20 ES-2RS", "GE20-DO-2RS", "needs grease"),
        ("GE20C", "GE20-UK", "Liners differ"),
        ("SKF GEG 100", "GE100-LO", "series W"),
        ("LSK GEG20ES", "GE20-FO", "series G"),
        ("SI 8 C", "GIR8-UK", "series E"),
        ("SI8T/K", "GIKR8-PW", "series K"),
        ("PHS8L", "GIKL8-PB", "thread"),
        ("SILKAC 12", "SILKAC 12 M", "thread"),
        ("CF16", "CF16", "IKO CF16, THK CF16"),
        ("KR30 X", "KR30", "cylindrical tread"),
        ("GE12 DO 2RS", "GE12-DO", "seals on both sides"),
        ("GGB DU 1615", "EGB1615-E40", "lead"),
        ("PAF 10120 P10", "EGF10120-E40", "sliding layer"),
        ("GE10SB", "GE10-PB", "outside diameter"),
        ("SKF KR 30", "KR30", "SKF KR 30"),
        ("INA GIS16", "GIS16", "FLI GIS16"),
    ],
)
def test_equivalent(text, designation, note):
    assert found(text) == ("equivalent", [designation])
    notes = " ".join(palier.show(text).notes)
    assert "ratings don't carry over" in notes
    assert note in notes


@pytest.mark.parametrize(
    ("text", "meanings"),
    [
        ("GE17", {"GE17-DO", "GE17-UK"}),
        ("GEG20ES", {"GE20-FO", "GEG 20 ES"}),
        ("SA10", {"GAR10-DO", "GAR10-UK"}),
        ("NUKR35", {"NUKR35"}),
        ("M8 rod end", {"GIS8", "GAS8", "GIR8-UK"}),
        ("GIS16 or GAS16", {"GIS16", "GAS16"}),
        ("GKIW16 1 off", {"GKIW16", "GKIW161"}),
        ("pivot shaft GE17", {"GE17-DO"}),
    ],
)
def test_ambiguous(text, meanings):
    match, designations = found(text)
    assert match == "ambiguous"
    assert meanings <= set(designations)


@pytest.mark.parametrize(
    ("text", "suggested"),
    [
        ("GSI16", "GIS16"),
        ("GIS1.6", "GIS16"),
        ("GE20-DO-Q7", "GE20-DO"),
        ("GE20-UK-2RS-W7", "GE20-UK-2RS"),
        ("NUCF12", "IKO NUCF12R"),
        ("GK20", "GK20-DO"),
    ],
)
def test_a_near_miss_is_suggested_and_not_chosen(text, suggested):
    assert found(text) == ("unknown", [])
    assert suggested in palier.show(text).suggestions


@pytest.mark.parametrize(
    ("text", "subject"),
    [
        ("GE20-KRR-B", "uncovered"),
        ("spherical roller bearing 22210", "uncovered"),
        ("6204-2RS", "uncovered"),
        ("rod end CF8", "bearing"),
        ("Fuse 50A", "other"),
        ("Lock nut for GIS16", "other"),
        ("Total", "total"),
        ("", "unrecognised"),
    ],
)
def test_false_friends(text, subject):
    identity = identify(knowledge_of().names, text)
    assert (identity.match, identity.subject) == ("unknown", subject)


def test_every_part_is_found_in_a_sentence_with_its_runs_spaced():
    knowledge = knowledge_of()
    for row in range(len(knowledge.catalogue)):
        name, maker = (knowledge.catalogue.text(row, column) for column in ("designation", "maker"))
        spaced = " ".join(re.findall(r"[a-z]+|\d+", name.lower()))
        identity = identify(knowledge.names, f"spare {maker} {spaced}, greased")
        assert (identity.match, identity.rows) == ("exact", (row,)), name


PIECES = [*re.findall(r"\S+", "GE KR CF DU 20 12 2 RS DO x M Ø for nut SKF é {a} - / . ,"), " "]


@given(st.lists(st.sampled_from(PIECES), max_size=9))
def test_any_text_gets_an_answer_and_only_one_part_is_ever_chosen(pieces):
    result = palier.show("".join(pieces))
    assert min(len(result.parts), 2) == {"exact": 1, "equivalent": 1, "ambiguous": 2, "unknown": 0}[result.match]


def test_a_maker_that_palier_does_not_know_gets_an_equivalent():
    assert found("GE20-DO", maker="Acme") == ("equivalent", ["GE20-DO"])


@pytest.mark.parametrize("text", ["ZEN GE20DO", "Mädler GE20-DO", "GE20-DO (INA or SKF)", "GE20-DO, sans marque"])
def test_any_other_maker_in_the_text_makes_an_equivalent(text):
    assert found(text) == ("equivalent", ["GE20-DO"])
    assert not palier.show(text).notes[0].startswith("Schaeffler")


@pytest.mark.parametrize("text", ["GE25-UK (2RS)", "GE25-UK, 2RS", "GE25-UK bearing 2RS"])
def test_a_suffix_that_stands_apart_is_not_dropped(text):
    assert found(text) == ("ambiguous", ["GE25-UK", "GE25-UK-2RS"])


def test_generic_codes_are_not_taken_for_other_items():
    assert found("TUF1 10.120") == ("equivalent", ["EGF10120-E40"])
    assert found("TAPR 30 U") == ("equivalent", ["GIHRK30-DO"])


def test_a_cross_reference_is_cited_in_french():
    assert palier.show("GE30ES", lang="fr").notes[-1] == "Correspondance : tableau d'équivalences LSK."


@pytest.mark.parametrize("text", ["GE25-UK sealed", "GE25-UK 25 x 47 x 28"])
def test_check_refuses_a_name_that_its_own_text_contradicts(text):
    with pytest.raises(palier.InputError, match="doesn't fit GE25-UK"):
        palier.check({"load": {"radial": "1 kN"}}, text)
