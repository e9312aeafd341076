"""Which question comes next, and what an answer does. It keeps nothing: all that it knows is in a `State`."""

from collections.abc import Mapping, Sequence
from typing import Any

from pydantic import Field

from palier.interview.prompts import CHECKLIST, Prompt, checklist_prompt, field_prompt, ticks_of, with_unit
from palier.operations.select import survey_case
from palier.results.base import Record
from palier_explain.style import Style
from palier_solver.assembly.duties import duty_of
from palier_solver.case.editing import edited, value_at
from palier_solver.case.fields import UNKNOWN, CaseField
from palier_solver.case.model import Case
from palier_solver.errors import InputError, quoted, suggestion
from palier_solver.evaluation.questions import open_questions
from palier_solver.expert.relevance import Relevance
from palier_solver.files.documents import Document
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.guidance import Topic
from palier_solver.wording import Text

# Of the facts that open parts wait for, those within this share of the most awaited are asked in a person's order.
_NEARLY_AS_AWAITED = 0.5


class State(Record):
    case: dict[str, Any] = Field(default_factory=dict, description="The answers so far, as a case.")
    passed: list[str] = Field(default_factory=list, description="Keys that the user doesn't know.")
    offered: list[str] = Field(default_factory=list, description="Keys that a checklist has shown.")
    pending: list[str] = Field(default_factory=list, description="Keys ticked on the checklist, still to be asked.")


