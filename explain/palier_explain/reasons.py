"""The reason graph of one part: inputs and catalogue figures → values and choices → checks → verdict."""

from collections.abc import Iterable
from functools import cached_property

import networkx as nx

from palier_explain import sentences
from palier_explain.style import Style
from palier_solver.evaluation.records import Finding, Quantity, Trace
from palier_solver.rulebook.model import NoteKind
from palier_solver.vocabulary import Verdict

VERDICT = "verdict"

_FAILURES_FIRST: tuple[Verdict, ...] = ("fail", "open", "pass", "n/a")


def check_key(identifier: str) -> str:
    return f"check:{identifier}"


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda f: (_FAILURES_FIRST.index(f.verdict), f.margin is None, f.margin or 0))


class Reasons:
    """Every explanation of a part is read from `graph`. Each node has a `role` and, but for the verdict, a `record`."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self.graph: nx.DiGraph[str] = nx.DiGraph(designation=trace.designation, maker=trace.maker)
        for key, quantity in trace.quantities.items():
            self.graph.add_node(key, role=quantity.role, record=quantity, source=quantity.source)
            self.graph.add_edges_from((used, key) for used in quantity.uses)
        self.graph.add_node(VERDICT, role="verdict", verdict=trace.verdict)
        for finding in trace.findings:
            key = check_key(finding.id)
            self.graph.add_node(key, role="check", record=finding, source=finding.source, verdict=finding.verdict)
            self.graph.add_edges_from((used, key) for used in finding.uses)
            if finding.verdict != "n/a":
                self.graph.add_edge(key, VERDICT)

    @cached_property
    def findings(self) -> list[Finding]:
        """Failures first, then open checks, then passes from the least margin up."""
        records: list[Finding] = [node["record"] for node in self.graph.nodes.values() if node["role"] == "check"]
        return worst_first(records)

    @property
    def governing(self) -> Finding | None:
        first = next(iter(self.findings), None)
        return None if first is None or (first.verdict in ("pass", "n/a") and first.margin is None) else first

    def quantities(self, checks: Iterable[str] | None = None) -> list[Quantity]:
        """What these checks rest on, or else all that was worked out; each after those that it uses."""
        keys = self.graph if checks is None else self.behind(checks)
        records = (node.get("record") for key, node in self.graph.nodes.items() if key in keys)
        return [record for record in records if isinstance(record, Quantity)]

    def workings(self) -> list[Quantity]:
        """All that was worked out, less each value that only repeats another under the same symbol."""
        return [
            quantity
            for quantity in self.quantities()
            if not (
                quantity.symbol and (term := quantity.term) and term.op == "name" and term.symbol == quantity.symbol
            )
            or quantity.basis == "assumed"
        ]

    def behind(self, checks: Iterable[str]) -> set[str]:
        keys = {check_key(check) for check in checks}
        return keys.union(*(nx.ancestors(self.graph, key) for key in keys))

    def upstream(self, key: str) -> set[str]:
        return nx.ancestors(self.graph, key)

    def headline(self, style: Style) -> str:
        return sentences.headline(self.trace.designation, self.trace.verdict, self.governing, style)

    def remarks(self, kind: NoteKind, style: Style) -> list[str]:
        return [sentences.remark(note, style) for note in self.trace.remarks if note.kind == kind]

    def corrections(self, style: Style) -> list[str]:
        return [sentences.correction(quantity, style) for quantity in self.quantities() if quantity.erratum]

    def warnings(self, style: Style) -> list[str]:
        unused = [sentences.unused(list(self.trace.unused), style)] if self.trace.unused else []
        return [*self.remarks("warnings", style), *self.corrections(style), *unused]

    def conditions(self, style: Style) -> list[str]:
        return [sentences.condition(option, style) for option in self.trace.options]
