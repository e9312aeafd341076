"""What a selection says of the part that its case describes."""

from palier.results.base import Record
from palier_solver.vocabulary import Verdict


class DatasheetVerdict(Record):
    """The part of the case's datasheet. It is not among the candidates, and has no bearing on their verdict."""

    designation: str
    verdict: Verdict
    summary: str
