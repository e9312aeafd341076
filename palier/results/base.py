"""What every result is made of."""

from typing import Any

from pydantic import BaseModel, ConfigDict

from palier_solver.files.specs import FORMAT

Options = dict[str, float | str | bool]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Result(Record):
    format: int = FORMAT

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    def to_json(self) -> str:
        return self.model_dump_json(indent=2)
