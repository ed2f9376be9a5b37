"""The group of commands. Each is imported only when it is run."""

from importlib import import_module
from typing import Any

import click

from checker.cli.console import prepare_console, show_error
from checker.problems import BadValueError, InputError
from checker.version import __version__

# Each is the `command` of the module of the same name.
COMMANDS = (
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
BAD_INPUT = 2


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"checker.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        prepare_console()
        try:
            return super().invoke(ctx)
        except InputError as error:
            for problem in error.problems:
                show_error(str(problem))
        except BadValueError as fault:
            show_error(str(fault))
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except Exception as error:
            # Python would exit with 1, which a pipeline reads as a design that fails.
            show_error(
                f"is800 has a fault, and nothing was decided ({type(error).__name__}: {error}). "
                "Please report it, with the input."
            )
        raise click.exceptions.Exit(BAD_INPUT)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="is800")
def main() -> None:
    """Checks steel column bases, grillages and column splices against IS 800."""
