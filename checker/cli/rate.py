"""`is800 rate`."""

import sys
from pathlib import Path

import click

from checker import api
from checker.cli.console import progress_line, show, show_json
from checker.cli.options import code_option, json_option, rules_option
from checker.cli.paths import INPUT_NAME
from checker.reports.rating import rating_json, rating_text
from checker.runner.settings import office_defaults, office_source
from checker.runner.sources import source_of


@click.command("rate", short_help="Find the greatest load that each element can carry.")
@click.argument("file", type=INPUT_NAME)
@code_option
@rules_option
@json_option
@click.option("--all", "everything", is_flag=True, help="Give every element in full, however many.")
def command(
    file: str, code: str | None, rule_folders: tuple[Path, ...], format_: str, everything: bool
) -> None:
    """Find the greatest load that each element can carry, and the rule that stops it.

    The exit code is that of 'is800 check' under the loads as given.
    """
    code, rule_folders = office_defaults(file, code, rule_folders)
    rating = api.rate(
        office_source(source_of(file), rule_folders),
        code,
        rules=rule_folders,
        progress=progress_line(),
    )
    if format_ == "json":
        show_json(rating_json(rating))
    else:
        show(rating_text(rating, everything))
    sys.exit(rating.exit_code)
