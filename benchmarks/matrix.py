"""The verdict matrix of FLI's rod-end rules: every check for every part, in Palier and in its peers."""

from dataclasses import replace
from functools import partial

from fli_rules import CHECKS, DUTIES, as_case, plain_rows, seeded_catalogue
from palier_solver.case.model import Folders
from palier_solver.evaluation.survey import judge
from palier_solver.files.documents import Document
from palier_solver.loading import combine
from palier_solver.locations import BUILT_IN
from peers import by_hand
from timing import against, median_seconds, milliseconds

SIZES = (2500, 100_000)
SLOW_PEERS_STOP_AT = 2500


class InPalier:
    """It also works out the case's defaults, and chooses the grease and how often to give it."""

    def __init__(self, catalogue):
        self.knowledge = combine(catalogue, [BUILT_IN / "rules"], Folders())
        self.whole = self.knowledge.locate(0)[0]
        checks = {check.id: check for check in self.whole.checks}
        self.same = replace(self.whole, source=replace(self.whole.rules, checks=[checks[name] for name in CHECKS]))

    def run_for(self, duty, method):
        given = self.knowledge.read_case(Document(as_case(duty))).facts
        return lambda: judge(method, self.knowledge.facts(given), method.part_set.positions).levels

    def compared(self, duty):
        """The verdicts of the peers' checks, which Palier's other checks must leave as they are."""
        levels, ids = self.run_for(duty, self.whole)(), [check.id for check in self.whole.checks]
        levels = levels[[ids.index(check) for check in CHECKS]]
        assert (levels == self.run_for(duty, self.same)()).all()
        return levels


def assert_agreement(palier, peers):
    for duty in DUTIES:
        ours = palier.compared(duty)
        for name, evaluate in peers.items():
            differing = [
                check for check, same in zip(CHECKS, (evaluate(duty) == ours).all(axis=1), strict=True) if not same
            ]
            assert not differing, f"{name} and Palier differ on {differing} for {duty}"


def report():
    from peers import in_clips, in_zen

    seconds = {}
    for size in SIZES:
        catalogue = seeded_catalogue(size)
        rows, palier = plain_rows(catalogue), InPalier(catalogue)
        modules = {"numpy": by_hand} | ({"CLIPS": in_clips, "zen": in_zen} if size <= SLOW_PEERS_STOP_AT else {})
        peers = {name: module.prepare(rows) for name, module in modules.items()}
        assert_agreement(palier, peers)
        runs = {"same": palier.run_for(DUTIES[0], palier.same), "whole": palier.run_for(DUTIES[0], palier.whole)}
        runs |= {name: partial(run, DUTIES[0]) for name, run in peers.items()}
        seconds[size] = {name: median_seconds(run, budget=0.5, least=1) for name, run in runs.items()}
    print()  # CLIPS prints a line or two of its own when it is closed, so the tables come after it.
    print("| Parts | Palier | Palier, all its checks | numpy by hand | CLIPS | zen-engine |\n|---|---|---|---|---|---|")
    for size, times in seconds.items():
        cells = [milliseconds(taken) for taken in times.values()]
        print(f"| {size} | {' | '.join([*cells, '', ''][:5])} |")
    print("\n| Figure | Measured | Target | |\n|---|---|---|---|")
    small, checks = seconds[SIZES[0]], len(palier.whole.checks)
    faster = min(small["CLIPS"], small["zen"]) / small["same"]
    against(f"faster than the fastest rule engine, {SIZES[0]} parts", faster, 50, at_least=True)
    for size, target in zip(SIZES, (4, 3), strict=True):
        against(f"against numpy by hand, {size} parts", seconds[size]["same"] / seconds[size]["numpy"], target)
    against(f"the same with all {checks} checks, {SIZES[0]} parts", small["whole"] / small["numpy"], 4)
