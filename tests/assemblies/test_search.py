"""The search against brute force: on random tables, and on small slices of the catalogue."""

from itertools import product
from types import SimpleNamespace

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

import palier
from palier.operations.loading import prepare
from palier_solver.assembly.problem import Domain, Link, Tables
from palier_solver.assembly.search import search
from palier_solver.assembly.solving import solve_assembly
from palier_solver.evaluation.trace import trace_part
from strategies import spread

LEVELS = {"fail": 0, "open": 1, "pass": 2}


def random_tables(random):
    choices = [
        SimpleNamespace(field=SimpleNamespace(name=f"choice{n}"), options=["x", "y", "z"][: random.randint(1, 3)])
        for n in range(random.randint(0, 2))
    ]
    settings = list(product(*(choice.options for choice in choices)))
    domains = []
    for n in range(random.randint(1, 3)):
        rows = random.sample(range(20), random.randint(1, 5))
        levels = {options: {row: random.choice([0, 1, 2, 2]) for row in rows} for options in settings}
        domains.append(Domain(SimpleNamespace(name=f"member{n}"), rows, levels, {}))
    links = []
    for _ in range(random.randint(0, 3)):
        ends = sorted(random.sample(range(len(domains)), random.randint(1, min(2, len(domains)))))
        shape = [len(domains[end].rows) for end in ends]
        links.append(Link(None, ends, np.reshape(random.choices([0, 1, 2, 2, 2], k=int(np.prod(shape))), shape)))
    weights = [{row: random.randint(1, 6) for row in domain.rows} for domain in domains]
    return Tables(choices, domains, links, 2), settings, weights


@settings(max_examples=120)
@given(st.randoms(use_true_random=False), st.sampled_from([1, 3, 1000]))
def test_the_search_equals_brute_force(random, most):
    tables, settings, weights = random_tables(random)
    expected = {}
    for rows in product(*(domain.rows for domain in tables.domains)):
        places = [domain.rows.index(row) for domain, row in zip(tables.domains, rows, strict=True)]
        linked = [link.levels[tuple(places[end] for end in link.domains)] for link in tables.links]
        reached = [
            min(linked + [d.levels[o][row] for d, row in zip(tables.domains, rows, strict=True)]) for o in settings
        ]
        if max(reached):
            weight = sum(w[row] for w, row in zip(weights, rows, strict=True))
            expected[rows] = (-max(reached), weight, settings[reached.index(max(reached))])
    outcome = search(tables, weights, most)
    assert outcome.complete
    assert [s.cost[:2] for s in outcome.solutions] == sorted(found[:2] for found in expected.values())[:most]
    assert all(expected[s.rows] == (-s.level, s.cost[1], s.options) for s in outcome.solutions)


def solutions(case):
    knowledge, loaded = prepare(case)
    solved = solve_assembly(knowledge, knowledge.assembly_of(loaded.facts), loaded.facts, most=10_000)
    return {
        tuple(knowledge.catalogue.text(row, "designation") for row in s.rows if row >= 0): (s.level, s.options)
        for s in solved.outcome.solutions
    }


def level(case, designation):
    """The verdict of `check`, without the limits and influences that it also works out."""
    knowledge, loaded = prepare(case)
    return LEVELS[trace_part(knowledge, knowledge.facts(loaded.facts), knowledge.find_part(designation)).verdict]


@settings(max_examples=5)
@given(spread(500, 20_000), st.sampled_from([5, 60]), st.booleans(), st.sampled_from(["20 °C", "230 °C"]))
def test_tie_rods_equal_every_pair_checked_one_by_one(newtons, swing, greased, temperature):
    wishes = {"series": ["GKIW", "GIS", "GAS"], "bore": {"min": 10, "max": 12}}
    shared = {"load.radial": f"{newtons!r} N", "motion.frequency": "1 Hz", "temperature": temperature}
    shared |= {"lubrication.relubricate": greased, "require": wishes}
    ends = {"right": "20 deg", "left": f"{swing} deg"}
    judged = [
        [
            (part, level(shared | {"motion.swing": angle}, part["designation"]))
            for part in palier.parts(series=wishes["series"], bore="10..12", hand=hand).parts
        ]
        for hand, angle in ends.items()
    ]
    expected = {
        (right["designation"], left["designation"]): (min(one, other), ())
        for (right, one), (left, other) in product(*judged)
        if one and other and all(right.get(key) == left.get(key) for key in ("thread", "gender", "series", "seal"))
    }
    assert (
        solutions(shared | {"assembly": {"type": "tie_rod", **{h: {"swing": a} for h, a in ends.items()}}}) == expected
    )


def test_the_search_says_when_it_stops_at_its_bound(monkeypatch):
    case = {"assembly.type": "tie_rod", "load.radial": "1 kN", "motion.type": "static"}
    assert palier.select(case).complete
    monkeypatch.setitem(solve_assembly.__kwdefaults__, "bound", 5)
    stopped = palier.select(case)
    assert (stopped.complete, stopped.verdict, stopped.conflicts) == (False, "open", [])
    assert palier.check_assembly(case).verdict == "open"
