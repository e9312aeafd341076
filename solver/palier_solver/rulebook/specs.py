"""The format of a rule file."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from palier_solver.case.specs import ConflictSpec, FieldSpec
from palier_solver.files.specs import Expression, Format, Spec, Wording
from palier_solver.language.tables import Between, End
from palier_solver.rulebook.assembly_specs import AssemblySpec
from palier_solver.rulebook.drawing_specs import CalloutSpec, LineSpec
from palier_solver.rulebook.guidance_specs import AdviceSpec, AskSpec, HeadroomSpec
from palier_solver.rulebook.influence_specs import InfluenceSpec, WhatIfSpec
from palier_solver.rulebook.policy_specs import PolicySpec
from palier_solver.vocabulary import Basis, Topic

Source = Annotated[str, Field(min_length=3)]
Expressions = Annotated[
    list[str],
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
    WithJsonSchema({"type": ["string", "array"], "items": {"type": "string"}}),
]


class MethodSpec(Spec):
    title: Wording
    applies_to: Expression | None = Field(None, description="Left out: the parts that no other method covers.")
    sources: dict[Source, Source] = Field(
        default_factory=dict, description="For rules shared with another maker: what this method cites for each source."
    )


class Labelled(Spec):
    title: Wording | None = None
    symbol: str | None = None
    unit: str | None = None
    key: str | None = Field(None, description="The key under which results report this value.")
    values: dict[str, Wording] = Field(default_factory=dict, description="All that a word can be.")


class BranchSpec(Spec):
    when: Expression | None = None
    formula: Expression | None = Field(None, alias="is")
    open: Wording | None = Field(None, description="Why there is no value here, and what would settle it.")
    source: Source | None = None
    basis: Basis | None = None
    empirical: bool = False


class ValueSpec(Labelled, BranchSpec):
    cases: list[BranchSpec] = Field(default_factory=list)
    given: str | None = Field(None, description="A case field that replaces this value when it is given.")
    fallback: bool = Field(False, description="A method may define this value in its own way.")
    horizon: float | None = Field(None, description="A larger result is shown only as over this.")
    stands_for: str | None = Field(None, description="A case field: other files that name it get this value.")


class TableSpec(Labelled):
    source: Source
    basis: Basis = "printed"
    when: Expression | None = None
    given: str | None = None
    by: Expressions = Field(default_factory=list)
    columns: dict[str, Labelled] = Field(default_factory=dict)
    rows: dict[str, Any] | None = None
    at: Expression | None = None
    x_unit: str = ""
    x: Any = None
    y: Any = None
    between: Between = "linear"
    below: End | None = None
    above: End | None = None


class ChoiceSpec(Spec):
    title: Wording
    source: Source
    options: list[Expression] | dict[str, Wording] = Field(default_factory=list, description="The preferred one first.")
    formula: Expression | None = Field(
        None, alias="is", description="In place of options: it follows from other choices."
    )
    empirical: bool = False
    unit: str | None = None
    symbol: str = ""
    when: Expression | None = None
    given: str | None = None
    shows: Expression | None = Field(None, description="What to report in place of the option itself.")


class CheckSpec(Spec):
    topic: Topic
    title: Wording
    fails: Wording | None = Field(None, description="Its name when the requirement is not met: what is wrong.")
    unsure: Wording | None = Field(None, description="Its name when it can't be told whether the requirement is met.")
    source: Source
    basis: Basis = "printed"
    when: Expression | None = None
    require: Expression
    otherwise: Literal["fail", "open"] = "fail"
    reason: Wording | None = Field(None, description="Said when the requirement is not met.")
    open_if: Expression | None = Field(None, description="Where this holds, a failure is only open.")
    doubt: Wording | None = Field(None, description="Said when open_if applies.")
    settled_by: Expressions = Field(
        default_factory=list, description="Where an unmet requirement is open, what this lacks is named."
    )
    remedy: Wording | None = None
    margin: bool = True
    screen: bool = Field(False, description="Says which parts are wanted, and is applied before the others.")


class NoteSpec(Spec):
    when: Expression | None = None
    says: Wording
    source: Source


class PrintedReadingsSpec(Spec):
    field: str = Field(description="A case field whose role is reading.")
    when: Expression | None = None
    at: Expressions = Field(min_length=1, description="What the diagram is read at. The first finds the nearest point.")
    points: list[list[float]] = Field(min_length=1, description="Each has a figure for each of at, then the reading.")
    source: Source


class InstructionSpec(NoteSpec):
    line: str | None = Field(None, description="The line of the drawing sheet on which it stands too.")


class InstanceSpec(Spec):
    title: Wording
    symbol: str = ""
    when: Expression | None = None


class RankingSpec(Spec):
    title: Wording
    by: Expressions
    merit: bool = Field(False, description="Counts in marking the parts that no other beats on all merits at once.")


class RuleFile(Spec):
    format: Format
    method: MethodSpec | None = None
    assembly: AssemblySpec | None = None
    extends: list[str] = Field(default_factory=list, description="The types of assembly that this file adds rules to.")
    applies_to: Expression | None = None
    each: dict[str, InstanceSpec] = Field(default_factory=dict)
    fields: dict[str, FieldSpec] = Field(default_factory=dict)
    conflicts: dict[str, ConflictSpec] = Field(default_factory=dict)
    tables: dict[str, TableSpec] = Field(default_factory=dict)
    values: dict[str, ValueSpec] = Field(default_factory=dict)
    choices: dict[str, ChoiceSpec] = Field(default_factory=dict)
    checks: dict[str, CheckSpec] = Field(default_factory=dict)
    cautions: dict[str, NoteSpec] = Field(default_factory=dict)
    warnings: dict[str, NoteSpec] = Field(default_factory=dict)
    assumptions: dict[str, NoteSpec] = Field(default_factory=dict)
    printed_readings: dict[str, PrintedReadingsSpec] = Field(default_factory=dict)
    instructions: dict[str, InstructionSpec] = Field(default_factory=dict)
    drawing: dict[str, LineSpec] = Field(default_factory=dict)
    callouts: dict[str, CalloutSpec] = Field(default_factory=dict)
    rankings: dict[str, RankingSpec] = Field(default_factory=dict)
    policy: PolicySpec | None = None
    advice: dict[str, AdviceSpec] = Field(default_factory=dict)
    interview: dict[str, AskSpec] = Field(default_factory=dict)
    headroom: dict[str, HeadroomSpec] = Field(default_factory=dict)
    influences: dict[str, InfluenceSpec] = Field(default_factory=dict)
    what_if: dict[str, WhatIfSpec] = Field(default_factory=dict)
