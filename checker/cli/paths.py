"""Types for the arguments that name files.

A Windows shell leaves `~` and patterns to the program. click would expand them in every argument,
also in `--select "slab*"`, so that is turned off and these types do it.
"""

from pathlib import Path
from typing import Any

import click

from checker.problems import first_few
from checker.runner.file_kinds import is_lock_file
from checker.runner.sources import STANDARD_INPUT, expand_home, expand_pattern


class OutputPath(click.Path):
    """A path to write, which may start with `~`."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        return super().convert(expand_home(str(value)), param, ctx)


class InputPath(click.Path):
    """A path to read, which may start with `~`, or be a pattern that matches one path."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        name = expand_home(str(value))
        matches = [] if name == STANDARD_INPUT else expand_pattern(name)
        matches = [each for each in matches if not is_lock_file(Path(each))]
        if len(matches) > 1:
            self.fail(f"It takes one path, and this matches {first_few(matches, 3)}.", param, ctx)
        return super().convert(matches[0] if matches else name, param, ctx)


OUTPUT_PATH = OutputPath(path_type=Path, readable=False)
# The reader reports a path that cannot be read, as it does any other bad input.
INPUT_PATH = InputPath(path_type=Path, readable=False)
INPUT_NAME = InputPath(readable=False)
