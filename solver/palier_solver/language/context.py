"""What an expression is evaluated on: some parts, the facts of a case, and the design choices."""

from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np

from palier_solver.catalogue import Catalogue, Cell
from palier_solver.language.nodes import Node
from palier_solver.language.values import FALSE, MAYBE, TRUE, Mask, Rows, Value, WordCodes

Runner = Callable[["Context"], Value]
# A flag that rules can read: true while an open check is tried with the most that its unknown values could be.
AT_BEST = "at_best"


class PartSet:
    """Some of a catalogue's parts, as columns. What depends on the parts alone is computed once, and kept here."""

    def __init__(self, catalogue: Catalogue, rows: Rows, word_codes: WordCodes) -> None:
        self.catalogue = catalogue
        self.rows = rows
        self.positions = np.arange(len(rows))
        self.word_codes = word_codes
        self.fixed: dict[Node, Value] = {}

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, name: str) -> Value:
        distinct, picks = self.catalogue.packed[name]
        picks = picks.take(self.rows)
        present = np.flatnonzero(np.bincount(picks))
        encoded = self._encoded([distinct[pick] for pick in present.tolist()], self.catalogue.columns[name].type)
        by_pick = np.empty(len(distinct), dtype=encoded.dtype)
        by_pick[present] = encoded
        return by_pick.take(picks)

    def _encoded(self, cells: Sequence[Cell | None], kind: str) -> Value:
        if kind == "text":
            return self.word_codes.codes(cells)
        if kind == "flag":
            return np.array([MAYBE if cell is None else TRUE if cell else FALSE for cell in cells], dtype=np.uint8)
        return np.array(cells, dtype=np.float64)


class Context:
    """`positions` picks parts of the set: all of them, an array of them, or one, whose values are then scalars."""

    __slots__ = ("_best", "facts", "memo", "options", "part_set", "positions", "word_codes")

    def __init__(
        self,
        part_set: PartSet,
        facts: Mapping[str, Value],
        positions: Rows | int | None = None,
        options: Mapping[str, Value] | None = None,
    ) -> None:
        self.part_set = part_set
        self.word_codes = part_set.word_codes
        self.facts = facts
        self.positions = positions
        self.options = options or {}
        self.memo: dict[Node, Value] = {}
        self._best: Context | None = None

    def changed(self, facts: Mapping[str, Value], names: Iterable[str]) -> "Context":
        """The same parts and options under other facts. What doesn't rest on the changed `names` is kept."""
        other, names = Context(self.part_set, facts, self.positions, self.options), frozenset(names)
        other.memo = {node: value for node, value in self.memo.items() if node.reads.isdisjoint(names)}
        return other

    def narrowed(self, kept: Mask) -> "Context":
        """Some of its parts, with all that is worked out for them. Its facts are the same for every part."""
        if kept.all():
            return self
        picks = np.flatnonzero(kept)

        def of_kept(value: Value) -> Value:
            return value.take(picks, -1) if type(value) is np.ndarray and value.shape[-1] > 1 else value

        positions = picks if self.positions is None else of_kept(self.positions)
        other = Context(self.part_set, self.facts, positions, {name: of_kept(v) for name, v in self.options.items()})
        other.memo = {node: of_kept(value) for node, value in self.memo.items()}
        return other

    def at_best(self) -> "Context":
        """With the most favourable figures in place of those that a method lacks."""
        if self._best is None or (self.options and self._best.options is not self.options):
            self._best = self.changed({**self.facts, AT_BEST: TRUE}, [AT_BEST])
        return self._best
