"""All the fields that the rule files declare, with their defaults and the conflicts between them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from palier_solver.case.fields import DATASHEET, STEP, CaseField
from palier_solver.case.specs import ConflictSpec, DefaultSpec, FieldSpec
from palier_solver.catalogue import Catalogue
from palier_solver.errors import quoted
from palier_solver.files.documents import Document
from palier_solver.language.binding import check_word
from palier_solver.language.dimensions import PLAIN
from palier_solver.language.nodes import Definition, Message, Node
from palier_solver.language.scope import Scope, Site
from palier_solver.wording import Text

# True while choosing among parts, and false when someone has named the part.
SELECTING = "selecting"
# Given when the case states a force as a mass.
WEIGHED = "weighed"
# Given when a point in one of its figures may have been meant to part thousands.
DOTTED = "dotted"
MARKS = (WEIGHED, DOTTED)
# True where the case gives its loads or sizes in inch units. Only the recommendation is told.
INCH_CASE = "inch_case"

_OF_THE_CASE = {
    SELECTING: Text("choosing among parts"),
    WEIGHED: Text("a load is given as a mass"),
    DOTTED: Text("a figure has a point before three digits"),
    INCH_CASE: Text("the case is in inch units"),
}
_BINDING = ("default", "default_min", "default_max", "least", "most")

Declarations = Sequence[tuple[Document, Mapping[str, FieldSpec], Mapping[str, ConflictSpec]]]


@dataclass(frozen=True)
class Default:
    when: Node | None
    formula: Node
    assumption: Message | None


@dataclass(frozen=True)
class Conflict:
    when: Node
    field: str
    says: Text


@dataclass(eq=False)
class Form:
    fields: dict[str, CaseField] = field(default_factory=dict)  # by their key in a case
    steps: dict[str, CaseField] = field(default_factory=dict)  # by their key in a step
    inputs: dict[str, Definition] = field(default_factory=dict)
    owners: dict[str, CaseField] = field(default_factory=dict)  # the field that gives each input
    defaults: dict[str, list[Default]] = field(default_factory=dict)  # in the order in which they are worked out
    conflicts: list[Conflict] = field(default_factory=list)
    sections: set[str] = field(default_factory=set)  # the keys that hold other keys
    groups: frozenset[str] = frozenset()  # what given() accepts

    @property
    def readings(self) -> list[str]:
        return [key for key, field in self.fields.items() if field.spec.role == "reading"]

    @cached_property
    def fillers(self) -> Mapping[str, CaseField]:
        """By column, the field of a datasheet that fills it."""
        specs = ((field, field.spec.fills) for field in self.fields.values() if field.spec.fills)
        return {
            name: field for field, fills in specs for name in ([fills] if isinstance(fills, str) else fills.values())
        }

    def readings_tied_to(self, key: str) -> list[str]:
        """Readings from a diagram hold for one part at one duty. Kept for another, they could pass it."""
        is_duty = key in self.fields and self.fields[key].spec.role in ("fact", "choice")
        return self.readings if is_duty or key == "part" else []


def prefixes(name: str) -> Iterator[str]:
    """`a`, `a.b` and `a.b.c`."""
    parts = name.split(".")
    return (".".join(parts[:length]) for length in range(1, len(parts) + 1))


def build_form(
    declarations: Declarations,
    catalogue: Catalogue,
    figures: Mapping[str, Definition],
    words: Mapping[str, Mapping[str, Text]],
) -> Form:
    """`words` holds the values of the fields that other parts of the rules supply."""
    form = Form()
    for name, title in _OF_THE_CASE.items():
        form.inputs[name] = Definition(name, "input", title, "flag", reads=frozenset({name}))
    scope = Scope(form.inputs)
    declared: dict[str, CaseField] = {}
    pending: list[tuple[Site, Definition, list[DefaultSpec]]] = []
    for document, specs, _ in declarations:
        for name, spec in specs.items():
            site = Site(scope, document, ("fields", name))
            if name in declared:
                _check_same(site, declared[name].spec, spec)
                continue
            declared[name] = case_field = CaseField(name, spec, words.get(name) or _words(site, spec, catalogue))
            _place(site, form, case_field)
            _check_fills(site, case_field, catalogue)
            for definition, defaults in case_field.inputs():
                if spec.per:
                    definition.body = _per(site, definition, figures.get(spec.per))
                form.inputs[definition.name], form.owners[definition.name] = definition, case_field
                pending.append((site, definition, defaults))
    scope.groups = form.groups = frozenset(prefix for name in [*declared, *form.inputs] for prefix in prefixes(name))
    form.defaults = {d.name: [_default(site, d, spec) for spec in specs] for site, d, specs in pending if specs}
    for document, _, conflicts in declarations:
        for name, conflict in conflicts.items():
            when = Site(scope, document, ("conflicts", name)).bind("when", conflict.when, "flag")
            form.conflicts.append(Conflict(when, conflict.field, conflict.says))
    return form


def _check_same(site: Site, first: FieldSpec, second: FieldSpec) -> None:
    """Declaring twice is allowed so that a company's rules still load when a release adds a field of the same name."""
    if (first.type, first.unit, first.many) != (second.type, second.unit, second.many):
        raise site.error(Text("this field is a duplicate of one with another type or unit. Rename it."))
    for key in _BINDING:
        if key in second.model_fields_set and _meaning(getattr(first, key)) != _meaning(getattr(second, key)):
            raise site.error(
                Text("this field exists already, so its {key} would be ignored. Write a check instead.", key=key), key
            )


