from pathlib import Path
from typing import Annotated

import typer

from palier.cli.options import CatalogueDirs, Json, Lang, LangOption, RuleDirs, Units, UnitsOption


def duty(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Load cases or a time history: text, or a workbook.")],
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="CASE", help="Write the case.")] = None,
    chart: Annotated[Path | None, typer.Option(metavar="FILE.svg", help="Draw the loads and the steps.")] = None,
    case: Annotated[Path | None, typer.Option("--case", metavar="CASE", help="A case to add the loads to.")] = None,
    column: Annotated[
        list[str] | None, typer.Option(metavar="ROLE=COLUMN", help="What a column holds: force=C. May be repeated.")
    ] = None,
    unit: Annotated[
        list[str] | None, typer.Option(metavar="[COLUMN=]UNIT", help="A missing unit: kN, or C=rad. May be repeated.")
    ] = None,
    ignore: Annotated[
        list[str] | None, typer.Option(metavar="COLUMNS", help="Leave out D,E; or all that aren't understood: others.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The sheet of a workbook.")] = None,
    joint: Annotated[str | None, typer.Option(metavar="NAME", help="The joint, where the table has several.")] = None,
    axis: Annotated[str | None, typer.Option(metavar="x|y|z|none", help="The component along the pin.")] = None,
    decimal: Annotated[str | None, typer.Option(metavar="point|comma", help="The decimal mark.")] = None,
    rate: Annotated[float | None, typer.Option(metavar="HZ", help="Samples a second, if there are no times.")] = None,
    noise: Annotated[
        float | None, typer.Option(metavar="SIZE", help="Movements up to this, in deg or mm, are noise.")
    ] = None,
    direction: Annotated[
        str | None, typer.Option(metavar="WORD", help="constant, pulsating or alternating, whatever the signs say.")
    ] = None,
    json: Json = False,
    lang: LangOption = Lang.en,
    units: UnitsOption = Units.metric,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Make a case from a table of load cases, or from a time history of force and motion.

    Example: palier duty examples/press_history.csv -o press.yaml --chart press.svg
    """
    from palier.histories import duty as reading
    from palier.histories.table import named_columns
    from palier.operations.loading import style_of
    from palier_solver.errors import InputError, Place
    from palier_solver.files.disk import write_file
    from palier_solver.wording import Text

    for path, endings in ((output, (".yaml", ".yml", ".json")), (chart, (".svg",))):
        if path and path.suffix.lower() not in endings:
            problem = Text("has the wrong ending. Use {endings}.", endings=", ".join(endings))
            raise InputError(problem, Place(str(path)))
    made = reading.duty(
        file,
        case=case,
        columns=named_columns(column or ()),
        column_units=unit or (),
        ignore=ignore or (),
        sheet=sheet,
        joint=joint,
        axis=axis,
        decimal=decimal,
        rate=rate,
        noise=noise,
        direction=direction,
        lang=lang,
        units=units,
        rules=rules,
        catalogue=catalogue,
    )
    inputs = [file, *filter(None, [case]), *(rules or ()), *(catalogue or ())]
    if output:
        from json import dumps

        as_json = output.suffix.lower() == ".json"
        text = dumps(made.case, indent=2, ensure_ascii=False) + "\n" if as_json else made.to_yaml()
        write_file(output, text.encode(), inputs)
    if chart:
        write_file(chart, made.to_svg().encode(), inputs)
    if json:
        print(made.to_json())
    else:
        from palier.cli.terminal.duty import print_duty

        print_duty(made, str(file), output, style_of(lang, units))
