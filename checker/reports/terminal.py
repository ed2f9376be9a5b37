"""Lays out plain text for 80 columns."""

import re
import textwrap
from collections.abc import Collection, Sequence

import click

from checker.printable import printable

WIDTH = 79
_COLOURS = {
    "error": "red",
    "fail": "red",
    "unchecked": "yellow",
    "warning": "yellow",
    "waived": "cyan",
    "pass": "green",
}
# A pipeline obeys these in a log: GitHub's `::name` and `##[name]`, and Azure's `##vso[name]`.
_LOG_COMMAND = re.compile(r"^((?:\s|\x1b\[\d*m)*:)(?=:)|(##)(?=(?:vso)?\[)", re.MULTILINE | re.I)


def inert(text: str) -> str:
    """Laid-out text, with a space in anything that a pipeline's log would take for a command."""
    return _LOG_COMMAND.sub(r"\g<0> ", text)


def coloured(text: str, status: str) -> str:
    return click.style(text, fg=_COLOURS.get(status), bold=status != "pass")


def with_status(line: str) -> str:
    """A row of a table, with its first word coloured if that is a status."""
    word = line.lstrip().partition(" ")[0]
    return line.replace(word, coloured(word, word), 1) if word in _COLOURS else line


def wrapped(text: str, indent: str = "", hanging: str | None = None) -> str:
    return textwrap.fill(
        printable(text),
        WIDTH,
        initial_indent=indent,
        subsequent_indent=indent if hanging is None else hanging,
        break_long_words=False,
        break_on_hyphens=False,
    )


def cut(text: str | None, width: int) -> str:
    """Shortened in the middle, since names that differ do so at one end or the other."""
    if text is None or len(text) <= width:
        return text or ""
    tail = (width - 2) // 2
    return f"{text[: width - 2 - tail]}..{text[-tail:]}"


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
    fits = len(indent) + sum(widths.values()) + 2 * (len(widths) - 1) <= WIDTH
    return [
        indent
        + ("  " if fits else " ")
        .join(
            row[index].rjust(width) if index in right else row[index].ljust(width)
            for index, width in widths.items()
        )
        .rstrip()
        for row in cells
    ]
