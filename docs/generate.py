"""Write the parts of the docs that come from the rules and the models. Run it after changing either."""

import inspect
import json
from pathlib import Path

import palier
from palier.operations.loading import knowledge_of
from palier.operations.schemas import schema_of
from palier_solver.case.units import UNITS

DOCS = Path(__file__).parent
MARK = "<!-- What follows is written by docs/generate.py. -->\n"
MOST_WORDS = 9


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def takes(field):
    spec = field.spec
    if spec.type == "word":
        words = [f"`{word}`" for word in field.words]
        listed = ", ".join(words if len(words) <= MOST_WORDS else [*words[:3], f"and {len(words) - 3} more"])
        return listed + "; or a list" * spec.many
    if spec.type in ("number", "range"):
        unit = ", ".join(spec.units.values()) or spec.unit or "number"
        return unit + "; or a range" * (spec.type == "range") + f", for each {spec.per}" * bool(spec.per)
    return {"flag": "true, false", "steps": "a list of steps", "thread": "M16, M16x1.5", "text": "text"}[spec.type]


def left_out(field):
    spec = field.spec
    defaults = [*spec.default, *spec.default_max]
    if spec.required:
        return "needed"
    if assumed := [default.assumption.en for default in defaults if default.assumption]:
        return f"assumed: {assumed[-1]}"
    if len(defaults) == 1 and not defaults[0].when:
        return f"`{defaults[0].formula}`"
    plain = {"wish": "not checked", "choice": "the solver chooses", "reading": "ours, if any", "note": ""}
    return "follows from other keys" if defaults else plain.get(spec.role, "")


def case_reference():
    form = knowledge_of().form
    sections = {}
    for key, field in [*form.fields.items(), *((f"step.{key}", field) for key, field in form.steps.items())]:
        row = [f"`{key.partition('.')[2] or key}`", field.spec.title.en, takes(field), left_out(field)]
        sections.setdefault(key.partition(".")[0] if "." in key else "", []).append(row)
    titles = {"": "At the top", "step": "Each of `load.steps`"}
    order = ["", "load", "step", "motion", "environment", "lubrication", "require"]
    text = "".join(
        f"\n### {titles.get(name, f'`{name}`')}\n\n" + table(["Key", "Is", "Takes", "Left out"], sections[name])
        for name in dict.fromkeys([*order, *sorted(sections)])
    )
    kinds = {}
    for unit in dict.fromkeys(UNITS.values()):
        kinds.setdefault(unit.kind, []).append(f"`{unit.name}`")
    return text + "\n## Units\n\n" + table(["Kind", "Units"], [[kind, ", ".join(u)] for kind, u in kinds.items()])


def api_reference():
    rows = []
    for name in palier.__all__:
        if inspect.isfunction(function := getattr(palier, name)):
            signature = inspect.signature(function)
            names = [f"{p.name}=" if p.kind is p.KEYWORD_ONLY else p.name for p in signature.parameters.values()]
            shown = ", ".join(item for item in names if item not in ("lang=", "units=", "rules=", "catalogue="))
            summary = " ".join(inspect.getdoc(function).partition("\n\n")[0].split()).partition(". ")[0].rstrip(".")
            rows.append([f"`{name}({shown})`", f"`{signature.return_annotation.__name__}`", summary])
    text = "\n" + table(["Function", "Returns", "Does"], rows)
    for model in (palier.CheckResult, palier.Selection):
        fields = [[f"`{name}`", field.description or ""] for name, field in model.model_fields.items()]
        plain = ", ".join(name for name, meaning in fields if not meaning)
        text += f"\n### `{model.__name__}`\n\n{plain}, and:\n\n" + table(["Key", "Holds"], [f for f in fields if f[1]])
    return text


def generated():
    """The text that each file should have."""
    files = {}
    for name, reference in (("case-format.md", case_reference), ("python-api.md", api_reference)):
        files[DOCS / name] = (DOCS / name).read_text("utf-8").partition(MARK)[0] + MARK + reference()
    for kind in ("case", "rules", "catalogue", "names"):
        schema = json.dumps(schema_of(kind, knowledge_of()), indent=1, ensure_ascii=False)
        files[DOCS / f"schemas/{kind}.schema.json"] = schema + "\n"
    return files


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, "utf-8", newline="\n")
