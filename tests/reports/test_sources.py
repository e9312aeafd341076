"""Sources in French output."""

import re
from pathlib import Path

import pytest
import yaml

from palier_explain.style import Style

ROOT = Path(__file__).parent.parent.parent
ENGLISH = re.compile(r"\b(the|of|and|to|for|in|is|no|with|prints?|tables?|load|life)\b")


def sources_in(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield from [value] if key == "source" and isinstance(value, str) else sources_in(value)


@pytest.mark.parametrize(
    ("source", "french"),
    [
        ("FLI rod ends, tables 1 and 4", "FLI rod ends, tableaux 1 et 4"),
        ("FLI rod ends, GAXSW table", "FLI rod ends, tableau GAXSW"),
        ("GL/GV selection sheet, combined loads", "GL/GV selection sheet, charges combinées"),
        ("Acme Nuts and Bolts, p. 4", "Acme Nuts and Bolts, p. 4"),
    ],
)
def test_all_but_the_title_is_translated(source, french):
    assert Style("fr").source(source) == french


def test_no_built_in_source_stays_in_english():
    files = [*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "catalogue").rglob("*.yaml")]
    sources = {source for path in files for source in sources_in(yaml.load(path.read_bytes(), yaml.CSafeLoader))}
    assert len(sources) > 100
    assert [said for said in map(Style("fr").source, sources) if ENGLISH.search(said)] == []
