"""What must hold under every method, present and future. Each example judges all the parts of a method."""

import random
import zlib

import numpy as np
import pytest

from palier.operations.loading import prepare
from palier_solver.evaluation.levels import FAIL, NOT_APPLICABLE, PASS, overall
from palier_solver.evaluation.survey import judge
from palier_solver.evaluation.trace import trace_part
from palier_solver.files.documents import Document
from variants import HARSHER, SAME_MACHINE, duties_for, without

KNOWLEDGE = prepare({})[0]
METHODS = [method for method in KNOWLEDGE.methods if len(method.part_set)]
every_method = pytest.mark.parametrize("method", METHODS, ids=lambda method: method.id)


def test_each_method_has_an_id_of_its_own():
    ids = sorted(method.id for method in KNOWLEDGE.methods)
    assert ids == sorted(set(ids))


def examples(method, count):
    """Each method has duties of its own, so the rules that methods share meet many."""
    seed = zlib.crc32(method.id.encode())
    families = {KNOWLEDGE.catalogue.text(row, "family") for row in method.part_set.rows.tolist()}
    return duties_for(families, count, seed), random.Random(seed)


def facts_of(duty):
    return KNOWLEDGE.facts(KNOWLEDGE.read_case(Document(duty)).facts)


def judged(method, pair):
    return [judge(method, facts_of(duty), method.part_set.positions) for duty in pair]


def named(method, mask):
    return [KNOWLEDGE.catalogue.text(row, "designation") for row in method.part_set.rows[mask][:5].tolist()]


def apart_from_least_loads(batch, harsher):
    """A roller skids under too little load, and a thrust bearing lifts off under too little axial load."""
    levels, ids = batch.levels.copy(), [check.id for check in batch.method.checks]
    if harsher in ("load", "axial load", "side load", "peak", "shock") and "minimum_load" in ids:
        levels[ids.index("minimum_load")] = NOT_APPLICABLE
    if harsher == "axial load":
        thrust = [KNOWLEDGE.catalogue.parts[row].cells.get("design") == "axial" for row in batch.rows.tolist()]
        levels[np.ix_(np.isin(ids, ["axial_load", "radial_on_thrust"]), thrust)] = NOT_APPLICABLE
    return overall(levels)


@every_method
def test_one_machine_never_passes_written_one_way_and_fails_written_the_other(method):
    duties, rng = examples(method, 4)
    pairs = [pair for duty in duties for pairing in SAME_MACHINE if (pair := pairing(duty, rng))]
    assert pairs
    for pair in pairs:
        verdicts = np.array([batch.verdicts for batch in judged(method, pair)])
        assert named(method, (verdicts.min(axis=0) == FAIL) & (verdicts.max(axis=0) == PASS)) == [], pair


@every_method
def test_a_harsher_fact_never_improves_a_verdict(method):
    duties, rng = examples(method, 2)
    for duty in duties:
        for harsher, pairing in HARSHER.items():
            if pair := pairing(duty, rng):
                mild, harsh = judged(method, pair)
                assert named(method, harsh.verdicts > apart_from_least_loads(mild, harsher)) == [], pair


# None of them repeats its default, so leaving one out gives another case.
EXTRA_FACTS = {
    "load.side": "150 N",
    "load.factor": 1.3,
    "load.rotating": True,
    "motion.duration": "0.2 s",
    "motion.mounting_tilt": "0.5 deg",
    "environment.ph": 5,
    "housing.material": "light_alloy",
    "housing.outer": "300 mm",
    "counterface.rz": "2 um",
    "track.radius": "90 mm",
    "track.skew": "0.05 deg",
    "contact.width": "20 mm",
    "pin.gap": "1 mm",
    "shank.length": "30 mm",
}


def outcome(trace):
    """All that a reader is told, but for the defaults that were assumed."""

    def figures(term):
        compared = [arg.amount.value for arg in term.args] if term.op in ("<", "<=", ">", ">=") else []
        return [*compared, *(figures(arg) for arg in term.args if term.op in ("and", "or", "not"))]

    return (
        [(finding.id, finding.verdict, finding.term and figures(finding.term)) for finding in trace.findings],
        {quantity.result: quantity.amount.value for quantity in trace.quantities.values() if quantity.result}.items()
        - {(quantity.result, None) for quantity in trace.quantities.values()},
        [(option.key, option.amount.value, option.given) for option in trace.options],
        [(remark.id, remark.says.amounts) for remark in trace.remarks if remark.source],
    )


@every_method
def test_a_fact_changes_something_or_is_reported_as_unused(method):
    [duty], rng = examples(method, 1)
    row = rng.choice(method.part_set.rows.tolist())
    extra = rng.sample(sorted(EXTRA_FACTS), 6)
    full = duty | {key: EXTRA_FACTS[key] for key in extra}

    def told(case):
        return outcome(trace_part(KNOWLEDGE, facts_of(case), row))

    trace, plain = trace_part(KNOWLEDGE, facts_of(full), row), told(duty)
    for key in {*extra, *trace.unused}:
        changes = told(without(full, key)) != outcome(trace)
        if key in trace.unused:
            assert not changes, (trace.designation, key, full)
        else:  # Another fact may have the same effect.
            assert changes or told(duty | {key: full[key]}) != plain, (trace.designation, key, full)
