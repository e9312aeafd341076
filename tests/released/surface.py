"""All that a program can rely on, as lines of text. surface.txt holds those of the release at 0e941bc."""

import inspect
from typing import get_type_hints

from pydantic import BaseModel
from typer.main import get_command

import palier
from palier.cli import app
from palier.web.app import create_app


def exports():
    for name in palier.__all__:
        yield f"export {name}"
        if inspect.isfunction(export := getattr(palier, name)):
            for place, given in enumerate(inspect.signature(export).parameters.values()):
                where = "keyword" if given.kind is given.KEYWORD_ONLY else place
                default = "" if given.default is given.empty else repr(given.default)
                yield f"parameter {name} {where} {given.name}={default}"
            if issubclass(result := get_type_hints(export)["return"], BaseModel) and result is not palier.Case:
                schema = result.model_json_schema()
                yield from (f"key {name} {key}" for key in keys(schema, schema.get("$defs", {})))
        else:
            own = {*vars(export), *getattr(export, "model_fields", ()), *getattr(export, "__annotations__", ())}
            yield from (f"member {name}.{member}" for member in own if not member.startswith(("_", "model_")))


def keys(schema, known, above=()):
    if name := schema.get("$ref", "").rpartition("/")[2]:
        yield from keys(known[name], known, (*above, name)) if name not in above else ()
    for inner in [*schema.get("anyOf", ()), *filter(None, [schema.get("items")])]:
        yield from keys(inner, known, above)
    for key, inner in schema.get("properties", {}).items():
        yield key
        yield from (f"{key}.{path}" for path in keys({} if inner is True else inner, known, above))


def commands(command, name):
    yield f"command {name}"
    arguments = [given for given in command.params if given.param_type_name == "argument"]
    yield from (f"argument {name} {place} {given.name}" for place, given in enumerate(arguments))
    yield from (f"flag {name} {flag}" for given in command.params if given not in arguments for flag in given.opts)
    for word, inner in getattr(command, "commands", {}).items():
        yield from commands(inner, f"{name} {word}")


def routes():
    described = create_app().openapi()
    case = described["components"]["schemas"]["Case"]
    yield from (f"case {key}" for key in keys(case, {}))
    for path, methods in described["paths"].items():
        for method, route in methods.items():
            yield f"route {method} {path}"
            yield from (f"query {path} {given['name']}" for given in route.get("parameters", ()))


def catalogue_and_rules():
    yield from (f"figure {key}" for part in palier.parts().parts for key, value in part.items() if value is not None)
    listed = palier.rules()
    yield from (f"method {method}" for method in listed.methods)
    yield from (f"{rule.kind} {rule.id}" for rule in listed.rules if rule.kind in ("check", "choice"))


def surface():
    return {*exports(), *commands(get_command(app), "palier"), *routes(), *catalogue_and_rules()}
