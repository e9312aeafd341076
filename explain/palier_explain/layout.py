"""A left-to-right layered layout of a graph without cycles, so that drawing needs no Graphviz."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import networkx as nx

_SWEEPS = 12
_NODE_GAP = 10.0
_LINE_GAP = 7.0


@dataclass(frozen=True)
class Layout:
    column: Mapping[Hashable, int]
    middle: Mapping[Hashable, float]  # from the top
    routes: Sequence[tuple[Hashable, Hashable]]  # each joins two neighbouring columns
    height: float


def lay_out(graph: "nx.DiGraph[str]", heights: Mapping[str, float], last: Sequence[set[str]]) -> Layout:
    """`last` holds the nodes of the rightmost columns, from the right. Others stand just left of their first use."""
    depth: dict[Hashable, int] = {}
    for node in reversed(list(nx.topological_sort(graph))):
        fixed = next((index for index, nodes in enumerate(last) if node in nodes), len(last))
        depth[node] = max([fixed, *(depth[user] + 1 for user in graph.successors(node))])
    deepest = max(depth.values())
    column: dict[Hashable, int] = {node: deepest - depth[node] for node in graph}

    # An edge that skips columns passes through a point in each, which all edges from its source share.
    routed: nx.DiGraph[Hashable] = nx.DiGraph()
    routed.add_nodes_from(graph)
    for source, target in graph.edges:
        points = [(source, between) for between in range(column[source] + 1, column[target])]
        column |= {point: point[1] for point in points}
        routed.add_edges_from(pairwise([source, *points, target]))

    room = {node: heights[node] + _NODE_GAP if isinstance(node, str) else _LINE_GAP for node in routed}
    columns = [[node for node in routed if column[node] == index] for index in range(deepest + 1)]
    middle: dict[Hashable, float] = {}
    for nodes in columns:
        middle |= _spread(nodes, dict.fromkeys(nodes, 0.0), room)
    for sweep in range(_SWEEPS):
        forward = sweep % 2 == 0
        for nodes in columns if forward else reversed(columns):
            wanted: dict[Hashable, float] = {}
            for item in nodes:
                near = list(routed.predecessors(item) if forward else routed.successors(item))
                near = near if near and sweep < _SWEEPS - 2 else list(nx.all_neighbors(routed, item))
                wanted[item] = sum(middle[other] for other in near) / len(near) if near else middle[item]
            nodes.sort(key=wanted.__getitem__)
            middle |= _spread(nodes, wanted, room)
    top = min(middle[node] - room[node] / 2 for node in routed)
    height = max(middle[node] + room[node] / 2 for node in routed) - top
    return Layout(column, {node: y - top for node, y in middle.items()}, list(routed.edges), height)


def _spread(
    nodes: Sequence[Hashable], wanted: Mapping[Hashable, float], room: Mapping[Hashable, float]
) -> dict[Hashable, float]:
    """Keep the order, and move the nodes as little as keeps them apart: neighbours that collide move as a block."""
    offsets = [end - room[node] / 2 for node, end in zip(nodes, accumulate(room[node] for node in nodes), strict=True)]
    blocks: list[tuple[float, int]] = []
    for node, offset in zip(nodes, offsets, strict=True):
        shift, size = wanted[node] - offset, 1
        while blocks and blocks[-1][0] > shift:
            other, count = blocks.pop()
            shift, size = (other * count + shift * size) / (count + size), count + size
        blocks.append((shift, size))
    shifts = [shift for shift, size in blocks for _ in range(size)]
    return {node: offset + shift for node, offset, shift in zip(nodes, offsets, shifts, strict=True)}
