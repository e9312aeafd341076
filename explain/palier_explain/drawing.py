"""The reason graph as SVG, DOT and GraphML."""

import re
from collections.abc import Callable, Hashable, Iterable
from html import escape
from textwrap import shorten, wrap
from typing import NamedTuple

import networkx as nx

from palier_explain import sentences
from palier_explain.layout import lay_out
from palier_explain.reasons import VERDICT, Reasons
from palier_explain.style import BASES, VERDICTS, Style
from palier_solver.evaluation.records import Finding, Quantity

# The fill and the outline, by verdict or by role.
COLOURS = {
    "pass": ("#e3f4e6", "#2e7d3a"),
    "fail": ("#fde5e3", "#b3261e"),
    "open": ("#fff3d6", "#9a6700"),
    "input": ("#e6effb", "#2f5f9e"),
    "figure": ("#f0ebf8", "#6b4fa1"),
    "choice": ("#e2f4f4", "#1c7575"),
    "value": ("#ffffff", "#66707a"),
}
_LINE, _PAD = 13, 6
_SUBSCRIPT = re.compile(r"(?<=[^\W_])_([\w,.*]*[\w*])")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Boxes(NamedTuple):
    width: int = 190
    gutter: int = 44
    characters: int = 31
    font: str = "Helvetica, Arial, DejaVu Sans, sans-serif"
    sources: bool = True


_ON_SCREEN = Boxes()


def labelled(reasons: Reasons, style: Style, checks: Iterable[str] | None = None) -> "nx.DiGraph[str]":
    """The checks that apply, or those given, and what they rest on, with attributes that are all plain text."""
    whole = reasons.graph
    keys = nx.ancestors(whole, VERDICT) if checks is None else reasons.behind(checks)
    keys = {key for key in keys if whole.nodes[key].get("verdict") != "n/a"} | {VERDICT}
    graph: nx.DiGraph[str] = nx.DiGraph(designation=reasons.trace.designation)
    for key, node in whole.nodes.items():
        if key not in keys:
            continue
        record = node.get("record")
        title, value, verdict = reasons.trace.designation, "", node.get("verdict", "")
        if isinstance(record, Quantity):
            title, value = style.say(record.title), style.amount(record.amount)
            value = f"{record.symbol} = {value}" if record.symbol else value
            verdict = "open" if record.amount.value is None else ""
        else:
            value = style.say(VERDICTS[verdict])
        detail = ""
        if isinstance(record, Finding):
            title, detail = style.say(record.title), sentences.message(record, style)
            value = f"{value} {style.margin(record.margin)}".strip()
        basis = style.say(BASES[record.basis]) if record and record.basis else ""
        text = {"title": title, "value": value, "detail": detail, "source": style.source(node.get("source", ""))}
        text = {name: _NOT_IN_XML.sub("?", words) for name, words in text.items()}
        graph.add_node(key, role=node["role"], verdict=verdict, basis=basis, **text)
    graph.add_edges_from(edge for edge in whole.edges if keys.issuperset(edge))
    return graph


def as_graphml(graph: "nx.DiGraph[str]") -> str:
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *nx.generate_graphml(graph), ""])


def as_dot(graph: "nx.DiGraph[str]") -> str:
    def quote(text: str) -> str:
        return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'

    lines = ["digraph reasons {", "  rankdir=LR;", '  node [shape=box, style="rounded,filled", fontname=Helvetica];']
    for key, node in graph.nodes.items():
        fill, outline = COLOURS[node["verdict"] or node["role"]]
        label = "\n".join(line for line in (node["title"], node["value"], _provenance(node)) if line)
        lines.append(f"  {quote(key)} [label={quote(label)}, fillcolor={quote(fill)}, color={quote(outline)}];")
    lines += [f"  {quote(source)} -> {quote(target)};" for source, target in graph.edges]
    return "\n".join([*lines, "}", ""])


