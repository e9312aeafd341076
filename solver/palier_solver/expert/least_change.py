"""Finding, among the values that advice tries, the least change that works."""

from collections.abc import Callable, Sequence

from palier_solver.expert.advice_trials import Change, Trials, three_figures

Works = Callable[[Sequence[Change]], bool]


def least_changes(series: Sequence[Trials], works: Works) -> tuple[Change, ...] | None:
    """Change all the fields together until that works, then take each back as far as it still does."""
    for height in range(max(len(trials.changes) for trials in series)):
        changes = [trials.changes[min(height, len(trials.changes) - 1)] for trials in series]
        if works(changes):
            for index, trials in enumerate(series):
                others = changes[:index] + changes[index + 1 :]
                changes[index] = _least(trials, changes[index], others, works)
            return tuple(changes)
    return None


def _least(trials: Trials, working: Change, others: list[Change], works: Works) -> Change:
    failing = trials.start
    for change in trials.changes[: trials.changes.index(working)]:
        if others and works([change, *others]):
            working = change
            break
        failing = change.number
    while trials.at and (middle := three_figures((failing + working.number) / 2)) != working.number:
        if not min(failing, working.number) < middle < max(failing, working.number) or abs(middle - failing) < 1e-6:
            break
        if works([trials.at(middle), *others]):
            working = trials.at(middle)
        else:
            failing = middle
    return working
