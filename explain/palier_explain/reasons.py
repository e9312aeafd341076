"""The reason graph of one part: inputs and catalogue figures → values and choices → checks → verdict."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

import networkx as nx

from palier_explain import sentences
from palier_explain.formulas import names_in
from palier_explain.plumbing import is_switch, repeated_by, repetitions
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
        """All that was worked out, less the plumbing. A repetition stays only to give a symbol its meaning."""
        known = self.trace.quantities
        kept = [q for q in self.quantities() if self._says_something(q)]
        terms = [*(quantity.term for quantity in kept), *(finding.term for finding in self.findings)]
        named = {name.name for term in terms if term for name in names_in(term)}
        shown, symbols = {q.key: q for q in kept}, {(q.symbol, q.amount.value) for q in kept}
        for quantity in filter(repeated_by, self.quantities()):
            *_, before, last = repetitions(known, quantity.key)
            is_new = quantity.symbol and (quantity.symbol, quantity.amount.value) not in symbols
            if (is_new and quantity.key in named) or (quantity.result and not last.result):
                symbols.add((quantity.symbol, quantity.amount.value))
                shown[quantity.key] = replace(quantity, term=repeated_by(before))
        return [shown[key] for key in known if key in shown]

    def _says_something(self, quantity: Quantity) -> bool:
        """A field of the case always does. A yes or no does if a check requires it, and it rests on something."""
        if quantity.role == "input" or not (is_switch(quantity) or repeated_by(quantity)):
            return True
        required = (name.name for finding in self.findings if finding.term for name in names_in(finding.term))
        return not repeated_by(quantity) and bool(quantity.uses) and quantity.key in required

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
