"""A simulated user who knows a whole duty, and answers only what the interview asks."""

import statistics

import palier
from palier.interview.engine import Interview, State
from palier.operations.loading import knowledge_of
from palier_explain.style import Style
from realistic import realistic_duties

DUTIES = 200


def interviewed(duty):
    """The case that the interview ends with, and the questions that it asked. The checklist counts as one."""
    interview, state, asked = Interview(knowledge_of(), Style()), State(), []
    known = {key: str(value).lower() if isinstance(value, bool) else value for key, value in duty.items()}
    true_lines = {*known, *(f"{key}={value}" for key, value in known.items())}
    while prompt := interview.next_prompt(state):
        ticks = [answer.value for answer in prompt.answers if answer.value in true_lines]
        state = interview.answer(state, prompt.id, ticks if prompt.kind == "many" else known.get(prompt.id))
        asked.append(prompt.id)
    return state.case, asked


def top_part(case):
    """The recommended part, or else the most promising."""
    selection = palier.select(case)
    first = next(iter(selection.recommended), selection.promising)
    return first and (first.maker, first.designation, selection.verdict)


def measure(count=DUTIES):
    """The duties on which the top parts differ, and the number of questions for each duty."""
    runs = [(duty, *interviewed(duty)) for duty in realistic_duties(count)]
    return [duty for duty, case, _ in runs if top_part(case) != top_part(duty)], [len(asked) for *_, asked in runs]


def report():
    wrong, counts = measure()
    print(f"Interview: the part that select recommends on {DUTIES - len(wrong)} of {DUTIES} duties.")
    print(f"Questions: median {statistics.median(counts):g}, mean {statistics.mean(counts):.1f}, most {max(counts)}.")
