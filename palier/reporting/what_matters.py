"""The part of a report that says what the verdict is sensitive to."""

from collections.abc import Iterator

from palier.operations.influences import SIZES, chart_of, matters_in_full
from palier.results.check import CheckResult
from palier_explain.report.document import Block, Bullets, Figure, Figures, Paragraph, Span, section
from palier_explain.style import Style


def what_matters(result: CheckResult, style: Style) -> Iterator[Block]:
    for listed in matters_in_full(result, style):
        yield from section(3, style.say(listed.title), [Bullets(listed.items), Paragraph(Span("small", listed.note))])
    if (chart := chart_of(result, style)) and chart.table:
        # Its table gives the limits as figures, so every format shows it.
        yield from section(3, style.say(SIZES), [Figures([Figure(chart.svg, chart.caption)]), chart.table])
