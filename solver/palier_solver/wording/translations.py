"""The translations. English reads none of them, and each other language is compiled once and then cached."""

import io
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from palier_solver.cache import cached
from palier_solver.locations import BUILT_IN

if TYPE_CHECKING:
    from gettext import NullTranslations

Language = str

ENGLISH = "en"
LOCALES = BUILT_IN / "locales"
LANGUAGES: tuple[Language, ...] = (ENGLISH, *sorted(path.stem for path in LOCALES.glob("*.po")))


@cache
def translations(language: Language) -> "NullTranslations":
    from gettext import GNUTranslations

    path = LOCALES / f"{language}.po"
    return GNUTranslations(io.BytesIO(cached([path], lambda: _compiled(path))))


def _compiled(path: Path) -> bytes:
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    compiled = io.BytesIO()
    with path.open("rb") as stream:
        write_mo(compiled, read_po(stream))
    return compiled.getvalue()
