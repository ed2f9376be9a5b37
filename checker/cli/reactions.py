"""`is800 reactions`."""

from pathlib import Path

import click

from checker.cli.console import show, write
from checker.cli.options import json_option
from checker.cli.paths import INPUT_PATH
from checker.readers.files import read_bytes
from checker.readers.reactions import parse_as_columns
from checker.readers.spreadsheet import FILE_LIMIT
from checker.reports.reactions import reactions_json, reactions_text


@click.command("reactions")
@click.argument("file", type=INPUT_PATH)
@json_option
@click.option("--all", "everything", is_flag=True, help="List every case and every row.")
def command(file: Path, format_: str, everything: bool) -> None:
    """Show what is read from an analysis program's reactions.

    FILE is STAAD.Pro output, a table from STAAD.Pro, ETABS, SAP2000 or MIDAS, a building
    maker's table, or a plain table.
    """
    reactions = parse_as_columns(read_bytes(file, FILE_LIMIT), str(file))
    if format_ == "json":
        for piece in reactions_json(reactions):
            write(piece)
    else:
        show(reactions_text(reactions, everything))
