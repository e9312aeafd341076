"""Compiling a method from its own files and the shared ones."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any, NamedTuple, get_args

from palier_solver.errors import quoted, suggestion
from palier_solver.files.documents import Document
from palier_solver.language.context import PartSet
from palier_solver.language.dimensions import powers_of
from palier_solver.language.nodes import Citation, Definition, Node
from palier_solver.language.scope import Scope, Site, all_of
from palier_solver.language.syntax import ExpressionError
from palier_solver.rulebook.drawing import Line, build_lines
from palier_solver.rulebook.drawing_specs import CalloutSpec
from palier_solver.rulebook.model import Check, Method, Note, NoteKind, PrintedReadings, Ranking, Rules
from palier_solver.rulebook.policy import build_policy
from palier_solver.rulebook.specs import CheckSpec, ChoiceSpec, InstanceSpec, Labelled, RuleFile, ValueSpec
from palier_solver.rulebook.values import build_choice, define_choice, define_table, define_value
from palier_solver.vocabulary import Topic
from palier_solver.wording import Text

# A company's rule that takes a name already in use gets this prefix. So its files still load when a release adds a
# rule of the same name, and can never switch a built-in rule off.
HOUSE = "house."
MAX_CHOICES = 12
_ALWAYS = Node("literal", detail=True, kind="flag")


@dataclass(frozen=True, eq=False)
class LoadedFile:
    """One rule file."""

    spec: RuleFile
    document: Document
    path: Path
    house: bool
    top: bool
    concerns: Node | None = None
    extended_by: Sequence["LoadedFile"] = ()  # of an assembly: the other files that add rules to it


class _Rule(NamedTuple):
    """One entry of a rule file, for one of the file's instances if it has any."""

    name: str
    spec: Any
    site: Site
    rule_file: LoadedFile
    instance: InstanceSpec | None

    def title(self, text: Text) -> Text:
        return text if self.instance is None else text.qualified(self.instance.title)

    def when(self) -> Node | None:
        return all_of(
            self.rule_file.concerns,
            self.instance and self.site.condition("when", self.instance.when),
            self.site.condition("when", self.spec.when),
        )


