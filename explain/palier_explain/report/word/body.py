"""The blocks of a document as WordprocessingML. Text only ever stands escaped inside a run, so none becomes a field."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

from palier_explain.report import document as model
from palier_explain.report.word.equations import Node, equation, is_formula, pieces

INKS = {"pass": "2E7D3A", "fail": "B3261E", "open": "9A6700", "n/a": "66707A"}

_HEADINGS = {1: "Title", 2: "heading 1", 3: "heading 2", 4: "heading 3"}
_SPANS = {"strong": "Strong", "small": "Palier Note", "code": "Palier Code"}
_PADDING = 160  # of a cell, both sides together; all lengths are in twips
_CHARACTER = 125  # of an equation, as LibreOffice sets it
_UNBROKEN_ROWS = 4


@dataclass(frozen=True)
class Body:
    styles: Mapping[str, str]  # each name's id, which differs with the language of a template
    picture: Callable[[model.Figure, int], str]  # its drawing, at most this wide
    paged: bool  # page one and the drawing sheet have their pages to themselves

    def blocks(self, blocks: Sequence[model.Block], width: int) -> str:
        written = []
        for before, block in zip([None, *blocks], blocks, strict=False):
            looks = "<w:pageBreakBefore/>" * (self.paged and isinstance(before, model.Signatures | model.PageBreak))
            if isinstance(before, model.Heading) and isinstance(block, model.Paragraph):
                looks = "<w:keepNext/>"
            if isinstance(block, model.Signatures):
                written.append(self.gap())
            if _is_table(before) and not isinstance(block, model.Heading | model.PageBreak):
                written.append(self.gap())  # Word joins two tables that touch.
            written.append(self._block(block, width, looks))
        return "".join(written) + self.gap() * (not blocks or _is_table(blocks[-1]))

    def gap(self) -> str:
        return self.paragraph("Palier Gap", "")

    def paragraph(self, style: str, runs: str, looks: str = "") -> str:
        return f"<w:p><w:pPr><w:pStyle w:val={quoteattr(self.styles[style])}/>{looks}</w:pPr>{runs}</w:p>"

    def runs(self, cell: model.Cell, width: int = 0) -> str:
        match cell:
            case str():
                return _run(cell)
            case tuple():
                return "".join(self.runs(part, width) for part in cell)
            case model.Lines(lines):
                return "<w:r><w:br/></w:r>".join(self.runs(line, width) for line in lines)
            case model.Span(looks, text) if looks in _SPANS:
                return _run(text, f"<w:rStyle w:val={quoteattr(self.styles[_SPANS[looks]])}/>")
            case model.Span(verdict, text):
                return _run(f"\u00a0{text}\u00a0", f'<w:b/><w:color w:val="FFFFFF"/>{_shading(INKS[verdict])}')
            case model.Maths(tree):
                if not is_formula(tree):
                    return _as_text(tree)
                # The space keeps Word from centring an equation that has its paragraph to itself.
                cut = pieces(tree, width // _CHARACTER)
                return "".join(
                    equation(piece) if is_formula(piece) and piece[0] != "sign" else _as_text(piece) for piece in cut
                ) + _run(" ")

    def _block(self, block: model.Block, width: int, looks: str) -> str:
        match block:
            case model.Heading(level, text):
                return self.paragraph(_HEADINGS[level], self.runs(text, width), looks)
            case model.Paragraph(text):
                return self.paragraph("Palier Text", self.runs(text, width), looks)
            case model.Bullets(items):
                return "".join(self.paragraph("Palier Bullet", self.runs(item, width)) for item in items)
            case model.Table():
                return self._table(block, width)
            case model.Signatures(table):
                return self._table(table, width, '<w:trHeight w:val="440"/>')
            case model.Banner():
                return self._banner(block, width)
            case model.Figures([figure]):
                return self._figure(figure, width)
            case model.Figures(figures):
                share = width // len(figures)
                return _frame(
                    [[_cell(self._figure(f, share - _PADDING), share) for f in figures]], [share] * len(figures)
                )
            case model.Beside(blocks, figure):
                right = width * model.FIGURE_SHARE // 100
                text, picture = self.blocks(blocks, width - right - _PADDING), self._figure(figure, right)
                cells = [
                    _cell(text, width - right, f'<w:tcMar><w:right w:w="{_PADDING}" w:type="dxa"/></w:tcMar>'),
                    _cell(picture, right),
                ]
                return _frame([cells], [width - right, right])
            case model.PageBreak():
                return ""

    def _figure(self, figure: model.Figure, width: int) -> str:
        drawn = self.paragraph("Palier Picture", f"<w:r>{self.picture(figure, width)}</w:r>")
        return drawn + self.paragraph("caption", _run(figure.caption))

    def _banner(self, banner: model.Banner, width: int) -> str:
        ink = INKS[banner.verdict]
        edges = "".join(f'<w:{side} w:val="single" w:sz="12" w:color="{ink}"/>' for side in _SIDES)
        margins = "".join(
            f'<w:{side} w:w="{gap}" w:type="dxa"/>' for side, gap in zip(_SIDES, (70, 140, 50, 140), strict=True)
        )
        word = _cell(self.paragraph("Palier Verdict", _run(banner.word)), width, _shading(ink))
        said = _cell(self.paragraph("Palier Text", self.runs(model.Lines(banner.lines))), width)
        return _frame([[word], [said]], [width], f"<w:tblBorders>{edges}</w:tblBorders>", margins)

    def _table(self, table: model.Table, width: int, height: str = "") -> str:
        widths = [width * share // sum(table.widths) for share in table.widths]

        def row(cells: Sequence[model.Cell], style: str, looks: str, keep: bool) -> str:
            middle = '<w:vAlign w:val="center"/>' * (not table.header or bool(height))
            written = (
                _cell(self.paragraph(style, self.runs(cell, wide - _PADDING), "<w:keepNext/>" * keep), wide, middle)
                for cell, wide in zip(cells, widths, strict=True)
            )
            return f"<w:tr><w:trPr><w:cantSplit/>{looks}</w:trPr>{''.join(written)}</w:tr>"

        kept = len(table.rows) - 1 if len(table.rows) <= _UNBROKEN_ROWS else 0
        rows = [row(table.header, "Palier Cell Heading", "<w:tblHeader/>", True)] if table.header else []
        rows += (row(cells, "Palier Cell", height, index < kept) for index, cells in enumerate(table.rows))
        first = int(bool(table.header))
        look = f'w:val="06{2 * first}0" w:firstRow="{first}" w:noHBand="1" w:noVBand="1"'
        return (
            f"<w:tbl><w:tblPr><w:tblStyle w:val={quoteattr(self.styles['Palier Table'])}/>"
            f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/><w:tblLook {look}/></w:tblPr>'
            f"{_grid(widths)}{''.join(rows)}</w:tbl>"
        )


_SIDES = ("top", "left", "bottom", "right")
_NO_MARGINS = '<w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/>'


def _is_table(block: model.Block | None) -> bool:
    if isinstance(block, model.Figures):
        return len(block.figures) > 1
    return isinstance(block, model.Table | model.Banner | model.Beside | model.Signatures)


def _run(text: str, looks: str = "") -> str:
    properties = f"<w:rPr>{looks}</w:rPr>" if looks else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(model.printable(text))}</w:t></w:r>' if text else ""


def _as_text(node: Node, looks: str = "") -> str:
    kind, *children = node
    if kind == "row":
        return "".join(_as_text(child, looks) for child in children)
    if kind == "group":
        return _run("(") + _as_text(children[0]) + _run(")")
    if kind == "sub":
        return _as_text(children[0]) + _as_text(children[1], '<w:vertAlign w:val="subscript"/>')
    text = children[0]
    spaced = f" {text} " if kind in ("sign", "word") else "; " if text == ";" else text
    return _run(spaced, "<w:i/>" * (kind == "var") + looks)


def _shading(ink: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{ink}"/>'


def _cell(content: str, width: int, looks: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{looks}</w:tcPr>{content}</w:tc>'


def _grid(widths: Sequence[int]) -> str:
    return "<w:tblGrid>" + "".join(f'<w:gridCol w:w="{width}"/>' for width in widths) + "</w:tblGrid>"


def _frame(rows: Sequence[Sequence[str]], widths: Sequence[int], borders: str = "", margins: str = _NO_MARGINS) -> str:
    """A table that only lays things out."""
    written = "".join(f"<w:tr>{''.join(cells)}</w:tr>" for cells in rows)
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/>{borders}<w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>{_grid(widths)}{written}</w:tbl>"
    )
