"""What is known of a method before its rules are compiled."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from palier_solver.language.context import PartSet
from palier_solver.rulebook.model import Check
from palier_solver.rulebook.second_opinion import SecondOpinion
from palier_solver.wording import Text


@dataclass(frozen=True, eq=False)
class MethodOutline:
    folder: Path
    title: Text
    part_set: PartSet
    files: Sequence[int]  # which of all the rule files serve it, in their order
    sources: Mapping[str, str]
    opinion: SecondOpinion
    screens: Sequence[Check] = ()
    ranking_names: Sequence[str] = ()
