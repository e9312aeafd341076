from pathlib import Path
from typing import Annotated

import typer

from palier.cli.options import EXIT_STATUS, CatalogueDirs, Lang, LangOption, RuleDirs, Units, UnitsOption
from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

INTERRUPTED = 130


def ask(
    case: Annotated[
        Path | None, typer.Argument(metavar="[CASE]", help="A case to start from.", show_default=False)
    ] = None,
    save: Annotated[Path | None, typer.Option(metavar="CASE", help="Write the answers to this case file.")] = None,
    lang: LangOption = Lang.en,
    units: UnitsOption = Units.metric,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Answer a few questions about your machine, and get a shortlist.

    Ctrl-C offers to save the answers so far.
    """
    from palier.cli.dialogue import Dialogue
    from palier.interview.engine import Interview, State
    from palier.operations.loading import prepare, style_of
    from palier_solver.case.editing import without_expectations

    if save and case and save.exists() and case.exists() and save.samefile(case):
        raise InputError(
            Text("is the case to start from, and would lose its comments. Save under another name."), Place(str(save))
        )
    if save and (save.is_dir() or not save.resolve().parent.is_dir()):
        raise InputError(Text("can't be written. Name a file in a folder that exists."), Place(str(save)))
    knowledge, start = prepare(case or {}, rules, catalogue)
    answers = without_expectations(start.data)
    selection = Dialogue(Interview(knowledge, style_of(lang, units)), State(case=answers), save).run()
    raise typer.Exit(INTERRUPTED if selection is None else EXIT_STATUS[selection.verdict])
