"""Putting a Word file together: its body, header, footer, properties and record."""

from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from docx.document import Document as WordFile
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.part import Part
from docx.oxml.ns import nsdecls, qn
from docx.oxml.parser import parse_xml

from palier_explain.report.document import Document, printable
from palier_explain.report.embedding import WORD_NAMESPACE, as_word_item
from palier_explain.report.word.body import Body
from palier_explain.report.word.pictures import Pictures
from palier_explain.report.word.template import blank, packed

_NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")
_LOCALES = {"en": "en-GB", "fr": "fr-FR", "de": "de-DE"}
_LONGEST_PROPERTY, _LONGEST_HEADER = 255, 110
_TAB = "<w:r><w:tab/></w:r>"
_ITEM_PROPERTIES = (
    '<ds:datastoreItem xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"'
    ' ds:itemID="{6F0C1B52-8E43-4A7D-9B21-5D3A7C9E4F10}">'
    f'<ds:schemaRefs><ds:schemaRef ds:uri="{WORD_NAMESPACE}"/></ds:schemaRefs></ds:datastoreItem>'
)


def as_docx(document: Document, template: Path | None = None) -> bytes:
    file, styles, width = blank(template)
    # Under a company's fonts and margins page one may overflow, and a break would leave a page nearly empty.
    body = Body(styles, Pictures(file.part).drawing, paged=template is None)
    file = _filled(file, body.blocks(document.blocks, width))
    _add_margins(file, document, body, width)
    _describe(file, document)
    _add_record(file, document.record)
    buffer = BytesIO()
    file.save(buffer)
    with ZipFile(buffer) as archive:
        return packed((name, archive.read(name)) for name in archive.namelist())


def _filled(file: WordFile, content: str) -> WordFile:
    """The page set-up moves to the new body, since lxml takes minutes to move a long table the other way."""
    root: Any = parse_xml(f"<w:document {_NAMESPACES}><w:body>{content}</w:body></w:document>")
    root.body.append(file.element.body.sectPr)
    root[:0] = file.element.findall(qn("w:background"))
    file.part._element = root
    filled: WordFile = file.part.document
    return filled


def _parsed(content: str) -> list[Any]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{content}</w:body>"))


def _add_margins(file: WordFile, document: Document, body: Body, width: int) -> None:
    """A header or a footer of the template's own stays as it is, unless an earlier report left it there."""

    def field(code: str) -> str:
        return f'<w:fldSimple w:instr="{code}">{body.runs("1")}</w:fldSimple>'

    section, right = file.sections[0], f'<w:tabs><w:tab w:val="right" w:pos="{width}"/></w:tabs>'
    contents = {
        "header": body.runs(document.title[:_LONGEST_HEADER]) + _TAB + body.runs(document.badge),
        "footer": body.runs(document.footer) + _TAB + field("PAGE") + body.runs(" / ") + field("NUMPAGES"),
    }
    for name, margin in (("header", section.header), ("footer", section.footer)):
        if margin.is_linked_to_previous or _is_palier(margin):
            margin.is_linked_to_previous = False
            margin.part.element[:] = _parsed(body.paragraph(f"Palier {name.title()}", contents[name], right))


def _is_palier(margin: Any) -> bool:
    return any(paragraph.style.name in ("Palier Header", "Palier Footer") for paragraph in margin.paragraphs)


def _describe(file: WordFile, document: Document) -> None:
    """python-docx would read the clock, and a template would lend its own history."""
    properties = file.core_properties
    properties._element[:] = []
    properties.title = printable(document.title)[:_LONGEST_PROPERTY]
    properties.author = printable(document.author)[:_LONGEST_PROPERTY]
    locale = _LOCALES.get(document.language, document.language)
    properties.language = locale
    styles: Any = file.styles.element
    for defaults in styles.xpath("./w:docDefaults/w:rPrDefault/w:rPr"):
        if (language := defaults.find(qn("w:lang"))) is None:
            defaults.append(language := parse_xml(f"<w:lang {nsdecls('w')}/>"))
        if not language.get(qn("w:val"), "").startswith(document.language):
            language.set(qn("w:val"), locale)


def _add_record(file: WordFile, record: str) -> None:
    package = file.part.package
    assert package is not None
    item = Part(package.next_partname("/customXml/item%d.xml"), CONTENT_TYPE.XML, as_word_item(record), package)
    name = package.next_partname("/customXml/itemProps%d.xml")
    properties = Part(name, CONTENT_TYPE.OFC_CUSTOM_XML_PROPERTIES, _ITEM_PROPERTIES.encode(), package)
    item.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
    file.part.relate_to(item, RELATIONSHIP_TYPE.CUSTOM_XML)