class MethodBuilder:
    def __init__(self, scope: Scope, rule_files: Sequence[LoadedFile]) -> None:
        self._scope = scope
        self._rule_files = rule_files
        self._named: dict[str, _Rule] = {}
        self._choices: dict[str, _Rule] = {}
        self._ratios_by_topic: dict[str, list[Node]] = {}
        self._sections: dict[str, list[_Rule]] = {}
        self._house_method = any(rule_file.house and rule_file.spec.method for rule_file in rule_files)
        self._register_values()
        scope.reserve = self._reserve

    def build(self, folder: Path, title: Text, part_set: PartSet) -> Method:
        rules = self.rules()
        return Method(folder, title, part_set, [c for c in rules.checks if c.screen], list(rules.rankings), rules)

    def screens(self) -> list[Check]:
        return [_check(name, rule) for name, rule in self._distinct("checks").items() if rule.spec.screen]

    def ranking_names(self) -> list[str]:
        return list(self._distinct("rankings"))

    def rules(self, *, house_only: bool = False) -> Rules:
        """With `house_only`, the company's rules alone: that finds their faults, and binds no more than they read."""

        def wanted(rules: Mapping[str, _Rule]) -> Iterator[tuple[str, _Rule]]:
            return ((name, rule) for name, rule in rules.items() if rule.rule_file.house or not house_only)

        named, bound = dict(wanted(self._named)), self._scope.bound
        names = [name for name in self._scope.pending if name in named]
        for name in names:
            self._scope.find(name)
        choices = [build_choice(rule.site, bound[name], rule.spec, rule.when()) for name, rule in wanted(self._choices)]
        if sum(bool(rule.spec.options) for rule in self._choices.values()) > MAX_CHOICES:
            raise [*self._choices.values()][-1].site.error(
                Text("a method has at most {max_choices} choices.", max_choices=MAX_CHOICES)
            )
        checks = [_check(name, rule) for name, rule in wanted(self._distinct("checks"))]
        notes = [_note(name, kind, rule) for kind in get_args(NoteKind) for name, rule in wanted(self._distinct(kind))]
        rankings = {
            name: Ranking(
                rule.spec.title, [rule.site.bind("by", key, "number") for key in rule.spec.by], rule.spec.merit
            )
            for name, rule in wanted(self._distinct("rankings"))
        }
        files = [file for file in self._rule_files if file.house or not house_only]
        policies = [
            (file.spec.policy, Site(self._scope, file.document, ("policy",), (HOUSE, "") if file.house else ("",)))
            for file in files
            if file.spec.policy
        ]
        return Rules(
            {name: bound[name] for name in names},
            checks,
            choices,
            notes,
            rankings,
            {name: rule.site.place for name, rule in named.items()},
            build_policy(policies, checks, notes),
            [_printed(rule) for rule in self._rules("printed_readings") if rule.rule_file in files],
            self._drawing(files),
        )

    def _drawing(self, files: Sequence[LoadedFile]) -> list[Line]:
        """With the callouts of these files."""
        lines = {
            name: (rule.spec, rule.when() if rule.rule_file in files else None)
            for name, rule in self._distinct("drawing").items()
        }
        callouts = [(rule.spec, rule.site, rule.when()) for rule in self._rules("callouts") if rule.rule_file in files]
        callouts += (
            (CalloutSpec(line=rule.spec.line, says=rule.spec.says, source=rule.spec.source), rule.site, rule.when())
            for rule in self._rules("instructions")
            if rule.spec.line and rule.rule_file in files
        )
        return build_lines(lines, callouts)

    def _reserve(self, topics: Sequence[str]) -> Node:
        """Capacity over demand, of the closest check among those on these topics that have a margin."""
        for topic in (topic for topic in topics if topic not in get_args(Topic)):
            cure = suggestion(topic, get_args(Topic))
            raise ExpressionError(Text("{topic} is not a topic. {cure}", topic=quoted(topic), cure=cure))
        return Node.over("reserve", *(ratio for topic in topics for ratio in self._ratios(topic))).for_all_steps()

    def _ratios(self, topic: str) -> list[Node]:
        if topic not in self._ratios_by_topic:
            rules = (r for r in self._rules("checks") if r.spec.topic == topic and r.spec.margin and not r.spec.screen)
            sides = ((rule.when(), _margin(rule.site.bind("require", rule.spec.require, "flag"))) for rule in rules)
            ratios = [Node.over("ratio", when or _ALWAYS, *margin).for_all_steps() for when, margin in sides if margin]
            self._ratios_by_topic[topic] = ratios
        return self._ratios_by_topic[topic]

    def _rules(self, section: str) -> list[_Rule]:
        if section not in self._sections:
            self._sections[section] = list(self._entries(section))
        return self._sections[section]

    def _entries(self, section: str) -> Iterator[_Rule]:
        for rule_file in (rule_file for rule_file in self._rule_files if getattr(rule_file.spec, section)):
            instances: list[tuple[str, InstanceSpec | None]] = [(f"{n}.", i) for n, i in rule_file.spec.each.items()]
            for prefix, instance in instances or [("", None)]:
                prefixes = tuple(
                    dict.fromkeys([HOUSE + prefix, prefix, HOUSE, ""] if rule_file.house else [prefix, ""])
                )
                for name, spec in getattr(rule_file.spec, section).items():
                    site = Site(self._scope, rule_file.document, (section, name), prefixes)
                    yield _Rule(prefix + name, spec, site, rule_file, instance)

    def _distinct(self, section: str) -> dict[str, _Rule]:
        rules: dict[str, _Rule] = {}
        for rule in self._rules(section):
            rules[_free_name(rule.name, rule, rules)] = rule
        return rules

    def _register_values(self) -> None:
        fallbacks: dict[str, _Rule] = {}
        values = []
        for rule in self._rules("values"):
            if rule.spec.fallback and not (rule.rule_file.house and rule.name in fallbacks):
                fallbacks[rule.name] = rule
            else:
                values.append(rule)
        for rule in self._rules("tables"):
            for column, (name, label) in enumerate(rule.spec.columns.items()):
                prefix = rule.name.removesuffix(str(rule.site.path[1]))
                self._register(prefix + name, rule, label, partial(define_table, column=column), fallbacks)
            if not rule.spec.columns:
                self._register(rule.name, rule, rule.spec, partial(define_table, column=None), fallbacks)
        for rule in values:
            self._register(rule.name, rule, rule.spec, define_value, fallbacks)
            if rule.spec.stands_for:
                if rule.rule_file.house:  # It could ease the duty under every built-in check.
                    raise rule.site.error(Text("only the built-in rules can stand for a case field."), "stands_for")
                self._scope.stand_ins[rule.spec.stands_for] = rule.name, rule.site.document
        for rule in self._rules("choices"):
            name = self._own_name(rule.name, rule, fallbacks)
            self._named[name] = self._choices[name] = rule
            self._scope.pending[name] = partial(_choice, name, rule)
        for name, rule in fallbacks.items():
            if name not in self._named:
                self._register(name, rule, rule.spec, define_value, {})
        # Results are reported in the order of their declaration, whichever method fills them.
        pending = self._scope.pending
        self._scope.pending = {name: pending[name] for name in dict.fromkeys([*fallbacks, *pending])}

    @cached_property
    def _built_in_keys(self) -> set[str | None]:
        specs = [rule_file.spec for rule_file in self._rule_files if not rule_file.house]
        tables = [table for spec in specs for table in spec.tables.values()]
        labels = [
            *tables,
            *(c for t in tables for c in t.columns.values()),
            *(v for s in specs for v in s.values.values()),
        ]
        return {label.key for label in labels}

    def _own_name(self, name: str, rule: _Rule, fallbacks: dict[str, _Rule]) -> str:
        """A company fills a built-in fallback only in its own methods: elsewhere it would replace a maker's."""
        hidden = self._scope.outer.get(name)
        if rule.rule_file.house:
            built_in = name in fallbacks and not fallbacks[name].rule_file.house
            if hidden or (built_in and (rule.rule_file.top or not self._house_method)):
                name = HOUSE + name
        elif hidden and hidden.role == "input":
            raise rule.site.error(Text("a case field has this name. Rename the value."))
        return _free_name(name, rule, self._named)

    def _register(
        self, name: str, rule: _Rule, label: Labelled, define: Callable[..., Definition], fallbacks: dict[str, _Rule]
    ) -> None:
        name = self._own_name(name, rule, fallbacks)
        if rule.rule_file.house and name not in fallbacks and label.key and label.key in self._built_in_keys:
            label = label.model_copy(update={"key": f"house_{label.key}"})
        if name in fallbacks:
            label = _inherit(rule, label, fallbacks[name].spec)
        if rule.instance and label.title:
            symbol = f"{label.symbol}{',' if '_' in label.symbol else '_'}" if label.symbol else ""
            changes = {"title": rule.title(label.title), "key": label.key and name.rpartition(".")[0] + "_" + label.key}
            if symbol and rule.instance.symbol:
                changes["symbol"] = symbol + rule.instance.symbol
            label = label.model_copy(update=changes)
        self._named[name] = rule
        self._scope.pending[name] = partial(define, rule.site, name, label, rule.spec)


