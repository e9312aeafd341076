"""The list of checks."""

from palier.cli.terminal.page import Page
from palier.operations.rules import RuleList
from palier_explain import labels
from palier_explain.style import Style
from palier_solver.wording import Text


def print_rules(listed: RuleList, style: Style) -> None:
    page = Page(style)
    checks = [rule for rule in listed.rules if rule.kind == "check"]
    shared = [rule for rule in checks if len(rule.methods) == len(listed.methods) > 1]
    groups = {style.say(Text("All parts")): shared} | {
        f"{title} ({method})": [rule for rule in checks if method in rule.methods and rule not in shared]
        for method, title in listed.methods.items()
    }
    for title, rules in groups.items():
        if rules:
            page.heading(Text.verbatim(title))
            rows = [[rule.id, rule.topic, rule.title, f"{rule.source} ({rule.basis})"] for rule in rules]
            page.table(["Id", Text("Topic"), labels.CHECK, labels.SOURCE], rows, "llww")
    page.line()
    page.line(style.say(Text("To read one: palier rules show ID")), "dim")
