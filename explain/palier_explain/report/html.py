"""A document as one HTML page, with MathML and inline SVG. It runs no script and fetches nothing."""

from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any

from palier_explain.report import document as model
from palier_explain.report.embedding import as_comment

_STYLES = Path(__file__).with_name("report.css")
_TAGS = {"row": "mrow", "frac": "mfrac", "sub": "msub", "sup": "msup", "root": "msqrt"}


def as_html(document: model.Document) -> bytes:
    return "\n".join(
        [
            f'<!DOCTYPE html>\n<html lang="{document.language}">\n<head>\n<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">",
            f"<title>{_run(document.title)}</title>\n<style>\n{_STYLES.read_text('utf-8')}</style>\n</head>\n<body>",
            *map(_block, document.blocks),
            f"<footer>{_run(document.badge)} {_run(document.footer)}</footer>",
            as_comment(document.record),
            "</body>\n</html>\n",
        ]
    ).encode()


def _block(block: model.Block) -> str:
    match block:
        case model.Heading(level, text):
            return f"<h{level}>{_run(text)}</h{level}>"
        case model.Paragraph(text):
            return f"<p>{_run(text)}</p>"
        case model.Bullets(items):
            return f"<ul>{''.join(f'<li>{_run(item)}</li>' for item in items)}</ul>"
        case model.Table(header, rows, widths):
            columns = "".join(f'<col style="width:{100 * width // sum(widths)}%">' for width in widths)
            head = f"<thead><tr>{''.join(f'<th>{_run(title)}</th>' for title in header)}</tr></thead>" * bool(header)
            body = "\n".join(f"<tr>{''.join(f'<td>{_run(cell)}</td>' for cell in row)}</tr>" for row in rows)
            return f'<div class="table"><table><colgroup>{columns}</colgroup>{head}<tbody>{body}</tbody></table></div>'
        case model.Banner(verdict, word, lines):
            return f'<div class="banner {verdict}"><b>{_run(word)}</b><p>{_run(model.Lines(lines))}</p></div>'
        case model.Figures(figures):
            drawn = (
                f"<figure>{figure.svg}<figcaption>{_run(figure.caption)}</figcaption></figure>" for figure in figures
            )
            return f'<div class="figures">{"".join(drawn)}</div>'
        case model.Beside(blocks, figure):
            return (
                f'<div class="beside"><div>{"".join(map(_block, blocks))}</div>{_block(model.Figures([figure]))}</div>'
            )
        case model.PageBreak():
            return '<div class="break"></div>'
        case model.Signatures(table):
            return f'<div class="signatures">{_block(table)}</div>'


def _run(cell: model.Cell) -> str:
    match cell:
        case str():
            return escape(model.printable(cell))
        case tuple():
            return "".join(map(_run, cell))
        case model.Lines(lines):
            return "<br>".join(map(_run, lines))
        case model.Span("strong" | "small" | "code" as tag, text):
            return f"<{tag}>{_run(text)}</{tag}>" if text else ""
        case model.Span(verdict, text):
            return f'<span class="badge {verdict}">{_run(text)}</span>'
        case model.Maths(tree):
            return _maths(tree)


def _maths(tree: Sequence[Any]) -> str:
    """Browsers break no line inside an equation, so it is cut after each sign."""
    pieces = [""]
    for node in tree[1:] if tree[0] == "row" else [tree]:
        pieces[-1] += _mathml(node)
        pieces += [""] * (node[0] in ("sign", "word") or node[1] == ";")
    return "<wbr>".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces if piece)


def _mathml(node: Sequence[Any]) -> str:
    kind, *children = node
    if kind in _TAGS:
        return f"<{_TAGS[kind]}>{''.join(map(_mathml, children))}</{_TAGS[kind]}>"
    if kind == "group":
        return f"<mrow><mo>(</mo>{_mathml(children[0])}<mo>)</mo></mrow>"
    text = escape(children[0])
    if kind in ("sign", "word"):
        return f'<mo lspace="0.2em" rspace="0.2em" stretchy="false">{text}</mo>'
    return (
        f'<mi mathvariant="normal">{text}</mi>' if kind == "var" else f"<mtext>{text}{'&nbsp;' * (text == ';')}</mtext>"
    )
