"""Whole commands over the real catalogue, against the time that Python takes to import the three core libraries."""

import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import palier
from realistic import realistic_duties
from timing import against, median_seconds, milliseconds

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "cases/fli_example_1.yaml"
# No family, size or maker: every part of the catalogue is judged.
UNSCREENED = {"load.radial": "5 kN", "motion.swing": "30 deg", "motion.frequency": "20 /min", "require.life": "5000 h"}


def command(*arguments):
    """The seconds and, where the system tells, the most megabytes that a fresh Python takes."""
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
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


def in_imports(measure, rounds):
    """The median seconds, and their median ratio to the import as timed on each side: a machine's speed drifts."""

    def imports():
        return median_seconds(lambda: command("-c", "import numpy, pydantic, yaml"), budget=0)

    before, seconds, ratios = imports(), [], []
    for _ in range(rounds):
        seconds.append(measure())
        after = imports()
        ratios.append(2 * seconds[-1] / (before + after))
        before = after
    return statistics.median(seconds), statistics.median(ratios)


def report():
    cases = [palier.load_case(duty) for duty in realistic_duties(50)]
    typical = in_imports(lambda: statistics.median(median_seconds(partial(palier.select, c), 0) for c in cases), 3)
    unscreened = in_imports(lambda: median_seconds(lambda: palier.select(UNSCREENED), 0.5), 5)
    cold = in_imports(lambda: median_seconds(lambda: command("-m", "palier", "select", EXAMPLE), 0), 5)
    with tempfile.TemporaryDirectory() as folder:
        large, small = Path(folder, "large.csv"), Path(folder, "small.csv")
        write_list(large, 10_000)
        small.write_text("".join(large.read_text("utf-8").splitlines(keepends=True)[:1001]), "utf-8")
        statuses = [row["status"] for row in json.loads(palier.audit(small).to_json())["rows"]]
        assert {"pass", "fail"} <= set(statuses) <= {"pass", "fail", "open"}
        audit = partial(command, "-m", "palier", "audit", "--json")
        thousand, ten_thousand = in_imports(lambda: audit(small)[0], 3), in_imports(lambda: audit(large)[0], 3)
        megabytes = audit(large)[1]
    print("| Run | Time |\n|---|---|")
    for name, (seconds, _) in {
        "warm `select`, median of 50 realistic duties": typical,
        f"warm `select`, nothing screened out, {len(palier.select(UNSCREENED).candidates)} candidates": unscreened,
        "cold `palier select`": cold,
        "`palier audit`, 1000 rows": thousand,
        "`palier audit`, 10 000 rows": ten_thousand,
    }.items():
        print(f"| {name} | {milliseconds(seconds)} |")
    print("\n| Figure | Measured | Target | |\n|---|---|---|---|")
    against("warm `select`, realistic, against the import", typical[1], 0.25)
    against("warm `select`, nothing screened out, against the import", unscreened[1], 0.25)
    against("cold `select` against the import", cold[1], 3)
    against("10 000 rows against 1000", ten_thousand[1] / thousand[1], 12)
    against("10 000 rows against the import", ten_thousand[1], 30)
    against("memory for 10 000 rows", megabytes, 500, unit=" MB")
