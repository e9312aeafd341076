"""Where makers' methods disagree on parts of one size and sliding pair."""

from pathlib import Path

import pytest
import yaml

import palier
from palier.operations.loading import knowledge_of

LINK = yaml.safe_load((Path(__file__).parent / "duties/conveyor_link.yaml").read_text("utf-8"))


def disputes(found):
    return [caution for caution in found.cautions if "makers disagree" in caution]


def test_the_optimist_gets_a_caution_with_both_figures_wherever_its_verdict_goes():
    fli, skf = palier.check(LINK, "GKAW20"), palier.check(LINK, "SAKB 20 F", maker="skf")
    assert fli.values["life_h"] > 3 * skf.values["life_h"]
    [said] = disputes(fli)
    assert "SKF SAKB 20 F" in said
    assert f"{skf.values['life_h']:.4g}" in said
    assert disputes(skf) == []
    listed = next(c for c in palier.select(LINK).candidates if c.designation == "GKAW20")
    rows = palier.audit(b"Part\n" + b"GKAW20\n" * 5, name="list.csv", case=LINK).rows
    assert [disputes(found) for found in (listed, *rows)] == [[said]] * 6


def test_nothing_is_recommended_on_the_optimists_word_alone():
    selection = palier.select(LINK | {"require": {"life": "10000 h"}})
    assert disputes(selection.candidates[0])
    assert "second_opinion" not in selection.recommended[0].lacks
    assert selection.recommended[0].values["life_h"] >= 12_500


def test_one_part_is_compared_with_its_twins_and_shown_beside_them():
    twins = [(part["maker"], part["designation"]) for part in palier.show("GE20-DO").twins]
    assert ("skf", "GE 20 ES") in twins
    compared = palier.compare({"load": {"radial": "5 kN"}, "motion": {"type": "static"}}, ["GE20-DO"])
    assert [(part.maker, part.designation) for part in compared.parts] == [("schaeffler", "GE20-DO"), *twins]


@pytest.mark.parametrize("column", ["maker", "liner"])
def test_every_word_that_is_alike_is_some_parts(column):
    catalogue = knowledge_of().catalogue
    words = {word for spec in catalogue.likeness for group in spec.alike[column] for word in group}
    assert words <= set(catalogue.cells(column))


def test_a_life_of_a_thousand_years_is_only_over_the_horizon():
    case = {
        "load": {"radial": "5 kN", "direction": "alternating"},
        "motion": {"swing": "90 deg", "frequency": "1 /min", "duty": "5 %"},
        "require": {"life": "1000 year"},
    }
    result = palier.check(case, "GE60-DO")
    line = next(line for line in result.checks if line.id == "life")
    assert result.values["life_h"] > 500_000
    assert "over 500\xa0000\xa0h" in line.message
    assert any("guide only" in caution for caution in result.cautions)


def test_a_size_without_a_twin_does_not_escape_the_doubt_on_its_series():
    """Nobody else makes series K in 35 mm."""
    case = LINK | {"load": {"radial": "3.5 kN", "direction": "alternating"}}
    [best, *_] = palier.select(case | {"require": {"maker": "fli", "series": "GKAW", "life": "10000 h"}}).recommended
    assert best.designation != "GKAW35"
    assert "second_opinion" in best.lacks


def test_a_series_without_twins_does_not_escape_the_doubt_on_its_sliding_pair():
    """Nobody else's inch bushes are held, and SKF gives the metric ones a quarter of the life at this heat."""
    case = {"family": "bush", "load.radial": "2 kN", "motion.speed": "3 rpm", "temperature": "220 °C"}
    [best, *_] = palier.select(case | {"lubrication.relubricate": False, "require.life": "10000 h"}).recommended
    assert "own_units" not in best.lacks


def test_every_part_that_fli_sells_from_fluro_shares_its_line():
    catalogue = knowledge_of().catalogue
    resold = [row for row, seller in enumerate(catalogue.cells("also_sold_by")) if seller]
    groups = [
        {catalogue.variant_groups[row] for row in catalogue.find(catalogue.text(r, "designation"))} for r in resold
    ]
    assert len(groups) > 150
    assert {len(group) for group in groups} == {1}
