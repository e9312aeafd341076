"""How a rule file says which of the passing parts to recommend."""

from pydantic import Field

from palier_solver.files.specs import Expression, Spec, Wording
from palier_solver.vocabulary import Topic


class PreferenceSpec(Spec):
    worth: float = Field(ge=1, description="A part that has this is taken at up to so many times the cost. 1 drops it.")
    when: Expression | None = None
    require: Expression | None = None
    reserve: float | None = Field(
        None, description="In place of require: capacity over demand, on each check of topics."
    )
    topics: list[Topic] = Field(default_factory=list)
    no_caution_but: list[str] | None = Field(None, description="In place of require: no caution holds, but for these.")
    comparative: bool = Field(
        False, description="It explains why a cheaper part lost, but is never held against the winner."
    )
    has: Wording | None = Field(None, description="A clause that says why a part that meets it is chosen.")
    lacks: Wording | None = Field(
        None, description="A clause for a part that doesn't. Without it, this only steers choices."
    )


class CostSpec(Spec):
    by: Expression
    cheaper: Wording = Field(description="Why {part}, which costs less, is passed over: {lacks}.")
    cheapest: Wording
    cheapest_assembly: Wording | None = Field(None, description="In place of cheapest, for an assembly.")


class RoleSpec(Spec):
    title: Wording
    says: Wording | None = None
    when: Expression | None = Field(
        None, description="The parts that can fill it. It stays empty if the best part can."
    )
    heeds: float = Field(1, description="It ignores the preferences that are worth less than this.")
    needs: float = Field(1000, description="It lacks nothing worth this much that the best part has.")
    most: float = Field(1000, description="It costs at most so many times as much as the best part.")


class PolicySpec(Spec):
    """A company's entry replaces the built-in one of the same name, and its costs replace all."""

    preferences: dict[str, PreferenceSpec] = Field(default_factory=dict)
    costs: list[CostSpec] = Field(default_factory=list, description="The first that some passing part has counts.")
    roles: dict[str, RoleSpec] = Field(default_factory=dict)
