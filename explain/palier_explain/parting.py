"""Where the reason graphs of two parts part ways."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

import networkx as nx

from palier_explain.formulas import names_in
from palier_explain.leverage import leverage, size_of
from palier_explain.plumbing import is_switch, repeated_by
from palier_explain.reasons import Reasons, check_key
from palier_explain.style import Style
from palier_solver.evaluation.records import Amount, Finding, Quantity
from palier_solver.wording import Text

METHOD = "method"

_BEST_LAST = ("fail", "open", "pass", "n/a")
_SECOND_CAUSE = 0.5  # named too, if it does at least this share of what the first does
_LEADS = {
    ("fail", "pass"): Text("{worse} fails and {better} passes because of {cause}."),
    ("fail", "open"): Text("{worse} fails and {better} is open because of {cause}."),
    ("open", "pass"): Text("{worse} is open and {better} passes because of {cause}."),
}
_SAME_VERDICT = Text('{worse} does worse than {better} on "{check}" because of {cause}.')
_CAUSE = Text("the {title} ({worse} against {better})")
_BOTH = Text("{first} and {second}")


@dataclass(frozen=True)
class Side:
    """A graph holds only the figures that were read, so the part's others come with it."""

    name: str
    reasons: Reasons
    figures: Mapping[str, Amount]


@dataclass(frozen=True)
class Difference:
    name: str
    title: str
    worse: str
    better: str


@dataclass(frozen=True)
class Fork:
    check: Finding  # of the worse part
    causes: Sequence[Difference]
    way: Sequence[Difference]  # from the first cause up to the check
    message: str


def fork_of(worse: Side, better: Side, style: Style) -> Fork | None:
    """At the first check on which the one does worse. None if there is none, or nothing behind it differs.

    Of several failures, one without a margin comes first: it is a matter of kind, which no larger size would mend.
    """
    theirs = {finding.id: finding for finding in better.reasons.findings}
    for finding in sorted(worse.reasons.findings, key=lambda f: f.verdict != "fail" or f.margin is not None):
        other = theirs.get(finding.id)
        if _does_worse(finding, other) and (fork := _Search(worse, better, finding, other, style).fork()):
            return fork
    return None


def _does_worse(finding: Finding, other: Finding | None) -> bool:
    if other is None or other.verdict != finding.verdict:
        rank = _BEST_LAST.index(other.verdict if other else "n/a")
        return finding.verdict in ("fail", "open") and _BEST_LAST.index(finding.verdict) < rank
    return finding.margin is not None and other.margin is not None and finding.margin < other.margin - 1e-9


def _is_measured(finding: Finding) -> bool:
    """It holds one known figure to another, and their ratio means something."""
    term = finding.term
    if term is None or term.op not in ("<", "<=", ">", ">="):
        return False
    return all((size_of(side.amount) or 0) > 0 and side.amount.unit != "°C" for side in term.args)


def _same_formula(mine: Quantity, theirs: Quantity | None) -> bool:
    if theirs is None or mine.term is None or theirs.term is None:
        return False
    names = [[name.name for name in names_in(term)] for term in (mine.term, theirs.term)]
    return mine.source == theirs.source or (bool(names[0]) and names[0] == names[1])


