"""What each view beside the questions needs. A view's name is that of its template."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from palier.interview.engine import Interview
from palier.interview.prompts import with_unit
from palier.operations.check import check_case, check_part
from palier.operations.compare import compare
from palier.operations.named_part import part_row, with_suffixes
from palier.operations.parts import parts
from palier.operations.select import selection_of
from palier.operations.shortlist import folded
from palier.operations.show import show
from palier.results.assembly import AssemblyResult, Placed
from palier.results.selection import FunnelStep
from palier.web.address import Address
from palier.web.changing import Changes
from palier.web.datasheet import datasheet
from palier_explain.reasons import Reasons
from palier_solver.case.editing import edited
from palier_solver.case.model import Case
from palier_solver.designations.matching import identify
from palier_solver.designations.wording import short_name
from palier_solver.errors import InputError, quoted, suggestion
from palier_solver.evaluation.ranking import BY_MARGIN, ranked_rows, rankings
from palier_solver.evaluation.trace import trace_part
from palier_solver.files.documents import Document
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.assembly_model import SECTION
from palier_solver.wording import Text

Context = dict[str, Any]
View = Callable[[Knowledge, Case, Address], Context]

_FIRST_ROWS, _MOST_ROWS = 12, 4000
_CATALOGUE_ROWS = 50
_REMOVED_SHOWN = 24


def shortlist(knowledge: Knowledge, case: Case, address: Address) -> Context:
    selection = selection_of(knowledge, case, address.rank or None, address.style)
    verdicts = [found.verdict for found in selection.candidates] + [found.verdict for found in selection.assemblies]
    advice = [({item.field: item.value}, item.message) for item in selection.advice]
    advice += [({c.field: c.value for c in item.changes}, item.message) for item in selection.paired_advice]
    # Advice is worked out without readings from diagrams, which hold at one duty only.
    dropped = dict.fromkeys(knowledge.form.readings)
    return {
        "selection": selection,
        "lines": folded(selection.candidates),
        "passing": verdicts.count("pass"),
        "undecided": verdicts.count("open"),
        "advice": [(address.changed(dropped | changes), message) for changes, message in advice],
        "rankings": dict(_rankings(knowledge)),
        "top": _rows(address, _FIRST_ROWS),
        "is_assembly": knowledge.assembly_of(case.facts) is not None,
        "removed": lambda step: _removed(knowledge, step, address),
        "placing": lambda placed: [_placing(knowledge, part) for part in placed],
    }


def part(knowledge: Knowledge, case: Case, address: Address) -> Context:
    """Any designation: what it names, how that part fares, and where it stands on the shortlist."""
    style, folders = address.style, knowledge.folders
    found = show(
        address.get("part"), maker=address.get("maker") or None, lang=style.language, units=style.units,
        rules=folders.rules, catalogue=folders.catalogue,
    )  # fmt: skip
    context: Context = {"found": found, "row": None, "result": None, "place": None, "left_out": ""}
    if found.match == "ambiguous" or not found.parts:
        return context
    name, maker = found.parts[0]["designation"], found.parts[0]["maker"]
    context["row"] = row = part_row(knowledge, knowledge.read_case(Document({})), name, maker)
    if knowledge.assembly_of(case.facts):
        return context
    suffixed = with_suffixes(knowledge, case, identify(knowledge.names, address.get("part"), address.get("maker")))
    context["result"] = result = check_part(knowledge, suffixed, row, style)
    # A suffix may make a design choice, which the report must be told too.
    context["reported"] = name if suffixed is case else address.get("part")
    listed = [(c.designation, c.maker) for c in selection_of(knowledge, case, address.rank or None, style).candidates]
    if (name, maker) in listed:
        context["place"] = (listed.index((name, maker)) + 1, len(listed))
    elif result.verdict != "fail":  # Some parts are offered only when asked for, such as left-hand ones.
        facts = knowledge.facts(knowledge.without_readings(case.facts), selecting=True)
        context["left_out"] = Reasons(trace_part(knowledge, facts, row)).headline(style)
    return context


def assembly(knowledge: Knowledge, case: Case, address: Address) -> Context:
    result = check_case(knowledge, with_members(knowledge, case, address), None, None, address.style)
    if not isinstance(result, AssemblyResult):
        problem = Text("this case is no assembly. Go to the shortlist.")
        raise InputError(problem, field="view")
    return {"result": result}


def comparison(knowledge: Knowledge, case: Case, address: Address) -> Context:
    return {"comparison": compare(case, address.all("with"), lang=address.style.language, units=address.style.units)}


def catalogue(knowledge: Knowledge, case: Case, address: Address) -> Context:
    filters = {name: address.get(name) or None for name in ("family", "maker", "bore", "outer", "thread")}
    for size in ("bore", "outer"):
        filters[size] = with_unit(filters[size], knowledge.form.fields[f"require.{size}"], address.style)
    folders = knowledge.folders
    found = parts(address.get("text"), **filters, rules=folders.rules, catalogue=folders.catalogue)
    return {"parts": found.parts, "top": _rows(address, _CATALOGUE_ROWS)}


def audit(knowledge: Knowledge, case: Case, address: Address) -> Context:
    return {"can_share": bool(case.facts) and knowledge.assembly_of(case.facts) is None}


def _with_changes(view: View) -> View:
    """Where a view explains a verdict, its answers can be changed on the spot."""
    return lambda knowledge, case, address: (
        view(knowledge, case, address) | {"changes": Changes(Interview(knowledge, address.style), case, address)}
    )


VIEWS: dict[str, View] = {
    **{view.__name__: view for view in (shortlist, comparison, catalogue, audit)},
    **{view.__name__: _with_changes(view) for view in (part, datasheet, assembly)},
}


def view_name(address: Address) -> str:
    if (name := address.get("view") or "shortlist") not in VIEWS:
        said, cure = quoted(name), suggestion(name, VIEWS)
        raise InputError(Text("unknown view {said}. {cure}", said=said, cure=cure), field="view")
    return name


def with_members(knowledge: Knowledge, case: Case, address: Address) -> Case:
    """The case of an assembly, with the parts of the one that was picked from the shortlist."""
    if not knowledge.assembly_of(case.facts):
        return case
    picked = (placing.partition(":") for placing in address.all("with"))
    named = {f"{SECTION}.{member.replace('.', '')}.part": name for member, _, name in picked}
    return knowledge.read_case(Document(edited(case.data, named)))


def _placing(knowledge: Knowledge, placed: Placed) -> str:
    catalogue = knowledge.catalogue
    row = next(row for row in catalogue.find(placed.designation) if catalogue.text(row, "maker") == placed.maker)
    return f"{placed.member}:{short_name(catalogue, row)}"


def _removed(knowledge: Knowledge, step: FunnelStep, address: Address) -> list[str]:
    """The parts that one step of the funnel removed: all when asked for, or else a few from across the catalogue."""
    stride = 1 if address.get("with") == step.checks[0] else math.ceil(step.removed / _REMOVED_SHOWN)
    return [short_name(knowledge.catalogue, row) for row in step._rows[::stride]]


def _rankings(knowledge: Knowledge) -> Iterator[tuple[str, Text]]:
    titles = {name: ranking.title for method in knowledge.methods for name, ranking in method.rankings.items()}
    titles[BY_MARGIN] = Text("largest margin first")
    for name in rankings(knowledge):
        try:
            ranked_rows(knowledge, [], name)
        except InputError:  # No part has its figure, such as a price.
            continue
        yield name, titles[name]


def _rows(address: Address, default: int) -> int:
    asked = address.get("top")
    return min(max(int(asked), 1), _MOST_ROWS) if asked.isdecimal() and len(asked) < 10 else default
