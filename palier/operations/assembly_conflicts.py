"""Why no assembly fits, in words."""

from collections.abc import Iterator

from palier.operations import advice as advising
from palier.results.selection import Conflict, NearMiss
from palier_explain import sentences
from palier_explain.style import Style, sentence
from palier_solver.assembly.solving import Solved, conflicting_links, empty_domains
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
    elif empty := empty_domains(tables):
        for domain in empty:
            given = next(duty.given for duty in domain.duties.values() if duty)
            lead = style.say(
                Text("no part will do as the {m}"),
                m=style.say(domain.member.title),
            )
            for fields in ([] if "part" in given else conflicting_fields(knowledge, given)[:1]) or [[]]:
                stated = "; ".join(advising.stated(field, given, style) for field in fields) or str(
                    given.get("part", "")
                )
                yield Conflict(
                    fields=[f.key for f in fields],
                    member=domain.member.name,
                    message=sentence(style.joined(lead, stated)),
                )
    else:
        lead = style.say(Text("each place has parts that fit, but not together"))
        for links in conflicting_links(tables):
            titles = [f'"{style.say(link.check.title)}"' for link in links]
            keys = [] if links else [choice.field.key for choice in tables.choices]
            message = sentence(style.joined(lead, ", ".join(titles or keys)))
            yield Conflict(fields=keys, checks=[link.check.id for link in links], message=message)


@allow_nan
def near_misses(knowledge: Knowledge, solved: Solved, style: Style) -> list[NearMiss]:
    if solved.tables.level == FAIL or not (empty := empty_domains(solved.tables)):
        return []
    given = next(duty.given for duty in empty[0].duties.values() if duty)
    return advising.near_misses(find_obstacles(knowledge, given), style)
