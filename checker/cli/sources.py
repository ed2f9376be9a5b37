"""The designs that a command line names: files, folders, patterns or standard input."""

import glob
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.api import Source, is_schedule
from checker.problems import InputError, Location, Problem
from checker.readers.files import decode, within_limit
from checker.readers.yaml_tree import LARGEST_FILE, read_yaml

STANDARD_INPUT = "-"
_DESIGN_SUFFIXES = (".yaml", ".yml")
_SAVED_RESULT = re.compile(rb'\{\s*"format": \d+,\s*"status": "\w+",\s*"version":')


def expand(arguments: Iterable[str]) -> list[str]:
    """Each file once. A name that matches nothing stays, to be reported when it is read."""
    names = [name for argument in arguments for name in list(_matches(argument)) or [argument]]
    return list(dict.fromkeys(names))


def _matches(argument: str) -> Iterator[str]:
    path = Path(argument)
    if argument != STANDARD_INPUT and path.is_dir():
        yield from map(str, _designs_in(path))
    elif not path.exists():
        # A Windows shell leaves patterns to the program.
        yield from sorted(glob.glob(argument))  # noqa: PTH207


def _designs_in(folder: Path) -> Iterator[Path]:
    """Hidden folders and rule sets hold no designs."""
    if not (folder / "ruleset.yaml").exists():
        for path in sorted(folder.iterdir()):
            if path.name.startswith((".", "~$")):
                continue
            if path.is_dir() and not path.is_symlink():
                yield from _designs_in(path)
            elif _may_be_a_design(path) or _may_be_a_schedule(path):
                yield path


def _may_be_a_design(path: Path) -> bool:
    if path.suffix.lower() != ".json":
        return path.suffix.lower() in _DESIGN_SUFFIXES
    try:
        with path.open("rb") as file:
            return not _SAVED_RESULT.match(file.read(200))
    except OSError:
        return True


def _may_be_a_schedule(path: Path) -> bool:
    """Reactions and results often lie beside a design, and are passed over."""
    if not is_schedule(path):
        return False
    from checker.readers.grids import read_grid
    from checker.readers.schedule import may_hold_elements

    try:
        return may_hold_elements(read_grid(path))
    except InputError:
        return True


def piped() -> tuple[bytes, str]:
    """Standard input, and its name in messages."""
    file = "<stdin>"
    return within_limit(sys.stdin.buffer.read(LARGEST_FILE + 1), file, LARGEST_FILE), file


def source_of(name: str) -> Source:
    if name == STANDARD_INPUT:
        content, file = piped()
        return read_yaml(decode(content, file), file)
    if Path(name).is_dir():
        cause = "The folder holds no design file."
        remedy = "Designs end in .yaml, .yml or .json, and schedules in .xlsx, .xls or .csv."
        raise InputError(Problem(Location(name), cause, remedy))
    return name
