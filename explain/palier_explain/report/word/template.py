"""The empty file that a Word report starts from: Palier's own, or a company's template."""

import zlib
from collections.abc import Iterable
from copy import deepcopy
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

import docx
from docx.document import Document
from docx.exceptions import PythonDocxError
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.exceptions import OpcError
from docx.opc.packuri import PackURI
from docx.oxml.exceptions import XmlchemyError
from docx.oxml.ns import nsdecls, qn
from docx.oxml.parser import parse_xml
from docx.parts.numbering import NumberingPart

from palier_explain.report.embedding import WORD_NAMESPACE
from palier_solver.errors import InputError, Place
from palier_solver.files.disk import read_bytes
from palier_solver.wording import Text

_MAX_BYTES = 10 * 1024 * 1024
_MAX_UNPACKED, _MAX_ENTRIES = 40 * 1024 * 1024, 1000
_NARROWEST = 5670  # twips: 100 mm
_STYLES = Path(__file__).with_name("styles.xml")
_NOT_WORD = Text(
    "is not a Word template that Palier can read. Save it from Word as .docx or .dotx, without a password."
)
_MACROS = Text("holds macros, which a report can't carry. Save it as .docx or .dotx.")
_TOO_LARGE = Text(
    "unpacks to more than 40 MB or 1000 parts, the limit of a template. Empty its body, and shrink its pictures."
)
_TOO_NARROW = Text("leaves less than 100 mm between its margins, too little for the tables. Widen the page.")
_FAULTS = (
    BadZipFile,
    zlib.error,
    EOFError,
    RuntimeError,
    LookupError,
    ValueError,
    SyntaxError,
    AttributeError,
    TypeError,
)
_OF_THE_BODY = ("image", "hyperlink", "oleObject", "package", "chart", "control", "aFChunk", "subDocument")
_TYPES = "http://schemas.openxmlformats.org/package/2006/content-types"
_RELATIONS = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>'
_A4 = (
    '<w:pgSz w:w="11906" w:h="16838"/>'
    '<w:pgMar w:top="1020" w:right="964" w:bottom="1020" w:left="964" w:header="510" w:footer="510" w:gutter="0"/>'
)
_BULLET = (
    '<w:abstractNum {w} w:abstractNumId="{id}"><w:multiLevelType w:val="singleLevel"/><w:lvl w:ilvl="0">'
    '<w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>'
    '<w:pPr><w:ind w:left="227" w:hanging="227"/></w:pPr></w:lvl></w:abstractNum>'
)


class Blank(NamedTuple):
    document: Document
    styles: dict[str, str]  # by the name that Palier uses, each style's id in this file
    width: int  # between the margins, in twips


def blank(template: Path | None) -> Blank:
    if template is None:
        return _prepared(docx.Document(BytesIO(_own_file())))
    try:
        found = _prepared(docx.Document(BytesIO(_as_document(template))))
    except InputError:
        raise
    except (*_FAULTS, OpcError, PythonDocxError, XmlchemyError):
        raise InputError(_NOT_WORD, Place(str(template)), field="template") from None
    if found.width < _NARROWEST:
        raise InputError(_TOO_NARROW, Place(str(template)), field="template")
    return found


def packed(entries: Iterable[tuple[str, bytes]]) -> bytes:
    """Without the time, or the system that wrote it."""
    buffer = BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, content in entries:
            entry = ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, content, ZIP_DEFLATED)
    return buffer.getvalue()


def _own_file() -> bytes:
    def relation(number: int, kind: str, target: str) -> str:
        return f'<Relationship Id="rId{number}" Type="{kind}" Target="{target}"/>'

    kinds = {
        "document": CONTENT_TYPE.WML_DOCUMENT_MAIN,
        "styles": CONTENT_TYPE.WML_STYLES,
        "settings": CONTENT_TYPE.WML_SETTINGS,
    }
    types = "".join(f'<Override PartName="/word/{name}.xml" ContentType="{kind}"/>' for name, kind in kinds.items())
    inner = relation(1, RELATIONSHIP_TYPE.STYLES, "styles.xml") + relation(
        2, RELATIONSHIP_TYPE.SETTINGS, "settings.xml"
    )
    mode = '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
    entries = {
        "[Content_Types].xml": f'<Types xmlns="{_TYPES}">{types}</Types>',
        "_rels/.rels": _RELATIONS.format(relation(1, RELATIONSHIP_TYPE.OFFICE_DOCUMENT, "word/document.xml")),
        "word/_rels/document.xml.rels": _RELATIONS.format(inner),
        "word/document.xml": f"<w:document {nsdecls('w', 'r')}><w:body/></w:document>",
        "word/styles.xml": _STYLES.read_text("utf-8"),
        "word/settings.xml": f"<w:settings {nsdecls('w')}><w:compat>{mode}</w:compat></w:settings>",
    }
    return packed((name, text.encode()) for name, text in entries.items())


