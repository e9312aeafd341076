"""Recording expressions, and the quantities that they name, as they were evaluated for one part."""

from dataclasses import replace

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.evaluation.amounts import amount_of
from palier_solver.evaluation.records import Amount, Quantity, Term
from palier_solver.language.binding import OVER_STEPS
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Citation, Definition, Node
from palier_solver.language.values import FALSE, TRUE
from palier_solver.vocabulary import Basis

_SAME_UNIT = frozenset({"<", "<=", ">", ">=", "==", "!=", "+", "-", "min", "max", "clamp"})


class Uses:
    """What one formula turns out to rest on."""

    def __init__(self) -> None:
        self.keys: dict[str, None] = {}
        self.citations: list[Citation] = []


class TermRecorder:
    """A `brief` one names quantities without recording what they rest on: enough for a sentence, not for a graph."""

    def __init__(self, context: Context, facts: Facts, row: int, prefix: str = "", *, brief: bool = False) -> None:
        self.brief = brief
        self._context = context
        self._facts = facts
        self._row = row
        self._prefix = prefix
        self.quantities: dict[str, Quantity] = {}

    def term(self, node: Node, uses: Uses, step: int | None = None) -> Term:
        context = self._context
        if node.op == "name":
            return self._named(node, uses, step)
        if node.op == "cite":
            uses.citations.append(node.detail)
            return self.term(node.args[0], uses, step)
        if node.op == "if":
            return self._taken(node, uses, step)
        if node.op in OVER_STEPS:
            alike = node.op != "total" and not isinstance(amount_of(node.args[0], context).value, tuple)
            if alike or type(evaluate(node.args[1], context)) is not np.ndarray:
                return self.term(node.args[0], uses)
            weighted = node.args if node.op == "mean" else node.args[:1]
            return Term(node.op, amount_of(node, context), tuple(self.term(arg, uses) for arg in weighted))
        amount = amount_of(node, context, step)
        if node.op == "reserve":
            return self._least_ratio(node, uses) or Term("literal", amount)
        if node.op == "supposing":  # Its terms belong to another case, and would clash with this one's.
            self.term(node.args[0], uses, step)
            return Term("literal", amount)
        if node.op in ("and", "or") and amount.value is (node.op == "or"):
            # One operand decides, and the verdict doesn't rest on the others.
            deciding = next(arg for arg in node.args if amount_of(arg, context, step).value is amount.value)
            return self.term(deciding, uses, step)
        args = tuple(self.term(arg, uses, step) for arg in node.args)
        if node.op in _SAME_UNIT or node.op in ("in", "not in"):
            args = _dress_literals(args)
        return Term(node.op, amount, args)

    def quantity(self, definition: Definition) -> Quantity:
        key = self._key(definition)
        if key not in self.quantities:
            self.quantities[key] = self._describe(key, definition)
        return self.quantities[key]

    def _least_ratio(self, node: Node, uses: Uses) -> Term | None:
        ratios = {ratio: float(np.min(evaluate(ratio, self._context))) for ratio in node.args}
        if (least := min((r for r in ratios if np.isfinite(ratios[r])), key=ratios.__getitem__, default=None)) is None:
            return None
        return Term("/", amount_of(node, self._context), tuple(self.term(side, uses) for side in least.args[1:]))

    def _key(self, definition: Definition) -> str:
        return f"{self._prefix}{definition.role}:{definition.name}"

    def _named(self, node: Node, uses: Uses, step: int | None) -> Term:
        definition: Definition = node.detail
        default = self._facts.defaulted.get(definition.name) if definition.role == "input" else None
        stands_in = default and not default.assumption and definition.name not in self._facts.given
        if default and stands_in and default.formula.op == "name":
            return self._named(default.formula, uses, step)  # Without a duty cycle, a step's load is just the load.
        key = self._key(definition) if self.brief else self.quantity(definition).key
        uses.keys[key] = None
        return Term("name", amount_of(node, self._context, step), (), key, definition.symbol, definition.title)

    def _taken(self, node: Node, uses: Uses, step: int | None) -> Term:
        condition, then, otherwise = node.args
        truths = np.ravel(evaluate(condition, self._context))
        truths = truths[[step]] if step is not None and len(truths) > 1 else truths
        asked = self.term(condition, uses, step)
        if (truths == TRUE).all() or (truths == FALSE).all():
            return self.term(then if truths[0] == TRUE else otherwise, uses, step)
        amount = amount_of(node, self._context, step)
        if amount.value is None:
            return Term("open", amount)
        return Term("if", amount, (asked, self.term(then, uses, step), self.term(otherwise, uses, step)))

    def _describe(self, key: str, definition: Definition) -> Quantity:
        name, amount = definition.name, amount_of(definition.node, self._context)
        known = Quantity(key, name, definition.role, definition.title, definition.symbol, amount, None)
        if definition.role == "figure":
            figure = self._context.part_set.catalogue.figure(self._row, name)
            return replace(known, basis=figure.basis, source=figure.source, erratum=figure.erratum)
        uses = Uses()
        basis: Basis | None
        if definition.role == "input":
            default = self._facts.defaulted.get(name)
            if default is None or name in self._facts.given:
                return replace(known, basis=None if amount.value is None else "given")
            term = self.term(default.formula, uses)
            follows = uses.keys or default.when is not None
            basis = "derived" if follows and not default.assumption else "assumed"
            return replace(known, basis=basis, term=term if uses.keys else None, uses=tuple(uses.keys))
        assert definition.body is not None
        term = self.term(definition.body, uses)
        # Where steps take different branches, the least certain basis speaks for the value.
        basis = max((citation.basis for citation in uses.citations), key=_CERTAINTY.index, default=None)
        source = "; ".join(dict.fromkeys(citation.source for citation in uses.citations if citation.source))
        return replace(known, basis=basis, source=source, term=term, uses=tuple(uses.keys), result=definition.key)


_CERTAINTY: tuple[Basis, ...] = ("printed", "given", "derived", "digitised", "older method", "assumed")


def _dress_literals(args: tuple[Term, ...]) -> tuple[Term, ...]:
    """A bare number or word takes the unit, or the labels, of what it meets."""
    model = next((arg.amount for arg in args if arg.op not in ("literal", "list")), Amount(None))
    return tuple(
        replace(arg, amount=replace(model, value=arg.amount.value, horizon=None))
        if arg.op in ("literal", "list")
        else arg
        for arg in args
    )
