"""Collect every message of the code, the page, the rules and the catalogue, and bring each `LANG.po` up to date.

python run.py translations        updates the files, and lists what is still to translate
python run.py translations it     also starts a new language
"""

import ast
import csv
import io
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.pofile import read_po, write_po
from jinja2 import Environment, nodes
from pydantic import BaseModel

from palier_solver.catalogue.loading import holds_names
from palier_solver.catalogue.manifest import Manifest
from palier_solver.designations.specs import NamesSpec
from palier_solver.files.specs import read_spec
from palier_solver.locations import BUILT_IN as ROOT
from palier_solver.rulebook.specs import RuleFile
from palier_solver.wording import Text
from palier_solver.wording.sources import messages_in
from palier_solver.wording.text import BLANK
from palier_solver.wording.translations import LOCALES

_CODE = ("palier", "solver", "explain")
_HEADER = "# Palier. These translations are model-made: no translator has reviewed them."


def in_python(path: Path) -> Iterator[Text]:
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        match node:
            case ast.Call(func=ast.Name(id="Text"), args=[ast.Constant(value=str(message))]):
                yield _text(message, {k.arg: k.value.value for k in node.keywords if isinstance(k.value, ast.Constant)})


def in_template(path: Path) -> Iterator[Text]:
    for call in Environment().parse(path.read_text("utf-8")).find_all(nodes.Call):
        match call:
            case nodes.Call(node=nodes.Name(name="t"), args=[nodes.Const(value=str(message))]):
                yield _text(message, {k.key: k.value.value for k in call.kwargs if isinstance(k.value, nodes.Const)})


def _text(message: str, keywords: Mapping[str | None, object]) -> Text:
    return Text(message, context=str(keywords.get("context", "")), plural=str(keywords.get("plural", "")))


def in_yaml(path: Path) -> Iterator[Text]:
    model = RuleFile if path.is_relative_to(ROOT / "rules") else NamesSpec if holds_names(path) else Manifest
    return _within(read_spec(path, model)[0])


def _within(data: object, key: object = None) -> Iterator[Text]:
    if isinstance(data, Text):
        yield data
    elif isinstance(data, str) and key == "source":
        yield from messages_in(data)
    elif isinstance(data, dict) and key == "sources":
        yield from (text for source in data.values() for text in messages_in(source))
    elif isinstance(data, BaseModel | dict | list):
        for inner, value in enumerate(data) if isinstance(data, list) else dict(data).items():
            yield from _within(value, inner)


def in_table(path: Path) -> Iterator[Text]:
    with path.open(encoding="utf-8", newline="") as stream:
        for row in csv.DictReader(stream):
            yield from messages_in(row.get("source") or "")
            yield from [Text(row["evidence"])] if row.get("evidence") else []


def extract() -> Catalog:
    """A message names its files but not its lines, so that a change elsewhere in a file leaves it alone."""
    readers = [
        (_CODE, "*.py", in_python),
        (_CODE, "*.html", in_template),
        (("rules", "catalogue"), "*.yaml", in_yaml),
        (("catalogue",), "*.csv", in_table),
    ]
    template = Catalog()
    for folders, pattern, read in readers:
        for path in sorted(path for folder in folders for path in (ROOT / folder).rglob(pattern)):
            for text in read(path):
                message = (text.message, text.plural) if text.plural else text.message
                place = [(path.relative_to(ROOT).as_posix(), 0)]
                template.add(message, locations=place, context=text.context or None)
    return template


def updated(path: Path, template: Catalog) -> Catalog:
    """With the template's messages, in its order, and the translations that the file has for them."""
    before = load(path)
    after = Catalog(path.stem, project="Palier", header_comment=_HEADER, fuzzy=False, charset="utf-8")
    for message in filter(lambda message: message.id, template):
        blank = ("",) * after.num_plurals if message.pluralizable else ""
        old = before.get(message.id, message.context)
        if old is None or old.pluralizable != message.pluralizable:
            old = Message(message.id, blank)
        places = message.locations[:3]
        new = after.add(message.id, old.string, places, user_comments=old.user_comments, context=message.context)
        new.flags = old.flags & {"fuzzy"}
    return after


def load(path: Path) -> Catalog:
    return read_po(io.BytesIO(path.read_bytes() if path.exists() else b""), path.stem)


def save(path: Path, catalog: Catalog) -> None:
    """Without the header's dates and names, which would change at each run or name nobody."""
    written = io.BytesIO()
    write_po(written, catalog, width=0, include_lineno=False)
    left_out = (
        b'"POT-Creation',
        b'"PO-Revision',
        b'"Last-Translator',
        b'"Language-Team',
        b'"Report-Msgid',
        b'"Generated',
    )
    lines = written.getvalue().replace(b"Palier VERSION", b"Palier").splitlines(keepends=True)
    path.write_bytes(b"".join(line for line in lines if not line.startswith(left_out)))


def faults(catalog: Catalog, template: Catalog) -> Iterator[str]:
    """The messages that are missing, stale, or have other blanks than the English."""
    for message in filter(lambda message: message.id, template):
        found = catalog.get(message.id, message.context)
        if found is None or found.id != message.id or found.fuzzy or not all(_forms(found.string)):
            yield f"missing: {message.id!r}"
        else:
            english = [{*BLANK.findall(form)} for form in _forms(message.id)]
            if any({*BLANK.findall(form)} not in english for form in _forms(found.string)):
                yield f"other blanks: {message.id!r}"
    for message in [*catalog, *catalog.obsolete.values()]:
        if message.id and template.get(message.id, message.context) is None:
            yield f"stale: {message.id!r}"


def _forms(string: object) -> list[str]:
    return list(string) if isinstance(string, list | tuple) else [str(string or "")]


def main(new_languages: list[str]) -> int:
    template, found = extract(), []
    for path in sorted({*LOCALES.glob("*.po"), *(LOCALES / f"{language}.po" for language in new_languages)}):
        save(path, catalog := updated(path, template))
        found += [f"{path.name}, {fault}" for fault in faults(catalog, template)]
    print("\n".join([*found, f"Messages: {len(template)}. To translate or correct: {len(found)}."]))
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
