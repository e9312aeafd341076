"""The part of the reason graph that fits a page: the governing checks, their main results, and what these rest on."""

from collections.abc import Iterator
from itertools import islice

import networkx as nx

from palier_explain import labels
from palier_explain.drawing import Boxes, as_svg, labelled
from palier_explain.reasons import VERDICT, Reasons, check_key
from palier_explain.report.calculation import is_numeric, restates
from palier_explain.report.document import Figure, Table, capital
from palier_explain.report.plot import FONT
from palier_explain.style import Style
from palier_solver.evaluation.records import Quantity
from palier_solver.wording import Text

_CHECKS, _COLUMNS, _SOURCES = 2, 5, 13
_BOXES = Boxes(width=126, gutter=26, characters=24, font=FONT, sources=False)
_CAPTION = Text(
    "What the governing checks rest on: the duty (blue), catalogue figures (violet), design choices "
    "(teal) and main results (white). A line may stand for several steps."
)
_LEFT_OUT = Text(" Inputs and figures left out: {count}.")


def outline(reasons: Reasons, style: Style) -> Iterator[Figure]:
    telling = (f for f in reasons.findings if f.verdict in ("fail", "open") or f.margin is not None)
    checks = list(islice(telling, _CHECKS))
    if not checks:
        return
    whole, quantities = labelled(reasons, style, [f.id for f in checks]), reasons.trace.quantities
    heads = [check_key(f.id) for f in checks]
    distance = nx.single_source_shortest_path_length(whole.reverse(), VERDICT)
    nearest = sorted((q for key, q in quantities.items() if key in whole), key=lambda q: distance[q.key])
    sources = [q for q in nearest if q.role != "value" and not q.uses]
    operands = {arg.name for f in checks if f.term for arg in f.term.args}
    awaited = tuple(gap.field for f in checks for gap in f.gaps if gap.field)
    shown = [q.key for q in sorted(filter(_is_telling, sources), key=_rank)][:_SOURCES]
    shown += [q.key for q in sources if q.amount.value is None and q.name.startswith(awaited)]
    shown += [key for f in checks if f.verdict == "fail" and f.margin is None for key in f.uses if key in whole]
    closure = nx.transitive_closure_dag(whole)
    kept = {VERDICT, *heads, *shown, *(operands & whole.nodes.keys())}
    main = {_origin(reasons, quantity) for quantity in quantities.values() if quantity.result}
    for quantity in nearest:
        if quantity.key in main and _depth(closure, kept | {quantity.key}) <= _COLUMNS:
            kept.add(quantity.key)
    graph: nx.DiGraph[str] = nx.DiGraph(**whole.graph)
    graph.add_nodes_from((key, node) for key, node in whole.nodes.items() if key in kept)
    # Sorted, since the order of a set would change the picture from one run to the next.
    graph.add_edges_from(sorted(nx.transitive_reduction(closure.subgraph(kept)).edges))
    omitted = sum(q.key not in kept for q in sources if q.amount.value is not None)
    caption = style.say(_CAPTION) + style.say(_LEFT_OUT, count=omitted) * bool(omitted)
    yield Figure(as_svg(graph, _BOXES).strip(), caption, _as_table(graph, style))


def _origin(reasons: Reasons, quantity: Quantity) -> str:
    """Where a result is worked out, if it only restates that."""
    while quantity.term and restates(quantity):
        quantity = reasons.trace.quantities[quantity.term.name]
    return quantity.key if quantity.role == "value" else ""


def _is_telling(quantity: Quantity) -> bool:
    assumed_absent = quantity.basis == "assumed" and quantity.amount.value == 0
    return quantity.role == "choice" or (is_numeric(quantity) and not assumed_absent)


def _rank(quantity: Quantity) -> int:
    """Figures with a unit say more than factors and defaults."""
    return (not quantity.amount.unit and quantity.role != "choice") + 2 * (
        quantity.role == "input" and quantity.basis != "given"
    )


def _depth(closure: "nx.DiGraph[str]", keys: set[str]) -> int:
    return int(nx.dag_longest_path_length(closure.subgraph(keys))) + 1


def _as_table(graph: "nx.DiGraph[str]", style: Style) -> Table:
    rows = [
        (
            capital(node["title"]),
            node["value"],
            "; ".join(graph.nodes[used]["title"] for used in graph.predecessors(key)),
        )
        for key, node in graph.nodes.items()
    ]
    header = (Text("Step"), labels.VALUE, Text("Rests on"))
    return Table([style.say(title) for title in header], rows, (1, 1, 2))
