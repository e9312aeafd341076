"""What an audit returns. All wording is in the audit's language."""

from typing import TYPE_CHECKING, Any, Literal

from pydantic import Field, PrivateAttr

from palier.results.base import Options, Record, Result
from palier_solver.designations.model import Match
from palier_solver.vocabulary import Verdict

if TYPE_CHECKING:
    from palier.lists.layout import Layout
    from palier_explain.style import Style
    from palier_solver.case.fields import Fact
    from palier_solver.knowledge import Knowledge

Status = Literal["pass", "fail", "open", "bad", "skipped"]
STATUS_VERDICTS: dict[Status, Verdict] = {
    "pass": "pass",
    "fail": "fail",
    "open": "open",
    "bad": "open",
    "skipped": "n/a",
}
RemarkKind = Literal["name", "contradiction", "verdict", "oversized", "input"]


class Remark(Record):
    kind: RemarkKind
    message: str


class Alternative(Record):
    """A part that fits in the same place and passes under the row's duty."""

    designation: str
    maker: str
    differences: list[str]
    conditions: list[str]


class AuditRow(Record):
    row: int = Field(description="Its number in the spreadsheet, or that of the case file in its folder.")
    sheet: str = Field(description="The sheet of a workbook, or the name of the case file.")
    item: str
    quantity: str
    text: str
    match: Match = "unknown"
    designation: str | None = Field(None, description="The part, or its equivalent.")
    maker: str | None = None
    verdict: Verdict = Field(description="open for a bad row too, and n/a for one that is no bearing.")
    status: Status
    findings: list[str]
    alternatives: list[str] = Field(default_factory=list)

    remarks: list[Remark] = Field(description="The findings, each with its kind.")
    replacements: list[Alternative] = Field(default_factory=list, description="The alternatives in full.")
    candidates: list[str] = Field(default_factory=list, description="Of an ambiguous name, or near an unknown one.")
    duty: dict[str, Any] = Field(default_factory=dict, description="The row's own, as a case would write it.")
    part_verdict: Verdict | None = Field(None, description="What `check` gives for the designation under that duty.")
    saved_status: Status | None = Field(None, description="In the audit of a saved report, what the report says.")
    governing: str | None = None
    margin: float | None = None
    needs: list[str] = Field(default_factory=list, description="The case keys that would settle the governing check.")
    values: dict[str, float] = Field(default_factory=dict)
    options: Options = Field(default_factory=dict)
    conditions: list[str] = Field(default_factory=list)
    assumptions: list[str] = Field(default_factory=list)
    cautions: list[str] = Field(default_factory=list)
    warnings: list[str] = Field(default_factory=list)


class ListColumn(Record):
    letter: str
    heading: str
    holds: str | None = Field(
        description="A case key, or part, maker, item, quantity, notes, joint, load_case or level; null if not read."
    )
    unit: str


class ListSheet(Record):
    """One table. A sheet may hold several."""

    name: str
    header_row: int | None
    columns: list[ListColumn]
    other_rows: int = Field(description="Titles, the header and blank rows. Every other row is among the audit's.")


class Audit(Result):
    """A parts list, row by row."""

    name: str
    verdict: Verdict = Field(description="fail if a row fails, else open if one is open or bad; n/a with no bearing.")
    counts: dict[Status, int]
    notes: list[str] = Field(description="About the list as a whole, such as the columns that are not read.")
    shared_duty: dict[str, Any] = Field(description="The case that every row starts from.")
    sheets: list[ListSheet]
    rows: list[AuditRow]

    _layouts: "list[Layout]" = PrivateAttr(default_factory=list)
    _knowledge: "Knowledge" = PrivateAttr()
    _shared: "dict[str, Fact]" = PrivateAttr()
    _style: "Style" = PrivateAttr()
