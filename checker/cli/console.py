"""Writes to a terminal or a pipe, whatever its code page."""

import codecs
import io
import os
import sys
import time
from collections.abc import Callable

import click

from checker.reports.terminal import inert, printable

_PLAINER = {
    **dict(zip("·²³⁴×−–—‘’“”", "-234x---''\"\"", strict=True)),
    **{"√": "sqrt", "°": " deg", "≤": "<=", "≥": ">=", "…": "...", "⅓": " 1/3", "±": "+/-"},
}


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    characters = error.object[error.start : error.end]
    # An escape keeps two names in another script apart, as a row of question marks would not.
    return "".join(_PLAINER.get(each, ascii(each)[1:-1]) for each in characters), error.end


def prepare_console() -> None:
    codecs.register_error("plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plainer")


def show(text: str) -> None:
    click.echo(inert(text.rstrip("\n")), color=_wants_colour())


def _wants_colour() -> bool | None:
    """None leaves it to click, which colours only a terminal."""
    if os.environ.get("NO_COLOR"):
        return False
    if os.environ.get("FORCE_COLOR", "0") not in ("", "0"):
        return True
    return False if os.environ.get("TERM") == "dumb" else None


def show_json(document: object) -> None:
    import json

    click.echo(json.dumps(document, indent=2, allow_nan=False))


def progress_line(things: str = "elements") -> Callable[[int, int], None] | None:
    """Counts things on a terminal, once a run has gone on long enough to need it."""
    if not sys.stderr.isatty():
        return None
    due, shown = time.monotonic() + 0.5, ""

    def report(done: int, total: int) -> None:
        nonlocal due, shown
        if done == total and shown:
            click.echo(f"\r{' ' * len(shown)}\r", nl=False, err=True)
        elif done < total and time.monotonic() >= due:
            due, shown = time.monotonic() + 0.1, f"Checked {done:,} of {total:,} {things}"
            click.echo(f"\r{shown}", nl=False, err=True)

    return report


def show_error(message: str) -> None:
    click.echo(inert(f"error: {printable(message)}"), err=True)