def _check_fills(site: Site, case_field: CaseField, catalogue: Catalogue) -> None:
    spec = case_field.spec
    if bool(spec.fills) != (spec.role == "datasheet") or bool(spec.fills) != case_field.name.startswith(DATASHEET):
        raise site.error(Text("a field under datasheet, and no other, has the role datasheet and fills a column."))
    for name in spec.fills.values() if isinstance(spec.fills, dict) else filter(None, [spec.fills]):
        if name not in catalogue.columns:
            raise site.error(Text("{column} is not a column of the catalogue.", column=quoted(name)), "fills")
        if (unit := catalogue.columns[name].unit) not in ("", *(d.unit for d, _ in case_field.inputs())):
            raise site.error(Text("two different units meet: this column is in {unit}.", unit=unit), "fills")


def _meaning(setting: object) -> object:
    return [(spec.when, spec.formula) for spec in setting] if isinstance(setting, list) else setting


def _words(site: Site, spec: FieldSpec, catalogue: Catalogue) -> Mapping[str, Text]:
    words = dict(spec.values)
    if spec.column == "maker":
        words |= {maker: Text.verbatim(name) for maker, name in catalogue.makers.items()}
    elif spec.column is not None:
        if spec.column not in catalogue.columns:
            raise site.error(Text("{column} is not a column of the catalogue.", column=quoted(spec.column)), "column")
        found = dict.fromkeys(catalogue.cells(spec.column))
        words |= catalogue.columns[spec.column].values or {
            str(w): Text.verbatim(str(w)) for w in found if w is not None
        }
    elif (spec.type == "word") != bool(words):
        raise site.error(Text("a field of type word, and no other, lists its values."))
    if unlisted := [word for word in spec.aliases if word not in words]:
        raise site.error(
            Text("{unlisted} has aliases but is not among the values.", unlisted=quoted(unlisted[0])), "aliases"
        )
    return words


def _place(site: Site, form: Form, case_field: CaseField) -> None:
    key = case_field.key
    if key.startswith(STEP):
        form.steps[key.removeprefix(STEP)] = case_field
        return
    *sections, _ = prefixes(key)
    if key in form.fields or key in form.sections or any(section in form.fields for section in sections):
        raise site.error(Text("the key {key} collides with another field's. Rename it.", key=key))
    form.fields[key] = case_field
    form.sections.update(sections)


def _per(site: Site, definition: Definition, column: Definition | None) -> Node:
    if column is None or column.kind != "number":
        raise site.error(Text("per names a numeric column of the catalogue."), "per")
    return Node("per", (column.node,), definition.name, reads=definition.reads)


def _default(site: Site, definition: Definition, spec: DefaultSpec) -> Default:
    formula = site.bind("default", spec.formula, definition.kind, empirical=spec.empirical)
    if (
        formula.kind == "number"
        and not spec.empirical
        and formula.powers not in (None, definition.node.powers or PLAIN)
    ):
        raise site.error(Text("two different units meet: the default is not in the field's unit."), "default")
    if formula.op == "literal" and formula.kind == "word":
        with site.at("default"):
            check_word(formula.detail, definition.node)
    return Default(site.condition("default", spec.when), formula, site.optional_message("default", spec.assumption))
