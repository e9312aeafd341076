"""The advice, headroom and interview sections of the rule files, checked against the case fields."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from palier_solver.assembly.model import SECTION
from palier_solver.case.fields import CaseField
from palier_solver.case.form import Form
from palier_solver.errors import quoted, suggestion
from palier_solver.expert.specs import AdviceSpec, AskSpec, HeadroomSpec
from palier_solver.language.nodes import Definition, Node
from palier_solver.rulebook.scope import Scope, Site

if TYPE_CHECKING:
    from palier_solver.rulebook.methods import Chapter


@dataclass(frozen=True, eq=False)
class Lever:
    field: CaseField
    spec: AdviceSpec
    unit: str  # of the steps' figure, in a duty cycle


@dataclass(frozen=True, eq=False)
class Gauge:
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
class Playbook:
    levers: Sequence[Lever]
    gauges: Sequence[Gauge]
    topics: Sequence[Topic]


def build_playbook(chapters: Sequence["Chapter"], form: Form, figures: Mapping[str, Definition]) -> Playbook:
    fields = {field.name: field for field in form.fields.values()}
    of_case, of_parts = Scope(form.inputs, form.groups), Scope(figures)
    levers: dict[str, Lever] = {}
    gauges: dict[str, Gauge] = {}
    topics: dict[str, Topic] = {}
    for chapter in chapters:
        for name, advice in chapter.spec.advice.items():
            site = Site(of_case, chapter.document, ("advice", name))
            levers[name] = _lever(site, _field(site, name, fields), advice, form, figures)
        for key, headroom in chapter.spec.headroom.items():
            gauges[key] = _gauge(Site(of_case, chapter.document, ("headroom", key)), key, headroom)
        for name, ask in chapter.spec.interview.items():
            site = Site(of_parts, chapter.document, ("interview", name))
            topics[name] = _topic(site, _field(site, name, fields), ask)
        # A company's field that has a default would otherwise never come up.
        for name, spec in chapter.spec.fields.items() if chapter.house else ():
            if name in fields and name not in topics and spec.role in ("fact", "wish") and not name.startswith(SECTION):
                title = spec.title._asdict()
                ask = AskSpec.model_validate({"ticks": {"true": title}} if spec.type == "flag" else {"tick": title})
                topics[name] = Topic(fields[name], ask)
    return Playbook(list(levers.values()), list(gauges.values()), list(topics.values()))


def _field(site: Site, name: str, fields: Mapping[str, CaseField]) -> CaseField:
    if name not in fields:
        raise site.error(f"{quoted(name)} is not a case field. {suggestion(name, fields).en}")
    return fields[name]


def _lever(site: Site, field: CaseField, advice: AdviceSpec, form: Form, figures: Mapping[str, Definition]) -> Lever:
    spec = field.spec
    if advice.nearest and (advice.nearest not in figures or spec.type not in ("range", "thread")):
        raise site.error("nearest names a column, and suits a range or a thread.", "nearest")
    numeric = advice.scales in form.steps if spec.type == "steps" else spec.type in ("number", "range")
    if advice.toward is not None and not numeric:
        raise site.error("toward suits a number, a range, or a duty cycle with scales.", "toward")
    if spec.role == "fact" and advice.toward is None and not advice.instead and advice.to is None:
        raise site.error("advice never drops a fact. Give toward, instead or to.")
    return Lever(field, advice, form.steps.get(advice.scales or "", field).spec.unit)


def _gauge(site: Site, key: str, spec: HeadroomSpec) -> Gauge:
    varied = [site.bind("varies", name, "number") for name in spec.varies]
    if any(node.op != "name" for node in varied) or spec.span[0] >= spec.span[1]:
        raise site.error("varies lists case fields, and span is [lowest, highest].")
    return Gauge(key, spec, varied[0].detail.unit, site.condition("when", spec.when))


def _topic(site: Site, field: CaseField, spec: AskSpec) -> Topic:
    if strange := [word for word in (*spec.ticks, *spec.answers) if not field.accepts(word)]:
        raise site.error(f"{quoted(strange[0])} is not an answer that this field takes.")
    return Topic(field, spec, site.condition("outright", spec.outright), site.condition("when", spec.when))
