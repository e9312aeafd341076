"""What the pydantic models of rule files and catalogue files have in common."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    ValidationError,
    ValidationInfo,
    WithJsonSchema,
)

from palier_solver.errors import InputError, Place, quoted
from palier_solver.files.disk import files_under, read_text
from palier_solver.files.documents import Document, parse_document
from palier_solver.locations import BUILT_IN
from palier_solver.wording import ENGLISH, LANGUAGES, Text

FORMAT = 1
MAX_FILE_BYTES = 1024 * 1024

_MISNAMED = (".txt", ".json", "")
_SECTIONS = frozenset(
    {"method", "fields", "conflicts", "tables", "values", "checks", "cautions", "policy", "warnings", "lists"}
)

_STRING = {"type": "string"}
_INLINE = {"type": "object", "properties": dict.fromkeys((*LANGUAGES, "context"), _STRING), "required": [ENGLISH]}
_KINDS = {
    "dict": Text("write keys with their values here"),
    "model": Text("write keys with their values here"),
    "list": Text("write a list here"),
    "string": Text("write one text here"),
    "float": Text("write a number here"),
    "int": Text("write a whole number here"),
    "bool": Text("write true or false here"),
}


class _Refused(ValueError):
    def __init__(self, problem: Text) -> None:
        super().__init__(problem.en)
        self.problem = problem


def _wording(value: object, info: ValidationInfo) -> Text:
    """Palier's own files are translated in `locales`. A company's carry their translations with them."""
    if isinstance(value, Text):
        return value
    said = {ENGLISH: value} if isinstance(value, str) else value
    known = (*LANGUAGES, "context")
    if not (isinstance(said, dict) and ENGLISH in said and all(k in known and type(v) is str for k, v in said.items())):
        raise _Refused(
            Text("write one text, or {en: ..., fr: ...}, with quotes around text that holds a comma or a colon")
        )
    said = {key: text.strip() for key, text in said.items()}
    english, context = said.pop(ENGLISH), said.pop("context", "")
    return Text(english, context=context) if info.context and not said else Text.verbatim(english, said)


def _format(value: object) -> int:
    if str(value) != str(FORMAT):
        raise _Refused(
            Text(
                "this release reads format {format}, not {value}. A newer file needs a newer Palier",
                format=FORMAT,
                value=quoted(value),
            )
        )
    return FORMAT


Wording = Annotated[Text, PlainValidator(_wording), WithJsonSchema({"anyOf": [_STRING, _INLINE]})]
Expression = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Format = Annotated[int, BeforeValidator(_format)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


AnySpec = TypeVar("AnySpec", bound=Spec)


def is_built_in(path: Path) -> bool:
    return path.is_relative_to(BUILT_IN / "rules") or path.is_relative_to(BUILT_IN / "catalogue")


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def yaml_files(folder: Path) -> list[Path]:
    paths = files_under(folder)
    misnamed = (path for path in paths if path.suffix.lower() in _MISNAMED)
    refuse_unread(misnamed, Text("its name doesn't end in .yaml. Rename it"))
    return [path for path in paths if is_yaml(path)]


def refuse_unread(paths: Iterable[Path], why: Text) -> None:
    """These files are left out. If one holds rules or tables, its author expects them to count."""
    for path in paths:
        try:
            data = parse_document(read_text(path, MAX_FILE_BYTES), "").data
        except InputError:
            continue
        if isinstance(data, dict) and not _SECTIONS.isdisjoint(data):
            raise InputError(Text("holds rules or tables that would not be read: {why}.", why=why), Place(str(path)))


def read_spec(path: Path, model: type[AnySpec]) -> tuple[AnySpec, Document]:
    document = parse_document(read_text(path, MAX_FILE_BYTES), str(path))
    if document.data is None:
        raise InputError(
            Text("is empty. Remove it, or start it with format: {format}.", format=FORMAT), Place(str(path))
        )
    try:
        return model.model_validate(document.data, context=is_built_in(path)), document
    except ValidationError as invalid:
        # A misspelt key is also a missing one, and the misspelling is the more useful report.
        error = min(invalid.errors(), key=lambda error: (error["type"] != "extra_forbidden", -len(error["loc"])))
        raise InputError(_describe(error), document.place(*error["loc"])) from None


def _describe(error: Any) -> Text:
    path = ".".join(str(key) for key in error["loc"]) or Text("the file")
    if error["type"] == "missing":
        return Text("{path} is missing. Add it.", path=path)
    if error["type"] == "extra_forbidden":
        split = error["input"] is None
        cure = Text("Put quotes around text that holds a comma.") if split else Text("Check its spelling.")
        return Text("{path} is not a known key. {cure}", path=path, cure=cure)
    return Text("{head}: {tail}", head=path, tail=Text.join("", [invalid_value(error), "."]))


def invalid_value(error: Any) -> Text:
    """What is wrong with a value that pydantic refuses, without a full stop."""
    kind, details = error["type"], error.get("ctx", {})
    if isinstance(cause := details.get("error"), _Refused):
        return cause.problem
    if kind == "literal_error":
        return Text("use one of {words}", words=details["expected"].replace(" or ", ", "))
    if kind in ("too_short", "string_too_short"):
        return Text("this is empty or too short")
    if kind == "extra_forbidden":
        return Text("this is not a known key")
    if kind.endswith(("_type", "_parsing")) and (cure := _KINDS.get(kind.partition("_")[0])):
        return cure
    return Text("this value is not accepted ({detail})", detail=error["msg"])
