"""A document as Markdown. Its pictures are embedded, and its maths is plain text with subscripts."""

import re
from base64 import b64encode
from collections.abc import Sequence
from html import escape
from typing import Any

from palier_explain.report import document as model
from palier_explain.report.embedding import as_comment

# All that can open markup or a link within a line, and what can at its start.
_MARKUP = re.compile(r"[\\`*_\[\]#|~$@]|:(?=//)|(?<=www)\.|^[-+=](?!\d)")
_NUMBERED = re.compile(r"^(\s*\d+)([.)])(?= |$)")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def as_markdown(document: model.Document) -> bytes:
    blocks = [*filter(None, map(_block, document.blocks)), "---", _run(document.footer), as_comment(document.record)]
    return ("\n\n".join(blocks) + "\n").encode()


def _block(block: model.Block) -> str:
    match block:
        case model.Heading(level, text):
            return f"{'#' * level} {_run(text).strip()}"
        case model.Paragraph(text):
            return _run(text.strip() if isinstance(text, str) else text).strip()
        case model.Bullets(items):
            return "\n".join(f"- {_run(item).strip()}" for item in items)
        case model.Table(header, rows, widths):
            head, *body = (f"| {' | '.join(map(_run, row))} |" for row in (header or [""] * len(widths), *rows))
            return "\n".join([head, "|---" * len(widths) + "|", *body])
        case model.Banner(_, word, lines):
            return "\n>\n".join([f"> ## {_run(word)}", *(f"> {_run(line)}" for line in lines)])
        case model.Figures(figures):
            return "\n\n".join(map(_figure, figures))
        case model.Beside(blocks, figure):
            return "\n\n".join([*map(_block, blocks), _figure(figure)])
        case model.PageBreak():
            return ""
        case model.Signatures(table):
            return _block(table)


def _figure(figure: model.Figure) -> str:
    """As a tag, since some parsers refuse an SVG in Markdown's own form. The table serves where pictures are hidden."""
    data, caption = b64encode(figure.svg.encode()).decode(), escape(model.printable(figure.caption))
    picture = f'<img alt="{caption}" src="data:image/svg+xml;base64,{data}">'
    return "\n\n".join([picture, _run(figure.caption), *([_block(figure.table)] if figure.table else [])])


def _run(cell: model.Cell) -> str:
    match cell:
        case str():
            escaped = _MARKUP.sub(r"\\\g<0>", model.printable(cell))
            return _NUMBERED.sub(r"\1\\\2", escaped).translate(_ENTITIES)
        case tuple():
            return "".join(map(_run, cell))
        case model.Lines(lines):
            return "<br>".join(map(_run, lines))
        case model.Span(looks, text):
            return _run(text) if looks in ("small", "code") or not text.strip() else f"**{_run(text.strip())}**"
        case model.Maths(tree):
            return " ".join(filter(None, _maths(tree).split(" ")))


def _maths(node: Sequence[Any]) -> str:
    kind, *children = node
    if kind == "row":
        # A fraction needs its brackets only beside a product or a quotient.
        ties = [False, *(child[0] == "sign" and child[1] in "·/" for child in children), False]
        return "".join(
            _maths(child)[1:-1] if child[0] == "frac" and not (ties[index] or ties[index + 2]) else _maths(child)
            for index, child in enumerate(children)
        )
    if kind == "frac":
        return f"({' / '.join(f'({_maths(side)})' if side[0] == 'row' else _maths(side) for side in children)})"
    if kind in ("sub", "sup"):
        return f"{_maths(children[0])}<{kind}>{_maths(children[1])}</{kind}>"
    if kind in ("root", "group"):
        inner = _maths(children[0])
        return ("√" if kind == "root" else "") + (inner if children[0][0] == "frac" else f"({inner})")
    text: str = children[0]
    if kind == "sign":
        return f" {text.translate(_ENTITIES)} "
    return f" {_run(text)} " if kind == "word" else "; " if text == ";" else _run(text)
