"""Writes to a terminal or a pipe, whatever its code page."""

import codecs
import io
import os
import sys
import time
from collections.abc import Callable

import click

from checker.reports.terminal import printable

_PLAINER = {"·": "-", "²": "2", "³": "3", "⁴": "4", "×": "x", "√": "sqrt", "°": " deg", "−": "-"}


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    characters = error.object[error.start : error.end]
    return "".join(_PLAINER.get(character, "?") for character in characters), error.end


def prepare_console() -> None:
    codecs.register_error("plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plainer")


def show(text: str) -> None:
    """Colour reaches only a terminal, and not under NO_COLOR."""
    click.echo(text.rstrip("\n"), color=False if os.environ.get("NO_COLOR") else None)


def show_json(document: object) -> None:
    import json

    click.echo(json.dumps(document, indent=2, allow_nan=False))


def progress_line() -> Callable[[int, int], None] | None:
    """Counts elements on a terminal, once a run has gone on long enough to need it."""
    if not sys.stderr.isatty():
        return None
    due, shown = time.monotonic() + 0.5, ""

    def report(done: int, total: int) -> None:
        nonlocal due, shown
        if done == total and shown:
            click.echo(f"\r{' ' * len(shown)}\r", nl=False, err=True)
        elif done < total and time.monotonic() >= due:
            due, shown = time.monotonic() + 0.1, f"Checked {done:,} of {total:,} elements"
            click.echo(f"\r{shown}", nl=False, err=True)

    return report


def show_error(message: str) -> None:
    click.echo(f"error: {printable(message)}", err=True)
