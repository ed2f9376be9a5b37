"""Prints an output, or writes it whole or not at all, and never over an input."""

import os
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from checker.cli.console import show, show_message, write
from checker.cli.failures import FULL_DISK_REMEDY, full_disk_behind
from checker.problems import InputError, Location, Problem
from checker.reports.formats import OutputWarning
from checker.reports.terminal import inert, wrapped
from checker.runner import refuse_inputs


def deliver(content: str | bytes, format_: str, path: Path | None, inputs: Iterable[str]) -> None:
    """To the file, or else to standard output."""
    if path:
        plain = inert(click.unstyle(str(content))) if format_ == "text" else content
        write_whole(path, plain, inputs)
    elif format_ == "text":
        show(str(content))
    else:
        write(str(content).encode(errors="replace"))


@contextmanager
def showing_warnings() -> Iterator[None]:
    """Prints a writer's warnings as plain messages."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", OutputWarning)
        yield
    for each in caught:
        show_message(wrapped(f"Warning: {each.message}", "", "  "))


def write_whole(path: Path, content: str | bytes, inputs: Iterable[str] = ()) -> None:
    refuse_inputs(path, inputs)
    # Without a byte-order mark, Excel reads a CSV in the local code page.
    encoding = "utf-8-sig" if path.suffix.lower() == ".csv" else "utf-8"
    data = content.encode(encoding, "replace") if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():
            # A device or a pipe cannot be replaced.
            path.write_bytes(data)
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(write_problem(path, error)) from None


def write_problem(path: Path, error: OSError) -> Problem:
    remedy = "Check the path, and close the file if another program has it open."
    return Problem(
        Location(str(path)),
        f"Cannot write the file: {error.strerror}.",
        FULL_DISK_REMEDY if full_disk_behind(error) else remedy,
    )
