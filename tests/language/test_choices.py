"""The solver's design choices, against brute force."""

from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from palier_solver.evaluation.shortlist import rank
from palier_solver.evaluation.survey import survey
from toy import check, toy

OPTIONS = {"a": [3, 1, 2], "b": [1, 2], "c": [4, 0, 2, 1]}
SIZES = {"A": 1, "B": 2, "C": 3}
weights = st.integers(-2, 2)
constraints = st.lists(
    st.tuples(weights, weights, weights, weights, st.integers(-4, 6), st.booleans()), min_size=1, max_size=4
)


def rule_file(limits):
    choices = "".join(f"  {n}: {{title: T, source: made up, unit: '', options: {o}}}\n" for n, o in OPTIONS.items())
    checks = ""
    for index, (*factors, limit, soft) in enumerate(limits):
        terms = [f"{factor} * {name}" for factor, name in zip(factors, [*OPTIONS, "size"], strict=True) if factor]
        softly = ", otherwise: open, reason: ask" * soft
        require = f"{' + '.join(terms) or 0} <= {limit}"
        checks += f"  c{index}: {{topic: load, title: T, source: made up, require: {require}{softly}}}\n"
    size = "values:\n  size: {title: T, source: made up, is: bore / 10, empirical: true}\n"
    return f"{size}choices:\n{choices}checks:\n{checks}"


def brute_force(limits, size):
    """The first combination with no failure and the fewest open checks."""
    best = None
    for options in product(*OPTIONS.values()):
        missed = [
            soft
            for *factors, limit, soft in limits
            if sum(f * x for f, x in zip(factors, (*options, size), strict=True)) > limit
        ]
        if all(missed) and (best is None or len(missed) < best[0]):
            best = len(missed), options
    return best and ("open" if best[0] else "pass", dict(zip(OPTIONS, best[1], strict=True)))


@settings(max_examples=50)
@given(limits=constraints)
def test_the_solver_finds_what_brute_force_finds(tmp_path_factory, limits):
    knowledge = toy(tmp_path_factory.mktemp("toy"), rule_file(limits))
    expected = {part: found for part, size in SIZES.items() if (found := brute_force(limits, size))}
    entries = rank(knowledge, survey(knowledge, {}).batches)
    solved = {"ABC"[e.row]: (e.verdict, {option.key: option.amount.value for option in e.options}) for e in entries}
    assert solved == expected
    assert {part for part in SIZES if check(knowledge, {}, part).verdict != "fail"} == set(expected)
