"""FLI's rules in CLIPS. The parts stay asserted; a run asserts the duty, and reads one fact of verdicts per part."""

from pathlib import Path

import clips
import numpy as np

from fli_rules import CHECKS


def _slots(values):
    return {key: int(value) if isinstance(value, bool) else value for key, value in values.items()}


def prepare(rows):
    engine = clips.Environment()
    engine.load(str(Path(__file__).with_name("fli.clp")))
    part, duties, verdicts = (engine.find_template(name) for name in ("part", "duty", "verdicts"))
    for number, row in enumerate(rows):
        part.assert_fact(id=number, **_slots(row))

    def evaluate(duty):
        stated = duties.assert_fact(**_slots(duty))
        engine.run()
        matrix = np.empty((len(rows), len(CHECKS)), dtype=np.uint8)
        for fact in verdicts.facts():
            matrix[fact["id"]] = fact["levels"]
        stated.retract()  # and with it the verdicts, which it supports
        return matrix.T

    return evaluate
