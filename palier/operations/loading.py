"""Getting rules, catalogue and cases into memory."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Any, get_args

from palier_explain.style import Style, Units
from palier_solver.case.model import Case, Folders
from palier_solver.case.reading import MAX_CASE_BYTES
from palier_solver.errors import InputError, quoted
from palier_solver.files.disk import files_under, read_text
from palier_solver.files.documents import Document, parse_document
from palier_solver.knowledge import Knowledge
from palier_solver.loading import load_knowledge
from palier_solver.wording import LANGUAGES, Text

PathName = str | PathLike[str]
Dirs = PathName | Iterable[PathName] | None
CaseSource = Case | PathName | Mapping[str, Any]


def load_case(source: CaseSource, *, rules: Dirs = None, catalogue: Dirs = None) -> Case:
    """Read a case from a YAML or JSON file, or from a mapping. Raises `InputError` on a bad one.

    `rules` and `catalogue` are folders of your own. The case remembers them for every later call.

    >>> load_case({"load": {"radial": "1,5 kN"}}).facts
    {'load.radial': 1500.0}
    """
    return prepare(source, rules, catalogue)[1]


def prepare(source: CaseSource, rules: Dirs = None, catalogue: Dirs = None) -> tuple[Knowledge, Case]:
    if isinstance(source, Case):
        knowledge = knowledge_of(
            [*source.folders.rules, *_paths(rules)], [*source.folders.catalogue, *_paths(catalogue)]
        )
        if knowledge.folders == source.folders == Folders():
            return knowledge, source
        return knowledge, knowledge.read_case(Document(source.data, source.name))
    if isinstance(source, Mapping):
        document = Document(source)
    elif isinstance(source, str | PathLike):
        document = parse_document(read_text(Path(source), MAX_CASE_BYTES), str(Path(source)))
    else:
        kind = type(source).__name__
        raise InputError(Text("a case is a path or a mapping, not {kind}.", kind=kind))
    knowledge = knowledge_of(rules, catalogue)
    return knowledge, knowledge.read_case(document)


def knowledge_of(rules: Dirs = None, catalogue: Dirs = None) -> Knowledge:
    """Loaded once, and again when a file in one of your own folders changes."""
    folders = Folders(_within(_paths(rules), "rules"), _within(_paths(catalogue), "catalogue"))
    files = (path for folder in (*folders.rules, *folders.catalogue) for path in files_under(folder))
    return _load(
        folders, tuple((path, path.stat().st_mtime_ns, path.stat().st_size) for path in files if path.is_file())
    )


@lru_cache(maxsize=8)
def _load(folders: Folders, stamp: object) -> Knowledge:
    return load_knowledge(folders)


def _paths(folders: Dirs) -> tuple[Path, ...]:
    listed = [folders] if isinstance(folders, str | PathLike) else folders or ()
    return tuple(dict.fromkeys(Path(folder).resolve() for folder in listed))


def _within(folders: Iterable[Path], name: str) -> tuple[Path, ...]:
    """One folder may hold a company's `rules` and its `catalogue`, and nothing that either would leave unread."""
    return tuple(dict.fromkeys(_inner(folder, name) for folder in folders))


def _inner(folder: Path, name: str) -> Path:
    if not (folder / name).is_dir():
        return folder
    from palier_solver.files.specs import is_yaml, refuse_unread

    outside = [p for p in files_under(folder) if is_yaml(p) and p.relative_to(folder).parts[0] not in Folders._fields]
    if any(path.parent == folder for path in outside):
        return folder
    refuse_unread(outside, Text("it lies outside the folders rules and catalogue. Move it into one"))
    return folder / name


def style_of(lang: str, units: str) -> Style:
    for name, value, allowed in (("lang", lang, LANGUAGES), ("units", units, get_args(Units))):
        if value not in allowed:
            known = Text.join(Text(" or "), [", ".join(allowed[:-1]), allowed[-1]])
            raise InputError(
                Text("{name} {value} is unknown. Use {known}.", name=name, value=quoted(value), known=known),
                field=name,
            )
    return Style(lang, "inch" if units == "inch" else "metric")
