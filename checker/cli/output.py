"""Prints an output, or writes it whole or not at all, and never over an input."""

import os
from collections.abc import Iterable
from pathlib import Path

import click

from checker.cli.console import show
from checker.problems import InputError, Location, Problem
from checker.reports.terminal import inert


def deliver(content: str | bytes, format_: str, path: Path | None, inputs: Iterable[str]) -> None:
    """To the file, or else to standard output."""
    if path:
        plain = inert(click.unstyle(str(content))) if format_ == "text" else content
        write_whole(path, plain, inputs)
    elif format_ == "text":
        show(str(content))
    else:
        click.echo(str(content).encode(errors="replace"), nl=False)


def refuse_inputs(path: Path, inputs: Iterable[str]) -> None:
    if path.exists() and any(Path(name).exists() and path.samefile(name) for name in inputs):
        cause = "The output would replace an input."
        raise InputError(Problem(Location(str(path)), cause, "Give another name."))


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
        raise InputError(
            Problem(
                Location(str(path)),
                f"Cannot write the file: {error.strerror}.",
                "Check the path, and close the file if another program has it open.",
            )
        ) from None
