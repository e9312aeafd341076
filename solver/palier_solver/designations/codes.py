"""Writing out other makers' codes for the parts of a series. A code exists only where we have a part of that size."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from palier_solver.catalogue import Catalogue
from palier_solver.designations.specs import CodeSpec
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.wording import Text

_EITHER = re.compile(r"\(([^()]*)\)")
_BLANK = re.compile(r"\{(\w+)(?::(\d))?\}")
_SIZE = re.compile(r"\d+")


def spellings(spec: CodeSpec, rows: Sequence[int], catalogue: Catalogue, place: Place) -> Iterator[tuple[str, int]]:
    """Each code with its part. A printed part comes before its variants, so it is the one that gets the code."""
    right, left = (
        [form for template in templates for form in _forms(template, catalogue, place)]
        for templates in (spec.writes, spec.left)
    )
    seen: set[str] = set()
    for row in rows:
        found = _SIZE.search(catalogue.text(row, "designation"))
        size = found[0] if found else ""
        if spec.sizes and size not in spec.sizes:
            continue
        for form in left if catalogue.cell(row, "hand") == "left" else right:
            code = _written(form, spec.sizes.get(size, size), row, catalogue)
            if code and code not in seen:
                seen.add(code)
                yield code, row


def _forms(template: str, catalogue: Catalogue, place: Place) -> list[str]:
    numeric = ["size", *(name for name, column in catalogue.columns.items() if column.type == "number")]
    for name, _ in _BLANK.findall(template):
        if name not in numeric:
            raise InputError(
                Text("{name} is not a numeric column. {cure}", name=quoted(name), cure=suggestion(name, numeric)), place
            )
    pieces = _EITHER.split(template)
    forms = ["".join(form) for form in product(*(p.split("|") if i % 2 else [p] for i, p in enumerate(pieces)))]
    if any(re.search(r"[(){}|]", _BLANK.sub("", form)) or not re.search(r"\w", form) for form in forms):
        raise InputError(
            Text("{template} is not a code. Write it as AB{size}-(C|D).", template=quoted(template)), place
        )
    return forms


def _written(form: str, size: str, row: int, catalogue: Catalogue) -> str | None:
    for blank in _BLANK.finditer(form):
        figure = size if blank[1] == "size" else catalogue.cell(row, blank[1])
        if not figure:
            return None
        whole, point, decimals = (figure if isinstance(figure, str) else f"{figure:g}").partition(".")
        form = form.replace(blank[0], whole.zfill(int(blank[2] or 0)) + point + decimals)
    return form
