"""Two ways to put a question: menus in a terminal, and plain lines anywhere else."""

from enum import Enum
from itertools import groupby
from typing import Any

from palier.interview.prompts import Prompt
from palier_explain import labels
from palier_explain.style import Style
from palier_solver.wording import Text


class Wish(Enum):
    WHY = "?"
    BACK = "<"
    STOP = "."


Reply = str | list[str] | Wish | None

_WISHES = {
    Wish.WHY: labels.WHY_DO_YOU_ASK,
    Wish.BACK: Text("Take back my last answer"),
    Wish.STOP: Text("Stop here"),
}
_SEVERAL = Text("Give their numbers, with spaces between.")
_NOT_LISTED = Text("The numbers run from 1 to {last}. Try again.")
KEYS = Text(
    "Enter alone: I don't know.  ?: why do you ask?  <: take the last answer back.  . (a full stop): stop here."
)


def _hint(prompt: Prompt, style: Style) -> str:
    example = style.say(labels.EXAMPLE, example=prompt.example) if prompt.example else ""
    return f"[{'; '.join(part for part in (prompt.unit, example) if part)}]" if prompt.unit or example else ""


def _typed(text: str) -> Reply:
    return next((wish for wish in Wish if wish.value == text.strip()), text.strip() or None)


class PlainAsker:
    """Raises EOFError when the input ends."""

    def __init__(self, style: Style) -> None:
        self._style = style

    def ask(self, prompt: Prompt) -> Reply:
        print(f"{prompt.question} {_hint(prompt, self._style)}".rstrip())
        for number, answer in enumerate(prompt.answers, 1):
            print(f"  {number:2}. {answer.label}")
        if prompt.kind == "many":
            print(f"  {self._style.say(_SEVERAL)}")
        numbered = {str(number): answer.value for number, answer in enumerate(prompt.answers, 1)}
        while isinstance(reply := _typed(input("> ")), str) and numbered:
            words = [reply] if prompt.kind == "one" else reply.replace(",", " ").split()
            picked = [numbered.get(word, word) for word in words]
            if not any(word.isdecimal() and word not in numbered for word in words):
                return picked[0] if prompt.kind == "one" else picked
            print(self._style.say(_NOT_LISTED, last=len(numbered)))
        return reply

    def file_name(self, question: str, default: str) -> str:
        return input(f"{question} > ").strip()


class MenuAsker:
    def __init__(self, style: Style) -> None:
        import questionary

        self._style = style
        self._ui = questionary

    def ask(self, prompt: Prompt) -> Reply:
        ui, say = self._ui, self._style.say
        if prompt.kind == "text":
            return _typed(ui.text(prompt.question, instruction=_hint(prompt, self._style)).unsafe_ask())
        choices: list[Any] = []
        for group, answers in groupby(prompt.answers, key=lambda answer: answer.group):
            choices += [ui.Separator(group)] * bool(group) + [ui.Choice(a.label, a.value) for a in answers]
        choices.append(ui.Separator())
        wishes = [ui.Choice(say(label), wish) for wish, label in _WISHES.items()]
        if prompt.kind == "one":
            menu = ui.select(
                prompt.question, [*choices, ui.Choice(say(labels.I_DONT_KNOW), ""), *wishes], instruction="(↑ ↓ ⏎)"
            )
            reply: Reply = menu.unsafe_ask() or None
            return reply
        keys = say(Text("(space ticks, Enter goes on)"))
        ticked = ui.checkbox(prompt.question, [*choices, *wishes], instruction=keys).unsafe_ask()
        return next((item for item in ticked if isinstance(item, Wish)), list(ticked))

    def file_name(self, question: str, default: str) -> str:
        return str(self._ui.text(question, default=default).unsafe_ask()).strip()
