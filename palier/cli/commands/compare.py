from typing import Annotated

import typer

from palier.cli.options import (
    EXIT_STATUS,
    CaseFile,
    CatalogueDirs,
    Json,
    Lang,
    LangOption,
    RuleDirs,
    Units,
    UnitsOption,
)


def compare(
    case: CaseFile,
    parts: Annotated[
        list[str],
        typer.Argument(metavar="PART...", help="Several, or one beside its twins. Write fli:NUKR35 to name the maker."),
    ],
    show_all: Annotated[bool, typer.Option("--all", help="Also show what the parts have in common.")] = False,
    json: Json = False,
    lang: LangOption = Lang.en,
    units: UnitsOption = Units.metric,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Set parts side by side under one duty, and show what differs.

    Example: palier compare cases/fli_example_1.yaml GIS16 GKIW16
    """
    from palier.operations import compare as comparing
    from palier.operations.loading import style_of

    comparison = comparing.compare(case, parts, lang=lang, units=units, rules=rules, catalogue=catalogue)
    if json:
        print(comparison.to_json())
    else:
        from palier.cli.terminal.comparison import print_comparison

        print_comparison(comparison, style_of(lang, units), show_all=show_all)
    raise typer.Exit(EXIT_STATUS[comparison.verdict])
