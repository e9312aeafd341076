"""What is said of a name."""

from collections.abc import Sequence

from palier_solver.catalogue import Catalogue
from palier_solver.designations.model import filled
from palier_solver.vocabulary import Text

_MOST_LISTED = 16

EQUIVALENT = Text(
    "{code} is not in Palier's catalogues. Its equivalent in dimensions is {part}; ratings don't carry over.",
    "{code} ne figure pas aux catalogues de Palier. Son équivalent en dimensions est {part} ; "
    "les charges de base ne se transposent pas.",
)
OTHER_NAME = Text("{code} is another name of {part}.", "{code} est un autre nom de {part}.")
SOURCE = Text("Cross-reference: {source}.", "Correspondance : {source}.")
LEFT_HAND = Text(
    "With a left-hand thread, {code} is ordered as {part}.", "Avec un pas à gauche, {code} se commande sous {part}."
)
AMBIGUOUS = Text("{code} is ambiguous. It can mean: {parts}.", "{code} est ambigu. Il peut désigner : {parts}.")
WRITE_IN_FULL = Text(
    "Write one designation in full, with its maker.", "Écrivez une seule désignation complète, avec son fabricant."
)
CONTRADICTED = Text(
    "{stated} doesn't fit {part}. Write only the designation of the part that you mean.",
    "{stated} ne correspond pas à {part}. N'écrivez que la désignation de la pièce voulue.",
)
UNKNOWN = Text("No part is called {code}.", "Aucune pièce ne s'appelle {code}.")
NEAR = Text("Did you mean {parts}?", "Vouliez-vous dire {parts} ?")
OTHER_FAMILY = Text(
    "{code} would be the equivalent of {part}, but the text names another kind of part.",
    "{code} serait l'équivalent de {part}, mais le texte nomme un autre type de pièce.",
)
NO_DESIGNATION = Text(
    "This names no designation that Palier knows. Write the maker's designation.",
    "Ce texte ne contient aucune désignation connue de Palier. Écrivez celle du fabricant.",
)
UNCOVERED = Text("Not covered: {why}", "Hors du domaine de Palier : {why}")
OTHER = Text("Not a bearing.", "Ce n'est pas un palier.")
TOTAL = Text("A total, not a part.", "Un total, et non une pièce.")
UNRECOGNISED = Text(
    "Not a bearing, as far as Palier can tell: it knows no name or word here.",
    "Ce n'est apparemment pas un palier : Palier n'y reconnaît aucun nom.",
)


def with_maker(catalogue: Catalogue, row: int) -> str:
    return f"{catalogue.makers[catalogue.text(row, 'maker')]} {catalogue.text(row, 'designation')}"


def short_name(catalogue: Catalogue, row: int) -> str:
    """The designation, with the maker only where makers share it."""
    designation = catalogue.text(row, "designation")
    return with_maker(catalogue, row) if len(catalogue.find(designation)) > 1 else designation


def listed(catalogue: Catalogue, rows: Sequence[int]) -> Text:
    names = ", ".join(short_name(catalogue, row) for row in rows[:_MOST_LISTED])
    more = Text("{names} and {more} more", "{names} et {more} autres")
    return filled(more, names=names, more=len(rows) - _MOST_LISTED) if rows[_MOST_LISTED:] else Text.same(names)
