"""Reading a case's keys against the form."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from pydantic import ValidationError

from palier_solver.case.fields import CaseField, Fact
from palier_solver.case.form import DOTTED, WEIGHED, Form
from palier_solver.case.model import Expectation
from palier_solver.case.quantities import as_released, is_weight
from palier_solver.errors import InputError, quoted, suggestion
from palier_solver.files.documents import Document
from palier_solver.files.specs import FORMAT, invalid_value
from palier_solver.wording import Text

MAX_CASE_BYTES = 256 * 1024
MAX_STEPS = 100

Path = tuple[str | int, ...]
_OWN_KEYS = ("format", "expect")


class CaseReader:
    def __init__(self, document: Document, form: Form, *, strict: bool = False) -> None:
        """A `strict` reader refuses every point that may part thousands, as befits the cells of a list."""
        self._strict = strict
        self._document = document
        self._form = form
        self._facts: dict[str, Fact] = {}
        self._paths: dict[str, Path] = {}

    def read(self) -> tuple[dict[str, Fact], Expectation | None]:
        data = self._document.data
        if data is None:
            return {}, None
        if not isinstance(data, Mapping):
            raise self.error((), Text("a case is a set of keys, such as load: {radial: 2 kN}."))
        if str(data.get("format") or FORMAT).strip() not in (str(FORMAT), f"{FORMAT}.0"):
            found = quoted(data["format"])
            problem = Text(
                "format {found} is not one that this release reads. Write format: {format}, or update Palier.",
                found=found,
                format=FORMAT,
            )
            raise self.error(("format",), problem)
        self._section({key: value for key, value in data.items() if key not in _OWN_KEYS}, ())
        return self._facts, self._expectation(data.get("expect"))

    def error(self, path: Path, problem: Text) -> InputError:
        place = self._document.place(*path)
        if place.line is None and hasattr(self._document.data, "lines"):
            place = place._replace(line=1)
        return InputError(problem, place, _dotted(path) or None)

    def error_in(self, key: str, problem: Text) -> InputError:
        return self.error(self._paths.get(key, tuple(key.split("."))), problem)

    def _section(self, entries: Mapping[Any, Any], path: Path) -> None:
        form = self._form
        self._refuse_split_numbers(entries, path)
        for name, value in entries.items():
            here = (*path, str(name))
            key = _dotted(here)
            if key in form.fields:
                if not self._paths.keys().isdisjoint((key, f"{key}.min", f"{key}.max")):
                    raise self._duplicate(key, here)
                self._paths[key] = here
                if value is not None and not (isinstance(value, str) and not value):
                    self._field(form.fields[key], value, here)
            elif (whole := self._range_of(key)) is not None:
                if key in self._paths or whole.key in self._paths:
                    raise self._duplicate(key, here)
                self._paths[key] = here
                self._end(whole, key[-3:], value, here)
            elif key not in form.sections:
                raise self._unknown(here, [*form.fields, *form.sections, *_OWN_KEYS])
            elif isinstance(value, Mapping):
                self._section(value, here)
            elif value is not None:
                first = next(other for other in form.fields if other.startswith(f"{key}."))
                example = f"{key}: {{{first.removeprefix(f'{key}.')}: {form.fields[first].spec.example or '...'}}}"
                problem = Text("{key} holds keys. Write {example}.", key=key, example=example)
                raise self.error(here, problem)

    def _field(self, field: CaseField, value: Any, path: Path) -> None:
        if field.spec.type == "steps":
            self._steps(field, value, path)
            return
        if field.spec.type == "range" and isinstance(value, Mapping):
            self._refuse_split_numbers(value, path)
            for end, limit in value.items():
                if end not in ("min", "max"):
                    raise self._unknown((*path, str(end)), [f"{field.key}.min", f"{field.key}.max"])
                self._end(field, end, limit, (*path, end))
        else:
            with self._reading(field, value, path):
                self._facts |= field.read(self._decimal(field, value))
            self._check_order(field, path)

    def _range_of(self, key: str) -> CaseField | None:
        """The range of which a dotted key, such as temperature.max, is one end."""
        name, _, end = key.rpartition(".")
        field = self._form.fields.get(name)
        return field if field and field.spec.type == "range" and end in ("min", "max") else None

    def _end(self, field: CaseField, end: str, limit: Any, path: Path) -> None:
        if limit is not None:
            with self._reading(field, limit, path):
                self._facts[f"{field.name}.{end}"] = field.number(limit)
            self._check_order(field, path[:-1] if path[-1] == end else path)

    def _duplicate(self, key: str, path: Path) -> InputError:
        return self.error(path, Text("{key} is a duplicate. Keep one.", key=key))

    def _check_order(self, field: CaseField, path: Path) -> None:
        low, high = (self._facts.get(f"{field.name}.{end}") for end in ("min", "max"))
        if isinstance(low, float) and isinstance(high, float) and low > high:
            problem = Text("{key} has its minimum above its maximum. Swap min and max.", key=field.key)
            raise self.error(path, problem)

    def _steps(self, field: CaseField, steps: Any, path: Path) -> None:
        listed = isinstance(steps, list | tuple) and 0 < len(steps) <= MAX_STEPS
        if not listed or not all(isinstance(step, Mapping) for step in steps):
            problem = Text(
                "{key} needs a list of 1 to {max_steps} steps. Write {example}.",
                key=field.key,
                max_steps=MAX_STEPS,
                example=field.spec.example,
            )
            raise self.error(path, problem)
        columns: dict[str, list[float | None]] = {key: [] for key in self._form.steps}
        for index, step in enumerate(steps):
            here = (*path, index)
            self._refuse_split_numbers(step, here)
            for key in step.keys() - columns.keys():
                raise self._unknown((*here, str(key)), [_dotted((*here, known)) for known in columns])
            for key, part in self._form.steps.items():
                if step.get(key) is None and part.spec.required:
                    name = _dotted(here)
                    raise self.error(here, Text("{name} has no {key}. Add it.", name=name, key=key))
                with self._reading(part, step.get(key), (*here, key)):
                    columns[key].append(None if step.get(key) is None else part.number(self._decimal(part, step[key])))
        self._facts[field.name] = float(len(steps))
        for key, numbers in columns.items():
            if any(number is not None for number in numbers):
                self._facts[self._form.steps[key].name] = tuple(numbers)

    def _expectation(self, data: Any) -> Expectation | None:
        try:
            return None if data is None else Expectation.model_validate(data)
        except ValidationError as invalid:
            error = invalid.errors()[0]
            path = ("expect", *error["loc"])
            raise self.error(
                path, Text("{key}: {fault}. Correct or remove it.", key=_dotted(path[:3]), fault=invalid_value(error))
            ) from None

    @contextmanager
    def _reading(self, field: CaseField, value: Any, path: Path) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            subject = f"{_dotted(path)} {quoted(value)}" if isinstance(value, str | float) else _dotted(path)
            problem = Text.join(" ", filter(None, [subject, error.problem, field.spec.hint]))
            raise self.error(path, problem) from None
        if is_weight(value, field.spec):
            self._facts[WEIGHED] = True

    def _decimal(self, field: CaseField, value: Any) -> Any:
        if self._strict or field.spec.type != "number" or (plain := as_released(value)) == value:
            return value
        self._facts |= {} if "lbf" in str(value).casefold() else {DOTTED: True}
        return plain

    def _refuse_split_numbers(self, entries: Mapping[Any, Any], path: Path) -> None:
        """Between braces YAML ends a value at a comma, so `{radial: 1,5 kN}` holds a key `5 kN`."""
        for key, value in entries.items():
            if value is None and str(key)[:1].isdigit():
                problem = Text(
                    "a comma splits a number before {key}. Between braces, write 1.5 or put it in quotes.",
                    key=quoted(key),
                )
                raise self.error((*path, str(key)), problem)

    def _unknown(self, path: Path, known: Sequence[str]) -> InputError:
        section, name = _dotted(path[:-1]), str(path[-1])
        siblings = [key.rpartition(".")[2] for key in known if key.rpartition(".")[0] == section]
        elsewhere = [key for key in known if key.rpartition(".")[2] == name and key != _dotted(path)]
        cure = suggestion(elsewhere[0], elsewhere) if len(elsewhere) == 1 else suggestion(name, sorted(siblings))
        key = quoted(_dotted(path))
        return self.error(path, Text("unknown key {key}. {cure}", key=key, cure=cure))


def _dotted(path: Path) -> str:
    return ".".join(str(key + 1) if isinstance(key, int) else key for key in path)
