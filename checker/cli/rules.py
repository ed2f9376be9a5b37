"""`is800 rules`."""

from itertools import groupby
from pathlib import Path

import click

from checker.cli.console import show, show_json
from checker.cli.options import code_option, json_option, named_rulesets, rules_option
from checker.elements.registry import ELEMENT_TYPES
from checker.reports.json_result import RESULT_FORMAT
from checker.reports.terminal import wrapped
from checker.reports.wording import RESPONSIBILITY, source_of
from checker.rulesets.library import RuleSet
from checker.rulesets.outline import not_covered, outline_rules, parameters_of


@click.command("rules")
@code_option
@rules_option
@click.option(
    "--type", "element_type", type=click.Choice(list(ELEMENT_TYPES)), help="One element type."
)
@click.option("--parameters", is_flag=True, help="List what a design may override instead.")
@json_option
def command(
    code: str | None,
    rule_folders: tuple[Path, ...],
    element_type: str | None,
    parameters: bool,
    format_: str,
) -> None:
    """List what is checked, on what authority, and what is not."""
    rulesets = named_rulesets(code, rule_folders)
    if format_ == "json":
        show_json({"format": RESULT_FORMAT, "codes": [_record(s, element_type) for s in rulesets]})
        return
    for ruleset in rulesets:
        show(click.style(wrapped(f"{ruleset.id}: {ruleset.manifest.title}"), bold=True))
        if caution := ruleset.inherited("caution"):
            show(wrapped(caution))
        show(
            "\n".join(
                ["", *(_parameters(ruleset) if parameters else _rules(ruleset, element_type))]
            )
        )
        click.echo()
    if not parameters:
        show(click.style("Where the check stops, if it bears on the design", bold=True))
        lines = (line for ruleset in rulesets for line in not_covered(ruleset, element_type))
        show("\n".join(wrapped(line, "  - ", "    ") for line in dict.fromkeys(lines)))
        show(f"\n'is800 explain RULE' gives a rule's formulas.\n{RESPONSIBILITY}")


def _rules(ruleset: RuleSet, element_type: str | None) -> list[str]:
    lines = []
    outlines = outline_rules(ruleset, element_type)
    for _, family in groupby(outlines, lambda outline: outline.rule.partition(".")[0]):
        for rule in family:
            title = rule.title + (" (advice)" if rule.advice else "")
            lines.append(wrapped(title, f"  {rule.rule:<33} ", " " * 36))
            lines.append(wrapped(source_of(rule.clause, rule.basis, rule.evidence), " " * 6))
        lines.append("")
    return lines


def _parameters(ruleset: RuleSet) -> list[str]:
    return [
        wrapped(f"{term.name} = {term.formula}: {term.label} ({term.clause})", "  ", "      ")
        for term in parameters_of(ruleset)
    ]


def _record(ruleset: RuleSet, element_type: str | None) -> dict[str, object]:
    return {
        "code": ruleset.id,
        "title": ruleset.manifest.title,
        "caution": ruleset.inherited("caution"),
        "rules": [outline._asdict() for outline in outline_rules(ruleset, element_type)],
        "parameters": [term._asdict() for term in parameters_of(ruleset)],
        "not_covered": not_covered(ruleset, element_type),
    }