def as_svg(graph: "nx.DiGraph[str]", size: Boxes = _ON_SCREEN) -> str:
    lines = {key: _lines(node, size) for key, node in graph.nodes.items()}
    heights = {key: float(len(text) * _LINE + 2 * _PAD) for key, text in lines.items()}
    layout = lay_out(graph, heights, [{VERDICT}, set(graph.predecessors(VERDICT))])
    width, height = (
        (max(layout.column.values()) + 1) * (size.width + size.gutter) - size.gutter + 16,
        layout.height + 16,
    )

    def left(node: Hashable) -> int:
        return 8 + layout.column[node] * (size.width + size.gutter)

    troubled = {key for key in graph.predecessors(VERDICT) if graph.nodes[key]["verdict"] in ("fail", "open")}
    paths = []
    for source, target in layout.routes:
        x1, y1, x2, y2 = left(source) + size.width, layout.middle[source] + 8, left(target), layout.middle[target] + 8
        bend, through = (x1 + x2) / 2, "" if isinstance(target, str) else f"h{size.width}"
        ends = [end for end in (source, target) if isinstance(end, str) and end in troubled]
        colour = f' stroke="{COLOURS[graph.nodes[ends[0]]["verdict"]][1]}"' if ends else ""
        paths.append(f'<path d="M{x1} {y1:.0f}C{bend} {y1:.0f} {bend} {y2:.0f} {x2} {y2:.0f}{through}"{colour}/>')
    boxes = [
        _box(node, lines[key], left(key), layout.middle[key] + 8 - heights[key] / 2, size.width, heights[key])
        for key, node in graph.nodes.items()
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height:.0f}" width="{width}"'
        f' height="{height:.0f}" role="img" font-family="{size.font}" font-size="10.5">'
        f'<title>{escape(graph.graph["designation"])}</title><rect width="100%" height="100%" fill="#fff"/>'
        f'<g fill="none" stroke="#a5adb5">{"".join(paths)}</g>{"".join(boxes)}</svg>\n'
    )


def with_subscripts(text: str) -> str:
    """Text for SVG, in which what follows the `_` of a symbol is lowered."""
    return _SUBSCRIPT.sub(r'<tspan baseline-shift="-2" font-size="8">\1</tspan>', escape(text))


def _provenance(node: dict[str, str]) -> str:
    return " · ".join(part for part in (node["basis"], node["source"]) if part)


def _lines(node: dict[str, str], size: Boxes) -> list[tuple[str, str]]:
    """Each line of a box, with its attributes."""
    cited = shorten(_provenance(node), 42, placeholder="…") if size.sources else ""
    return [
        *((line, "") for line in wrap(node["title"], size.characters + 2, max_lines=3, placeholder="…")),
        *(
            (line, ' font-weight="bold"')
            for line in wrap(node["value"], size.characters - 2, max_lines=3, placeholder="…")
        ),
        *((line, ' font-size="8.5" fill="#555"') for line in [cited] if line),
    ]


def _box(node: dict[str, str], lines: list[tuple[str, str]], x: float, y: float, width: int, height: float) -> str:
    fill, outline = COLOURS[node["verdict"] or node["role"]]
    tip = "\n".join(text for text in (node["title"], node["detail"] or node["value"], _provenance(node)) if text)
    texts = "".join(
        f'<text x="{x + _PAD}" y="{y + _PAD + (index + 0.8) * _LINE:.0f}"{looks}>'
        f"{with_subscripts(text) if 'bold' in looks else escape(text)}</text>"
        for index, (text, looks) in enumerate(lines)
    )
    return (
        f'<g><title>{escape(tip)}</title><rect x="{x}" y="{y:.0f}" width="{width}" height="{height:.0f}" rx="5"'
        f' fill="{fill}" stroke="{outline}"/>{texts}</g>'
    )


FORMATS: dict[str, Callable[["nx.DiGraph[str]"], str]] = {
    ".svg": as_svg,
    ".dot": as_dot,
    ".gv": as_dot,
    ".graphml": as_graphml,
}
