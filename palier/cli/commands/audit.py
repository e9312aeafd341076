import os
from pathlib import Path
from typing import Annotated

import typer

from palier.cli.options import EXIT_STATUS, CatalogueDirs, Json, Lang, LangOption, RuleDirs, Units, UnitsOption
from palier_solver.errors import InputError, Place, quoted
from palier_solver.wording import Text


def audit(
    file: Annotated[
        Path,
        typer.Argument(
            metavar="FILE",
            help="A list (.xlsx, .xls, .ods, .csv, .docx, .html, .md), a case, a folder of cases, or a report.",
        ),
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Also write the findings, such as out.xlsx.")
    ] = None,
    case: Annotated[Path | None, typer.Option("--case", metavar="CASE", help="A duty that all rows share.")] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="KEY=COLUMN", help='What a column holds: part=B, or "load.radial (kN)=Ram force".'),
    ] = None,
    ignore: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN", help="Leave out a column, by heading or letter; or a note, by its cell."),
    ] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="Only this sheet. Default: all.")] = None,
    template: Annotated[bool, typer.Option("--template", help="Write a blank list to FILE, and stop.")] = False,
    show_all: Annotated[bool, typer.Option("--all", help="Print every row of a long list.")] = False,
    json: Json = False,
    lang: LangOption = Lang.en,
    units: UnitsOption = Units.metric,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Check a parts list: what each part is, whether it is right, and what else would fit.

    Exit status: 1 if a row fails, else 3 if one is open or bad, else 0. Rows that are no bearings don't count.

    Example: palier audit examples/press_line.csv -o findings.xlsx
    """
    from palier.auditing import audit as running
    from palier.auditing.writers import WRITERS, writer_for
    from palier.cli.terminal.audit import Progress, print_audit
    from palier.lists.entries import case_files
    from palier.operations.loading import style_of
    from palier_solver.files.disk import write_file

    style = style_of(lang, units)
    if template:
        _write_template(file, lang, units, rules, catalogue)
        return
    writer = writer_for(str(output), WRITERS) if output else None
    result = running.audit(
        file, case=case, columns=_columns(column or []), ignore=ignore or [], sheet=sheet, progress=Progress(style),
        lang=lang, units=units, rules=rules, catalogue=catalogue,
    )  # fmt: skip
    if output and writer:
        inputs = [*(case_files(file) if os.path.isdir(file) else [file]), *([case] if case else [])]
        inputs += [*(rules or ()), *(catalogue or ())]
        write_file(output, writer(result, style), inputs)
    if json:
        print(result.to_json())
    else:
        print_audit(result, style, show_all)
    raise typer.Exit(EXIT_STATUS[result.verdict])


def _columns(options: list[str]) -> dict[str, str]:
    columns = {}
    for option in options:
        key, _, column = (side.strip() for side in option.partition("="))
        if not key or not column or key in columns:
            raise InputError(
                Text(
                    "--column {option} needs the form KEY=COLUMN, as in part=B, and each key once.",
                    option=quoted(option),
                )
            )
        columns[key] = column
    return columns


def _write_template(path: Path, lang: str, units: str, rules: RuleDirs, catalogue: CatalogueDirs) -> None:
    from palier.auditing.annotating import template
    from palier.auditing.writers import writer_for
    from palier.lists.writing import SHEET_WRITERS
    from palier.operations.loading import knowledge_of, style_of
    from palier_solver.files.disk import write_file

    if os.path.lexists(path):
        raise InputError(Text("exists, and a blank list would replace it. Give a new name."), Place(str(path)))
    style = style_of(lang, units)
    write_file(path, writer_for(str(path), SHEET_WRITERS)([template(knowledge_of(rules, catalogue), style)], style))
    print(path)
