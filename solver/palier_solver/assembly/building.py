"""Compiling the rule file of an assembly."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from palier_solver.assembly.model import Assembly, Member, Setting, SharedChoice
from palier_solver.assembly.specs import AssemblySpec, MemberSpec, SettingSpec, SharedChoiceSpec
from palier_solver.case.form import Form
from palier_solver.errors import quoted, suggestion
from palier_solver.language.binding import Binder, check_word
from palier_solver.language.frame import Stock
from palier_solver.language.nodes import Definition, Node
from palier_solver.rulebook.methods import Chapter, MethodBuilder
from palier_solver.rulebook.model import Method
from palier_solver.rulebook.scope import Scope, Site


def build_assembly(
    chapter: Chapter, form: Form, figures: Mapping[str, Definition], methods: Sequence[Method], stock: Stock
) -> Assembly:
    spec: AssemblySpec | None = chapter.spec.assembly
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
    statics = MethodBuilder(scope, [chapter]).build(chapter.path, next(iter(spec.types.values())), stock)
    site = Site(scope, chapter.document, ("assembly",))
    if statics.choices:
        raise site.error("an assembly's choices are case fields: list them under chooses.")
    read = statics.reads & of_members.keys()
    members = [_member(site.inside("members", name), name, member, form, read) for name, member in spec.members.items()]
    links = {}
    for check in statics.checks:
        if linked := [member for member in members if not check.reads.isdisjoint(member.figures)]:
            if len(linked) > 2:
                raise site.error(f"the check {check.id} reads more than two members. Split it.")
            links[check] = linked
    choices = [_choice(site.inside("chooses", key), key, choice, form, methods) for key, choice in spec.chooses.items()]
    nodes = [value.node for value in statics.values.values()] + [choice.when for choice in choices]
    for member in members:
        nodes += [member.when, member.count, *(node for s in member.settings for node in (s.formula, s.when))]
    taken = (source for member in members for source in member.takes.values())
    reads = statics.reads.union(taken, *(node.reads for node in nodes if node))
    return Assembly(spec.types, statics, members, choices, links, reads)


def _member(site: Site, name: str, spec: MemberSpec, form: Form, read: frozenset[str]) -> Member:
    for key in (*spec.drops, *spec.takes, *spec.takes.values()):
        with site.at():
            site.given(key)
    settings = []
    for key, stated in spec.sets.items():
        if key not in form.inputs:
            raise site.error(f"{quoted(key)} is not a case field. {suggestion(key, form.inputs).en}", "sets", key)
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
        raise site.error(f"{quoted(key)} is not a case field. {suggestion(key, form.fields).en}")
    field = form.fields[key]
    offered = [option for method in methods for c in method.choices if c.given == field.name for option in c.options]
    options: list[float | str] = [*dict.fromkeys(offered)] or [*spec.options] or [*field.words]
    if not options:
        raise site.error("this field has no values, and no method offers any. List its options.")
    return SharedChoice(field, options, site.condition("when", spec.when), bool(offered))
