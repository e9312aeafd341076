"""YAML and JSON, read into lists, mappings and plain strings that remember their lines.

YAML's own typing is left out on purpose: it makes `no` false, `010` eight and `1e6` text. Each field reads its string.
"""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import yaml

from palier_solver.errors import InputError, Place, quoted
from palier_solver.wording import Text

MAX_DEPTH = 30
MAX_ALIASED_VALUES = 20_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_SURROGATE_PAIR = re.compile(r"\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
# Text from a web page or a word processor has no-break spaces in its indents and around its colons.
_PASTED_SPACES = re.compile(r"^[ \xa0]+|(?<=:)\xa0|(?<=\w)\xa0(?=:)", re.MULTILINE)
# It also has curly quotes. Those around a whole key or value are meant as straight ones; any in straight ones stay.
_QUOTED = re.compile(
    r""""(?:[^"\\\n]|\\.)*"|(?<!\w)'[^'\n]*'"""
    r"|(?P<lead>^ *(?:- +)?|: *|[\[{,] *)[“”„‘«] ?(?P<inner>[^“”„«»\n]{0,2000}?) ?[”“’‘»](?= *(?:\r?$|[,:}\]#]))",
    re.MULTILINE,
)
_CURLY = re.compile("[“”„‘«]")
_SYNTAX_CURE = Text("Indent with spaces, close each bracket, and put quotes around text that holds a colon.")


class _Mapping(dict[str, Any]):
    lines: dict[str, int]


class _Sequence(list[Any]):
    lines: dict[int, int]


@dataclass(frozen=True)
class Document:
    data: Any
    name: str = ""

    def place(self, *path: str | int) -> Place:
        """Where the entry at this path stands, or else the nearest entry that holds it."""
        node, line = self.data, None
        for key in path:
            if key in getattr(node, "lines", ()):
                node, line = node[key], node.lines[key]
        return Place(self.name, line)


def parse_document(text: str, name: str) -> Document:
    text = _PASTED_SPACES.sub(lambda found: " " * len(found[0]), text) if "\xa0" in text else text
    text = _QUOTED.sub(_straightened, text) if _CURLY.search(text) else text
    if text.lstrip().startswith("{"):  # JSON escapes an emoji as two halves, which YAML refuses.
        text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)
    try:
        return Document(_Reader(yaml.parse(text, Loader=_LOADER), name).document(), name)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else text.count("\n", 0, getattr(error, "position", 0)) + 1
        detail = getattr(error, "problem", None) or getattr(error, "reason", "")
        if (start := getattr(error, "context_mark", None)) and start.line + 1 != line:
            detail = Text("{detail}, in what starts on line {line}", detail=detail, line=start.line + 1)
        problem = Text("this is not valid YAML or JSON ({detail}). {cure}", detail=detail, cure=_SYNTAX_CURE)
        raise InputError(problem, Place(name, line)) from None


def _straightened(found: re.Match[str]) -> str:
    if (lead := found["lead"]) is None:
        return found[0]
    before = found.string[max(0, found.start() - 500) : found.start()].rpartition("\n")[2]
    if lead.startswith(",") and "{" not in before and "[" not in before:  # a comma in a sentence
        return found[0]
    return (": " if lead == ":" else lead) + json.dumps(found["inner"], ensure_ascii=False)


class _Reader:
    def __init__(self, events: Iterator[Any], name: str) -> None:
        self._events = events
        self._name = name
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0
        self._aliased = 0

    def document(self) -> Any:
        data = None
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                content = self._node(next(self._events), 0)
                if content is not None and data is not None:
                    raise self._error(event, Text("a second document starts here. Keep one per file."))
                data = data if content is None else content
        return data

    def _node(self, event: Any, depth: int) -> Any:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self._alias(event)
        if event.tag is not None:
            tag = quoted(event.tag)
            raise self._error(event, Text("the tag {tag} is not allowed. Remove it.", tag=tag))
        if depth > MAX_DEPTH:
            raise self._error(
                event, Text("entries are nested more than {max_depth} deep. Check the brackets.", max_depth=MAX_DEPTH)
            )
        before = self._values
        self._values += 1
        node: Any
        if kind is yaml.ScalarEvent:
            node = None if event.implicit[0] and event.value in _NULLS else event.value
        else:
            node = self._mapping(depth) if kind is yaml.MappingStartEvent else self._sequence(depth)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._values - before)
        return node

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise self._error(
                event,
                Text("the alias {anchor} has no anchor above it. Write the value out.", anchor=quoted(event.anchor)),
            )
        node, size = self._anchors[event.anchor]
        self._values += size
        self._aliased += size
        if self._aliased > MAX_ALIASED_VALUES:
            raise self._error(
                event,
                Text(
                    "aliases expand to more than {max_aliased_values} values. Write the values out.",
                    max_aliased_values=MAX_ALIASED_VALUES,
                ),
            )
        return node

    def _sequence(self, depth: int) -> Sequence[Any]:
        items = _Sequence()
        items.lines = {}
        while type(event := next(self._events)) is not yaml.SequenceEndEvent:
            items.lines[len(items)] = _line(event)
            items.append(self._node(event, depth + 1))
        return items

    def _mapping(self, depth: int) -> dict[str, Any]:
        entries = _Mapping()
        entries.lines = {}
        while type(event := next(self._events)) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self._error(event, Text("a key must be plain text."))
            key = event.value
            if key in entries:
                raise self._error(
                    event,
                    Text(
                        "duplicate key {key}, first given on line {lines}. Keep one of the two.",
                        key=quoted(key),
                        lines=entries.lines[key],
                    ),
                )
            entries.lines[key] = _line(event)
            entries[key] = self._node(next(self._events), depth + 1)
        if isinstance(entries.get("<<"), dict):
            for key, value in entries.pop("<<").items():
                entries.setdefault(key, value)
        return entries

    def _error(self, event: Any, problem: Text) -> InputError:
        return InputError(problem, Place(self._name, _line(event)))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
