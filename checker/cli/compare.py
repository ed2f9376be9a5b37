"""`is800 compare`."""

import sys
from importlib import import_module
from pathlib import Path

import click

from checker import api
from checker.cli.console import show
from checker.cli.options import rules_option
from checker.cli.output import deliver, showing_warnings
from checker.cli.paths import INPUT_NAME, OUTPUT_PATH
from checker.printable import printable
from checker.reports.formats import FORMATS, Options, format_of
from checker.runner import refuse_inputs
from checker.runner.settings import office_defaults, office_design, office_files
from checker.runner.sources import source_of

# Each format's module has `render_comparison(comparison, options)`.
_WRITERS = {
    "text": "compare_text",
    "json": "compare_json",
    "html": "calculation.html",
    "pdf": "calculation.pdf",
}


@click.command("compare")
@click.argument("file", type=INPUT_NAME)
@click.option(
    "--code",
    "codes",
    multiple=True,
    metavar="CODE",
    help="An edition to compare. Repeat it for several; one alone is set beside the design's own.",
)
@rules_option
@click.option(
    "--format",
    "format_",
    type=click.Choice(list(_WRITERS)),
    help="Output format: that of the output's suffix, or else text.",
)
@click.option("--output", "-o", metavar="PATH", type=OUTPUT_PATH, help="File to write.")
@click.option("--all", "everything", is_flag=True, help="List every rule, however many.")
def command(
    file: str,
    codes: tuple[str, ...],
    rule_folders: tuple[Path, ...],
    format_: str | None,
    output: Path | None,
    everything: bool,
) -> None:
    """Set the editions side by side, and say why a verdict changes.

    The exit code is that of 'is800 check' under the design's own edition.
    """
    output = None if str(output) == "-" else output
    name = format_ or format_of(output)
    if name not in _WRITERS:
        raise click.UsageError(f"A comparison is written as {', '.join(_WRITERS)}, not {name}.")
    if FORMATS[name].binary and output is None:
        raise click.UsageError(f"--format {name} needs --output.")
    if output:
        refuse_inputs(output, [file, *office_files(file, rule_folders)])
    _, rule_folders = office_defaults(file, None, rule_folders)
    library = api.library_of(rule_folders)
    design = office_design(source_of(file), file, library)
    comparison = api.compare(design, codes, rules=library)
    writer = import_module(f"checker.reports.{_WRITERS[name]}")
    with showing_warnings():
        content = writer.render_comparison(comparison, Options(everything=everything))
    deliver(content, name, output, [file, *comparison.design.linked])
    if output:
        show(f"Wrote {printable(str(output))}.")
    sys.exit(comparison.exit_code)
