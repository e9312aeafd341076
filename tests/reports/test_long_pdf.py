"""A long PDF is laid out in pieces, and must read as one."""

import re
from io import BytesIO

from pypdf import PdfReader

import palier
from palier_explain.report import pdf


def test_pieces_make_one_document(monkeypatch):
    monkeypatch.setattr(pdf, "_PIECE_CHARACTERS", 4000)
    rows = "".join(f"Bolt no{row}x,,\n" for row in range(30))
    audit = palier.audit(f"Part,Load (kN),Motion\nGIS16,5,static\n{rows}".encode(), name="crane.csv")
    content = palier.report(audit).content
    assert content == palier.report(audit).content

    reader = PdfReader(BytesIO(content), strict=True)
    pages = [page.extract_text() for page in reader.pages]
    assert sum("Listed as" in page for page in pages) >= 3
    assert re.findall(r"no(\d+)x", " ".join(pages)) == [str(row) for row in range(30)]
    for number, page in enumerate(pages, 1):
        assert (f"{number} / {len(pages)}" in page, "crane.csv" in page) == (True, True)
    assert (reader.metadata.title, list(reader.attachments)) == ("crane.csv", ["palier-report.json"])
    assert palier.audit(content, name="saved.pdf").counts == audit.counts
