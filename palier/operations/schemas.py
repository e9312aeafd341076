"""JSON Schemas, so that editors complete and check cases, rule files and catalogue files."""

from typing import Any

from palier_solver.case.fields import CaseField
from palier_solver.case.model import Expectation
from palier_solver.case.reading import MAX_STEPS
from palier_solver.catalogue.manifest import Manifest
from palier_solver.designations.specs import NamesSpec
from palier_solver.files.specs import FORMAT, Spec
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.specs import RuleFile

Schema = dict[str, Any]

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_MODELS: dict[str, type[Spec]] = {"rules": RuleFile, "catalogue": Manifest, "names": NamesSpec}


def schema_of(kind: str, knowledge: Knowledge) -> Schema:
    if kind == "case":
        return _DIALECT | case_schema(knowledge)
    return _DIALECT | _MODELS[kind].model_json_schema()


def case_schema(knowledge: Knowledge) -> Schema:
    """With nested keys, and without references, so that it can stand inside another schema."""
    root: Schema = _section() | {"title": "Palier case"}
    root["properties"]["format"] = {"const": FORMAT}
    for key, field in knowledge.form.fields.items():
        *sections, name = key.split(".")
        holder = root
        for section in sections:
            holder = holder["properties"].setdefault(section, _section())
        holder["properties"][name] = _field(field, knowledge)
    keys = dict.fromkeys(Expectation.model_fields, True)
    root["properties"]["expect"] = _section(keys) | {"description": Expectation.__doc__}
    return root


def _section(properties: Schema | None = None) -> Schema:
    return {"type": "object", "properties": properties or {}, "additionalProperties": False}


def _field(field: CaseField, knowledge: Knowledge) -> Schema:
    spec = field.spec
    bare = spec.bare or not (spec.unit or spec.units)
    figure: Schema = {"type": ["string", "number"] if bare else "string"}
    schema = figure
    if spec.type == "steps":
        steps = knowledge.form.steps
        step = _section({key: _field(part, knowledge) for key, part in steps.items()})
        step["required"] = [key for key, part in steps.items() if part.spec.required]
        schema = {"type": "array", "items": step, "minItems": 1, "maxItems": MAX_STEPS}
    elif spec.type == "range":
        schema = {"anyOf": [figure, _section({"min": figure, "max": figure})]}
    elif spec.type == "flag":
        schema = {"type": "boolean"}
    elif spec.type == "word":
        # Editors offer the listed words. Other spellings are read too, so they are not refused here.
        word = {"anyOf": [{"enum": list(field.words)}, {"type": ["string", "number"]}]}
        schema = {"anyOf": [*word["anyOf"], {"type": "array", "items": word}]} if spec.many else word
    elif spec.per:
        schema = {"type": "object", "additionalProperties": figure}
    described = {"description": " ".join(text.en for text in (spec.question or spec.title, spec.why) if text)}
    simple = spec.example and spec.type in ("number", "range", "thread", "text") and not spec.per
    return described | schema | ({"examples": [spec.example]} if simple else {})
