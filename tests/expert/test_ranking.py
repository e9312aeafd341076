import json
import math
from pathlib import Path

import pytest

import palier
from duties import SWING, duty
from terminal import run

EXAMPLE = Path(__file__).parents[2] / "cases/fli_example_1.yaml"
CASE = duty(SWING, load_radial="6 kN", family="rod_end", require_bore={"max": 25})


def passers(**options):
    return [candidate for candidate in palier.select(CASE, **options).candidates if candidate.verdict == "pass"]


@pytest.mark.parametrize(
    ("ranking", "key"),
    [
        (None, lambda c: c.mass_g or math.inf),
        ("size", lambda c: c.outer_mm),
        ("life", lambda c: -c.values.get("life_h", -math.inf)),
        ("margin", lambda c: -c.margin),
    ],
)
def test_rankings(ranking, key):
    keys = [key(candidate) for candidate in passers(rank=ranking)]
    assert len(set(keys)) > 5
    assert keys == sorted(keys)


def test_the_marked_parts_are_those_that_no_other_beats():
    parts = passers()
    points = [(c.mass_g or math.inf, c.outer_mm, -c.values.get("life_h", -math.inf)) for c in parts]
    beaten = [any(o != p and all(a <= b for a, b in zip(o, p, strict=True)) for o in points) for p in points]
    assert [c.unbeaten for c in parts] == [not flag for flag in beaten]
    assert 1 < beaten.count(False) < len(parts)


def test_compare_shows_what_differs():
    status, output, _ = run("compare", EXAMPLE, "GIS16", "fli:GIXS16")
    assert status == 0
    assert "32 000 N 67 500 N" in " ".join(output.split())
    assert "sphere diameter" not in output
    assert "sphere diameter" in run("compare", EXAMPLE, "GIS16", "GIXS16", "--all")[1]
    compared = json.loads(run("compare", EXAMPLE, "GIS16", "GIS5", "--json")[1])
    assert [part["verdict"] for part in compared["parts"]] == ["pass", "fail"]
    assert run("compare", EXAMPLE, "GV20")[0] == 2  # It has no twin to stand beside.
