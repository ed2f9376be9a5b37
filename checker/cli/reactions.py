"""`is800 reactions`."""

from pathlib import Path

import click

from checker.cli.console import show, show_json
from checker.cli.options import json_option
from checker.cli.paths import INPUT_PATH
from checker.readers.reactions import read_reactions
from checker.reports.reactions import reactions_json, reactions_text


@click.command("reactions")
@click.argument("file", type=INPUT_PATH)
@json_option
@click.option("--all", "everything", is_flag=True, help="List every case and every row.")
def command(file: Path, format_: str, everything: bool) -> None:
    """Show what is read from an analysis program's reactions.

    FILE is STAAD.Pro output, a table from STAAD.Pro, ETABS, SAP2000 or MIDAS, or a plain table.
    """
    reactions = read_reactions(file)
    if format_ == "json":
        show_json(reactions_json(reactions))
    else:
        show(reactions_text(reactions, everything))
