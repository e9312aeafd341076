"""Timing, and the line that reports a figure against its target."""

import statistics
import time


def seconds_of(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def median_seconds(work, budget=1.5, least=3):
    """After one run to warm up: as many runs as fit the budget, and at least a few."""
    work()
    times = []
    while len(times) < least or sum(times) < budget:
        times.append(seconds_of(work))
    return statistics.median(times)


def milliseconds(seconds):
    return f"{float(f'{seconds * 1000:.3g}'):g} ms"


def against(name, figure, target, *, at_least=False, unit="×"):
    met = figure >= target if at_least else figure <= target
    goal = f"{'at least' if at_least else 'at most'} {target:g}{unit}"
    print(f"| {name} | {float(f'{figure:.3g}'):g}{unit} | {goal} | {'met' if met else 'missed'} |")
