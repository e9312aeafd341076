"""The policy, for one method. Each preference becomes checks, so that the design choices can be solved for it."""

import math
from collections.abc import Iterable, Iterator, Sequence

from palier_solver.language.nodes import Citation, Node
from palier_solver.language.scope import Site, all_of
from palier_solver.rulebook.model import Check, Cost, Note, Policy, Preference, Role
from palier_solver.rulebook.policy_specs import PolicySpec, PreferenceSpec
from palier_solver.wording import Text

_JUDGEMENT = Citation("", "assumed")


def build_policy(sections: Iterable[tuple[PolicySpec, Site]], checks: Sequence[Check], notes: Sequence[Note]) -> Policy:
    """The built-in sections come first."""
    preferences: dict[str, Preference] = {}
    roles: dict[str, Role] = {}
    costs: list[Cost] = []
    for spec, site in sections:
        for name, wish in spec.preferences.items():
            preferences[name] = _preference(name, wish, site.inside("preferences", name), checks, notes)
        for name, role in spec.roles.items():
            roles[name] = Role(role, site.inside("roles", name).condition("when", role.when))
        if spec.costs:
            costs = [Cost(c, site.inside("costs", i).bind("by", c.by, "number")) for i, c in enumerate(spec.costs)]
    return Policy([wish for wish in preferences.values() if wish.worth > 1], costs, roles)


def _preference(
    name: str, spec: PreferenceSpec, site: Site, checks: Sequence[Check], notes: Sequence[Note]
) -> Preference:
    forms = sum(form is not None for form in (spec.require, spec.reserve, spec.no_caution_but))
    if forms > 1 or (not forms and spec.worth > 1) or bool(spec.topics) != (spec.reserve is not None):
        raise site.error(Text("give one of require, reserve with its topics, and no_caution_but."))
    when = site.condition("when", spec.when)
    conditions = [
        Check(
            name, "load", title, _JUDGEMENT, site.place, None, all_of(when, applies), require, "open",
            margin=margin, weight=math.log(spec.worth),
        )
        for title, applies, require, margin in _conditions(spec, site, checks, notes)
    ]  # fmt: skip
    has, lacks = site.optional_message("has", spec.has), site.optional_message("lacks", spec.lacks)
    return Preference(name, spec.worth, conditions, has, lacks, spec.comparative)


def _conditions(
    spec: PreferenceSpec, site: Site, checks: Sequence[Check], notes: Sequence[Note]
) -> Iterator[tuple[Text, Node | None, Node, tuple[Node, Node] | None]]:
    if spec.require is not None:
        require = site.bind("require", spec.require, "flag")
        yield Text.verbatim(""), None, require, (require.args[0], require.args[1]) if require.op == ">=" else None
    for check in checks:
        if check.topic in spec.topics and check.margin:
            capacity, demand = check.margin[0], Node.over("*", Node("literal", detail=spec.reserve), check.margin[1])
            yield check.title, check.when, Node.over(">=", capacity, demand, kind="flag"), (capacity, demand)
    for note in notes if spec.no_caution_but is not None else ():
        if note.kind == "cautions" and note.id not in (spec.no_caution_but or ()) and note.when:
            holds = Node.over("and", Node.over("known", note.when, kind="flag"), note.when, kind="flag")
            yield note.says.text, None, Node.over("not", holds, kind="flag"), None
