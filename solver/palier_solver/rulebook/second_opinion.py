"""What other makers' methods give for a part's twins.

Rules know it as `twin_life` and `twin_name`, and for a size without a twin as `series_twin_share`.
"""

from collections.abc import Collection, Sequence
from functools import cached_property

import numpy as np

from palier_solver.language.compiler import ANY_CASE, evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import OPTION, Definition, Node, given_name
from palier_solver.language.values import UNKNOWN, Rows, Value
from palier_solver.rulebook.model import Method, option_name, places_among
from palier_solver.wording import Text

LIFE_KEY = "life_h"

_READS = frozenset({"twins"})
_NO_TWIN = -1
_SHARE = Text("life of the twin over its own, at the nearest size of its series that has one")


class SecondOpinion:
    """Of one method's parts. It is made before the methods, whose rules name it, and linked once they all exist."""

    def __init__(self) -> None:
        self._own: Method | None = None
        self._methods: Sequence[Method] = ()
        self._readings: Collection[str] = ()
        self._keys = [Node("external", detail=part, reads=_READS) for part in (self._life, self._row)]  # in a memo
        life, name = (Node("external", detail=part, reads=_READS) for part in (self._life, self._name))
        self.names = {
            "twin_life": Definition(
                "twin_life", "value", Text("life of its twin"), "number", "h", body=life, reads=_READS
            ),
            "twin_name": Definition("twin_name", "value", Text("twin"), "word", body=name, reads=_READS),
            "series_twin_share": Definition(
                "series_twin_share",
                "value",
                _SHARE,
                body=Node("external", detail=self._share, reads=_READS),
                reads=_READS,
            ),
        }

    def link(self, own: Method, methods: Sequence[Method], readings: Collection[str]) -> None:
        self._own, self._methods, self._readings = own, methods, {*readings, *map(given_name, readings)}

    @cached_property
    def _twins(self) -> list[tuple[Method, Rows]]:
        """Another method, and the position there of each part's twin."""
        if self._own is None:
            return []
        part_set, catalogue = self._own.part_set, self._own.part_set.catalogue
        numbers, positions = places_among(self._methods, len(catalogue))
        twins, schools, makers = catalogue.twins, catalogue.schools, catalogue.cells("maker")
        found: dict[tuple[int, object], Rows] = {}
        for position, row in enumerate(part_set.rows.tolist()):
            for twin in twins.get(row, ()):
                if schools[twin] != schools[row] and numbers[twin] < len(self._methods):
                    if (key := (numbers[twin], makers[twin])) not in found:
                        found[key] = np.full(len(part_set), _NO_TWIN)
                    found[key][position] = positions[twin]
        return [(self._methods[number], theirs) for (number, _), theirs in found.items()]

    @cached_property
    def _neighbours(self) -> Rows:
        """For each part without a twin, the nearest size that has one: of its series, or else of its sliding pair."""
        assert self._own is not None
        part_set, catalogue = self._own.part_set, self._own.part_set.catalogue
        rows = part_set.rows.tolist()
        keys = ("bore", "width", "series", "family", "liner")
        bores, widths, series, families, liners = ([cells[row] for row in rows] for cells in map(catalogue.cells, keys))
        sizes = np.nan_to_num(np.log(np.array([bores, widths], dtype=float).T))
        paired = np.zeros(len(rows), dtype=bool)
        for _, positions in self._twins:
            paired |= positions != _NO_TWIN
        nearest = np.full(len(rows), _NO_TWIN)
        pairs = [f"{family} {liner}" if liner else "" for family, liner in zip(families, liners, strict=True)]
        for names in map(np.array, (pairs, series)):
            for name in set(names[paired].tolist()) - {""}:
                lone, others = np.flatnonzero((names == name) & ~paired), np.flatnonzero((names == name) & paired)
                nearest[lone] = others[np.abs(sizes[lone, np.newaxis] - sizes[others]).sum(axis=2).argmin(axis=1)]
        return nearest

    def _share(self, context: Context) -> Value:
        """Else the one size that no other maker offers would escape the doubt that hangs over its whole series."""
        own = _positions(context)
        shares, nearest = np.full(len(own), UNKNOWN), self._neighbours[own]
        lone = np.flatnonzero(nearest != _NO_TWIN)
        if self._own and lone.size and ANY_CASE not in context.facts and LIFE_KEY in self._own.results:
            theirs = self._least_at(context, np.where(nearest == _NO_TWIN, own, nearest), nearest != _NO_TWIN)[0]
            shares[lone] = theirs[lone] / self._best_life(self._own, context, nearest[lone], lone)
        return shares[0] if isinstance(context.positions, int) else shares

    def _life(self, context: Context) -> Value:
        return self._remembered(context)[0]

    def _row(self, context: Context) -> Value:
        return self._remembered(context)[1]

    def _name(self, context: Context) -> Value:
        catalogue, rows = context.part_set.catalogue, self._row(context)

        def code(row: int) -> Value:
            if row == _NO_TWIN:
                return UNKNOWN
            maker = catalogue.makers[catalogue.text(row, "maker")]
            return context.word_codes.code(f"{maker} {catalogue.text(row, 'designation')}")

        return np.array([*map(code, rows.tolist())]) if type(rows) is np.ndarray else code(rows)

    def _remembered(self, context: Context) -> Value:
        lives, rows = (context.memo.get(key) for key in self._keys)
        if lives is None or rows is None:
            lives, rows = self._least(context)
            context.memo.update(zip(self._keys, (lives, rows), strict=True))
        return lives, rows

    def _least(self, context: Context) -> Value:
        """For each part, the least of its twins' lives, and that twin's row."""
        lives, rows = self._least_at(context, _positions(context), np.True_)
        return (lives[0], rows[0]) if isinstance(context.positions, int) else (lives, rows)

    def _least_at(self, context: Context, own: Rows, wanted: Value) -> tuple[Value, Rows]:
        lives, rows = np.full(len(own), UNKNOWN), np.full(len(own), _NO_TWIN)
        for method, positions in () if ANY_CASE in context.facts else self._twins:
            if (paired := np.flatnonzero((positions[own] != _NO_TWIN) & wanted)).size and LIFE_KEY in method.results:
                theirs = positions[own[paired]]
                life = self._best_life(method, context, theirs, paired)
                lower = (life < lives[paired]) | (np.isnan(lives[paired]) & ~np.isnan(life))
                lives[paired[lower]], rows[paired[lower]] = life[lower], method.part_set.rows[theirs[lower]]
        return lives, rows

    def _best_life(self, method: Method, context: Context, positions: Rows, paired: Rows) -> Value:
        """Under whichever design choices suit the twin best. Readings and fixed options belong to the part itself."""
        facts = {
            name: value[..., paired] if type(value) is np.ndarray and value.shape[-1] > 1 else value
            for name, value in context.facts.items()
            if name not in self._readings and not name.startswith(OPTION)
        }
        life = method.results[LIFE_KEY].node
        free = [choice for choice in method.choices if choice.options and option_name(choice.name) in life.reads]
        options = {
            option_name(choice.name): method.domains[choice].reshape(-1, *[1] * (axis + 2))
            for axis, choice in enumerate(free)
        }
        lives = np.atleast_1d(evaluate(life, Context(method.part_set, facts, positions, options)))
        return np.broadcast_to(np.fmax.reduce(lives.reshape(-1, lives.shape[-1])), len(positions))


def _positions(context: Context) -> Rows:
    return context.part_set.positions if context.positions is None else np.atleast_1d(context.positions)
