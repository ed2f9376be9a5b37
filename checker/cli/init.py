"""`is800 init`."""

from pathlib import Path

import click

from checker.cli.console import show
from checker.cli.output import write_whole
from checker.design.element import ELEMENT_TYPE, ELEMENT_TYPES
from checker.problems import InputError, Location, Problem
from checker.resources import TEMPLATES


@click.command("init", epilog=f"TYPE is one of: {', '.join(ELEMENT_TYPES)}.")
@click.argument("element_type", metavar="TYPE")
@click.option(
    "--output", "-o", metavar="PATH", type=click.Path(path_type=Path), help="A new file to write."
)
def command(element_type: str, output: Path | None) -> None:
    """Print a commented, complete, passing design to start from."""
    text = (TEMPLATES / f"{ELEMENT_TYPE.choose(element_type)}.yaml").read_text(encoding="utf-8")
    if output is None:
        show(text)
        return
    if output.exists():
        cause = "The file already exists."
        raise InputError(Problem(Location(str(output)), cause, "Give another name."))
    write_whole(output, text)
    show(f"Wrote {output}.")