class _Search:
    def __init__(self, worse: Side, better: Side, finding: Finding, other: Finding | None, style: Style) -> None:
        self._sides, self._finding, self._style = (worse, better), finding, style
        self._mine, self._theirs = worse.reasons.trace.quantities, better.reasons.trace.quantities
        self._two_methods = worse.reasons.trace.method != better.reasons.trace.method
        self._both_apply = other is not None and other.verdict != "n/a"
        self._measured = other is not None and _is_measured(finding) and _is_measured(other)
        self._top = check_key(finding.id)
        both = nx.compose(better.reasons.graph, worse.reasons.graph)
        differing = [key for key in both if (key in self._mine or key in self._theirs) and self._differs(key)]
        # From a result to what it rests on in either part, through differences alone.
        self._graph: nx.DiGraph[str] = nx.DiGraph(both.subgraph([*differing, self._top])).reverse()
        self._above: dict[str, tuple[float, str]] = {}

    def fork(self) -> Fork | None:
        causes = (self._weighed() if self._measured else []) or self._unmeasured()
        if causes[:1] == [METHOD] and self._both_apply:
            causes = [METHOD, *(causes[1:] or self._most_read())]
        if not causes:
            return None
        style, (worse, better) = self._style, self._sides
        named = [self._difference(key) for key in causes]
        first, *second = (_CAUSE.filled(title=d.title, worse=d.worse, better=d.better) for d in named)
        message = style.say(
            _LEADS.get((worse.reasons.trace.verdict, better.reasons.trace.verdict), _SAME_VERDICT),
            worse=worse.name,
            better=better.name,
            check=self._finding.title,
            cause=_BOTH.filled(first=first, second=second[0]) if second else first,
        )
        return Fork(self._finding, named, [self._difference(key) for key in self._way(causes[0])], message)

    def _unmeasured(self) -> list[str]:
        """Here nothing says which way a number works, so one is named only where it plainly decides."""
        finding, nearest = self._finding, self._nearest(self._top)
        lacking = {gap.title for gap in finding.gaps if gap.kind == "figure"}
        if missing := [key for key in nearest if self._record(key).title in lacking]:
            return missing[:1]
        traits = (key for key in nearest if self._record(key).role == "figure")
        words = [key for key in traits if all(a and size_of(a) is None for a in self._amounts(key))]
        if self._two_methods and not self._both_apply:
            return [METHOD]
        compared = [key for key in nearest if key in self._graph[self._top] and self._both_apply and not finding.gaps]
        worked = [key for key in self._graph[self._top] if all(self._amounts(key)) and not is_switch(self._record(key))]
        return (compared or words or [METHOD] * self._two_methods or worked or nearest)[:1]

    def _record(self, key: str) -> Quantity:
        return self._mine.get(key) or self._theirs[key]

    def _amounts(self, key: str) -> list[Amount | None]:
        record = self._record(key)
        own = ((side, side.reasons.trace.quantities.get(key)) for side in self._sides)
        is_figure = record.role == "figure"
        return [
            q.amount if q else side.figures.get(record.name, Amount(None)) if is_figure else None for side, q in own
        ]

    def _differs(self, key: str) -> bool:
        mine, theirs = self._amounts(key)
        if mine is None or theirs is None:
            return self._record(key).role != "input"
        return mine.value != theirs.value

    def _gain(self, key: str) -> float | None:
        """The logarithm of the better part's figure over the worse one's."""
        mine, theirs = (amount and size_of(amount) for amount in self._amounts(key))
        return math.log(theirs / mine) if mine and theirs and 0 < theirs / mine < math.inf else None

    def _nearest(self, top: str) -> list[str]:
        """The catalogue's figures behind it that differ, or else design choices: the nearest first, a flag last."""
        away = nx.single_source_shortest_path_length(self._graph, top)
        ends = [key for key in away if key != top and self._record(key).role in ("figure", "choice")]

        def order(key: str) -> tuple[object, ...]:
            mine, _ = self._amounts(key)
            value = mine and mine.value
            return self._record(key).role == "choice", isinstance(value, bool), away[key], key

        return sorted((key for key in ends if all(self._amounts(key))), key=order)

    def _most_read(self) -> list[str]:
        """Two methods can't be set term against term. This is the differing trait on which most of the check rests."""
        graph, behind = self._sides[0].reasons.graph, self._sides[0].reasons.upstream(self._top)
        words = [
            k for k in self._nearest(self._top) if k in behind and k in self._theirs and self._mine[k].amount.labels
        ]
        return sorted(words, key=lambda key: -len(nx.descendants(graph, key) & behind))[:1]

    def _weighed(self) -> list[str]:
        """Shares the difference in margin out among the figures, down the worse part's formulas."""
        assert self._finding.term is not None
        pulls: dict[str, float] = defaultdict(float)
        blame: dict[str, float] = defaultdict(float)
        for key, pull in leverage(self._finding.term, guessing=False).items():
            self._pass_down(self._top, key, pull, pulls)
        for key, quantity in reversed(list(self._mine.items())):
            if not (pull := pulls[key]) or key not in self._graph:
                continue
            gain, theirs = self._gain(key), self._theirs.get(key)
            if quantity.role == "figure":
                blame[key] += pull * (gain or 0)
            elif self._two_methods and not _same_formula(quantity, theirs):
                if gain is None:
                    return [METHOD]
                blame[METHOD] += pull * gain
            elif gain is not None:
                terms = leverage(quantity.term, guessing=False) if quantity.term else {}
                for term, share in terms.items():
                    self._pass_down(key, term, pull * share, pulls)
                rest = gain - sum(share * (self._gain(term) or 0) for term, share in terms.items())
                self._account_for(key, pull * rest, terms, pulls, blame)
        ranked = sorted((key for key in blame if blame[key] > 1e-9), key=lambda key: -blame[key])
        return [key for key in ranked[:2] if blame[key] >= _SECOND_CAUSE * blame[ranked[0]]]

    def _account_for(
        self, key: str, rest: float, terms: Mapping[str, float], pulls: dict[str, float], blame: dict[str, float]
    ) -> None:
        """What its terms don't explain comes from a table, or from what picked the formula."""
        if abs(rest) < 1e-9:
            return
        others = [used for used in self._graph[key] if not terms.get(used)]
        words = [used for used in others if size_of(self._record(used).amount) is None]
        if causes := [cause for word in words for cause in self._nearest(word) or [word] if all(self._amounts(cause))]:
            blame[causes[0]] += rest
            self._note_way(key, causes[0], rest)
        elif read := next(((used, gain) for used in others if used in self._mine and (gain := self._gain(used))), None):
            self._pass_down(key, read[0], rest / read[1], pulls)
        elif not self._graph[key]:
            blame[key] += rest

    def _pass_down(self, key: str, term: str, pull: float, pulls: dict[str, float]) -> None:
        pulls[term] += pull
        self._note_way(key, term, pull * (self._gain(term) or 0))

    def _note_way(self, key: str, term: str, effect: float) -> None:
        self._above[term] = max(self._above.get(term, (-math.inf, "")), (effect, key))

    def _way(self, cause: str) -> list[str]:
        if cause == METHOD:
            return [METHOD, *(key for key in self._graph[self._top] if self._gain(key))]
        way = [cause]
        while way[-1] in self._above:
            way.append(self._above[way[-1]][1])
        if way[-1] != self._top:
            way += nx.shortest_path(self._graph, self._top, way[-1])[-2::-1]
        told = (key for key in way[1:-1] if all(self._amounts(key)) and not is_switch(self._record(key)))
        said = [cause, *(key for key in told if not all(repeated_by(q[key]) for q in (self._mine, self._theirs)))]
        return [next(alike) for _, alike in groupby(said, lambda key: [a and a.value for a in self._amounts(key)])]

    def _difference(self, key: str) -> Difference:
        style = self._style
        if key == METHOD:
            mine, theirs = (style.say(side.reasons.trace.method) for side in self._sides)
            return Difference(METHOD, style.say(Text("method")), mine, theirs)
        record = self._record(key)
        figures = [side.figures.get(record.name) if record.role == "figure" else None for side in self._sides]
        amounts = (figure or amount or Amount(None) for figure, amount in zip(figures, self._amounts(key), strict=True))
        mine, theirs = map(style.amount, amounts)
        return Difference(record.name, style.say(record.title), mine, theirs)
