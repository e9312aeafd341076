"""Rows that are load cases of one joint. Together they may reverse a load that none reverses alone."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from palier.lists.entries import Entry, Joint
from palier.lists.headings import RADIAL


class Labels(NamedTuple):
    """What a row's own cells call its joint and its load case."""

    joint: str
    load_case: str


def with_joints(entries: Sequence[Entry], labels: Sequence[Labels]) -> Iterator[Entry]:
    """A load case's name that comes a second time belongs to a second joint."""
    items = [entry.item for entry in entries if entry.item]
    by_item = len(set(items)) < len(items)  # Otherwise the items only count the rows.
    seen, joints = Counter[object](), dict[object, list[int]]()
    for at, (entry, (joint, load_case)) in enumerate(zip(entries, labels, strict=True)):
        if (entry.facts or entry.faults) and not (entry.broken or entry.skipped or entry.is_parent):
            key = (
                entry.text.casefold(),
                entry.maker.casefold(),
                joint.casefold(),
                entry.item * (by_item and not joint),
            )
            seen[key, load_case] += bool(load_case and not joint)
            joints.setdefault((key, seen[key, load_case]), []).append(at)
    joined = {}
    for members in (members for members in joints.values() if len(members) > 1):
        signs = frozenset(sign for at in members for sign in entries[at].signs)
        varies = len({entries[at].facts.get(RADIAL) for at in members}) > 1
        for at in members:
            place = Joint(entries[members[0]].row, labels[at].load_case)
            joined[at] = replace(entries[at], signs=signs, varies=varies or entries[at].varies, joint=place)
    return (joined.get(at, entry) for at, entry in enumerate(entries))
