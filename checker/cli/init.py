"""`is800 init`."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import click

from checker.api import draft, is_schedule
from checker.cli.console import progress_line, show
from checker.cli.output import write_whole
from checker.cli.paths import INPUT_PATH, OUTPUT_PATH
from checker.elements.registry import ELEMENT_TYPES, type_name
from checker.problems import InputError, Location, Problem
from checker.reports.terminal import wrapped
from checker.reports.wording import plural
from checker.runner.settings import office_defaults

_TYPES = ", ".join(ELEMENT_TYPES)


@click.command("init", epilog=f"TYPE is one of: {_TYPES}.")
@click.argument("element_type", metavar="[TYPE]", required=False)
@click.option("--output", "-o", metavar="PATH", type=OUTPUT_PATH, help="A new file to write.")
@click.option(
    "--from",
    "model",
    metavar="MODEL",
    type=INPUT_PATH,
    help="Draft the bases of this STAAD.Pro output, or table of reactions.",
)
@click.option("--code", metavar="CODE", help="With --from: the edition to size them for.")
def command(
    element_type: str | None, output: Path | None, model: Path | None, code: str | None
) -> None:
    """Print a commented, complete, passing design to start from.

    An output that ends in .xlsx or .csv is a schedule, which has a sample of each type unless you
    give a TYPE. With --from, the design is drafted from an analysis, and lists what was assumed.
    """
    if output and output.exists():
        cause = "The file already exists."
        raise InputError(Problem(Location(str(output)), cause, "Give another name."))
    if output and is_schedule(output) and output.suffix.lower() not in (".xlsx", ".csv"):
        raise click.UsageError("A schedule is written as .xlsx or .csv.")
    if (model and element_type) or (code and not model):
        raise click.UsageError("Give a TYPE, or else --from with any --code.")
    content, summary = _draft(model, code, output) if model else (_sample(element_type, output), "")
    if output is None:
        show(str(content))
        return
    write_whole(output, content)
    show(f"Wrote {output}.{summary}")


def _sample(element_type: str | None, output: Path | None) -> str | bytes:
    chosen = element_type and type_name(element_type)
    if output and is_schedule(output):
        return _schedule([chosen] if chosen else list(ELEMENT_TYPES), output.suffix.lower())
    if not chosen:
        raise click.UsageError(f"Give a TYPE ({_TYPES}), --from MODEL, or --output schedule.xlsx.")
    return ELEMENT_TYPES[chosen].template.read_text(encoding="utf-8")


def _draft(model: Path, code: str | None, output: Path | None) -> tuple[str | bytes, str]:
    """The content of the file, and what to say once it is written."""
    from checker.reports.sheets.draft_schedule import draft_csv, draft_workbook

    code, rules = office_defaults(str(output or model), code, ())
    folder = output.parent if output else Path()
    made = draft(model, code, folder=folder, rules=rules, progress=progress_line())
    lines = [
        f"It has {plural(len(made.design['elements']), 'mark')}. Check and confirm what was "
        f"assumed: {', '.join(made.assumed)}.",
        *(
            f"No sizes were found for {name} that satisfy {', '.join(rules)}."
            for name, rules in made.failing.items()
        ),
        f"Next: is800 check {output}",
    ]
    summary = "".join(f"\n{wrapped(line, '', '  ')}" for line in lines)
    writers: dict[str, Callable[[Mapping[str, Any]], str | bytes]] = {
        ".csv": draft_csv,
        ".xlsx": draft_workbook,
        ".json": _as_json,
    }
    writer = writers.get(output.suffix.lower() if output else "")
    return writer(made.design) if writer else made.text, summary


def _as_json(design: Mapping[str, Any]) -> str:
    return json.dumps(design, indent=2, ensure_ascii=False) + "\n"


def _schedule(element_types: list[str], suffix: str) -> str | bytes:
    from checker.reports.sheets.template import schedule_csv, schedule_workbook

    return (schedule_csv if suffix == ".csv" else schedule_workbook)(element_types)
