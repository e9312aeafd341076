"""The `influences` and `what_if` sections of the rule files, checked against the case fields."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from palier_solver.case.fields import CaseField
from palier_solver.case.form import Form
from palier_solver.errors import quoted, suggestion
from palier_solver.language.nodes import Definition, Node
from palier_solver.language.scope import Scope, Site
from palier_solver.rulebook.influence_specs import ChartAxis, InfluenceSpec, WhatIfSpec
from palier_solver.wording import Text

if TYPE_CHECKING:
    from palier_solver.rulebook.methods import LoadedFile


@dataclass(frozen=True, eq=False)
class InfluenceRule:
    names: Sequence[str]  # the field, then that of the steps
    title: Text
    unit: str
    axis: ChartAxis | None


@dataclass(frozen=True, eq=False)
class WhatIfRule:
    input: Definition
    field: CaseField
    spec: WhatIfSpec
    when: Node | None


def influence_rules(rule_files: Sequence["LoadedFile"], form: Form) -> list[InfluenceRule]:
    scope = Scope(form.inputs, form.groups)
    rules = {
        name: _influence_rule(Site(scope, rule_file.document, ("influences", name)), name, spec, form)
        for rule_file in rule_files
        for name, spec in rule_file.spec.influences.items()
    }
    return list(rules.values())


def what_if_rules(rule_files: Sequence["LoadedFile"], form: Form) -> list[WhatIfRule]:
    scope = Scope(form.inputs, form.groups)
    values = {name for rule_file in rule_files for name in rule_file.spec.values}
    notes = {name for rule_file in rule_files for name in rule_file.spec.assumptions}
    rules = {}
    for rule_file in rule_files:
        for name, spec in rule_file.spec.what_if.items():
            site = Site(scope, rule_file.document, ("what_if", name))
            _refuse_unknown(site, "stand_in", spec.stand_in, values)
            _refuse_unknown(site, "assumption", spec.assumption, notes)
            rules[name] = _what_if_rule(site, name, spec, form)
    return list(rules.values())


def _influence_rule(site: Site, name: str, spec: InfluenceSpec, form: Form) -> InfluenceRule:
    names = [name, *filter(None, [spec.steps])]
    figures = {key: value for key, value in form.inputs.items() if value.kind == "number" and _is_single(form, key)}
    lead, *_ = (_input(site, each, figures) for each in names)
    return InfluenceRule(names, spec.title or lead.title, lead.unit, spec.axis)


def _is_single(form: Form, name: str) -> bool:
    return name not in form.owners or not (form.owners[name].spec.per or form.owners[name].spec.type == "steps")


def _what_if_rule(site: Site, name: str, spec: WhatIfSpec, form: Form) -> WhatIfRule:
    doubtable = {key: value for key, value in form.inputs.items() if key in form.owners and _is_single(form, key)}
    definition = _input(site, name, {key: value for key, value in doubtable.items() if not value.stepwise})
    field = form.owners[name]
    if definition.kind == "number":
        complete = bool(spec.toward and spec.says) and not spec.instead
    else:
        complete = definition.kind != "list" and bool(spec.instead) and not spec.toward
    if not complete:
        raise site.error(Text("a figure takes toward and says, and a word or a flag takes instead."))
    if strange := [word for word in spec.instead if not field.accepts(word)]:
        raise site.error(Text("{strange} is not an answer that this field takes.", strange=quoted(strange[0])))
    return WhatIfRule(definition, field, spec, site.condition("when", spec.when))


def _input(site: Site, name: str, inputs: Mapping[str, Definition]) -> Definition:
    if name not in inputs:
        problem = Text("{name} is no case field that can be varied here. {cure}")
        raise site.error(problem.filled(name=quoted(name), cure=suggestion(name, inputs)))
    return inputs[name]


def _refuse_unknown(site: Site, key: str, name: str | None, known: Collection[str]) -> None:
    if name and name not in known:
        raise site.error(
            Text("no rule file defines {name}. {cure}", name=quoted(name), cure=suggestion(name, known)), key
        )