class Interview:
    def __init__(self, knowledge: Knowledge, style: Style) -> None:
        self.knowledge = knowledge
        self.style = style
        self._topics = {topic.field: topic for topic in knowledge.guidance.topics}

    def case(self, state: State) -> Case:
        return self.knowledge.read_case(Document(state.case))

    def prompt_for(self, key: str) -> Prompt:
        """The question for any field, so that an answer can be changed."""
        field = self._field(key)
        return field_prompt(field, self._topics.get(field), self.style)

    def next_prompt(self, state: State) -> Prompt | None:
        """None when no further answer could change the outcome."""
        case = self.case(state)
        settled = self._settled(state, case)
        # A ticked line is unknown until it is answered, and makes other facts seem awaited, so it comes first.
        if not (due := [self._field(key) for key in state.pending if key not in settled]):
            awaited = [(field, parts) for field, parts in self._awaited(case) if field.key not in settled]
            due = [field for field, parts in awaited if parts >= _NEARLY_AS_AWAITED * awaited[0][1]]
        relevance = self._relevance(case)
        for topic in (topic for topic in self._topics.values() if topic.field.key not in settled):
            outright = topic.outright and relevance.share(topic.outright) > 0.5
            if topic.field in due or (outright and relevance.matters(topic.field)):
                return self.prompt_for(topic.field.key)
        if due:
            return self.prompt_for(due[0].key)
        # An answer can make a line matter that didn't before, so a second, shorter checklist may follow.
        offered = self._worth_offering(state, case, relevance)
        return checklist_prompt(offered, self.style) if offered else None

    def answer(self, state: State, question: str, value: str | Sequence[str] | None) -> State:
        """None is "I don't know". A bad answer raises `InputError`, and the state stays as it was."""
        if question == CHECKLIST:
            return self._tick(state, [value] if isinstance(value, str) else value or [])
        field = self._field(question)
        value = with_unit(value, field, self.style)
        case = self._changed(state, {question: _stored(field, value) if value else self._not_known(field)})
        pending = [key for key in state.pending if key != question]
        passed = [key for key in state.passed if key != question] + ([] if value else [question])
        return self._checked(state.model_copy(update={"case": case, "passed": passed, "pending": pending}))

    def _not_known(self, field: CaseField) -> str | None:
        """Left out, an axial load of unknown size would be taken as none, and parts would pass."""
        topic = self._topics.get(field)
        return (
            UNKNOWN if topic and (topic.spec.no_default or any(ticks_of(topic))) and field.spec.role == "fact" else None
        )

    def _tick(self, state: State, ticked: Sequence[str]) -> State:
        known = {tick: (topic.field, word) for topic in self._topics.values() for tick, word, _ in ticks_of(topic)}
        if strange := [tick for tick in ticked if tick not in known]:
            name, cure = quoted(strange[0]), suggestion(strange[0], known)
            raise InputError(
                Text("{name} is not on the list. {cure}", name=name, cure=cure),
                field=CHECKLIST,
            )
        changes: dict[str, Any] = {}
        pending = list(state.pending)
        # In the list's own order, where the harsher of two answers to one field comes last and counts.
        for field, word in (known[tick] for tick in known if tick in ticked):
            if word is None:
                pending.append(field.key)
                changes[field.key] = self._not_known(field)
            else:
                changes[field.key] = [*changes.get(field.key, []), word] if field.spec.many else _stored(field, word)
        case = self.case(state)
        shown = [topic.field.key for topic in self._worth_offering(state, case, self._relevance(case))]
        update = {"case": self._changed(state, changes), "offered": [*state.offered, *shown], "pending": pending}
        return self._checked(state.model_copy(update=update))

    def _changed(self, state: State, changes: Mapping[str, Any]) -> dict[str, Any]:
        before = edited(state.case, {})
        differing = (key for key, value in changes.items() if value != value_at(before, key))
        stale = {reading: None for key in differing for reading in self.knowledge.form.readings_tied_to(key)}
        return edited(before, {**changes, **stale})

    def _relevance(self, case: Case) -> Relevance:
        """In an assembly, that to its first member, but for what the statics decide."""
        knowledge = self.knowledge
        if (assembly := knowledge.assembly_of(case.facts)) is None:
            return Relevance(knowledge, case.facts)
        duty = next(filter(None, (duty_of(knowledge, member, case.facts) for member in assembly.members)), None)
        decided = {knowledge.form.owners[setting.input.name] for setting in duty.settings} if duty else set()
        for field in self._topics:
            if knowledge.conflict_in(knowledge.facts({**case.facts, **field.as_unknown()})):
                decided.add(field)
        return Relevance(knowledge, duty.given if duty else {}, decided)

    def _worth_offering(self, state: State, case: Case, relevance: Relevance) -> list[Topic]:
        over = self._settled(state, case).union(state.offered)
        listed = (topic for topic in self._topics.values() if topic.field.key not in over and any(ticks_of(topic)))
        return [t for t in listed if (t.when is None or relevance.share(t.when)) and relevance.matters(t.field)]

    def _settled(self, state: State, case: Case) -> set[str]:
        owners = self.knowledge.form.owners
        stated = ((owners[name].key, fact) for name, fact in case.facts.items() if name in owners)
        return {key for key, fact in stated if fact is not None or key not in state.pending}.union(state.passed)

    def _checked(self, state: State) -> State:
        self.case(state)
        return state

    def _awaited(self, case: Case) -> list[tuple[CaseField, int]]:
        if assembly := self.knowledge.assembly_of(case.facts):
            from palier.operations.assemblies import assembly_questions

            return assembly_questions(self.knowledge, assembly, case)
        found = survey_case(self.knowledge, case)
        # While nothing passes, an answer that settles no part still decides which of the open ones is nearest.
        return open_questions(self.knowledge, found) or open_questions(
            self.knowledge, found, settling=found.count() > 0
        )

    def _field(self, key: str) -> CaseField:
        fields = self.knowledge.form.fields
        if key not in fields:
            cure = suggestion(key, fields)
            raise InputError(Text("unknown key {key}. {cure}", key=quoted(key), cure=cure), field=key[:60])
        return fields[key]


def _stored(field: CaseField, value: Any) -> Any:
    """A yes or no is saved as YAML's own."""
    return field.read(value)[field.name] if field.spec.type == "flag" and field.accepts(value) else value
