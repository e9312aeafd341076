"""A part's notes and options in words. Thousands of rows say the same, so each sentence is put together once."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from palier_explain import sentences
from palier_explain.style import Style
from palier_solver.evaluation.amounts import assumed_defaults, statement_of
from palier_solver.evaluation.records import Option, Remark
from palier_solver.evaluation.trace import Tracer
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Message, Node
from palier_solver.rulebook.model import NoteKind


class Phrases:
    def __init__(self, style: Style) -> None:
        self._style = style
        self._notes: dict[object, str] = {}
        self._options: dict[object, tuple[Option, str] | None] = {}

    def notes(self, tracer: Tracer) -> dict[NoteKind, list[str]]:
        said: dict[NoteKind, list[str]] = {"cautions": [], "assumptions": [], "warnings": [], "instructions": []}
        for name, message in assumed_defaults(tracer.facts, [tracer.method]):
            said["assumptions"].append(self._note(name, "assumptions", message, "", tracer.context))
        for note in tracer.notes():
            said[note.kind].append(self._note(note.id, note.kind, note.says, note.source, tracer.context))
        return said

    def options(self, tracer: Tracer) -> Iterator[tuple[Option, str]]:
        for choice in tracer.method.choices:
            values = _values((choice.shows, choice.definition.node), tracer.context)
            if (key := (choice, choice.given in tracer.facts.given, *values)) not in self._options:
                option = tracer.option(choice)
                self._options[key] = (option, sentences.condition(option, self._style)) if option else None
            if found := self._options[key]:
                yield found

    def _note(self, name: str, kind: NoteKind, message: Message, source: str, context: Context) -> str:
        key = (message, *_values(message.blanks.values(), context)) if message.blanks else message
        if (said := self._notes.get(key)) is None:
            remark = Remark(name, kind, statement_of(message, context), source)
            said = self._notes[key] = sentences.remark(remark, self._style)
        return said


def _values(nodes: Iterable[Node], context: Context) -> list[Any]:
    """Fit to be part of a key."""
    values = [evaluate(node, context) for node in nodes]
    return [tuple(np.ravel(v).tolist()) if type(v) in (np.ndarray, list) else v if v == v else None for v in values]
