"""The sheet for the drawing office, compiled."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from palier_solver.errors import quoted, suggestion
from palier_solver.language.dimensions import powers_of
from palier_solver.language.nodes import Message, Node
from palier_solver.language.scope import Site
from palier_solver.rulebook.drawing_specs import CalloutSpec, LineSpec, SizeSpec
from palier_solver.wording import Text


@dataclass(frozen=True, eq=False)
class Size:
    diameter: Node
    tolerance: Node | None
    upper: Node | None
    lower: Node | None


@dataclass(frozen=True, eq=False)
class Callout:
    when: Node | None
    size: Size | None
    says: Message | None
    fallback: bool
    source: str


@dataclass(frozen=True, eq=False)
class Line:
    spec: LineSpec
    when: Node | None
    callouts: Sequence[Callout]


def build_lines(
    lines: Mapping[str, tuple[LineSpec, Node | None]], callouts: Sequence[tuple[CalloutSpec, Site, Node | None]]
) -> list[Line]:
    filed: dict[str, list[Callout]] = {name: [] for name in lines}
    for spec, site, when in callouts:
        # A company's own line comes before a built-in one of its name.
        name = next((prefix + spec.line for prefix in site.prefixes if prefix + spec.line in lines), None)
        if name is None:
            problem = Text("{name} is not a line of the drawing sheet. {cure}")
            raise site.error(problem.filled(name=quoted(spec.line), cure=suggestion(spec.line, lines)))
        if not (spec.size or spec.says):
            raise site.error(Text("it shows nothing. Give it size or says."))
        size = _size(site.inside("size"), spec.size) if spec.size else None
        says = site.optional_message("says", spec.says)
        filed[name].append(Callout(when, size, says, spec.fallback, site.cited(spec.source)))
    return [Line(spec, when, filed[name]) for name, (spec, when) in lines.items()]


def _size(site: Site, spec: SizeSpec) -> Size:
    def length(key: str, text: str) -> Node:
        node = site.bind(key, text, "number")
        if node.op != "literal" and node.powers != powers_of("mm"):
            raise site.error(Text("write a length in mm here."), key)
        return node

    return Size(
        length("diameter", spec.diameter),
        site.bind("tolerance", spec.tolerance, "word") if spec.tolerance else None,
        length("upper", spec.upper) if spec.upper else None,
        length("lower", spec.lower) if spec.lower else None,
    )
