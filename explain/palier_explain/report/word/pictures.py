"""Pictures in a Word file: each an SVG, with a PNG for the programs that show no SVG."""

import re
import struct
import zlib
from collections.abc import Iterator
from io import BytesIO
from itertools import count
from xml.sax.saxutils import quoteattr

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.part import Part
from docx.parts.document import DocumentPart

from palier_explain.report.document import Figure, printable

_VIEW = re.compile(r'viewBox="0 0 ([\d.]+) ([\d.]+)"')
_TWIPS_A_PIXEL, _EMU_A_TWIP = 13.2, 635  # A pixel is 0.66 pt, as in the PDF.
_TALLEST = 11000  # twips
_FIRST_ID = 7000  # clear of the pictures in a template's header
_RASTER = "#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), width: {width}pt)"
_DRAWING = (
    '<w:drawing><wp:inline><wp:extent {size}/><wp:docPr id="{id}" name="Figure {id}" descr={caption}/><a:graphic>'
    '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr>'
    '<pic:cNvPr id="{id}" name="Figure {id}"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{png}">'
    '<a:extLst><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}">'
    '<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="{svg}"/>'
    "</a:ext></a:extLst></a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm>"
    '<a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>"
)


class Pictures:
    def __init__(self, part: DocumentPart) -> None:
        self._part = part
        self._ids: Iterator[int] = count(_FIRST_ID)
        self._added: dict[str, tuple[str, str]] = {}

    def drawing(self, figure: Figure, widest: int) -> str:
        view = _VIEW.search(figure.svg)
        assert view is not None
        wide, high = float(view[1]), float(view[2])
        scale = min(_TWIPS_A_PIXEL * 1.1, widest / wide, _TALLEST / high)
        if figure.svg not in self._added:
            self._added[figure.svg] = self._add(figure.svg, round(wide))
        png, svg = self._added[figure.svg]
        size = f'cx="{round(wide * scale * _EMU_A_TWIP)}" cy="{round(high * scale * _EMU_A_TWIP)}"'
        caption = quoteattr(printable(figure.caption))
        return _DRAWING.format(id=next(self._ids), size=size, caption=caption, png=png, svg=svg)

    def _add(self, svg: str, width: int) -> tuple[str, str]:
        """The ids of the PNG and of the SVG."""
        part, package = self._part, self._part.package
        assert package is not None
        vector = Part(package.next_partname("/word/media/figure%d.svg"), "image/svg+xml", svg.encode(), package)
        return part.get_or_add_image(BytesIO(_png(svg, width)))[0], part.relate_to(vector, RELATIONSHIP_TYPE.IMAGE)


def _png(svg: str, width: int) -> bytes:
    try:
        import typst
    except ImportError:
        return _blank_png()
    source = _RASTER.format(width=width).encode()
    content = typst.compile(source, format="png", ppi=180, ignore_system_fonts=True, sys_inputs={"svg": svg})
    assert isinstance(content, bytes)
    return content


def _blank_png() -> bytes:
    """One white pixel."""
    chunks = (b"IHDR" + struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0), b"IDAT" + zlib.compress(b"\x00\xff"), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
