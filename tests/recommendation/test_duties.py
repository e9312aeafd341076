"""Ordinary duties: what matters in the first recommendation, whichever part it is."""

from functools import cache
from pathlib import Path

import pytest
import yaml

import palier

DUTIES = {path.stem: yaml.safe_load(path.read_text("utf-8")) for path in Path(__file__).with_name("duties").iterdir()}
# No part passes these, and the selection says what stands in the way.
UNSETTLED = {
    "cam_return_stroke": "skid",
    "excavator_bucket_bush": "factors",
    "loader_artic": "factors",
    "lift_mast": "Hertz pressure",
    "shaker_link": "factors",
    "pallet_transfer": "heat-treated",
    "round_shaft_guide": "FLI",
}
# No part has it all, and the answer must say so. The indexer's cam is crossed some 10⁸ times, and a roller large enough
# to spare it would skid. At the link's fixed bore, only the most optimistic method gives more than +20 %.
THIN = {"cam_indexer": {"track_reserve"}, "conveyor_link": {"life_reserve"}}
SOUND = sorted(DUTIES.keys() - UNSETTLED.keys())
HOURS = {"h": 1, "year": 8766}
DRY_LINERS_FOR_SHOCKS = ("elgotex", "elgoglide", "ptfe_fabric")


@cache
def first(name):
    """The recommendation, and its part's figures."""
    best = palier.select(DUTIES[name]).recommended[0]
    return best, palier.show(best.designation, maker=best.maker).parts[0]


@pytest.mark.parametrize("name", SOUND)
def test_it_keeps_a_reserve_on_load_and_life(name):
    best, _ = first(name)
    assert best.values.get("static_safety", 2) >= 2
    thin = THIN.get(name, set())
    assert {"load_reserve", "life_reserve", "track_reserve"} & set(best.lacks) == thin
    if wanted := DUTIES[name].get("require", {}).get("life"):
        figure, unit = wanted.split()
        reached = best.values["life_cycles"] if unit == "cycles" else best.values["life_h"] / HOURS[unit]
        assert reached >= (1.15 if "life_reserve" in thin else 1.25) * float(figure)


@pytest.mark.parametrize("name", SOUND)
def test_it_is_a_metric_stock_part_with_reasons(name):
    best, part = first(name)
    assert not (part["inch_size"] or part["made_to_order"] or part["delivery_on_request"])
    assert 2 <= len(best.why) <= 3


@pytest.mark.parametrize("name", [name for name in SOUND if DUTIES[name]["family"] in ("rod_end", "spherical", "bush")])
def test_its_pin_holds_under_the_repeated_load(name):
    """At most a share of the 1100 N/mm² of tempered steel, by the kind of load."""
    best, _ = first(name)
    share = {"alternating": 0.15, "pulsating": 0.2}.get(DUTIES[name]["load"].get("direction"), 0.3)
    assert best.options["pin_material"]
    assert best.values["pin_bending_mpa"] <= share * 1100 * (3 if "peak" in DUTIES[name]["load"] else 1)
    assert not [caution for caution in best.cautions if " pin " in caution]


@pytest.mark.parametrize(
    "name",
    [
        name
        for name in SOUND
        if {"weather", "dusty", "heavy"} & {*DUTIES[name].get("environment", {}).values()}
        and name not in ("static_brace", "furnace_door")  # One never moves, and no seal stands the other's 180 °C.
    ],
)
def test_it_is_sealed_in_dirt_and_weather(name):
    best, part = first(name)
    assert part.get("seal", "none") != "none" or best.options.get("outside_seal", "none") != "none"


@pytest.mark.parametrize("name", SOUND)
def test_its_greasing_is_one_that_people_keep_to_or_it_says_so(name):
    best, part = first(name)
    if DUTIES[name].get("lubrication") == {"relubricate": False}:
        assert part["maintenance_free"]
    least = 24 if DUTIES[name].get("environment", {}).get("dirt") == "heavy" else 168
    assert least <= best.values.get("greasing_every_h", least) <= 8766 or "weekly_at_most" in best.lacks


def test_it_is_stainless_in_the_wet():
    assert first("washdown_slide")[1]["finish"] == "stainless"


def test_heavy_shocks_get_no_thin_liner():
    promising = palier.select(DUTIES["excavator_bucket_bush"]).promising
    assert palier.show(promising.designation, maker=promising.maker).parts[0]["liner"] in DRY_LINERS_FOR_SHOCKS


@pytest.mark.parametrize("name", ["cam_indexer", "oven_chain"])
def test_a_roller_is_crowned_and_guides_itself(name):
    part = first(name)[1]
    assert part["tread"] != "cylindrical"
    assert part["axial_guidance"] != "none"


@pytest.mark.parametrize(("name", "obstacle"), UNSETTLED.items())
def test_where_none_passes_the_obstacle_is_named(name, obstacle):
    selection = palier.select(DUTIES[name])
    assert selection.recommended == []
    assert obstacle in selection.promising.message
