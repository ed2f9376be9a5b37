"""Options that several commands share."""

from pathlib import Path

import click

from checker.api import library_of
from checker.rulesets.library import RuleSet

code_option = click.option(
    "--code", metavar="CODE", help="The edition or rule set, such as is800_2007."
)
rules_option = click.option(
    "--rules",
    "rule_folders",
    multiple=True,
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="A folder that holds an office's own rule set.",
)
json_option = click.option(
    "--format",
    "format_",
    type=click.Choice(["text", "json"]),
    default="text",
    help="Output format.",
)


def named_rulesets(code: str | None, rule_folders: tuple[Path, ...]) -> list[RuleSet]:
    """The set named; or else the office's own, where folders are given; or else every edition."""
    library = library_of(rule_folders)
    if code:
        return [library.find(code)]
    rulesets = [library.sets[name] for name in library.codes()]
    return [ruleset for ruleset in rulesets if not ruleset.built_in] or rulesets