def _as_document(template: Path) -> bytes:
    """A .dotx differs from a .docx in one content type."""
    with ZipFile(BytesIO(read_bytes(template, _MAX_BYTES))) as archive:
        listed = archive.infolist()
        if len(listed) > _MAX_ENTRIES or sum(entry.file_size for entry in listed) > _MAX_UNPACKED:
            raise InputError(_TOO_LARGE, Place(str(template)), field="template")
        entries = {entry.filename: archive.open(entry).read(entry.file_size) for entry in listed}
    types = entries["[Content_Types].xml"]
    if b"application/vnd.ms-word.vbaData" in types or b"macroEnabled.main" in types or b"macroEnabledTemplate" in types:
        raise InputError(_MACROS, Place(str(template)), field="template")
    entries["[Content_Types].xml"] = types.replace(b"wordprocessingml.template.main", b"wordprocessingml.document.main")
    return packed(entries.items())


def _prepared(document: Document) -> Blank:
    _empty(document)
    section = document.sections[0]
    margins = sum(length or 0 for length in (section.left_margin, section.right_margin, section.gutter))
    return Blank(document, _styles(document), ((section.page_width or 0) - margins) // 635)


def _empty(document: Document) -> None:
    """The last section stays, with the headers and footers that it takes over from earlier ones."""
    body = document.element.body
    last = body.get_or_add_sectPr()
    for earlier in reversed(body.xpath("./w:p/w:pPr/w:sectPr")):
        for reference in earlier.xpath("./w:headerReference | ./w:footerReference"):
            if not any(
                (own.tag, own.get(qn("w:type"))) == (reference.tag, reference.get(qn("w:type"))) for own in last
            ):
                last.insert(0, reference)
    for setting in parse_xml(f"<w:sectPr {nsdecls('w')}>{_A4}</w:sectPr>"):
        if last.find(setting.tag) is None:
            (last.get_or_add_pgSz if setting.tag == qn("w:pgSz") else last.get_or_add_pgMar)().attrib.update(
                setting.attrib
            )
    for element in [*last.findall(qn("w:cols")), *(child for child in body if child is not last)]:
        element.getparent().remove(element)
    relations, kept = document.part.rels, set(document.element.xpath("//@r:id | //@r:embed"))
    for key, relation in list(relations.items()):
        kind = relation.reltype.rpartition("/")[2]
        unused = key not in kept and (
            kind in (*_OF_THE_BODY, "header", "footer") or kind.startswith(("comments", "diagram"))
        )
        # An earlier report may serve as a template.
        if unused or (
            kind == "customXml" and not relation.is_external and WORD_NAMESPACE.encode() in relation.target_part.blob
        ):
            del relations[key]


def _styles(document: Document) -> dict[str, str]:
    """Word stores its built-in styles under their English names, in every language."""
    own: Any = document.styles.element
    theirs = {(style.name_val or "").casefold(): style for style in own.style_lst}
    taken = {style.styleId for style in own.style_lst}
    ids: dict[str, str] = {}
    renamed: dict[str, str] = {}
    for style in parse_xml(_STYLES.read_bytes()).findall(qn("w:style")):
        name, original = style.name_val, style.styleId
        if (found := theirs.get(name.casefold())) is None:
            found = deepcopy(style)
            while found.styleId in taken:
                found.styleId += "0"
            found.default = found.default and own.default_for(found.type) is None
            for link in found.xpath("./w:basedOn | ./w:next"):
                link.set(qn("w:val"), renamed[link.get(qn("w:val"))])
            own.append(found)
        if name == "Palier Bullet" and not found.xpath("./w:pPr/w:numPr"):
            found.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = _bullets(document)
        ids[name] = renamed[original] = str(found.styleId)
    return ids


def _bullets(document: Document) -> int:
    """The number of a new list."""
    part = document.part
    if not any(relation.reltype == RELATIONSHIP_TYPE.NUMBERING for relation in part.rels.values()):
        empty = parse_xml(f"<w:numbering {nsdecls('w')}/>")
        assert part.package is not None
        added = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, part.package)
        part.relate_to(added, RELATIONSHIP_TYPE.NUMBERING)
    numbering: Any = part.numbering_part.element
    number = 1 + max(map(int, numbering.xpath("./w:abstractNum/@w:abstractNumId")), default=0)
    before = len(numbering.xpath("./w:numPicBullet | ./w:abstractNum"))
    numbering.insert(before, parse_xml(_BULLET.format(w=nsdecls("w"), id=number)))
    return int(numbering.add_num(number).numId)
