"""Page one: whose report it is, the verdict, the governing margins, and the signatures."""

from collections.abc import Iterator, Mapping, Sequence

from palier_explain import labels
from palier_explain.report.calculation import badge, outcome
from palier_explain.report.document import (
    Banner,
    Beside,
    Block,
    Figure,
    Figures,
    Heading,
    Paragraph,
    Signatures,
    Span,
    Table,
    section,
)
from palier_explain.style import VERDICTS, Style
from palier_solver.evaluation.records import Finding
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

_MOST_MARGINS = 5
_MOST_TROUBLES = 3
_IDENTITY = {
    "project": Text("Project"),
    "author": Text("Author"),
    "revision": Text("Revision"),
    "date": Text("Date"),
}
_MEANINGS = {
    "fail": Text("not to be used as it stands"),
    "open": Text("not shown to be adequate"),
}
_MORE = Text("Further checks that fail or are open: {count}. See the checks below.")
_ROLES = (Text("Prepared by"), Text("Checked by"), Text("Approved by"))


def opening(kind: Text, title: str, notes: Mapping[str, str], style: Style) -> Iterator[Block]:
    yield Paragraph(Span("small", style.say(kind).upper()))
    yield Heading(1, title)
    yield Table(
        [style.say(name) for name in _IDENTITY.values()],
        [[notes.get(key) or "–" for key in _IDENTITY]],
        (42, 28, 12, 18),
    )


def banner(verdict: Verdict, said: Sequence[str], style: Style) -> Banner:
    word = style.say(VERDICTS[verdict]).upper()
    return Banner(verdict, style.joined(word, style.say(_MEANINGS[verdict])) if verdict in _MEANINGS else word, said)


def beside(blocks: Sequence[Block], sketch: str, caption: str) -> list[Block]:
    if not sketch:
        return list(blocks)
    return [Beside(blocks, Figure(sketch, caption)) if blocks else Figures([Figure(sketch, caption)])]


def margins(findings: Sequence[Finding], style: Style) -> list[Block]:
    """The findings come worst first."""
    troubled = [finding for finding in findings if finding.verdict in ("fail", "open")]
    closest = [finding for finding in findings if finding.verdict == "pass" and finding.margin is not None]
    shown = [*troubled[:_MOST_TROUBLES], *(closest if len(troubled) <= _MOST_TROUBLES else ())][:_MOST_MARGINS]
    rows = [
        (style.say(f.title), outcome(f, style), Span("strong", style.margin(f.margin)), badge(f.verdict, style))
        for f in shown
    ]
    header = (labels.CHECK, Text("Result and limit"), labels.MARGIN)
    blocks: list[Block] = [Table([*map(style.say, header), style.say(labels.VERDICT)], rows, (30, 50, 9, 11))]
    if len(troubled) > _MOST_TROUBLES:
        blocks.append(Paragraph(Span("strong", style.say(_MORE, count=len(troubled) - _MOST_TROUBLES))))
    return section(3, style.say(Text("Governing margins")), blocks)


def signatures(author: str, style: Style) -> Signatures:
    header = ["", style.say(Text("Name")), style.say(Text("Date")), style.say(Text("Signature"))]
    rows = [(style.say(role), author if role is _ROLES[0] else "", "", "") for role in _ROLES]
    return Signatures(Table(header, rows, (16, 32, 18, 34)))
