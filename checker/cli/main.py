"""The group of commands. Each is imported only when it is run."""

from importlib import import_module
from typing import Any

import click

from checker.cli.console import prepare_console
from checker.cli.failures import TRACEBACK_OPTION, reporting_failures
from checker.version import __version__

# Each is the `command` of the module of the same name.
COMMANDS = (
    "serve",
    "check",
    "compare",
    "fix",
    "rate",
    "diff",
    "init",
    "reactions",
    "sections",
    "rules",
    "explain",
    "test",
)


class Commands(click.Group):
    """The `is800` command, which finds its subcommands and reports whatever stops them."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"checker.cli.{cmd_name}").command
        if TRACEBACK_OPTION not in command.params:
            command.params.append(TRACEBACK_OPTION)
        return command

    def main(self, *args: Any, **kwargs: Any) -> Any:
        prepare_console()
        with reporting_failures():
            # The types in `paths` expand the arguments that name files.
            return super().main(*args, **{**kwargs, "windows_expand_args": False})

    # Between `main` and these two, click turns Ctrl-C and a closed pipe into exit code 1.
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with reporting_failures(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with reporting_failures(ctx):
            return super().invoke(ctx)


@click.group(
    cls=Commands,
    params=[TRACEBACK_OPTION],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="is800")
def main() -> None:
    """Checks steel bases, grillages and splices to IS 800, and concrete to IS 456."""
