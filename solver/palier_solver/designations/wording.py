"""What is said of a name."""

from collections.abc import Sequence

from palier_solver.catalogue import Catalogue
from palier_solver.wording import Text

_MOST_LISTED = 16

EQUIVALENT = Text(
    "{code} is not in Palier's catalogues. Its equivalent in dimensions is {part}; ratings don't carry over."
)
GENERIC = Text(
    "Several makers use the code {code}, each with its own ratings. Naming the maker settles it: Palier holds {parts}."
)
STAND_IN = Text("Until then its equivalent in dimensions is {part}; ratings don't carry over.")
SHORT = Text("{code} also stands for other things. If it is {parts}, name the maker.")
MAKER_NOT_HELD = Text("Not covered: Palier holds no tables of {maker}.")
MAKERS_OWN = Text("In this size, Palier holds these of that maker: {parts}.")
DATASHEET = Text("To check it on its maker's own figures, give them under datasheet.")
SUFFIX = Text("Suffix {suffix}: {meaning}.")
STRAY_SUFFIX = Text("{suffix} may be a suffix of {code}. If it is, write it right after the code; if not, remove it.")
WITH_SUFFIX = Text("With that, Palier holds: {parts}.")
NO_SUCH_SIZE = Text("Not covered: Palier holds the series of {code}, but not that size.")
INCH = Text("Not covered: {code} is an inch part here, and Palier doesn't hold it.")
SEVERAL = Text("This names several parts: {codes}. Give each a row or a case of its own.")
NAMES_PART = Text("{code} is {part}.")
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
    """The designation, with the maker where it may not name the part without."""
    designation = catalogue.text(row, "designation")
    alone = catalogue.text(row, "maker") not in catalogue.named_makers and catalogue.meant(designation) == [row]
    return designation if alone else with_maker(catalogue, row)


def listed(catalogue: Catalogue, rows: Sequence[int]) -> Text:
    names = ", ".join(short_name(catalogue, row) for row in rows[:_MOST_LISTED])
    more = Text("{names} and {more} more")
    return more.filled(names=names, more=len(rows) - _MOST_LISTED) if rows[_MOST_LISTED:] else Text.verbatim(names)
