"""Several parts that work together."""

from typing import TYPE_CHECKING

from pydantic import Field, PrivateAttr

from palier.results.base import Options, Record, Result
from palier.results.check import CheckLine, CheckResult, Headroom, Working
from palier_solver.vocabulary import Verdict

if TYPE_CHECKING:
    import networkx as nx

    from palier_explain.reasons import Reasons
    from palier_solver.assembly.tracing import MemberTrace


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
    cautions: list[str]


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
    cautions: list[str]
    assumptions: list[str]
    warnings: list[str]
    instructions: list[str]
    headroom: list[Headroom] = Field(
        default_factory=list, description="With these parts, and the choices that they share."
    )
    checks: list[CheckLine] = Field(description="The assembly's own, and each member's governing one.")
    workings: list[Working]
    members: list[Member]

    _reasons: "Reasons" = PrivateAttr()
    _members: "list[MemberTrace]" = PrivateAttr()

    @property
    def graph(self) -> "nx.DiGraph[str]":
        """The reason graph of the statics. Each member's own graph holds them too."""
        return self._reasons.graph
