"""The reason graph as a person reads it: from each check down to an answer or a catalogue's cell, without plumbing."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import networkx as nx

from palier_explain import sentences
from palier_explain.formulas import Writer, is_formula, names_in
from palier_explain.leverage import leverage, size_of
from palier_explain.plumbing import is_switch, repetitions
from palier_explain.reasons import Reasons, check_key
from palier_explain.style import BASES, Style
from palier_solver.evaluation.records import Finding, Quantity, Term
from palier_solver.wording import Text

# An answer lies on the deciding path if it moves a side of the check nearly in proportion, or more.
_DECISIVE = 0.75
_OF_A_CONDITION = 0.01


@dataclass(frozen=True)
class Step:
    """One quantity. The graph shares them and a tree can't, so each is unfolded once and `repeated` elsewhere."""

    quantity: Quantity
    title: str
    symbols: Sequence[str]  # as the step above names it, then as it is worked out
    shown: str
    formula: str
    numbers: str
    origin: str
    correction: str
    opens: bool  # into more than its one line, here or where it is unfolded
    decides: bool = False
    repeated: bool = False
    terms: Sequence["Step"] = ()
    conditions: Sequence["Step"] = ()  # what picked its formula

    @property
    def is_answer(self) -> bool:
        """Given, assumed or missing: a person can change it."""
        return _is_answer(self.quantity)


@dataclass(frozen=True)
class CheckSteps:
    finding: Finding
    decides: bool
    terms: Sequence[Step]
    conditions: Sequence[Step]  # why it applies


def unfold(reasons: Reasons, style: Style) -> list[CheckSteps]:
    """The checks that apply, worst first. Those that fail or are open, or else the closest, have a deciding path."""
    tree = _Tree(reasons, style)
    verdict = reasons.trace.verdict
    return [
        tree.check(finding, finding is reasons.governing or finding.verdict == verdict != "pass")
        for finding in reasons.findings
        if finding.verdict != "n/a"
    ]


def walk(steps: Iterable[Step]) -> Iterator[Step]:
    for step in steps:
        yield step
        yield from walk([*step.terms, *step.conditions])


def _is_answer(quantity: Quantity) -> bool:
    return quantity.role == "input" and quantity.basis != "derived"


