"""Finds the designs that files, folders and patterns name, and reads standard input."""

import glob
import os
import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from checker.api import Source
from checker.problems import InputError, Location, Problem
from checker.readers.files import decode, within_limit
from checker.readers.yaml_tree import LARGEST_FILE, read_yaml
from checker.rulesets.library import MANIFEST
from checker.runner.file_kinds import DESIGN_SUFFIXES, FileKind, is_lock_file, kind_of

STANDARD_INPUT = "-"
_SUFFIX_REMEDY = "Designs end in .yaml, .yml or .json, and schedules in .xlsx, .xls or .csv."
# A change to one of these can change the verdicts of a design that has not changed.
_READ_BY_DESIGNS = (FileKind.REACTIONS, FileKind.WAIVERS, FileKind.RULE_SET)

# A path, and what it is taken for or why it cannot be read.
Match = tuple[str, FileKind | Problem]


class FoundFiles(NamedTuple):
    """The designs that a run's arguments lead to, and what else was met on the way."""

    designs: list[str]
    skipped: dict[str, FileKind]
    problems: list[Problem]
    notes: tuple[str, ...]


def find_designs(arguments: Sequence[str], changed: bool = False) -> FoundFiles:
    """Each design once. A file named outright is taken for a design, unless `changed` is set.

    Then the files are those of a commit. If they hold no design, or hold something that a design
    may read, the whole working folder is searched.
    """
    matches = [match for name in arguments for match in _matches(expand_home(name), changed)]
    notes: tuple[str, ...] = ()
    if changed and _needs_every_design(arguments, matches):
        matches += _matches(os.curdir, changed)
        notes = ("Every design in the working folder is checked, not only the changed files.",)
    designs: dict[str, str] = {}
    others: dict[str, tuple[str, FileKind]] = {}
    for name, kind in matches:
        if kind is FileKind.DESIGN:
            designs.setdefault(_identity(name), name)
        elif isinstance(kind, FileKind):
            others.setdefault(_identity(name), (name, kind))
    skipped = dict(match for identity, match in others.items() if identity not in designs)
    problems = dict.fromkeys(kind for _, kind in matches if isinstance(kind, Problem))
    return FoundFiles(list(designs.values()), skipped, list(problems), notes)


def expand_home(name: str) -> str:
    """Expands `~`, and on Windows %NAME%, which its shells may leave to the program."""
    if os.path.lexists(name):
        return name
    if re.match(r"~($|[/\\])", name):
        name = os.path.expanduser(name)  # noqa: PTH111
    return os.path.expandvars(name) if os.name == "nt" else name


def expand_pattern(pattern: str) -> list[str]:
    """The paths that match. `**` reaches any depth, also when written as in `designs/**.yaml`."""
    if os.path.lexists(pattern):
        return [pattern]
    pattern = re.sub(r"(?<![^/\\])\*\*(?=[^/\\*])", "**/*", pattern)
    return sorted(glob.glob(pattern, recursive=True))  # noqa: PTH207


def _is_folder(path: str | Path) -> bool:
    """Unlike Path.is_dir, it does not raise for a name that is too long or may not be read."""
    return os.path.isdir(path)  # noqa: PTH112


def _identity(name: str) -> str:
    """The same for two spellings of a path. A link stays apart: it may read other reactions."""
    folder, file = os.path.split(name)
    return os.path.normcase(Path(os.path.realpath(folder), file))


def _needs_every_design(arguments: Sequence[str], matches: Sequence[Match]) -> bool:
    named = set(arguments)
    return not any(kind is FileKind.DESIGN for _, kind in matches) or any(
        kind in _READ_BY_DESIGNS or Path(name).suffix.lower() not in DESIGN_SUFFIXES
        for name, kind in matches
        if name in named and isinstance(kind, FileKind) and kind is not FileKind.DESIGN
    )


def _matches(argument: str, changed: bool) -> list[Match]:
    path = Path(argument)
    if argument == STANDARD_INPUT:
        return [(argument, FileKind.DESIGN)]
    if _is_folder(path):
        matches, cause = list(_in_folder(path)), "The folder holds no design file."
    elif os.path.lexists(argument):
        known = changed or is_lock_file(path)
        return [(argument, kind_of(path) if known else FileKind.DESIGN)]
    else:
        matches, cause = list(_in_pattern(argument)), "The pattern matches no design file."
        if not matches and not re.search(r"[*?]", argument):
            # Reading it will say that it is not there.
            return [(argument, FileKind.DESIGN)]
    if all(isinstance(kind, FileKind) and kind is not FileKind.DESIGN for _, kind in matches):
        matches.append((argument, Problem(Location(argument), cause, _SUFFIX_REMEDY)))
    return matches


def _in_pattern(pattern: str) -> Iterator[Match]:
    for name in expand_pattern(pattern):
        path = Path(name)
        yield from _in_folder(path) if _is_folder(path) else [(name, kind_of(path))]
    # glob leaves out a folder that it cannot list, and says nothing.
    for parent in Path(pattern).parents:
        if re.search(r"[*?]", str(parent)):
            for folder in expand_pattern(f"{parent}{os.sep}"):
                if not os.access(folder, os.R_OK | os.X_OK):
                    yield _unreadable(Path(folder), "Permission denied")


def _in_folder(folder: Path) -> Iterator[Match]:
    """Hidden files, rule sets and Python environments hold none of the user's designs."""
    try:
        if (folder / MANIFEST).exists():
            yield str(folder), FileKind.RULE_SET
            return
        paths = [] if (folder / "pyvenv.cfg").exists() else sorted(folder.iterdir())
    except OSError as error:
        yield _unreadable(folder, error.strerror)
        return
    for path in paths:
        if path.name.startswith("."):
            continue
        if _is_folder(path) and path.is_symlink():
            yield str(path), FileKind.FOLDER_LINK
        elif _is_folder(path):
            yield from _in_folder(path)
        elif path.suffix.lower() in DESIGN_SUFFIXES:
            yield str(path), kind_of(path)


def _unreadable(folder: Path, reason: str | None) -> Match:
    cause = f"Cannot read the folder: {reason}."
    return str(folder), Problem(Location(str(folder)), cause, "Check its permissions.")


def piped() -> tuple[bytes, str]:
    """Standard input, and its name in messages."""
    file = "<stdin>"
    content = sys.stdin.buffer.read(LARGEST_FILE + 1) if sys.stdin else b""
    return within_limit(content, file, LARGEST_FILE), file


def source_of(name: str) -> Source:
    """What to read for the name of one design."""
    if name == STANDARD_INPUT:
        content, file = piped()
        return read_yaml(decode(content, file), file)
    if _is_folder(name):
        raise InputError(Problem(Location(name), "This is a folder.", "Name one design in it."))
    return name
