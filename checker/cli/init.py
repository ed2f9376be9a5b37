"""`is800 init`."""

from pathlib import Path

import click

from checker.api import is_schedule
from checker.cli.console import show
from checker.cli.output import write_whole
from checker.cli.paths import OUTPUT_PATH
from checker.elements.registry import ELEMENT_TYPES, type_name
from checker.problems import InputError, Location, Problem

_TYPES = ", ".join(ELEMENT_TYPES)


@click.command("init", epilog=f"TYPE is one of: {_TYPES}.")
@click.argument("element_type", metavar="[TYPE]", required=False)
@click.option("--output", "-o", metavar="PATH", type=OUTPUT_PATH, help="A new file to write.")
def command(element_type: str | None, output: Path | None) -> None:
    """Print a commented, complete, passing design to start from.

    An output that ends in .xlsx or .csv is a schedule. With no TYPE it has a sample of each.
    """
    chosen = element_type and type_name(element_type)
    if output and is_schedule(output):
        content = _schedule([chosen] if chosen else list(ELEMENT_TYPES), output.suffix.lower())
    elif chosen:
        content = ELEMENT_TYPES[chosen].template.read_text(encoding="utf-8")
    else:
        raise click.UsageError(f"Give a TYPE ({_TYPES}), or --output schedule.xlsx.")
    if output is None:
        show(str(content))
        return
    if output.exists():
        cause = "The file already exists."
        raise InputError(Problem(Location(str(output)), cause, "Give another name."))
    write_whole(output, content)
    show(f"Wrote {output}.")


def _schedule(element_types: list[str], suffix: str) -> str | bytes:
    from checker.reports.sheets.template import schedule_csv, schedule_workbook

    if suffix not in (".xlsx", ".csv"):
        raise click.UsageError("A schedule is written as .xlsx or .csv.")
    return (schedule_csv if suffix == ".csv" else schedule_workbook)(element_types)
