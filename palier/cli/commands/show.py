from typing import Annotated

import typer

from palier.cli.options import CatalogueDirs, Json, Lang, LangOption, Maker, RuleDirs, Units, UnitsOption

_EXIT_STATUS = {"exact": 0, "equivalent": 0, "unknown": 1, "ambiguous": 3}


def show(
    text: Annotated[list[str], typer.Argument(metavar="TEXT", help="A designation, however it is written.")],
    maker: Maker = None,
    json: Json = False,
    lang: LangOption = Lang.en,
    units: UnitsOption = Units.metric,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Find a part from its name, or from another maker's, and list those that fit in its place.

    Exit status: 0 found, 1 unknown, 3 ambiguous.

    Example: palier show "SKF GE 30 ES"
    """
    from palier.operations import show as showing
    from palier.operations.loading import knowledge_of, style_of

    found = showing.show(" ".join(text), maker=maker, lang=lang, units=units, rules=rules, catalogue=catalogue)
    if json:
        print(found.to_json())
    else:
        from palier.cli.terminal.lookup import print_lookup

        print_lookup(found, knowledge_of(rules, catalogue).catalogue, style_of(lang, units))
    raise typer.Exit(_EXIT_STATUS[found.match])
