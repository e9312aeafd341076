"""A report's bytes."""

from dataclasses import dataclass, field
from pathlib import Path

from palier.operations.loading import CaseSource, Dirs, PathName, prepare, style_of
from palier.results.audit import Audit
from palier_explain.report.document import Document
from palier_solver.case.editing import edited
from palier_solver.errors import InputError, quoted
from palier_solver.files.disk import write_file
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

MEDIA_TYPES = {
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "html": "text/html; charset=utf-8",
    "md": "text/markdown; charset=utf-8",
}


@dataclass(frozen=True)
class Report:
    title: str
    verdict: Verdict
    media_type: str
    content: bytes = field(repr=False)

    def save(self, path: PathName) -> None:
        write_file(Path(path), self.content)


def report(
    source: CaseSource | Audit,
    part: str | None = None,
    *,
    format: str = "pdf",
    template: PathName | None = None,
    maker: str | None = None,
    lang: str = "en",
    units: str = "metric",
    rules: Dirs = None,
    catalogue: Dirs = None,
) -> Report:
    """The justification of a part, an assembly or an audit, as pdf, docx, html or md.

    The same inputs give the same bytes. `template` is a company's own .docx or .dotx, for a Word report.
    Without `part`, it takes the case's own, or else the first of `select`. An audit keeps the rules, language and
    units with which it was made.

    >>> made = report("cases/fli_example_1.yaml", "GIS16", format="md")
    >>> made.verdict, b"GIS16 passes" in made.content
    ('pass', True)
    """
    if format not in MEDIA_TYPES:
        raise InputError(
            Text(
                "format {format} is unknown. Use {media_types}.",
                format=quoted(format),
                media_types=", ".join(MEDIA_TYPES),
            ),
            field="format",
        )
    if template is not None and format != "docx":
        raise InputError(
            Text("a template serves a Word report only. Write a .docx, or leave it out."), field="template"
        )
    if isinstance(source, Audit):
        from palier.reporting.of_audit import audit_document

        if part or maker:
            raise InputError(Text("the report on a list covers all its rows. Name no part and no maker."), field="part")
        document = audit_document(source, source._style)
    else:
        from palier.reporting.of_case import CaseReport

        knowledge, case = prepare(source, rules, catalogue)
        if maker and not part and not case.part:  # It then narrows the selection.
            case = prepare(edited(case.data, {"require.maker": maker}), *case.folders)[1]
        document = CaseReport(knowledge, case, style_of(lang, units)).document(part, maker)
    return Report(document.title, document.verdict, MEDIA_TYPES[format], _rendered(document, format, template))


def _rendered(document: Document, format: str, template: PathName | None) -> bytes:
    if format == "docx":
        from palier_explain.report.word.writing import as_docx

        return as_docx(document, None if template is None else Path(template))
    if format == "pdf":
        from palier_explain.report.pdf import as_pdf

        return as_pdf(document)
    from palier_explain.report.html import as_html
    from palier_explain.report.markdown import as_markdown

    return as_html(document) if format == "html" else as_markdown(document)
