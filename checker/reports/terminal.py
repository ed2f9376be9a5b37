"""Lays out plain text for 80 columns."""

import re
import textwrap
from collections.abc import Collection, Sequence

import click

WIDTH = 79
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_COLOURS = {
    "error": "red",
    "fail": "red",
    "unchecked": "yellow",
    "warning": "yellow",
    "pass": "green",
}


def printable(text: str) -> str:
    """Users' text cannot move the cursor, recolour the screen or start a line of its own."""
    return _UNPRINTABLE.sub(lambda found: " " if found[0].isspace() else "?", text)


def coloured(text: str, status: str) -> str:
    return click.style(text, fg=_COLOURS.get(status), bold=status != "pass")


def wrapped(text: str, indent: str = "", hanging: str | None = None) -> str:
    return textwrap.fill(
        printable(text),
        WIDTH,
        initial_indent=indent,
        subsequent_indent=indent if hanging is None else hanging,
        break_long_words=False,
        break_on_hyphens=False,
    )


def table(
    rows: Sequence[Sequence[str]], right: Collection[int] = (), indent: str = ""
) -> list[str]:
    """Aligned lines. The first row is the heading, and a column empty below it is left out."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = {
        index: max(map(len, column))
        for index, column in enumerate(zip(*cells, strict=True))
        if any(column[1:])
    }
    return [
        indent
        + "  ".join(
            row[index].rjust(width) if index in right else row[index].ljust(width)
            for index, width in widths.items()
        ).rstrip()
        for row in cells
    ]
