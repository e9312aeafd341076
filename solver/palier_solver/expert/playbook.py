"""The advice and headroom sections of the rule files, checked against the case fields."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from palier_solver.case.fields import CaseField
from palier_solver.case.form import Form
from palier_solver.errors import quoted, suggestion
from palier_solver.expert.specs import AdviceSpec, HeadroomSpec
from palier_solver.language.nodes import Definition, Node
from palier_solver.rulebook.methods import Chapter
from palier_solver.rulebook.scope import Scope, Site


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


@dataclass(frozen=True)
class Playbook:
    levers: Sequence[Lever]
    gauges: Sequence[Gauge]


def build_playbook(chapters: Sequence[Chapter], form: Form, figures: Mapping[str, Definition]) -> Playbook:
    scope, fields = Scope(form.inputs, form.groups), {field.name: field for field in form.fields.values()}
    levers: dict[str, Lever] = {}
    gauges: dict[str, Gauge] = {}
    for chapter in chapters:
        for name, advice in chapter.spec.advice.items():
            site = Site(scope, chapter.document, ("advice", name))
            if name not in fields:
                raise site.error(f"{quoted(name)} is not a case field. {suggestion(name, fields).en}")
            spec = fields[name].spec
            if advice.nearest and (advice.nearest not in figures or spec.type not in ("range", "thread")):
                raise site.error("nearest names a column, and suits a range or a thread.", "nearest")
            numeric = advice.scales in form.steps if spec.type == "steps" else spec.type in ("number", "range")
            if advice.toward is not None and not numeric:
                raise site.error("toward suits a number, a range, or a duty cycle with scales.", "toward")
            if spec.role == "fact" and advice.toward is None and not advice.instead and advice.to is None:
                raise site.error("advice never drops a fact. Give toward, instead or to.")
            levers[name] = Lever(fields[name], advice, form.steps.get(advice.scales or "", fields[name]).spec.unit)
        for key, headroom in chapter.spec.headroom.items():
            site = Site(scope, chapter.document, ("headroom", key))
            varied = [site.bind("varies", name, "number") for name in headroom.varies]
            if any(node.op != "name" for node in varied) or headroom.span[0] >= headroom.span[1]:
                raise site.error("varies lists case fields, and span is [lowest, highest].")
            gauges[key] = Gauge(key, headroom, varied[0].detail.unit, site.condition("when", headroom.when))
    return Playbook(list(levers.values()), list(gauges.values()))
