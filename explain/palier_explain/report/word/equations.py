"""The trees of maths.py as Word's own equations (OMML)."""

import re
from collections.abc import Iterator, Sequence
from typing import Any
from xml.sax.saxutils import escape

from palier_explain.report.maths import width

Node = Sequence[Any]

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_PARTS = {"frac": ("f", "num", "den"), "sub": ("sSub", "e", "sub"), "sup": ("sSup", "e", "sup")}
# LibreOffice sets a side of a fraction to the left if it starts with plain text, so a simple number isn't marked so.
_NUMBER = re.compile(r"\d+(?:\.\d+)?(?=$|\s\D)")
_ARITHMETIC = ("+", "−", "·", "/")


def is_formula(node: Node) -> bool:
    """Anything else only states, looks up or compares figures, and is easier to read and to edit as text."""
    kind, *children = node
    if kind in ("row", "sub", "group"):
        return any(map(is_formula, children))
    return kind in ("frac", "sup", "root") or (kind == "sign" and children[0] in _ARITHMETIC)


def pieces(tree: Node, widest: int) -> Iterator[Node]:
    """LibreOffice breaks no line inside an equation, so a long one is cut at its signs, which then stand alone."""
    if tree[0] != "row" or width(tree) <= widest:
        yield tree
        return
    nodes = tree[1:]
    breaks = [i for i, node in enumerate(nodes) if node[0] in ("sign", "word") or node[1] == ";"]
    if not breaks:
        yield tree
        return
    relations = [i for i in breaks if nodes[i][0] == "sign" and nodes[i][1] not in _ARITHMETIC]
    cuts = relations or breaks
    cut = max((i for i in cuts if width(["row", *nodes[:i]]) <= widest), default=cuts[0])
    if nodes[:cut]:
        yield from pieces(["row", *nodes[:cut]], widest)
    yield nodes[cut]
    if nodes[cut + 1 :]:
        yield from pieces(["row", *nodes[cut + 1 :]], widest)


def equation(tree: Node) -> str:
    return f"<m:oMath>{_omml(tree)}</m:oMath>"


def _omml(node: Node) -> str:
    kind, *children = node
    if kind == "row":
        return "".join(map(_omml, children))
    if kind in _PARTS:
        whole, *tags = _PARTS[kind]
        inner = "".join(f"<m:{tag}>{_omml(child)}</m:{tag}>" for tag, child in zip(tags, children, strict=True))
        return f"<m:{whole}>{inner}</m:{whole}>"
    if kind == "root":
        return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_omml(children[0])}</m:e></m:rad>'
    if kind == "group":
        return f"<m:d><m:e>{_omml(children[0])}</m:e></m:d>"
    text: str = children[0]
    # Unless a run is marked as plain text, LibreOffice reads it in its formula language, where `in` means something.
    if kind == "sign" or (kind == "var" and len(text) == 1 and text.isalpha()):
        return f"<m:r>{_FONT}<m:t>{escape(text)}</m:t></m:r>"
    if kind == "text" and (number := _NUMBER.match(text)):
        unit = text[number.end() :]
        return _omml(["sign", number[0]]) + (_omml(["text", unit]) if unit else "")
    text = f" {text} " if kind == "word" else "; " if text == ";" else text.replace('"', "″")
    return f'<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
