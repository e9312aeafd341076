from typing import Annotated

import typer

from palier.cli.options import CatalogueDirs, Json, Lang, LangOption, RuleDirs, Units, UnitsOption


def parts(
    text: Annotated[str, typer.Argument(metavar="[TEXT]", help="Part of a designation.", show_default=False)] = "",
    family: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Such as rod_end or bush.")] = None,
    maker: Annotated[list[str] | None, typer.Option(metavar="ID", help="Such as fli or schaeffler.")] = None,
    series: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Such as GIS.")] = None,
    bore: Annotated[str | None, typer.Option(metavar="SIZE", help='Such as 16, "5/8 in" or 10..20.')] = None,
    outer: Annotated[
        str | None, typer.Option(metavar="SIZE", help="The outside diameter, written like the bore.")
    ] = None,
    thread: Annotated[str | None, typer.Option(metavar="SIZE", help="Such as M16 or M16x1.5.")] = None,
    gender: Annotated[list[str] | None, typer.Option(metavar="NAME", help="female, male or weld_on.")] = None,
    hand: Annotated[str | None, typer.Option(metavar="NAME", help="right or left.")] = None,
    show_all: Annotated[bool, typer.Option("--all", help="List each part even with no filter.")] = False,
    json: Json = False,
    lang: LangOption = Lang.en,
    units: UnitsOption = Units.metric,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """List and filter the catalogue.

    With no filter it lists the series; --json always lists the parts, with all their figures.

    Example: palier parts --family rod_end --bore 16
    """
    from palier.operations import parts as listing
    from palier.operations.loading import knowledge_of, style_of

    found = listing.parts(
        text, family=family, maker=maker, series=series, bore=bore, outer=outer, thread=thread, gender=gender,
        hand=hand, rules=rules, catalogue=catalogue,
    )  # fmt: skip
    if json:
        print(found.to_json())
    else:
        from palier.cli.terminal.catalogue import print_parts, print_series

        filtered = show_all or any((text, family, maker, series, bore, outer, thread, gender, hand))
        (print_parts if filtered else print_series)(
            found, knowledge_of(rules, catalogue).catalogue, style_of(lang, units)
        )
    raise typer.Exit(0 if found.parts else 1)
