"""Advice, conflicts and near misses, in words."""

from collections.abc import Mapping, Sequence
from typing import Any

from palier.results import selection as results
from palier_explain import sentences
from palier_explain.style import Style, sentence
from palier_solver.case.fields import CaseField, Fact
from palier_solver.case.model import Case
from palier_solver.evaluation.levels import FAIL
from palier_solver.evaluation.records import Amount, Statement
from palier_solver.evaluation.trace import PartTracer
from palier_solver.expert.advice import Advice, Adviser
from palier_solver.expert.advice_trials import Change
from palier_solver.expert.conflicts import conflicting_fields
from palier_solver.expert.obstacles import Obstacles, find_obstacles
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import allow_nan
from palier_solver.wording import Text

NEAR_MISSES = 3

_AND = Text(" and ")
_PASS = Text("{n} part passes: {first}", plural="{n} parts pass, first {first}")
_OPEN = Text(
    "{first} may suit, if the maker confirms it",
    plural="{n} more parts may suit, if the maker confirms it, first {first}",
)


@allow_nan
def what_to_change(knowledge: Knowledge, case: Case, style: Style, *, all_fail: bool, waiting: bool) -> dict[str, Any]:
    """The parts of a `Selection` that say what to do when no part passes."""
    given = knowledge.without_readings(case.facts)
    obstacles = find_obstacles(knowledge, given)
    adviser = Adviser(case, obstacles, waiting=waiting)
    found = [(advice, _changes(advice), _message(knowledge, advice, _PASS, style)) for advice in adviser.advise()]
    # With facts still missing every variant is open, and so is every standard part: there is nothing to offer yet.
    offers = (
        []
        if waiting or any(c.rule.spec.unasked for advice, _, _ in found for c in advice.changes)
        else adviser.offers()
    )
    return {
        "advice": [
            results.Advice(field=changes[0].field, value=changes[0].value, parts=advice.parts, message=message)
            for advice, changes, message in found
            if len(changes) == 1
        ],
        "paired_advice": [
            results.PairedAdvice(changes=changes, parts=advice.parts, message=message)
            for advice, changes, message in found
            if len(changes) > 1
        ],
        "offers": [_message(knowledge, offer, _OPEN, style) for offer in offers],
        "conflicts": [_conflict(fields, given, style) for fields in conflicting_fields(knowledge, given)]
        if all_fail
        else [],
        "near_misses": near_misses(obstacles, style),
    }


def _changes(advice: Advice) -> list[results.Change]:
    return [results.Change(field=change.rule.field.key, value=change.value) for change in advice.changes]


def _message(knowledge: Knowledge, advice: Advice, outcomes: Text, style: Style) -> str:
    first = knowledge.catalogue.text(advice.first, "designation")
    return advice_sentence(advice.changes, style.say(outcomes, n=advice.parts, first=first), style)


def advice_sentence(changes: Sequence[Change], outcome: str, style: Style) -> str:
    clauses = [style.statement(Statement(c.rule.spec.says, {"value": c.amount})) for c in changes]
    keys = ", ".join(f"{c.rule.field.key}: {str(c.value).lower()}" for c in changes if c.rule.spec.unasked)
    return sentence(f"{style.say(_AND).join(clauses)}{f' ({keys})' if keys else ''}, {outcome}")


def _conflict(fields: Sequence[CaseField], given: Mapping[str, Fact], style: Style) -> results.Conflict:
    lead = Text("No part meets these together")
    lead = Text("No part meets this") if len(fields) == 1 else lead
    message = style.joined(style.say(lead), "; ".join(stated(field, given, style) for field in fields) + ".")
    return results.Conflict(fields=[field.key for field in fields], message=message)


def stated(field: CaseField, given: Mapping[str, Fact], style: Style) -> str:
    """A field with its value, such as `bore wanted (12 mm)`."""
    amounts = [
        style.amount(Amount(fact, definition.unit, field.words))
        for definition, _ in field.inputs()
        if (fact := given.get(definition.name)) is not None and not isinstance(fact, dict)
    ]
    joiner = " × " if field.spec.type == "thread" else " … "
    return f"{style.say(field.spec.title)} ({joiner.join(dict.fromkeys(amounts))})"


def near_misses(obstacles: Obstacles, style: Style) -> list[results.NearMiss]:
    misses = []
    for row in obstacles.nearest_misses(NEAR_MISSES):
        tracer, catalogue = PartTracer(obstacles.knowledge, obstacles.facts, row), obstacles.knowledge.catalogue
        failed = [tracer.finding(check) for check, level in tracer.levels.items() if level == FAIL]
        failed.sort(key=lambda finding: (finding.margin is None, finding.margin or 0))
        name, margin = catalogue.text(row, "designation"), failed[0].margin
        message = sentences.headline(name, "fail", failed[0], style)
        if margin is not None:
            message += style.say(Text(" Margin: {margin}."), margin=style.margin(margin))
        if others := ", ".join(finding.id for finding in failed[1:]):
            message += style.say(Text(" It also fails: {others}."), others=others)
        checks, maker = [finding.id for finding in failed], catalogue.text(row, "maker")
        misses.append(results.NearMiss(designation=name, maker=maker, checks=checks, margin=margin, message=message))
    return misses
