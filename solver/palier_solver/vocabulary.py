"""The few notions that every layer shares."""

from typing import Literal

Verdict = Literal["pass", "fail", "open", "n/a"]
Basis = Literal["printed", "derived", "digitised", "older method", "assumed", "given"]
Topic = Literal["lubrication", "temperature", "material", "sealing", "load", "speed", "life", "geometry", "track"]
