from pathlib import Path
from typing import Annotated

import typer

from palier.cli.options import (
    EXIT_STATUS,
    CaseFile,
    CatalogueDirs,
    Json,
    Lang,
    LangOption,
    Maker,
    PartName,
    RuleDirs,
    Units,
    UnitsOption,
)
from palier_solver.errors import InputError, Place
from palier_solver.wording import Text


def check(
    case: CaseFile,
    part: PartName = None,
    maker: Maker = None,
    show_all: Annotated[bool, typer.Option("--all", help="Show every check, note, number and source.")] = False,
    graph: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write the reason graph: .svg, .dot or .graphml.")
    ] = None,
    chart: Annotated[
        Path | None, typer.Option(metavar="FILE.svg", help="Also draw where each size passes, over load and speed.")
    ] = None,
    json: Json = False,
    lang: LangOption = Lang.en,
    units: UnitsOption = Units.metric,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Check one part, and show what decides its verdict.

    For an assembly it checks the parts that the case names, and chooses the others.

    Example: palier check cases/fli_example_1.yaml GIS16 --graph why.svg
    """
    from palier.operations import check as checking
    from palier.operations.influences import chart_of
    from palier.operations.loading import prepare, style_of
    from palier.results.check import CheckResult
    from palier_explain.drawing import FORMATS, labelled
    from palier_solver.files.disk import write_file

    if graph and graph.suffix.lower() not in FORMATS:
        raise InputError(
            Text("the graph is written as .svg, .dot or .graphml. End the name with one."), Place(str(graph))
        )
    if chart and chart.suffix.lower() != ".svg":
        raise InputError(Text("has the wrong ending. Use {endings}.", endings=".svg"), Place(str(chart)))
    if chart and graph and chart.resolve() == graph.resolve():
        raise InputError(Text("the chart and the graph need a file each. Rename one."), Place(str(chart)))
    style = style_of(lang, units)
    result = checking.check_case(*prepare(case, rules, catalogue), part, maker, style)
    inputs = [case, *(rules or ()), *(catalogue or ())]
    if chart:
        if not (figure := chart_of(result, style) if isinstance(result, CheckResult) else None):
            problem = Text("a chart needs a single part, a load, and a frequency or a speed. Leave out --chart.")
            raise InputError(problem, Place(str(case)))
        write_file(chart, figure.svg.encode(), inputs)
    if graph:
        drawn = FORMATS[graph.suffix.lower()](labelled(result._reasons, style))
        write_file(graph, drawn.encode(), inputs)
    if json:
        print(result.to_json())
    elif show_all:
        from palier.cli.terminal.check import print_check

        print_check(result, style)
    else:
        from palier.cli.terminal.verdict import print_verdict

        print_verdict(result, style)
    raise typer.Exit(EXIT_STATUS[result.verdict])
