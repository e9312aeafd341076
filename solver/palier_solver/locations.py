"""Where Palier's own files are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries rules, catalogue and locales inside this package; a checkout reads them in place.
BUILT_IN = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent.parent
