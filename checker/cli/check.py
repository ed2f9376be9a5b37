"""`is800 check`."""

import sys
from itertools import zip_longest
from pathlib import Path

import click

from checker import api
from checker.cli.console import progress_line, show
from checker.cli.options import code_option, rules_option
from checker.cli.output import refuse_inputs, write_whole
from checker.cli.sources import expand, source_of
from checker.engine.results import Result, input_errors
from checker.problems import InputError
from checker.reports.formats import FORMATS, Options, format_of, render
from checker.reports.terminal import printable
from checker.rulesets.library import Library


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
def command(
    files: tuple[str, ...],
    code: str | None,
    rule_folders: tuple[Path, ...],
    formats: tuple[str, ...],
    outputs: tuple[Path, ...],
    everything: bool,
    short: bool,
) -> None:
    """Check designs, and list the verdicts.

    FILE is a design, a folder of them, or - for standard input.

    \b
    Exit 0: every applicable rule was checked and passes.
    Exit 1: a rule fails.
    Exit 2: bad input, or an error.
    Exit 3: nothing fails, but something is unchecked.
    """
    targets = _targets(formats, outputs)
    library = api.library_of(rule_folders)
    if code:
        library.find(code)
    names = expand(files)
    for _, path in targets:
        if path:
            refuse_inputs(path, names)
    result = Result.join(_check(name, code, library) for name in names)
    linked = [name for checked in result.designs for name in checked.design.linked]
    _deliver(result, targets, Options(everything, short), [*names, *linked])
    sys.exit(result.exit_code)


def _check(name: str, code: str | None, library: Library) -> Result:
    try:
        return api.check(source_of(name), code, rules=library, progress=progress_line())
    except InputError as error:
        return Result(findings=input_errors(error.problems))


def _targets(formats: tuple[str, ...], outputs: tuple[Path, ...]) -> list[tuple[str, Path | None]]:
    """Each format with its file, or with None for standard output."""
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


def _deliver(
    result: Result, targets: list[tuple[str, Path | None]], options: Options, inputs: list[str]
) -> None:
    for name, path in targets:
        content = render(name, result, options)
        if path:
            write_whole(path, click.unstyle(str(content)) if name == "text" else content, inputs)
        elif name == "text":
            show(str(content))
        else:
            click.echo(str(content).encode(errors="replace"), nl=False)
    if all(path for _, path in targets):
        from checker.reports.text import summary_line

        written = printable(", ".join(str(path) for _, path in targets))
        show(f"Wrote {written}.\n{summary_line(result)}")