class _Tree:
    def __init__(self, reasons: Reasons, style: Style) -> None:
        self._style, self._quantities, self._full = style, reasons.trace.quantities, reasons.graph
        self._placed: set[str] = set()
        # From a result to what it rests on. An edge keeps the name by which the formula calls its term.
        self._graph: nx.DiGraph[str] = nx.DiGraph()
        for key, quantity in self._quantities.items():
            self._link(key, quantity.term, quantity.amount.value is None)
        for finding in reasons.findings:
            self._link(check_key(finding.id), finding.term, finding.verdict == "open")

    def check(self, finding: Finding, decides: bool) -> CheckSteps:
        key = check_key(finding.id)
        return CheckSteps(finding, decides, *self._below(key, self._path(key, finding) if decides else set()))

    def _chain(self, key: str) -> list[Quantity]:
        return list(repetitions(self._quantities, key))

    def _link(self, key: str, term: Term | None, unsettled: bool) -> None:
        self._graph.add_node(key)
        pulls = leverage(term) if term else {}
        used = list(self._full.predecessors(key))
        named = [name for name in pulls if name in used]
        others = [name for name in used if name not in pulls]
        for name in named:
            chain = self._chain(name)
            last = chain[-1]
            if not is_switch(last) or self._graph.out_degree(last.key):
                self._add(key, last.key, name, abs(pulls[name]), condition=False)
            # A value that repeats a worked one was picked from several, for reasons that count.
            if last.role == "value":
                others += [use for q, repeated in pairwise(chain) for use in q.uses if use != repeated.key]
        for name in self._facts(others, unsettled):
            self._add(key, name, name, _OF_A_CONDITION, condition=True)

    def _add(self, key: str, used: str, name: str, pull: float, *, condition: bool) -> None:
        if not self._graph.has_edge(key, used):
            self._graph.add_edge(key, used, name=name, pull=pull, condition=condition)

    def _facts(self, keys: Iterable[str], unsettled: bool) -> Iterator[str]:
        """In place of each switch, what it was worked out from. An absent detail says nothing, unless awaited."""
        for key in keys:
            quantity = self._chain(key)[-1]
            if is_switch(quantity):
                yield from self._facts(quantity.uses, unsettled and quantity.amount.value is None)
            elif unsettled or quantity.amount.value is not None:
                yield quantity.key

    def _path(self, check: str, finding: Finding) -> set[str]:
        graph, quantities = self._graph, self._quantities
        sides = [key for key, edge in graph[check].items() if not edge["condition"]]
        behind = nx.descendants(graph, check)
        unknown = graph.subgraph({check, *(key for key in behind if quantities[key].amount.value is None)})
        if finding.verdict == "open" and unknown[check]:
            ways = nx.single_source_shortest_path(unknown, check)
            return {key for end, way in ways.items() if not unknown[end] for key in way[1:]}
        path = {key for side in sides for key in self._to_strongest_answer(side)}
        if not any(_is_answer(quantities[key]) for key in path):
            # Then it is because of an answer that the check applies at all.
            path.update(key for key in graph[check] if _is_answer(quantities[key]) or not sides)
        return path

    def _to_strongest_answer(self, top: str) -> list[str]:
        behind = self._graph.subgraph({top, *nx.descendants(self._graph, top)})
        pull, above = {top: 1.0}, dict[str, str]()
        for key in [key for key in reversed(list(self._quantities)) if key in behind and key != top]:
            shares = {user: pull[user] * edge["pull"] for user, edge in behind.pred[key].items()}
            pull[key], above[key] = sum(shares.values()), max(sorted(shares), key=shares.__getitem__)
        # A figure that is nothing moves nothing.
        answers = [k for k, q in self._quantities.items() if k in pull and _is_answer(q) and size_of(q.amount) != 0]
        stated = [key for key in answers if self._quantities[key].basis == "given" and pull[key] >= _DECISIVE]
        # Where several count, a reader looks for the load first.
        loads = [key for key in stated if self._quantities[key].amount.unit == "N"]
        strongest = max(loads or stated or answers, key=lambda key: round(pull[key], 6), default=top)
        path = [strongest if pull[strongest] >= _DECISIVE else top]
        while path[-1] != top:
            path.append(above[path[-1]])
        return path

    def _below(self, key: str, path: set[str]) -> tuple[list[Step], list[Step]]:
        """The deciding path is unfolded in one piece, and any other term as near the top as it can be."""
        edges = self._graph[key]
        own = {used for used, edge in edges.items() if not edge["condition"]} - self._placed - path
        self._placed |= own
        steps = {}
        for used in sorted(edges, key=lambda used: used not in path):
            is_first = used in own or used not in self._placed
            self._placed.add(used)
            steps[used] = self._step(edges[used]["name"], path, unfolded=is_first)
        terms = [steps[used] for used, edge in edges.items() if not edge["condition"]]
        conditions = [steps[used] for used, edge in edges.items() if edge["condition"]]
        return (terms, conditions) if terms else (conditions, [])

    def _step(self, name: str, path: set[str], *, unfolded: bool) -> Step:
        style, chain = self._style, self._chain(name)
        first, last = chain[0], chain[-1]
        term = last.term if is_formula(last.term) and not is_switch(last) else None
        is_known = last.amount.value is not None
        term = term if term and term.op != "table" and any(name.symbol for name in names_in(term)) else None
        step = Step(
            quantity=last,
            title=style.say(first.title if last.role == "value" and first.symbol != last.symbol else last.title),
            symbols=[symbol for symbol in dict.fromkeys([first.symbol, last.symbol]) if symbol],
            shown=style.amount(first.amount),
            formula=Writer(style).write(term) if term else "",
            # Some formulas hold in the catalogue's units only, so the numbers put in stay metric.
            numbers=Writer(Style(style.language), numbers=True).write(term) if term and term.args and is_known else "",
            origin=origin(last, style),
            correction=sentences.correction(last, style) if last.erratum else "",
            opens=bool(term or last.erratum or self._graph[last.key]),
            decides=last.key in path,
        )
        if not unfolded:
            return replace(step, repeated=True)
        terms, conditions = self._below(last.key, path if step.decides else set())
        return replace(step, terms=terms, conditions=conditions)


def origin(record: Quantity | Finding, style: Style) -> str:
    """Who says so."""
    if isinstance(record, Quantity) and _is_answer(record):
        said = {"given": Text("your answer"), None: Text("not given")}
        return style.say(said.get(record.basis, BASES["assumed"]))
    source = style.source(record.source)
    if isinstance(record, Quantity) and record.role == "choice" and not is_formula(record.term):
        return style.say(Text("chosen with the part")) + (f" ({source})" if source else "")
    if record.basis is None or record.basis in ("printed", "given"):
        return source
    basis = style.say(BASES[record.basis])
    return f"{source} ({basis})" if source else basis
