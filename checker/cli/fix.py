"""`is800 fix`."""

import sys
from pathlib import Path

import click

from checker import api
from checker.analysis.fix.design_text import DesignText
from checker.api import is_schedule
from checker.cli.console import progress_line, show, show_json
from checker.cli.options import code_option, json_option, rules_option
from checker.cli.output import write_whole
from checker.cli.paths import INPUT_NAME, OUTPUT_PATH
from checker.reports.fixes import fix_json, fix_text
from checker.runner import refuse_inputs
from checker.runner.settings import office_defaults, office_files, office_source
from checker.runner.sources import STANDARD_INPUT, piped, source_of


@click.command("fix", short_help="Find the least change that makes a failing element pass.")
@click.argument("file", type=INPUT_NAME)
@code_option
@rules_option
@json_option
@click.option(
    "--output",
    "-o",
    metavar="PATH",
    type=OUTPUT_PATH,
    help="Write the corrected design here, as YAML or JSON. Nothing is written without it.",
)
@click.option("--change-column", is_flag=True, help="Allow a heavier steel column too.")
def command(
    file: str,
    code: str | None,
    rule_folders: tuple[Path, ...],
    format_: str,
    output: Path | None,
    change_column: bool,
) -> None:
    """Find the least change, by weight of steel, that makes each failing element pass.

    Loads, soil and the rules are never changed, nor a steel column unless you ask. The exit code
    is that of 'is800 check' on the corrected design.
    """
    if output:
        refuse_inputs(output, [file, *office_files(file, rule_folders)])
        if str(output) == "-" or is_schedule(output):
            raise click.UsageError("--output takes a design file, ending in .yaml or .json.")
    source = DesignText.of(*piped()) if file == STANDARD_INPUT else source_of(file)
    code, rule_folders = office_defaults(file, code, rule_folders)
    fix = api.fix(
        office_source(source, rule_folders),
        code,
        rules=rule_folders,
        progress=progress_line(verb="Tried"),
        change_column=change_column,
    )
    if output:
        write_whole(output, fix.content_for(output), [file, *fix.before.design.linked])
    if format_ == "json":
        show_json(fix_json(fix))
    else:
        show(fix_text(fix, output))
    sys.exit(fix.exit_code)
