"""The outlines of what is marked on a grid, by marching squares."""

from collections.abc import Iterator

import numpy as np

from palier_solver.language.values import Mask

GridPoint = tuple[int, int]
Crossing = tuple[GridPoint, GridPoint]  # a marked point, and its unmarked neighbour, which may lie just off the grid

_AROUND = ((0, 0), (1, 0), (1, 1), (0, 1))


def outlines(marked: Mask) -> Iterator[list[Crossing]]:
    """Closed loops: one round each region, and one round each hole. Points that touch only by a corner stay apart."""
    padded = np.pad(marked, 1)
    counts = padded[:-1, :-1].astype(int) + padded[1:, :-1] + padded[1:, 1:] + padded[:-1, 1:]
    onward: dict[Crossing, Crossing] = {}
    for x, y in np.argwhere(counts % 4).tolist():
        corners = [(x + dx - 1, y + dy - 1) for dx, dy in _AROUND]
        inside = [bool(padded[x + dx, y + dy]) for dx, dy in _AROUND]
        # Each run of marked corners is cut off from where it is entered to where it is left.
        for first in (k for k in range(4) if inside[k] and not inside[k - 1]):
            last = next(k % 4 for k in range(first, first + 4) if not inside[(k + 1) % 4])
            onward[corners[first], corners[first - 1]] = corners[last], corners[(last + 1) % 4]
    while onward:
        loop = [next(iter(onward))]
        while (following := onward.pop(loop[-1])) != loop[0]:
            loop.append(following)
        yield loop
