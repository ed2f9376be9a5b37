"""Options that several commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

from checker.api import library_of
from checker.cli.paths import INPUT_NAME, INPUT_PATH
from checker.rulesets.library import RuleSet
from checker.runner.settings import office_defaults

Command = TypeVar("Command", bound=Callable[..., None])

code_option = click.option(
    "--code", metavar="CODE", help="The edition or rule set, such as is800_2007."
)
rules_option = click.option(
    "--rules",
    "rule_folders",
    multiple=True,
    metavar="DIR",
    type=INPUT_PATH,
    help="A folder that holds an office's own rule set.",
)
json_option = click.option(
    "--format",
    "format_",
    type=click.Choice(["text", "json"]),
    default="text",
    help="Output format.",
)


def policy_options(command: Command) -> Command:
    """The flags that is800.toml gives defaults for. One that is not given is None, or empty."""
    options = (
        click.option(
            "--select",
            multiple=True,
            metavar="RULES",
            help="Report only these rules: ids, prefixes, patterns, or a basis (code, practice).",
        ),
        click.option(
            "--ignore",
            multiple=True,
            metavar="RULES",
            help="Leave out these rules, which are named as for --select.",
        ),
        click.option(
            "--max-utilisation",
            metavar="RATIO",
            help="Fail a utilisation over this figure, such as 0.9. Detailing rules are exempt.",
        ),
        click.option("--strict/--no-strict", default=None, help="Fail on warnings too."),
        click.option(
            "--waivers", metavar="FILE", type=INPUT_NAME, help="A file of accepted deviations."
        ),
        click.option(
            "--config",
            metavar="FILE",
            type=INPUT_PATH,
            help="A file of defaults, in place of the nearest is800.toml.",
        ),
        click.option("--no-config", is_flag=True, help="Read no is800.toml."),
    )
    for option in reversed(options):
        command = option(command)
    return command


def named_rulesets(code: str | None, rule_folders: tuple[Path, ...]) -> list[RuleSet]:
    """The set named; or else the office's own, where folders are given; or else every edition."""
    code, rule_folders = office_defaults(None, code, rule_folders)
    library = library_of(rule_folders)
    if code:
        return [library.find(code)]
    rulesets = [library.sets[name] for name in library.codes()]
    return [ruleset for ruleset in rulesets if not ruleset.built_in] or rulesets
