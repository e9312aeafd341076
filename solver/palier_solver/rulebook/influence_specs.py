"""How a rule file says which figures of a duty to vary, and which assumptions to doubt."""

from typing import Literal

from pydantic import Field

from palier_solver.files.specs import Expression, Spec, Wording

ChartAxis = Literal["load", "speed", "time"]


class InfluenceSpec(Spec):
    title: Wording | None = Field(None, description='What follows "10 % more", if not the title of the field.')
    steps: str | None = Field(None, description="The field of a duty cycle's steps that is scaled with it.")
    axis: ChartAxis | None = Field(None, description="The chart's axis that scales it. A time shrinks as speed rises.")


class WhatIfSpec(Spec):
    instead: dict[str, Wording] = Field(default_factory=dict, description="The words to try, each with its wording.")
    toward: list[float] = Field(default_factory=list, description="Move a figure toward each of these in turn.")
    says: Wording | None = Field(None, description='For a figure, such as "a tilt of {value}".')
    step: float = Field(1, gt=0, description="Only multiples of this are tried.")
    start: float | None = Field(None, description="Where to start, for a field that has no default.")
    stand_in: str | None = Field(None, description="Or start from this value of the method.")
    within: float | None = Field(None, gt=1, description="Go no further than this many times the start.")
    assumption: str | None = Field(None, description="Try it only where this entry of `assumptions` holds.")
    when: Expression | None = None
