import os
from pathlib import Path
from typing import Annotated

import typer

from palier.cli.options import EXIT_STATUS, CatalogueDirs, Lang, LangOption, Maker, RuleDirs, Units, UnitsOption


def report(
    case: Annotated[
        Path, typer.Argument(metavar="CASE", help="A case file; or a parts list or a folder of cases, to audit.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="The report: .pdf, .docx, .html or .md.")
    ],
    part: Annotated[
        str | None,
        typer.Argument(metavar="[PART]", help="A designation. Default: the case's part, or else the first selected."),
    ] = None,
    template: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Your .docx or .dotx, whose styles, header and footer a Word report takes."),
    ] = None,
    maker: Maker = None,
    lang: LangOption = Lang.en,
    units: UnitsOption = Units.metric,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Write the justification report of a part, an assembly or a parts list.

    The report is written whatever the verdict, which the exit status gives.

    Example: palier report cases/fli_example_1.yaml GIS16 -o linkage.pdf
    """
    from palier.auditing.audit import audit
    from palier.auditing.writers import writer_for
    from palier.cli.terminal.audit import Progress
    from palier.cli.terminal.page import COLOURS, Page
    from palier.lists.entries import case_files
    from palier.lists.reading import LIST_SUFFIXES, REPORT_SUFFIXES
    from palier.operations.loading import style_of
    from palier.reporting import report as writing
    from palier_explain.style import VERDICTS
    from palier_solver.files.disk import suffix_of, write_file

    style = style_of(lang, units)
    kind = writer_for(str(output), {f".{name}": name for name in writing.MEDIA_TYPES})
    listed = None
    if os.path.isdir(case) or suffix_of(case) in (*LIST_SUFFIXES, *REPORT_SUFFIXES):
        listed = audit(case, progress=Progress(style), lang=lang, units=units, rules=rules, catalogue=catalogue)
    made = writing.report(
        listed or case,
        part,
        format=kind,
        template=template,
        maker=maker,
        lang=lang,
        units=units,
        rules=rules,
        catalogue=catalogue,
    )
    inputs = [*(case_files(case) if os.path.isdir(case) else [case]), *(rules or ()), *(catalogue or ())]
    write_file(output, made.content, [*inputs, *filter(None, [template])])
    Page(style).line(f"{output}: {made.title} ({style.say(VERDICTS[made.verdict])})", COLOURS[made.verdict])
    raise typer.Exit(EXIT_STATUS[made.verdict])
