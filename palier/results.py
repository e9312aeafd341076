"""What the commands return. `to_json()` is what `--json` prints. Figures are metric, with the unit in the key."""

from typing import TYPE_CHECKING, Any

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr

from palier_solver.schema import FORMAT
from palier_solver.vocabulary import Basis, Topic, Verdict

if TYPE_CHECKING:
    import networkx as nx

    from palier_explain.reasons import Reasons
    from palier_solver.assembly.tracing import MemberTrace

Options = dict[str, float | str | bool]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Result(Record):
    format: int = FORMAT

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    def to_json(self) -> str:
        return self.model_dump_json(indent=2)


class CheckLine(Record):
    id: str
    topic: Topic
    verdict: Verdict
    title: str
    message: str
    source: str
    basis: Basis
    margin: float | None = Field(description="Capacity over demand, less one: 0 is at the limit.")
    value: float | None = Field(description="The left side of the comparison, where the check is one.")
    limit: float | None = Field(description="Its right side.")
    unit: str
    remedy: str
    needs: list[str] = Field(description="The case keys that would settle an open check.")


class Working(Record):
    """One input, catalogue figure, computed value or design choice."""

    name: str
    role: str
    title: str
    symbol: str
    shown: str
    formula: str
    numbers: str
    basis: Basis | None
    source: str


class Headroom(Record):
    """How far one figure can rise, all else the same. Readings under `factors` play no part in it."""

    key: str
    title: str
    value: float
    unit: str
    check: str = Field(description="The id of the check that sets it.")
    message: str


class CheckResult(Result):
    """One part under one duty."""

    designation: str
    maker: str
    series: str
    method: str
    verdict: Verdict
    summary: str
    governing: str | None = Field(description="The id of the check with the least margin, among the worst.")
    margin: float | None
    values: dict[str, float]
    options: Options = Field(description="The design choices on which the verdict depends.")
    conditions: list[str] = Field(description="The same, in words.")
    assumptions: list[str]
    warnings: list[str]
    instructions: list[str]
    headroom: list[Headroom]
    checks: list[CheckLine]
    workings: list[Working]

    _reasons: "Reasons" = PrivateAttr()

    @property
    def graph(self) -> "nx.DiGraph[str]":
        """The reason graph: inputs and catalogue figures → values → checks → verdict."""
        return self._reasons.graph


class Candidate(Record):
    designation: str
    maker: str
    series: str
    family: str
    verdict: Verdict
    governing: str | None
    governing_title: str
    margin: float | None
    bore_mm: float | None
    outer_mm: float | None
    width_mm: float | None
    mass_g: float | None
    price: float | None
    preferred: bool | None
    unbeaten: bool = Field(description="It passes, and no other part beats it on mass, size and life together.")
    values: dict[str, float]
    options: Options
    conditions: list[str]
    corrected: list[str] = Field(description="Its figures that the method reads and that differ from the printed ones.")


class Question(Record):
    field: str
    question: str
    why: str
    example: str
    parts: int = Field(description="How many open parts wait for the answer.")


class Change(Record):
    field: str = Field(description="A dotted case key.")
    value: Any = Field(description="To paste into the case; null drops the key.")


class Advice(Change):
    parts: int = Field(description="How many parts then pass, leaving aside readings under `factors`.")
    message: str


class PairedAdvice(Record):
    """Given when no change of one field helps: both changes are needed."""

    changes: list[Change]
    parts: int
    message: str


class Conflict(Record):
    """Wishes and conditions that no part meets together, and of which none can be left out."""

    fields: list[str]
    checks: list[str] = Field(default_factory=list, description="In an assembly, its own checks that conflict.")
    member: str | None = Field(default=None, description="In an assembly, the member for which no part will do.")
    message: str


class NearMiss(Record):
    designation: str
    maker: str
    checks: list[str] = Field(description="The ids of the checks that it fails.")
    margin: float | None
    message: str


class Placed(Record):
    """The part in one place of an assembly."""

    member: str
    title: str
    count: int | None
    designation: str
    maker: str
    verdict: Verdict


class AssemblyCandidate(Record):
    verdict: Verdict
    mass_g: float | None
    margin: float | None
    governing_title: str
    parts: list[Placed]
    options: Options
    conditions: list[str]


class Member(Placed):
    check: CheckResult


class AssemblyResult(Result):
    """One assembly under one duty. `values` and `workings` are its statics."""

    assembly: str
    title: str
    verdict: Verdict
    summary: str
    margin: float | None
    values: dict[str, float]
    options: Options
    conditions: list[str]
    assumptions: list[str]
    warnings: list[str]
    instructions: list[str]
    checks: list[CheckLine] = Field(description="The assembly's own, and each member's governing one.")
    workings: list[Working]
    members: list[Member]

    _reasons: "Reasons" = PrivateAttr()
    _members: "list[MemberTrace]" = PrivateAttr()

    @property
    def graph(self) -> "nx.DiGraph[str]":
        """The reason graph of the statics. Each member's own graph holds them too."""
        return self._reasons.graph


class Selection(Result):
    """The parts that pass or are open, best first."""

    verdict: Verdict = Field(description="That of the best part; fail when there is none.")
    considered: int
    candidates: list[Candidate]
    rejected: dict[str, int] = Field(description="By check id. A part of the wanted kind may fail several checks.")
    rejected_titles: dict[str, str]
    questions: list[Question]
    advice: list[Advice] = Field(default_factory=list)
    paired_advice: list[PairedAdvice] = Field(default_factory=list)
    offers: list[str] = Field(default_factory=list, description="Variants made on request that would be open.")
    conflicts: list[Conflict] = Field(default_factory=list)
    near_misses: list[NearMiss] = Field(default_factory=list)
    assumptions: list[str]
    assemblies: list[AssemblyCandidate] = Field(
        default_factory=list, description="For an assembly, in place of candidates."
    )
    statics: list[Working] = Field(default_factory=list, description="The loads that the assembly's statics give.")
    complete: bool = Field(
        default=True, description="False when the search stopped at its bound: better assemblies may exist."
    )
