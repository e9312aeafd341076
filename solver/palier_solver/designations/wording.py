"""What is said of a name."""

from collections.abc import Sequence

from palier_solver.catalogue import Catalogue
from palier_solver.wording import Text

_MOST_LISTED = 16

EQUIVALENT = Text(
    "{code} is not in Palier's catalogues. Its equivalent in dimensions is {part}; ratings don't carry over."
)
OTHER_NAME = Text("{code} is another name of {part}.")
SOURCE = Text("Cross-reference: {source}.")
LEFT_HAND = Text("With a left-hand thread, {code} is ordered as {part}.")
AMBIGUOUS = Text("{code} is ambiguous. It can mean: {parts}.")
WRITE_IN_FULL = Text("Write one designation in full, with its maker.")
CONTRADICTED = Text("{stated} doesn't fit {part}. Write only the designation of the part that you mean.")
UNKNOWN = Text("No part is called {code}.")
NEAR = Text("Did you mean {parts}?")
OTHER_FAMILY = Text("{code} would be the equivalent of {part}, but the text names another kind of part.")
NO_DESIGNATION = Text("This names no designation that Palier knows. Write the maker's designation.")
UNCOVERED = Text("Not covered: {why}")
OTHER = Text("Not a bearing.")
TOTAL = Text("A total, not a part.")
UNRECOGNISED = Text("Not a bearing, as far as Palier can tell: it knows no name or word here.")


def with_maker(catalogue: Catalogue, row: int) -> str:
    return f"{catalogue.makers[catalogue.text(row, 'maker')]} {catalogue.text(row, 'designation')}"


def short_name(catalogue: Catalogue, row: int) -> str:
    """The designation, with the maker only where makers share it."""
    designation = catalogue.text(row, "designation")
    return with_maker(catalogue, row) if catalogue.meant(designation) != [row] else designation


def listed(catalogue: Catalogue, rows: Sequence[int]) -> Text:
    names = ", ".join(short_name(catalogue, row) for row in rows[:_MOST_LISTED])
    more = Text("{names} and {more} more")
    return more.filled(names=names, more=len(rows) - _MOST_LISTED) if rows[_MOST_LISTED:] else Text.verbatim(names)
