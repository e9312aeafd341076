"""Why no assembly fits, in words."""

from collections.abc import Iterator, Sequence
from itertools import islice

from palier.operations import advice as advising
from palier.results.selection import Conflict, NearMiss
from palier_explain import sentences
from palier_explain.style import Style, sentence
from palier_solver.assembly.problem import Link, Tables
from palier_solver.assembly.solving import Solved, alternatives, conflicting_links, empty_domains
from palier_solver.assembly.tracing import AssemblyTrace
from palier_solver.evaluation.levels import FAIL
from palier_solver.expert.conflicts import conflicting_fields
from palier_solver.expert.obstacles import find_obstacles
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import allow_nan
from palier_solver.wording import Text


def conflicts(knowledge: Knowledge, solved: Solved, statics: AssemblyTrace, style: Style) -> Iterator[Conflict]:
    tables = solved.tables
    if tables.level == FAIL:
        for finding in (finding for finding in statics.whole.findings if finding.verdict == "fail"):
            message = f"{sentences.message(finding, style)} {sentences.remedy(finding, style)}".strip()
            yield Conflict(fields=[], checks=[finding.id], message=message)
    elif not empty_domains(tables) and (ways := alternatives(tables)):
        for choice, word, narrowed in ways:
            way = style.joined(style.say(choice.field.spec.title), style.say(choice.field.words[word]))
            for conflict in islice(_of_parts(knowledge, narrowed, style), 1):
                yield conflict.model_copy(update={"message": f"{sentence(way)} {conflict.message}"})
    else:
        yield from _of_parts(knowledge, tables, style)


def _of_parts(knowledge: Knowledge, tables: Tables, style: Style) -> Iterator[Conflict]:
    empty = empty_domains(tables)
    for domain in empty:
        given = next(duty.given for duty in domain.duties.values() if duty)
        for fields in ([] if "part" in given else conflicting_fields(knowledge, given)[:1]) or [[]]:
            stated = "; ".join(advising.stated(field, given, style) for field in fields) or str(given.get("part", ""))
            unmade = fields and all(field.spec.role == "wish" and not field.spec.units for field in fields)
            lead = Text("no such part is made for the {m}") if unmade else Text("no part will do as the {m}")
            message = sentence(style.joined(style.say(lead, m=style.say(domain.member.title)), stated))
            yield Conflict(fields=[f.key for f in fields], member=domain.member.name, message=message)
    for links in () if empty else conflicting_links(tables):
        keys = [] if links else [choice.field.key for choice in tables.choices]
        message = _together(links, keys, style)
        yield Conflict(fields=keys, checks=[link.check.id for link in links], message=message)


def _together(links: Sequence[Link], keys: Sequence[str], style: Style) -> str:
    """A check that stands in the way alone gives its reason, unless that quotes the figures of one part."""
    checks = [link.check for link in links]
    lead = style.say(Text("each place has parts that fit, but not together"))
    said = sentence(style.joined(lead, ", ".join([f'"{style.say(check.title)}"' for check in checks] or keys)))
    notes = (checks[0].reason, checks[0].remedy) if len(checks) == 1 else ()
    return " ".join([said, *(sentence(style.say(n.text)) for n in notes if n and not n.text.blank_names())])


@allow_nan
def near_misses(knowledge: Knowledge, solved: Solved, style: Style) -> list[NearMiss]:
    if solved.tables.level == FAIL or not (empty := empty_domains(solved.tables)):
        return []
    given = next(duty.given for duty in empty[0].duties.values() if duty)
    return advising.near_misses(find_obstacles(knowledge, given), style)
