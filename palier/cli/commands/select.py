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


def select(
    case: CaseFile,
    rank: Annotated[
        str | None, typer.Option(metavar="BY", help="mass (the default), size, life, margin, price or preferred.")
    ] = None,
    top: Annotated[int, typer.Option(min=1, metavar="N", help="How many parts to show.")] = 10,
    show_all: Annotated[bool, typer.Option("--all", help="Show every part that passes or is open.")] = False,
    json: Json = False,
    lang: LangOption = Lang.en,
    units: UnitsOption = Units.metric,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Rank the parts that fit a case.

    Parts that pass come first, then those that are open: Palier can't tell, and lists what would settle it.

    Example: palier select cases/fli_example_1.yaml --rank life
    """
    from palier.operations.loading import prepare, style_of
    from palier.operations.select import selection_of

    style = style_of(lang, units)
    knowledge, loaded = prepare(case, rules, catalogue)
    selection = selection_of(knowledge, loaded, rank, style)
    if json:
        print(selection.to_json())
    else:
        from palier.cli.terminal.selection import print_selection

        print_selection(selection, loaded, None if show_all else top, style)
    raise typer.Exit(EXIT_STATUS[selection.verdict])
