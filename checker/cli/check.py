"""`is800 check`."""

import sys
from collections.abc import Callable
from itertools import zip_longest
from pathlib import Path
from typing import Any

import click

from checker import api
from checker.cli.console import progress_line, show, show_error
from checker.cli.options import code_option, policy_options, rules_option
from checker.cli.output import deliver, refuse_inputs
from checker.cli.settings import Flags, RunSettings, run_settings
from checker.cli.sources import expand, source_of
from checker.engine.results import Result, input_errors
from checker.policy import apply_policy
from checker.problems import InputError, Problem
from checker.reports.formats import FORMATS, Options, format_of, render
from checker.reports.terminal import wrapped

# With more files than this, progress counts files and not their elements.
FEW_FILES = 10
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
    type=click.Path(path_type=Path),
    help="File to write, one for each --format in order; - is standard output.",
)
@click.option("--all", "everything", is_flag=True, help="List every verdict, however many.")
@click.option("--short", is_flag=True, help="In a report, work out only what needs attention.")
@policy_options
def command(
    files: tuple[str, ...],
    formats: tuple[str, ...],
    outputs: tuple[Path, ...],
    everything: bool,
    short: bool,
    **flags: Any,
) -> None:
    """Check designs, and list the verdicts.

    FILE is a design, a schedule, a folder of them, or - for standard input.

    \b
    Exit 0: every applicable rule was checked and passes.
    Exit 1: a rule fails, or --strict meets a warning.
    Exit 2: bad input, or an error.
    Exit 3: nothing fails, but something is unchecked, or nothing was checked.
    """
    targets = _targets(formats, outputs)
    names = expand(files)
    settings = run_settings(Flags(**flags), names)
    inputs = [*names, *settings.inputs()]
    for _, path in targets:
        if path:
            refuse_inputs(path, inputs)
    if waivers := settings.policy.waivers:
        # A pattern such as *.yaml takes in the waivers file.
        names = [name for name in names if Path(name).resolve() != Path(waivers).resolve()]
    result = Result.join([*_check_all(names, settings), Result(findings=settings.warnings)])
    result = apply_policy(result, settings.policy, places=settings.places)
    inputs += [name for checked in result.designs for name in checked.design.linked]
    _deliver_all(result, targets, Options(everything, short), inputs)
    sys.exit(result.exit_code)


def _check_all(names: list[str], settings: RunSettings) -> list[Result]:
    if len(names) <= FEW_FILES:
        return [_check(name, settings, progress_line()) for name in names]
    results, progress = [], progress_line("files")
    for name in names:
        results.append(_check(name, settings, None))
        if progress:
            progress(len(results), len(names))
    return results


def _check(name: str, settings: RunSettings, progress: Callable[[int, int], None] | None) -> Result:
    try:
        return api.check(source_of(name), settings.code, rules=settings.library, progress=progress)
    except InputError as error:
        return Result(findings=input_errors(error.problems))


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
    result: Result, targets: list[tuple[str, Path | None]], options: Options, inputs: list[str]
) -> None:
    """An output that cannot be written does not cost the others."""
    problems: list[Problem] = []
    written = []
    for name, path in sorted(targets, key=lambda target: target[1] is None):
        try:
            deliver(render(name, result, options), name, path, inputs)
            if path:
                written.append(str(path))
        except InputError as error:
            problems += error.problems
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
