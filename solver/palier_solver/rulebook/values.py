"""Compiling values, tables and choices into definitions."""

from collections.abc import Sequence

from palier_solver.catalogue.cells import key_for
from palier_solver.language.binding import Binder, check_word
from palier_solver.language.dimensions import powers_of, spell
from palier_solver.language.nodes import Citation, Definition, Node
from palier_solver.language.scope import Site
from palier_solver.language.syntax import ExpressionError
from palier_solver.rulebook.model import Choice, option_name
from palier_solver.rulebook.specs import BranchSpec, ChoiceSpec, Labelled, TableSpec, ValueSpec
from palier_solver.rulebook.tables import table_node
from palier_solver.wording import Text


def define_value(site: Site, name: str, label: Labelled, spec: ValueSpec) -> Definition:
    if spec.cases and (spec.formula or spec.open):
        raise site.error(Text("give either is, open or cases."))
    branches = [(site.inside("cases", index), case) for index, case in enumerate(spec.cases)]
    body = Node("open")
    for position, (where, case) in enumerate(reversed(branches)):
        node = _outcome(where, case, spec, label)
        if case.when is None and position:
            raise where.error(Text("only the last case may go without when."))
        body = node if case.when is None else _branch(where, where.bind("when", case.when, "flag"), node, body)
    if not branches:
        body = _outcome(site, spec, spec, label)
    value = _define(site, name, label, _guard(site, body, spec.given, site.condition("when", spec.when), label))
    value.horizon = spec.horizon
    return value


def define_table(site: Site, name: str, label: Labelled, spec: TableSpec, column: int | None) -> Definition:
    body = _cite(table_node(site, spec, label, column), Citation(site.cited(spec.source), spec.basis))
    return _define(site, name, label, _guard(site, body, spec.given, site.condition("when", spec.when), label))


def define_choice(site: Site, name: str, spec: ChoiceSpec, title: Text, when: Node | None) -> Definition:
    with site.at("given"):
        field = site.field(spec.given) if spec.given else None
    if bool(spec.options) == bool(spec.formula):
        raise site.error(Text("give either options, or is with a formula."))
    words = None
    if spec.unit is None:
        words = dict(field.words or {}) if field else {}
        if isinstance(spec.options, dict):
            words |= spec.options
        elif field and field.words:
            with site.at("options"):
                for option in spec.options:
                    check_word(option, field)
        else:
            words = {option: Text.verbatim(option) for option in spec.options}
    picked = Node("option", (), option_name(name), "word" if words else "number", reads=frozenset({option_name(name)}))
    label = Labelled.model_construct(title=title, symbol=spec.symbol, unit=spec.unit, values=words or {})
    if spec.formula:
        picked = site.bind("is", spec.formula, "word" if spec.unit is None else "number", empirical=spec.empirical)
        label = label.model_copy(update={"values": picked.words or {}})
    body = _guard(site, _cite(picked, Citation(site.cited(spec.source), "derived")), spec.given, when, label)
    definition = _define(site, name, label, body)
    definition.role = "choice"
    return definition


def build_choice(site: Site, definition: Definition, spec: ChoiceSpec, when: Node | None) -> Choice:
    options: Sequence[float | str] = list(spec.options)
    if spec.unit is not None:
        try:
            options = [float(option) for option in options]
        except ValueError:
            raise site.error(Text("a choice with a unit has numbers for options."), "options") from None
    shows = site.bind("shows", spec.shows) if spec.shows else definition.node
    unit = shows.detail.unit if shows.op == "name" else ""
    labels = shows.words or (spec.options if isinstance(spec.options, dict) and not spec.shows else {})
    key = key_for(definition.name, unit)
    return Choice(definition, key, options, when, spec.given, shows, labels, site.cited(spec.source), site.place)


def _outcome(site: Site, case: BranchSpec, value: ValueSpec, label: Labelled) -> Node:
    if (case.formula is None) == (case.open is None):
        raise site.error(Text("give either is, with a formula, or open, with the reason why there is none."))
    if case.open is not None:
        return Node("open", detail=site.message("open", case.open))
    source = case.source or value.source
    if source is None:
        raise site.error(Text("the source is missing. Name the publication and its page, table or formula."))
    empirical = case.empirical or value.empirical
    node = site.bind("is", case.formula or "", empirical=empirical)
    if not empirical:
        _check_unit(site, node, label, "is")
    with site.at("is"):
        _check_words(node, Node("list", words=label.values))
    return _cite(node, Citation(site.cited(source), case.basis or value.basis or "printed"))


def _check_unit(site: Site, node: Node, label: Labelled, key: str) -> None:
    if node.kind == "number" and node.powers not in (None, powers_of(label.unit or "")):
        found, declared = spell(node.powers or frozenset()) or Text("a plain number"), label.unit or Text("no unit")
        problem = Text(
            "two different units meet: this gives {found}, and the unit declared is {declared}.",
            found=found,
            declared=declared,
        )
        raise site.error(
            Text("{problem} If the formula holds in these units only, add `empirical: true`.", problem=problem), key
        )


def _check_words(node: Node, declared: Node) -> None:
    if node.op == "literal" and node.kind == "word":
        check_word(node.detail, declared)
    for branch in node.args[1:] if node.op == "if" else ():
        _check_words(branch, declared)


def _cite(node: Node, citation: Citation) -> Node:
    return Node.over("cite", node, detail=citation, kind=node.kind, words=node.words)


def _branch(site: Site, condition: Node, then: Node, otherwise: Node) -> Node:
    with site.at():
        return Binder(site).branch(condition, then, otherwise)


def _guard(site: Site, body: Node, given: str | None, when: Node | None, label: Labelled) -> Node:
    """Let the case's own figure replace the body, and leave no value where `when` doesn't hold."""
    if given:
        with site.at("given"):
            is_given, field = site.given(given), site.field(given)
        _check_unit(site, field, label, "given")
        body = _branch(site, is_given, _cite(field, Citation("", "given")), body)
    return body if when is None else _branch(site, when, body, Node("open"))


def _define(site: Site, name: str, label: Labelled, body: Node) -> Definition:
    with site.at():
        if label.title is None:
            raise ExpressionError(Text("the title is missing. Add it."))
        if body.kind == "list":
            raise ExpressionError(Text("a value can't be a list."))
        if label.key and body.stepwise:
            raise ExpressionError(Text("a reported value can't differ by step. Use largest(), smallest() or mean()."))
    words = label.values or body.words
    return Definition(
        name, "value", label.title, body.kind, label.unit or "", label.symbol or "", words, body, body.reads,
        body.stepwise, label.key,
    )  # fmt: skip
