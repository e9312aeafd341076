from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from palier.cli.options import CatalogueDirs, Json, Lang, LangOption, RuleDirs
from palier_solver.errors import InputError, quoted, suggestion
from palier_solver.wording import Text

app = typer.Typer(rich_markup_mode=None)

MethodOption = Annotated[str | None, typer.Option("--method", metavar="ID", help="Only this method's rules.")]


@app.callback(invoke_without_command=True)
def rules(
    context: typer.Context,
    method: MethodOption = None,
    json: Json = False,
    lang: LangOption = Lang.en,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """List, show and validate rules.

    Alone, it lists each method's checks with their sources.
    """
    if context.invoked_subcommand:
        if rules or catalogue or method or json:
            raise InputError(
                Text(
                    "put the options after the word {invoked_subcommand}.",
                    invoked_subcommand=context.invoked_subcommand,
                )
            )
        return
    from palier.cli.terminal.rules import print_rules
    from palier.operations import rules as rule_listing
    from palier.operations.loading import style_of

    listed = rule_listing.rules(method, lang=lang, rules=rules, catalogue=catalogue)
    if json:
        print(listed.to_json())
    else:
        print_rules(listed, style_of(lang, "metric"))


app.command("list", hidden=True)(rules)


@app.command()
def show(
    name: Annotated[str, typer.Argument(metavar="ID", help="The id of a check, value, choice or note.")],
    method: MethodOption = None,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Print a rule as its file has it."""
    from palier.operations import rules as rule_listing

    listed = rule_listing.rules(method, rules=rules, catalogue=catalogue).rules
    found = [rule for rule in listed if rule.id == name]
    if not found:
        raise InputError(
            Text(
                "no rule is called {name}. {cure}",
                name=quoted(name),
                cure=suggestion(name, (rule.id for rule in listed)),
            )
        )
    print(
        "\n\n".join(f"# {rule.kind} in {rule.file}, line {rule.line}\n{rule_listing.rule_text(rule)}" for rule in found)
    )


@app.command()
def check(
    folders: Annotated[
        list[Path] | None, typer.Argument(metavar="[DIR]...", help="Your rule folders. Default: the built-in rules.")
    ] = None,
    json: Json = False,
    lang: LangOption = Lang.en,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Validate rules, run their examples, and find rules that no part can reach.

    Examples are the case files in a folder named cases among the rules. If DIR holds the folders rules and
    catalogue, both are read.
    """
    from palier.operations.rule_validation import check_rules

    own = [*(folders or []), *(rules or [])]
    report = check_rules(
        own, [*(catalogue or []), *(folder for folder in own if (folder / "catalogue").is_dir())], lang
    )
    print(report.to_json() if json else "\n".join([*report.problems, report.summary]))
    raise typer.Exit(1 if report.problems else 0)


class FileKind(StrEnum):
    case = "case"
    rules = "rules"
    catalogue = "catalogue"
    names = "names"


@app.command()
def schema(kind: FileKind, rules: RuleDirs = None, catalogue: CatalogueDirs = None) -> None:
    """Print the JSON Schema of a kind of file, for your editor. A case's includes your own fields."""
    from json import dumps

    from palier.operations.loading import knowledge_of
    from palier.operations.schemas import schema_of

    print(dumps(schema_of(kind, knowledge_of(rules, catalogue)), indent=1, ensure_ascii=False))
