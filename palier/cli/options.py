"""The arguments and exit statuses that commands share."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from palier_solver.wording import LANGUAGES

BAD_INPUT = 2
EXIT_STATUS = {"pass": 0, "n/a": 0, "fail": 1, "open": 3}


if TYPE_CHECKING:

    class Lang(StrEnum):
        en = "en"

else:
    Lang = StrEnum("Lang", LANGUAGES)


class Units(StrEnum):
    metric = "metric"
    inch = "inch"


CaseFile = Annotated[Path, typer.Argument(metavar="CASE", help="A case file, in YAML or JSON.", show_default=False)]
PartName = Annotated[
    str | None, typer.Argument(metavar="[PART]", help="A designation. Default: the case's part.", show_default=False)
]
Maker = Annotated[
    str | None, typer.Option("--maker", metavar="ID", help="Whose part, when makers share a designation.")
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON document and nothing else.")]
LangOption = Annotated[Lang, typer.Option("--lang", help="The language of the wording.")]
UnitsOption = Annotated[Units, typer.Option("--units", help="The units shown. JSON figures stay metric.")]
RuleDirs = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="Add your own rule files. May be repeated.")
]
CatalogueDirs = Annotated[
    list[Path] | None, typer.Option("--catalogue", metavar="DIR", help="Add your own parts or lists. May be repeated.")
]
