"""The advice, headroom and interview sections of the rule files, checked against the case fields."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from palier_solver.case.fields import CaseField
from palier_solver.case.form import Form
from palier_solver.errors import quoted, suggestion
from palier_solver.language.nodes import Definition, Node
from palier_solver.language.scope import Scope, Site
from palier_solver.rulebook.assembly_model import SECTION
from palier_solver.rulebook.guidance_specs import AdviceSpec, AskSpec, HeadroomSpec
from palier_solver.rulebook.influences import InfluenceRule, WhatIfRule, influence_rules, what_if_rules
from palier_solver.wording import Text

if TYPE_CHECKING:
    from palier_solver.rulebook.methods import LoadedFile


@dataclass(frozen=True, eq=False)
class AdviceRule:
    field: CaseField
    spec: AdviceSpec
    unit: str  # of the steps' figure, in a duty cycle


@dataclass(frozen=True, eq=False)
class HeadroomRule:
    key: str
    spec: HeadroomSpec
    unit: str
    when: Node | None


@dataclass(frozen=True, eq=False)
class Topic:
    field: CaseField
    spec: AskSpec
    outright: Node | None = None
    when: Node | None = None


@dataclass(frozen=True)
class Guidance:
    advice_rules: Sequence[AdviceRule]
    headroom_rules: Sequence[HeadroomRule]
    topics: Sequence[Topic]
    influence_rules: Sequence[InfluenceRule]
    what_if_rules: Sequence[WhatIfRule]


def build_guidance(rule_files: Sequence["LoadedFile"], form: Form, figures: Mapping[str, Definition]) -> Guidance:
    fields = {field.name: field for field in form.fields.values()}
    of_case, of_parts = Scope(form.inputs, form.groups), Scope(figures)
    advice_rules: dict[str, AdviceRule] = {}
    headroom_rules: dict[str, HeadroomRule] = {}
    topics: dict[str, Topic] = {}
    for rule_file in rule_files:
        for name, advice in rule_file.spec.advice.items():
            site = Site(of_case, rule_file.document, ("advice", name))
            advice_rules[name] = _advice_rule(site, _field(site, name, fields), advice, form, figures)
        for key, headroom in rule_file.spec.headroom.items():
            headroom_rules[key] = _headroom_rule(Site(of_case, rule_file.document, ("headroom", key)), key, headroom)
        for name, ask in rule_file.spec.interview.items():
            site = Site(of_parts, rule_file.document, ("interview", name))
            topics[name] = _topic(site, _field(site, name, fields), ask)
        # A company's field that has a default would otherwise never come up.
        for name, spec in rule_file.spec.fields.items() if rule_file.house else ():
            if name in fields and name not in topics and spec.role in ("fact", "wish") and not name.startswith(SECTION):
                title = spec.title
                ask = AskSpec.model_validate({"ticks": {"true": title}} if spec.type == "flag" else {"tick": title})
                topics[name] = Topic(fields[name], ask)
    return Guidance(
        list(advice_rules.values()),
        list(headroom_rules.values()),
        list(topics.values()),
        influence_rules(rule_files, form),
        what_if_rules(rule_files, form),
    )


def _field(site: Site, name: str, fields: Mapping[str, CaseField]) -> CaseField:
    if name not in fields:
        raise site.error(Text("{name} is not a case field. {cure}", name=quoted(name), cure=suggestion(name, fields)))
    return fields[name]


def _advice_rule(
    site: Site, field: CaseField, advice: AdviceSpec, form: Form, figures: Mapping[str, Definition]
) -> AdviceRule:
    spec = field.spec
    if advice.nearest and (advice.nearest not in figures or spec.type not in ("range", "thread")):
        raise site.error(Text("nearest names a column, and suits a range or a thread."), "nearest")
    numeric = advice.scales in form.steps if spec.type == "steps" else spec.type in ("number", "range")
    if advice.toward is not None and not numeric:
        raise site.error(Text("toward suits a number, a range, or a duty cycle with scales."), "toward")
    if (grows := advice.larger or advice.among) and spec.type != "number":
        raise site.error(Text("larger and among suit a number."))
    if spec.role == "fact" and advice.toward is None and not (advice.instead or grows) and advice.to is None:
        raise site.error(Text("advice never drops a fact. Give toward, instead or to."))
    return AdviceRule(field, advice, form.steps.get(advice.scales or "", field).spec.unit)


def _headroom_rule(site: Site, key: str, spec: HeadroomSpec) -> HeadroomRule:
    varied = [site.bind("varies", name, "number") for name in spec.varies]
    if any(node.op != "name" for node in varied) or spec.span[0] >= spec.span[1]:
        raise site.error(Text("varies lists case fields, and span is [lowest, highest]."))
    return HeadroomRule(key, spec, varied[0].detail.unit, site.condition("when", spec.when))


def _topic(site: Site, field: CaseField, spec: AskSpec) -> Topic:
    if strange := [word for word in (*spec.ticks, *spec.answers) if not field.accepts(word)]:
        raise site.error(Text("{strange} is not an answer that this field takes.", strange=quoted(strange[0])))
    return Topic(field, spec, site.condition("outright", spec.outright), site.condition("when", spec.when))
