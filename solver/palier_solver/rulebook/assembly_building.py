"""Compiling the rule file of an assembly."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from palier_solver.case.form import Form
from palier_solver.errors import quoted, suggestion
from palier_solver.language.binding import Binder, check_word
from palier_solver.language.context import PartSet
from palier_solver.language.nodes import Definition, Node
from palier_solver.language.scope import Scope, Site
from palier_solver.rulebook.assembly_model import Assembly, Member, Setting, SharedChoice
from palier_solver.rulebook.assembly_specs import AssemblySpec, MemberSpec, SettingSpec, SharedChoiceSpec
from palier_solver.rulebook.methods import LoadedFile, MethodBuilder
from palier_solver.rulebook.model import Check, Method
from palier_solver.wording import Text


def build_assembly(
    rule_file: LoadedFile, form: Form, figures: Mapping[str, Definition], methods: Sequence[Method], part_set: PartSet
) -> Assembly:
    spec: AssemblySpec | None = rule_file.spec.assembly
    assert spec is not None
    # To the assembly's checks, a member's catalogue figures are inputs like any other.
    of_members = {
        (name := f"{member}.{column}"): replace(
            figure,
            name=name,
            role="input",
            title=figure.title.qualified(details.title),
            symbol="",
            reads=frozenset({name}),
        )
        for member, details in spec.members.items()
        for column, figure in figures.items()
    }
    scope = Scope({**of_members, **form.inputs}, form.groups)
    own = sorted([rule_file, *rule_file.extended_by], key=lambda file: file.house)
    statics = MethodBuilder(scope, own).build(rule_file.path, next(iter(spec.types.values())), part_set)
    site = Site(scope, rule_file.document, ("assembly",))
    if statics.choices:
        raise site.error(Text("an assembly's choices are case fields: list them under chooses."))
    wishes = statics.policy.preferences
    wished = [check for wish in wishes for check in wish.conditions]
    clauses = (node for wish in wishes for said in (wish.has, wish.lacks) if said for node in said.blanks.values())
    read = statics.reads.union(*(check.reads for check in wished), *(n.reads for n in clauses)) & of_members.keys()
    members = [_member(site.inside("members", name), name, member, form, read) for name, member in spec.members.items()]
    links = _links(site, statics.checks, members)
    choices = [_choice(site.inside("chooses", key), key, choice, form, methods) for key, choice in spec.chooses.items()]
    nodes = [value.node for value in statics.values.values()] + [choice.when for choice in choices]
    for member in members:
        nodes += [member.when, member.count, *(node for s in member.settings for node in (s.formula, s.when))]
    taken = (source for member in members for source in member.takes.values())
    reads = statics.reads.union(taken, *(node.reads for node in nodes if node))
    return Assembly(spec.types, statics, members, choices, links, reads, _links(site, wished, members))


def _links(site: Site, checks: Sequence[Check], members: Sequence[Member]) -> dict[Check, Sequence[Member]]:
    links: dict[Check, Sequence[Member]] = {}
    for check in checks:
        if linked := [member for member in members if not check.reads.isdisjoint(member.figures)]:
            if len(linked) > 2:
                raise site.error(Text("the check {id} reads more than two members. Split it.", id=check.id))
            links[check] = linked
    return links


def _member(site: Site, name: str, spec: MemberSpec, form: Form, read: frozenset[str]) -> Member:
    for key in (*spec.drops, *spec.takes, *spec.takes.values()):
        with site.at():
            site.given(key)
    settings = []
    for key, stated in spec.sets.items():
        if key not in form.inputs:
            raise site.error(
                Text("{key} is not a case field. {cure}", key=quoted(key), cure=suggestion(key, form.inputs)),
                "sets",
                key,
            )
        for case in stated if isinstance(stated, list) else [stated]:
            settings.append(_setting(site.inside("sets"), form.inputs[key], case))
    figures = {figure: figure.removeprefix(f"{name}.") for figure in read if figure.startswith(f"{name}.")}
    when, count = site.condition("when", spec.when), site.bind("count", spec.count, "number")
    return Member(name, spec.title, when, count, spec.drops, spec.takes, settings, figures)


def _setting(site: Site, target: Definition, spec: str | SettingSpec) -> Setting:
    formula = site.bind(target.name, spec if isinstance(spec, str) else spec.formula, target.kind)
    with site.at(target.name):
        if target.kind == "number":
            Binder(site).common_unit([formula, target.node])
        literals: Sequence[Node] = formula.args if formula.op == "list" else [formula]
        for literal in literals:
            if literal.op == "literal" and literal.kind == "word":
                check_word(literal.detail, target.node)
    return Setting(target, formula, None if isinstance(spec, str) else site.condition(target.name, spec.when))


def _choice(site: Site, key: str, spec: SharedChoiceSpec, form: Form, methods: Sequence[Method]) -> SharedChoice:
    if key not in form.fields:
        raise site.error(Text("{key} is not a case field. {cure}", key=quoted(key), cure=suggestion(key, form.fields)))
    field = form.fields[key]
    offered = [option for method in methods for c in method.choices if c.given == field.name for option in c.options]
    options: list[float | str] = [*dict.fromkeys(offered)] or [*spec.options] or [*field.words]
    if not options:
        raise site.error(Text("this field has no values, and no method offers any. List its options."))
    only_if: dict[float | str, Node] = {}
    for word, condition in spec.only_if.items():
        with site.at("only_if"):
            check_word(word, site.field(key))
        only_if[word] = site.inside("only_if").bind(word, condition, "flag")
    keys = frozenset(c.key for method in methods for c in method.choices if c.given == field.name) | {field.key}
    return SharedChoice(field, options, site.condition("when", spec.when), bool(offered), only_if, keys)
