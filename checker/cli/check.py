"""`is800 check`."""

import sys
from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any

import click

from checker.cli.console import progress_line, show, show_error
from checker.cli.failures import full_disk_behind
from checker.cli.options import code_option, policy_options, rules_option
from checker.cli.output import deliver, showing_warnings, write_problem
from checker.cli.paths import OUTPUT_PATH
from checker.engine.results import Result
from checker.problems import InputError, Location, Problem
from checker.reports.formats import FORMATS, Options, format_of, render
from checker.reports.terminal import wrapped
from checker.runner import run

FIRST_ERRORS = 20


@click.command("check")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@code_option
@rules_option
@click.option(
    "--format",
    "formats",
    multiple=True,
    type=click.Choice(list(FORMATS)),
    help="Output format: that of the output's suffix, or else text. Repeat it for several.",
)
@click.option(
    "--output",
    "-o",
    "outputs",
    multiple=True,
    metavar="PATH",
    type=OUTPUT_PATH,
    help="File to write, one for each --format in order; - is standard output.",
)
@click.option("--all", "everything", is_flag=True, help="List every verdict, however many.")
@click.option("--short", is_flag=True, help="In a report, give one sheet for each element.")
@click.option(
    "--changed",
    is_flag=True,
    help="Take the files as those of a commit, and skip any that is not a design. The whole "
    "working folder is checked if none is a design, or if reactions, waivers, rules or "
    "is800.toml are among them.",
)
@policy_options
def command(
    files: tuple[str, ...],
    formats: tuple[str, ...],
    outputs: tuple[Path, ...],
    everything: bool,
    short: bool,
    rule_folders: tuple[Path, ...],
    config: Path | None,
    no_config: bool,
    **flags: Any,
) -> None:
    """Check designs, and list the verdicts.

    FILE is a design, a schedule, a folder of them, a pattern, or - for standard input.

    \b
    Exit 0: every applicable rule was checked and passes.
    Exit 1: a rule fails, or --strict meets a warning.
    Exit 2: bad input, or an error.
    Exit 3: nothing fails, but something is unchecked, or nothing was checked.
    """
    targets = _targets(formats, outputs)
    if config and no_config:
        raise click.UsageError("Give --config or --no-config, not both.")
    finished = run(
        files,
        rules=rule_folders,
        config=config or not no_config,
        outputs=[path for _, path in targets if path],
        progress=progress_line(),
        file_progress=progress_line("files"),
        places={name: Location(f"--{name.replace('_', '-')}") for name in flags},
        brief=not everything and all(name == "xlsx" for name, _ in targets),
        **flags,
    )
    _deliver_all(finished.result, targets, Options(everything, short), finished.inputs)
    sys.exit(finished.result.exit_code)


def _targets(formats: tuple[str, ...], outputs: tuple[Path, ...]) -> list[tuple[str, Path | None]]:
    """Each format with its file, or with None for standard output."""
    if len(formats) > len(outputs) > 0:
        raise click.UsageError("Give each --format an --output of its own; - is standard output.")
    targets = [
        (name or format_of(path), None if str(path) == "-" else path)
        for name, path in zip_longest(formats, outputs or [Path("-")], fillvalue=None)
    ]
    places = [path and path.resolve() for _, path in targets]
    if len(set(places)) < len(places):
        raise click.UsageError("Give each --format an --output of its own.")
    for name, path in targets:
        if FORMATS[name].binary and path is None:
            raise click.UsageError(f"--format {name} needs --output.")
    return targets


def _deliver_all(
    result: Result, targets: list[tuple[str, Path | None]], options: Options, inputs: Sequence[str]
) -> None:
    """An output that cannot be written does not cost the others."""
    problems: list[Problem] = []
    written = []
    for name, path in sorted(targets, key=lambda target: target[1] is None):
        try:
            with showing_warnings():
                deliver(render(name, result, options), name, path, inputs)
            if path:
                written.append(str(path))
        except InputError as error:
            problems += error.problems
        except Exception as error:
            # A writer's library may run out of room for files of its own.
            if not (path and (full := full_disk_behind(error))):
                raise
            problems.append(write_problem(path, full))
    if all(path for _, path in targets):
        _show_outcome(result, written)
    if problems:
        raise InputError(*problems)


def _show_outcome(result: Result, written: list[str]) -> None:
    """For a run whose outputs all went to files."""
    from checker.reports.text import conclusion

    errors = [verdict for verdict in result.verdicts if verdict.status == "error"]
    for each in errors[:FIRST_ERRORS]:
        show_error(str(Problem(each.location, each.message, each.help)))
    if written:
        show(wrapped(f"Wrote {', '.join(written)}.", "", "  "))
    show(conclusion(result))
