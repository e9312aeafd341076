"""The verdict matrix of FLI's rod-end rules: every check for every part, in Palier and in its peers."""

import numpy as np

from fli_rules import CHECKS, DUTIES, PASS, as_case, plain_rows, seeded_catalogue
from palier_solver.case.model import Folders
from palier_solver.evaluation.survey import judge
from palier_solver.files.documents import Document
from palier_solver.loading import combine
from palier_solver.locations import BUILT_IN
from peers import by_hand
from timing import against, median_seconds, milliseconds

SIZES = (2500, 25_000, 250_000)
SLOW_PEERS_STOP_AT = 25_000


class InPalier:
    """It works out the case's defaults, chooses the grease and makes all of its checks, not only those compared."""

    def __init__(self, catalogue):
        self.knowledge = combine(catalogue, [BUILT_IN / "rules"], Folders())
        self.method = self.knowledge.locate(0)[0]

    def run_for(self, duty):
        given = self.knowledge.read_case(Document(as_case(duty))).facts
        return lambda: judge(self.method, self.knowledge.facts(given), self.method.part_set.positions).levels

    def compared(self, duty):
        levels, ids = self.run_for(duty)(), [check.id for check in self.method.checks]
        others = [index for index, check in enumerate(ids) if check not in CHECKS]
        assert levels[others].min() >= PASS, "a check that the peers lack has a say in this duty"
        return levels[[ids.index(check) for check in CHECKS]]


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

    print("| Parts | Palier | numpy by hand | CLIPS | zen-engine |\n|---|---|---|---|---|")
    seconds = {}
    for size in SIZES:
        catalogue = seeded_catalogue(size)
        rows, palier = plain_rows(catalogue), InPalier(catalogue)
        modules = {"numpy": by_hand} | ({"CLIPS": in_clips, "zen": in_zen} if size <= SLOW_PEERS_STOP_AT else {})
        peers = {name: module.prepare(rows) for name, module in modules.items()}
        assert_agreement(palier, peers)
        seconds[size] = {"Palier": median_seconds(palier.run_for(DUTIES[0]))}
        seconds[size] |= {name: median_seconds(lambda run=run: run(DUTIES[0])) for name, run in peers.items()}
        cells = [milliseconds(taken) for taken in seconds[size].values()]
        print(f"| {size} | {' | '.join([*cells, '', ''][:4])} |")
    print("\n| Figure | Measured | Target | |\n|---|---|---|---|")
    for size, taken in seconds.items():
        if "CLIPS" in taken:
            faster = min(taken["CLIPS"], taken["zen"]) / taken["Palier"]
            against(f"faster than the fastest rule engine, {size} parts", faster, 50, at_least=True)
    for size, target in ((SIZES[0], 10), (SIZES[-1], 3)):
        against(
            f"time against numpy by hand, {size} parts",
            np.divide(seconds[size]["Palier"], seconds[size]["numpy"]),
            target,
        )
