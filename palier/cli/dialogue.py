"""The interview in a terminal."""

import sys
from itertools import count
from pathlib import Path

from palier.cli.askers import KEYS, MenuAsker, PlainAsker, Wish
from palier.cli.terminal.page import Page
from palier.cli.terminal.selection import print_advice, print_selection
from palier.interview.engine import Interview, State
from palier.operations.select import selection_of
from palier.results.selection import Selection
from palier_solver.case.editing import as_yaml
from palier_solver.errors import InputError
from palier_solver.files.disk import write_file
from palier_solver.wording import Text

_LEFT = Text("Parts left: {passing} pass, {open} open.")
_READINGS_DROPPED = Text(
    "The readings under factors were for the duty as it was, and are left out. Read the diagrams again."
)


class Dialogue:
    def __init__(self, interview: Interview, start: State, save: Path | None) -> None:
        self._interview = interview
        self._history = [start]
        self._save = save
        self._page = Page(style := interview.style)
        self._at_terminal = sys.stdin.isatty() and sys.stdout.isatty()
        self._asker = MenuAsker(style) if self._at_terminal else PlainAsker(style)

    def run(self) -> Selection | None:
        """None if it was interrupted."""
        style = self._interview.style
        self._page.line(style.say(KEYS), "dim")
        try:
            while self._ask_one():
                pass
        except EOFError:
            self._page.line()
        except KeyboardInterrupt:
            self._page.line()
            self._keep(offer=True)
            return None
        selection, case = self._selection(), self._interview.case(self._history[-1])
        saved = self._keep(offer=self._at_terminal)
        self._page.line()
        print_selection(selection, case.model_copy(update={"name": str(saved or "")}), 10, style)
        return selection

    def _ask_one(self) -> bool:
        interview, page, state = self._interview, self._page, self._history[-1]
        if (prompt := interview.next_prompt(state)) is None:
            return False
        page.line()
        while True:
            reply = self._asker.ask(prompt)
            if reply is Wish.WHY:
                page.line(prompt.why, "dim")
            elif isinstance(reply, Wish):
                if reply is Wish.BACK and len(self._history) > 1:
                    self._history.pop()
                return reply is Wish.BACK
            else:
                try:
                    self._history.append(interview.answer(state, prompt.id, reply))
                    break
                except InputError as error:
                    page.line(error.say(interview.style.language), "red")
        before, after = (interview.case(known).facts for known in self._history[-2:])
        if any(key in before and key not in after for key in interview.knowledge.form.readings):
            page.line(interview.style.say(_READINGS_DROPPED), "yellow")
        self._progress()
        return True

    def _progress(self) -> None:
        selection, style = self._selection(), self._interview.style
        verdicts = [found.verdict for found in selection.candidates] + [found.verdict for found in selection.assemblies]
        self._page.line(style.say(_LEFT, passing=verdicts.count("pass"), open=verdicts.count("open")), "dim")
        if not verdicts:
            print_advice(self._page, selection)

    def _selection(self) -> Selection:
        interview = self._interview
        return selection_of(interview.knowledge, interview.case(self._history[-1]), None, interview.style)

    def _keep(self, *, offer: bool) -> Path | None:
        """If the file can't be written the answers are printed, so that none is lost."""
        say, text = self._interview.style.say, as_yaml(self._history[-1].case)
        path = self._save or (self._offer() if offer and len(self._history) > 1 else None)
        if path is None:
            return None
        try:
            write_file(path, text.encode())
        except InputError as error:
            self._page.line(f"{error}\n\n{text}")
            return None
        self._page.line(say(Text("Saved as {path}."), path=path))
        return path

    def _offer(self) -> Path | None:
        free = next(name for n in count(1) if not Path(name := f"case{f'-{n}' * (n > 1)}.yaml").exists())
        question = Text("Save the answers as (empty: don't save)")
        try:
            while name := self._asker.file_name(self._interview.style.say(question), free):
                if not Path(name).exists():
                    return Path(name)
                self._page.line(self._interview.style.say(Text("That file exists. Give another name.")))
        except (EOFError, KeyboardInterrupt):
            self._page.line()
        return None