def _free_name(name: str, rule: _Rule, taken: dict[str, _Rule]) -> str:
    if name in taken and rule.rule_file.house and not taken[name].rule_file.house:
        name = HOUSE + name
    if name in taken:
        raise rule.site.error(
            Text("the name {name} is a duplicate: it is also at {place}.", name=name, place=taken[name].site.place.text)
        )
    return name


def _inherit(rule: _Rule, label: Labelled, fallback: ValueSpec) -> Labelled:
    if label.unit not in (None, fallback.unit):
        raise rule.site.error(
            Text("two different units meet: every method gives this value in {unit}.", unit=fallback.unit), "unit"
        )
    shared = ("title", "symbol", "unit", "key")
    return label.model_copy(update={key: getattr(label, key) or getattr(fallback, key) for key in shared})


def _choice(name: str, rule: _Rule) -> Definition:
    spec: ChoiceSpec = rule.spec
    return define_choice(rule.site, name, spec, rule.title(spec.title), rule.when())


def _check(name: str, rule: _Rule) -> Check:
    spec: CheckSpec = rule.spec
    site = rule.site
    if (spec.open_if is None) != (spec.doubt is None):
        raise site.error(Text("open_if and doubt go together: say what would settle the doubt."))
    if spec.otherwise == "open" and spec.reason is None:
        raise site.error(Text("a check that ends open needs a reason that says what would settle it."))
    require = site.bind("require", spec.require, "flag")
    return Check(
        id=name,
        topic=spec.topic,
        title=rule.title(spec.title),
        fails=spec.fails and rule.title(spec.fails),
        unsure=spec.unsure and rule.title(spec.unsure),
        citation=Citation(site.cited(spec.source), spec.basis),
        place=site.place,
        concerns=rule.rule_file.concerns,
        when=rule.when(),
        require=require,
        otherwise=spec.otherwise,
        open_if=site.condition("open_if", spec.open_if),
        settled_by=[site.bind("settled_by", name) for name in spec.settled_by],
        reason=site.optional_message("reason", spec.reason),
        doubt=site.optional_message("doubt", spec.doubt),
        remedy=site.optional_message("remedy", spec.remedy),
        margin=_margin(require) if spec.margin and not spec.screen else None,
        screen=spec.screen,
    )


def _margin(require: Node) -> tuple[Node, Node] | None:
    """A ratio of Celsius temperatures means nothing."""
    if require.op not in ("<", "<=", ">", ">=") or powers_of("°C") in (side.powers for side in require.args):
        return None
    left, right = require.args
    return (right, left) if require.op in ("<", "<=") else (left, right)


def _printed(rule: _Rule) -> PrintedReadings:
    site, spec = rule.site, rule.spec
    with site.at("field"):
        site.field(spec.field)
    if any(len(point) != len(spec.at) + 1 for point in spec.points):
        raise site.error(Text("a point has a figure for each name under at, then the reading."), "points")
    at = [site.bind("at", name, "number") for name in spec.at]
    return PrintedReadings(spec.field, rule.when(), at, spec.points, site.cited(spec.source))


def _note(name: str, kind: NoteKind, rule: _Rule) -> Note:
    site, when = rule.site, rule.when()
    return Note(name, kind, when, site.message("says", rule.spec.says), site.cited(rule.spec.source), site.place)
