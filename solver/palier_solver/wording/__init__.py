"""Everything that Palier says: English at the source, and the other languages from `locales/LANG.po`."""

from palier_solver.wording.text import Text
from palier_solver.wording.translations import ENGLISH, LANGUAGES, Language

__all__ = ["ENGLISH", "LANGUAGES", "Language", "Text"]
