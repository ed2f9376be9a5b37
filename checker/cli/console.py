"""Writes to standard output and standard error, be they a terminal, a pipe or a file."""

import codecs
import io
import os
import sys
import time
from collections.abc import Callable
from contextlib import suppress

import click

from checker.printable import printable
from checker.reports.terminal import inert

_PLAINER = {
    **dict(zip("·²³⁴×−–—‘’“”", "-234x---''\"\"", strict=True)),
    **{"√": "sqrt", "°": " deg", "≤": "<=", "≥": ">=", "…": "...", "⅓": " 1/3", "±": "+/-"},
}


class StreamError(OSError):
    """Raised when standard output or standard error cannot be written."""


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    characters = error.object[error.start : error.end]
    # An escape keeps two names in another script apart, as a row of question marks would not.
    return "".join(_PLAINER.get(each, ascii(each)[1:-1]) for each in characters), error.end


def prepare_console() -> None:
    """A pipe or a file gets UTF-8, unless PYTHONIOENCODING names something else.

    Python would use the local code page, which on Windows has no Indian script. A terminal keeps
    its own encoding; to the Windows console Python writes Unicode whatever the code page.
    """
    codecs.register_error("plainer", _plainer)
    if isinstance(getattr(sys.stdout, "buffer", None), io.FileIO):
        # Under PYTHONUNBUFFERED, a write that is cut short would lose the rest without an error.
        sys.stdout = open(  # noqa: SIM115
            sys.stdout.fileno(), "w", encoding=sys.stdout.encoding, closefd=False
        )
    chosen = os.environ.get("PYTHONIOENCODING", "").partition(":")[0]
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = None if chosen or stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="plainer")


def discard_unwritten() -> None:
    """Drops what a stream will not take. Python would try again on exit, and change the code."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), stream.fileno())


def write(content: str | bytes, *, err: bool = False, color: bool | None = None) -> None:
    try:
        click.echo(content, nl=False, err=err, color=color)
    except OSError as error:
        raise StreamError(error.errno, error.strerror) from error


def show(text: str) -> None:
    write(inert(text.rstrip("\n")) + "\n", color=_wants_colour())


def _wants_colour() -> bool | None:
    """None leaves it to click, which colours only a terminal."""
    if os.environ.get("NO_COLOR"):
        return False
    if os.environ.get("FORCE_COLOR", "0") not in ("", "0"):
        return True
    return False if os.environ.get("TERM") == "dumb" else None


def show_json(document: object) -> None:
    import json

    write(json.dumps(document, indent=2, allow_nan=False) + "\n")


def progress_line(
    things: str = "elements", verb: str = "Checked"
) -> Callable[[int, int], None] | None:
    """Counts things on a terminal, once a run has gone on long enough to need it."""
    if not sys.stderr or not sys.stderr.isatty():
        return None
    due, shown = time.monotonic() + 0.5, ""

    def report(done: int, total: int) -> None:
        nonlocal due, shown
        if done == total and shown:
            write(f"\r{' ' * len(shown)}\r", err=True)
            shown = ""
        elif done < total and time.monotonic() >= due:
            due, shown = time.monotonic() + 0.1, f"{verb} {done:,} of {total:,} {things}"
            write(f"\r{shown}", err=True)

    return report


def show_message(text: str) -> None:
    write(inert(text) + "\n", err=True)


def show_error(message: str) -> None:
    show_message(f"error: {printable(message)}")
