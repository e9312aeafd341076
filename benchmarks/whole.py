"""Whole commands over the real catalogue, against the time that Python takes to import the three core libraries."""

import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from functools import partial
from pathlib import Path

import numpy as np

import palier
from page import typing_on_the_page
from realistic import realistic_duties
from timing import against, milliseconds, seconds_of

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "cases/fli_example_1.yaml"
# No family, size or maker: every part of the catalogue is judged.
UNSCREENED = {"load.radial": "5 kN", "motion.swing": "30 deg", "motion.frequency": "20 /min", "require.life": "5000 h"}
HOUSE_RULES = """
format: 1
checks:
  our_safety:
    topic: load
    title: Static safety of 2
    when: known(static_safety)
    require: static_safety >= 2
    source: our design manual
"""
ROWS = 10_000


def command(*arguments, output=subprocess.DEVNULL):
    """The seconds and, where the system tells, the most megabytes that a fresh Python takes."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=output, stderr=subprocess.DEVNULL)
    if hasattr(os, "wait4"):
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode, megabytes = os.waitstatus_to_exitcode(status), usage.ru_maxrss / 1024
    else:
        process.wait()
        megabytes = float("nan")
    assert process.returncode in (0, 1, 3), arguments
    return time.perf_counter() - start, megabytes


def write_list(path, rows):
    """Each row has a realistic duty, made distinct by its load, and one of the five best parts for it."""
    duties = [duty for duty in realistic_duties(400, seed=2) if "load.radial" in duty and "load.radial_min" not in duty]
    fits = [(duty, palier.select(duty).candidates[:5]) for duty in duties]
    fits = [(duty, candidates) for duty, candidates in fits if candidates]
    keys = sorted({key for duty in duties for key in duty if key != "family"})
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, ["designation", "maker", *keys], extrasaction="ignore")
        writer.writeheader()
        for row in range(rows):
            duty, candidates = fits[row % len(fits)]
            part = candidates[row // len(fits) % len(candidates)]
            # From 0.6 to 1.3 times the load that the part was chosen for, so that some rows fail and need alternatives.
            load = float(duty["load.radial"].split()[0]) * (0.6 + 0.7 * (row * 0.6180339887 % 1))
            writer.writerow(
                duty | {"designation": part.designation, "maker": part.maker, "load.radial": f"{load:.2f} N"}
            )


def in_imports(*measures, rounds):
    """For each measure, the median seconds and their median ratio to the import as timed on each side of the round.

    A machine's speed drifts, so what is compared is timed close together.
    """

    def imports():
        return statistics.median(command("-c", "import numpy, pydantic, yaml")[0] for _ in range(3))

    before, seconds, ratios = imports(), [], []
    for _ in range(rounds):
        seconds.append([measure() for measure in measures])
        after = imports()
        ratios.append([2 * taken / (before + after) for taken in seconds[-1]])
        before = after
    return list(zip(np.median(seconds, axis=0), np.median(ratios, axis=0), strict=True))


def report():
    cases = [palier.load_case(duty) for duty in realistic_duties(30)]
    with tempfile.TemporaryDirectory() as folder:
        house, large = Path(folder, "house"), Path(folder, "list.csv")
        house.mkdir()
        (house / "ours.yaml").write_text(HOUSE_RULES, "utf-8")
        write_list(large, ROWS)
        select = partial(command, "-m", "palier", "select", EXAMPLE)
        for work in (
            select,
            partial(select, "--rules", house),
            *(partial(palier.select, c) for c in [UNSCREENED, *cases]),
        ):
            work()  # to fill the cache
        typical, unscreened = in_imports(
            lambda: statistics.median(seconds_of(partial(palier.select, case)) for case in cases),
            partial(seconds_of, partial(palier.select, UNSCREENED)),
            rounds=3,
        )
        cold, with_house = in_imports(lambda: select()[0], lambda: select("--rules", house)[0], rounds=7)
        with typing_on_the_page(realistic_duties(30)) as keystroke:
            [page] = in_imports(keystroke, rounds=1)
        found, peaks = Path(folder, "findings.json"), []

        def audit():
            with found.open("wb") as stream:
                taken, megabytes = command("-m", "palier", "audit", "--json", large, output=stream)
            peaks.append(megabytes)
            return taken

        palier.show("GIS16")  # The names go into the cache.
        [audited] = in_imports(audit, rounds=1)
        statuses = Counter(row["status"] for row in json.loads(found.read_bytes())["rows"])
        assert statuses["pass"] and statuses["fail"] and statuses["pass"] + statuses["fail"] + statuses["open"] == ROWS
    print("| Run | Time |\n|---|---|")
    print(f"| the import | {milliseconds(cold[0] / cold[1])} |")
    for name, (seconds, _) in {
        "warm `select`, median of 30 realistic duties": typical,
        f"warm `select`, nothing screened out, {len(palier.select(UNSCREENED).candidates)} candidates": unscreened,
        "cold `palier select`": cold,
        "cold `palier select` with house rules": with_house,
        "the page, from keystroke to shortlist, median of those duties": page,
        "`palier audit`, 10 000 rows": audited,
    }.items():
        print(f"| {name} | {milliseconds(seconds)} |")
    print("\n| Figure | Measured | Target | |\n|---|---|---|---|")
    against("warm `select`, realistic, against the import", typical[1], 0.25)
    against("warm `select`, nothing screened out, against the import", unscreened[1], 0.25)
    against("cold `select` against the import", cold[1], 3)
    against("with house rules, against cold `select`", with_house[1] / cold[1], 1.1)
    against("10 000 rows against the import", audited[1], 20)
    against("memory for 10 000 rows", peaks[0], 500, unit=" MB")
