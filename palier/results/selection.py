"""The parts that fit a duty, and what to change when none does."""

from typing import TYPE_CHECKING, Any

from pydantic import Field, PrivateAttr

from palier.results.assembly import AssemblyCandidate, Placed
from palier.results.base import Options, Record, Result
from palier.results.check import Working
from palier.results.datasheet import DatasheetVerdict
from palier_solver.vocabulary import Verdict

if TYPE_CHECKING:
    from palier_solver.assembly.tracing import AssemblyTrace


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
    cautions: list[str]
    variant_of: int | None = Field(
        description="The index of the earlier candidate whose line in a shortlist it shares."
    )
    corrected: list[str] = Field(description="Its figures that the method reads and that differ from the printed ones.")


class Recommended(Record):
    """Its options keep the policy's reserve, and its values and margin are those under these options."""

    designation: str
    maker: str
    role: str = Field(description="best, no_upkeep or smallest, unless a company's policy has others.")
    role_title: str
    why: list[str] = Field(description="Two or three sentences: why it, what it lacks, and why not the lightest.")
    lacks: list[str] = Field(description="The names of the policy's preferences that it misses.")
    cautions: list[str]
    margin: float | None
    values: dict[str, float]
    options: Options
    conditions: list[str]
    parts: list[Placed] = Field(default_factory=list, description="Of an assembly, whose designation joins theirs.")


class Promising(Record):
    """Where no part passes: the open one to pursue."""

    designation: str
    maker: str
    needs: list[str] = Field(description="The case keys that would settle it, if any would.")
    message: str
    parts: list[Placed] = Field(default_factory=list, description="Of an assembly, whose designation joins theirs.")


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


class FunnelStep(Record):
    """A part that fails several checks counts under the first step that it fails."""

    title: str
    checks: list[str] = Field(description="The ids of the checks that are named for this fault.")
    removed: int
    left: int

    _rows: list[int] = PrivateAttr()


class Selection(Result):
    """The parts that pass or are open, best first."""

    verdict: Verdict = Field(description="That of the best part; fail when there is none.")
    considered: int
    recommended: list[Recommended] = Field(default_factory=list, description="Best first; empty when no part passes.")
    promising: Promising | None = None
    datasheet: DatasheetVerdict | None = None
    candidates: list[Candidate]
    rejected: dict[str, int] = Field(description="By check id. A part of the wanted kind may fail several checks.")
    rejected_titles: dict[str, str]
    funnel: list[FunnelStep] = Field(default_factory=list, description="How the rules thinned the catalogue, in turn.")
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
    horizons: dict[str, float] = Field(
        default_factory=dict, description="By key: a value beyond this is shown as over it."
    )
    complete: bool = Field(
        default=True, description="False when the search stopped at its bound: better assemblies may exist."
    )

    _leading: "AssemblyTrace | None" = PrivateAttr(None)  # the recommended assembly, or else the most promising
