"""Which code page a file without a mark is in, judged by where its accents and signs stand."""

import re

WINDOWS = "cp1252"
# Excel's "CSV (MS-DOS)" and "CSV (Macintosh)". Windows comes first, and wins a tie.
_CODE_PAGES = (WINDOWS, "cp850", "mac_roman")
_LATIN, _STRAY = re.compile("[\xa0-\xff]"), re.compile("[\udc80-\udcff]")
_SAMPLE = 200_000
_SMALL, _CAPITAL = "àâäçéèêëîïôöùûüßœáíóúñåãõ", "ÀÂÄÇÉÈÊÎÔÖÜ"
_IN_ITS_PLACE = re.compile(
    "|".join(
        [
            rf"(?<=[a-zA-Z])[{_SMALL}](?![A-Z\d])|(?<![A-Z\d])[{_SMALL}](?=[a-z])|(?<= )à(?= )",
            rf"(?<![a-z\d{_SMALL}])[{_CAPITAL}](?=[a-zA-Z\d])|(?<=[A-Z])[{_CAPITAL}](?![a-z])",
            r"°(?![a-zABD-EG-Z])|±(?=[ \d°])|µ(?=m)|(?<=m)[²³]|[Øø](?= ?\d)|(?<=[\d ])[×–—…](?=[-+\d ])",
            r"(?<=[a-zA-Z])’|(?<![a-zA-Z])[“„«€]|[”»€](?![a-zA-Z])|(?<=\w)…(?![a-zA-Z])|(?<=[\d:])\xa0",
        ]
    )
)


def code_page(data: bytes) -> str | None:
    """None if it reads as text in none of them."""
    scores = {}
    for name in _CODE_PAGES:
        try:
            text = data.decode(name)
        except UnicodeDecodeError:
            continue
        if (score := len(_IN_ITS_PLACE.findall(text[:_SAMPLE]))) or name == WINDOWS:
            scores[name] = score
    return max(scores, key=scores.__getitem__, default=None)


def mended(data: bytes) -> str | None:
    """UTF-8 into which a few letters were pasted from Windows-1252. None if it is mostly not UTF-8."""
    text = data.decode(errors="surrogateescape")
    if len(_LATIN.findall(text)) < len(_STRAY.findall(text)):
        return None
    return _STRAY.sub(lambda stray: stray[0].encode(errors="surrogateescape").decode(WINDOWS, "replace"), text)
