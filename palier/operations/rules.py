"""Listing the rules."""

from collections.abc import Iterator
from pathlib import Path
from textwrap import dedent

from palier.operations.loading import Dirs, knowledge_of, style_of
from palier.results.base import Record, Result
from palier_explain.style import Style
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.disk import read_text
from palier_solver.files.specs import MAX_FILE_BYTES
from palier_solver.language.nodes import Citation, Definition, Node
from palier_solver.locations import BUILT_IN
from palier_solver.rulebook.model import Method
from palier_solver.wording import Text


class Rule(Record):
    id: str
    kind: str
    methods: list[str]
    topic: str
    title: str
    source: str
    basis: str
    file: str
    line: int | None


class RuleList(Result):
    methods: dict[str, str]
    rules: list[Rule]


def rules(method: str | None = None, *, lang: str = "en", rules: Dirs = None, catalogue: Dirs = None) -> RuleList:
    """Every check, choice, value and note, of all methods or of one.

    >>> next(rule.source for rule in rules("fli_rod_ends").rules if rule.id == "housing_strength")
    'FLI rod ends, formula 6'
    """
    style, methods = style_of(lang, "metric"), knowledge_of(rules, catalogue).methods
    if method is not None:
        known = [other.id for other in methods]
        if method not in known:
            raise InputError(
                Text("no method is called {method}. {cure}", method=quoted(method), cure=suggestion(method, known))
            )
        methods = [other for other in methods if other.id == method]
    found: dict[tuple[str, str, str, int | None], Rule] = {}
    for each in methods:
        for rule in _rules_of(each, style):
            found.setdefault((rule.kind, rule.id, rule.file, rule.line), rule).methods.append(each.id)
    return RuleList(methods={each.id: style.say(each.title) for each in methods}, rules=list(found.values()))


def _rules_of(method: Method, style: Style) -> Iterator[Rule]:
    def rule(name: str, kind: str, title: str, cited: list[Citation], place: Place, topic: str = "") -> Rule:
        path = Path(place.file)
        file = path.relative_to(BUILT_IN).as_posix() if path.is_relative_to(BUILT_IN / "rules") else place.file
        source = style.source("; ".join(dict.fromkeys(citation.source for citation in cited if citation.source)))
        basis = ", ".join(dict.fromkeys(citation.basis for citation in cited))
        return Rule(
            id=name,
            kind=kind,
            methods=[],
            topic=topic,
            title=title,
            source=source,
            basis=basis,
            file=file,
            line=place.line,
        )

    for check in method.checks:
        yield rule(check.id, "check", style.say(check.title), [check.citation], check.place, check.topic)
    for name, value in method.values.items():
        yield rule(name, value.role, style.say(value.title), _citations(value), method.places[name])
    for note in method.notes:
        named = rule(note.id, note.kind.removesuffix("s"), style.say(note.says.text), [], note.place)
        yield named.model_copy(update={"source": style.source(note.source)})


def _citations(value: Definition) -> list[Citation]:
    def inside(node: Node) -> list[Citation]:
        return [node.detail] if node.op == "cite" else [cited for arg in node.args for cited in inside(arg)]

    return inside(value.body) if value.body else []


def rule_text(rule: Rule) -> str:
    """The rule as its file has it."""
    first, *rest = read_text(BUILT_IN / rule.file, MAX_FILE_BYTES).splitlines()[(rule.line or 1) - 1 :]
    depth, lines = len(first) - len(first.lstrip()), [first]
    for line in rest:
        if line.strip() and len(line) - len(line.lstrip()) <= depth:
            break
        lines.append(line)
    return dedent("\n".join(lines)).rstrip()
