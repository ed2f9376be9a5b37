"""`is800 diff`."""

import sys

import click

from checker.analysis.diff import diff_results
from checker.cli.console import show, show_json
from checker.cli.options import json_option
from checker.cli.paths import INPUT_NAME
from checker.reports.diff_json import diff_json
from checker.reports.diff_text import diff_text


@click.command("diff")
@click.argument("old", metavar="OLD.json", type=INPUT_NAME)
@click.argument("new", metavar="NEW.json", type=INPUT_NAME)
@click.option("--all", "everything", is_flag=True, help="List every change, however many.")
@json_option
def command(old: str, new: str, everything: bool, format_: str) -> None:
    """Show what a revision broke, mended or changed.

    OLD.json and NEW.json are results saved by 'is800 check DESIGN -o FILE.json'.

    \b
    Exit 0: nothing is worse. The new result may still hold old failures.
    Exit 1: a verdict broke, or fails by more.
    Exit 2: a file is not a saved result.
    Exit 3: nothing broke, but something is no longer checked.
    """
    diff = diff_results(old, new)
    if format_ == "json":
        show_json(diff_json(diff))
    else:
        show(diff_text(diff, everything))
    sys.exit(diff.exit_code)
