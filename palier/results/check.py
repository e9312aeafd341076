"""One part under one duty."""

from typing import TYPE_CHECKING

from pydantic import Field, PrivateAttr

from palier.results.base import Options, Record, Result
from palier_solver.vocabulary import Basis, Topic, Verdict

if TYPE_CHECKING:
    import networkx as nx

    from palier_explain.reasons import Reasons
    from palier_solver.case.fields import Fact
    from palier_solver.knowledge import Knowledge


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
    value: float | None = Field(None, description="In metric units, where it is one number.")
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


class Influence(Record):
    """What one figure of the duty does, with the same design choices. Readings under `factors` play no part in it."""

    field: str = Field(description="The case key. It stands for the same figure in every step of a duty cycle too.")
    elasticity: float = Field(
        description="d ln(what it moves) / d ln(figure). A temperature counts from absolute zero."
    )
    of: str = Field(
        description="What it moves: a life's key in `values`, or else a check's capacity over demand, by id."
    )
    step: float = Field(description="The step that `message` tells of: a share of the figure, or kelvin.")
    change: float = Field(description="What that step does: -0.27 is 27 % less.")
    message: str


class Overturn(Record):
    """A value for a key that the case leaves out, at which the verdict would be another."""

    field: str
    value: str = Field(description="As a case file would have it.")
    verdict: Verdict
    check: str | None = Field(description="The id of the check that would then fail or be open.")
    title: str = Field(description="The value, in words.")
    fault: str = Field(description="What that check would then be called.")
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
    cautions: list[str] = Field(description="What the reader must know before trusting this verdict.")
    assumptions: list[str]
    warnings: list[str]
    instructions: list[str]
    headroom: list[Headroom]
    influences: list[Influence] = Field(default_factory=list, description="The largest elasticity first.")
    overturns: list[Overturn] = Field(default_factory=list)
    checks: list[CheckLine]
    workings: list[Working]

    _reasons: "Reasons" = PrivateAttr()
    _duty: "tuple[Knowledge, dict[str, Fact]] | None" = PrivateAttr(None)  # for the chart, which is drawn on demand

    @property
    def graph(self) -> "nx.DiGraph[str]":
        """The reason graph: inputs and catalogue figures → values → checks → verdict."""
        return self._reasons.graph
