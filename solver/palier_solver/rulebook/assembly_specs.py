"""How a rule file defines an assembly."""

from pydantic import Field

from palier_solver.files.specs import Expression, Spec, Wording


class SettingSpec(Spec):
    formula: Expression = Field(alias="is")
    when: Expression | None = None


class MemberSpec(Spec):
    title: Wording
    when: Expression | None = None
    count: Expression = "1"
    drops: list[str] = Field(default_factory=list, description="Fields of the case that are not about this member.")
    takes: dict[str, str] = Field(default_factory=dict, description="Its field, from another field if that is given.")
    sets: dict[str, Expression | SettingSpec | list[SettingSpec]] = Field(default_factory=dict)


class SharedChoiceSpec(Spec):
    options: list[float] = Field(default_factory=list, description="For a number. The preferred one first.")
    when: Expression | None = None
    only_if: dict[str, Expression] = Field(default_factory=dict, description="By word: when that option is on offer.")


class AssemblySpec(Spec):
    types: dict[str, Wording] = Field(min_length=1)
    members: dict[str, MemberSpec] = Field(min_length=1)
    chooses: dict[str, SharedChoiceSpec] = Field(
        default_factory=dict, description="Case fields that the solver fills, once for all members."
    )
