"""What the pydantic models of rule files and catalogue files have in common."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, WithJsonSchema

from palier_solver.documents import Document, parse_document
from palier_solver.errors import InputError, Place, quoted
from palier_solver.files import files_under, read_text
from palier_solver.vocabulary import Text

FORMAT = 1
MAX_FILE_BYTES = 1024 * 1024

_MISNAMED = (".txt", ".json", "")
_SECTIONS = frozenset({"method", "fields", "conflicts", "tables", "values", "checks", "warnings", "lists"})

_STRING = {"type": "string"}
_BOTH = {"type": "object", "properties": {"en": _STRING, "fr": _STRING}, "required": ["en", "fr"]}


def _wording(value: object) -> Text:
    if isinstance(value, str):
        return Text.same(value)
    if isinstance(value, dict) and set(value) == {"en", "fr"} and all(isinstance(v, str) for v in value.values()):
        return Text(value["en"].strip(), value["fr"].strip())
    raise ValueError("write {en: ..., fr: ...}, with quotes around text that holds a comma or a colon")


def _format(value: object) -> int:
    if str(value) != str(FORMAT):
        raise ValueError(f"this release reads format {FORMAT}, not {quoted(value)}. A newer file needs a newer Palier")
    return FORMAT


Wording = Annotated[Text, BeforeValidator(_wording), WithJsonSchema({"anyOf": [_STRING, _BOTH]})]
Expression = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Format = Annotated[int, BeforeValidator(_format)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


AnySpec = TypeVar("AnySpec", bound=Spec)


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def yaml_files(folder: Path) -> list[Path]:
    paths = files_under(folder)
    misnamed = (path for path in paths if path.suffix.lower() in _MISNAMED)
    refuse_unread(misnamed, "its name doesn't end in .yaml. Rename it")
    return [path for path in paths if is_yaml(path)]


def refuse_unread(paths: Iterable[Path], why: str) -> None:
    """These files are left out. If one holds rules or tables, its author expects them to count."""
    for path in paths:
        try:
            data = parse_document(read_text(path, MAX_FILE_BYTES), "").data
        except InputError:
            continue
        if isinstance(data, dict) and not _SECTIONS.isdisjoint(data):
            raise InputError(f"holds rules or tables that would not be read: {why}.", Place(str(path)))


def read_spec(path: Path, model: type[AnySpec]) -> tuple[AnySpec, Document]:
    document = parse_document(read_text(path, MAX_FILE_BYTES), str(path))
    if document.data is None:
        raise InputError(f"is empty. Remove it, or start it with format: {FORMAT}.", Place(str(path)))
    try:
        return model.model_validate(document.data), document
    except ValidationError as invalid:
        # A misspelt key is also a missing one, and the misspelling is the more useful report.
        error = min(invalid.errors(), key=lambda error: (error["type"] != "extra_forbidden", -len(error["loc"])))
        raise InputError(_describe(error), document.place(*error["loc"])) from None


def _describe(error: Any) -> str:
    path = ".".join(str(key) for key in error["loc"]) or "the file"
    if error["type"] == "missing":
        return f"{path} is missing. Add it."
    if error["type"] == "extra_forbidden":
        cure = "Put quotes around text that holds a comma." if error["input"] is None else "Check its spelling."
        return f"{path} is not a known key. {cure}"
    return f"{path}: {error['msg'].removeprefix('Value error, ')}."
