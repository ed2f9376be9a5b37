"""What is wrong with an input, where, and what to do about it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Location(NamedTuple):
    """A line of a text file, or a cell of a sheet (`line` is then its row)."""

    file: str
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}:{self.sheet + '!' if self.sheet else ''}{self.cell}"
        place = f"{self.file}:{self.sheet}" if self.sheet else self.file
        return f"{place}:{self.line}" if self.line else place


class Problem(NamedTuple):
    """A fault in the input, with its place, its cause and its remedy."""

    location: Location
    cause: str
    remedy: str = ""
    element: str | None = None

    def __str__(self) -> str:
        return f"{self.location}: {self.cause} {self.remedy}".rstrip()


class InputError(Exception):
    """A design, rule set or other file cannot be used. `problems` holds every fault found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class BadValueError(ValueError):
    """A fault found where its location is not known; the reader adds that.

    `at` leads from the value being validated to the key at fault.
    """

    def __init__(self, cause: str, remedy: str = "", at: tuple[str | int, ...] = ()) -> None:
        super().__init__(f"{cause} {remedy}".rstrip())
        self.cause = cause
        self.remedy = remedy
        self.at = at


def quoted(text: object) -> str:
    """A user's text, short enough and plain enough to sit in a message."""
    shown = str(text)
    return repr(shown if len(shown) <= 60 else shown[:57] + "...")


def first_few(names: Sequence[str], most: int | None) -> str:
    """The first names, and a count of the rest."""
    shown = names[:most]
    more = len(names) - len(shown)
    return ", ".join(shown) + (f" and {more:,} more" if more else "")


def suggestion(word: str, known: Iterable[str]) -> str:
    """A remedy that names the nearest known word, or else lists the choices."""
    from difflib import get_close_matches

    by_lower = {choice.lower(): choice for choice in known}
    nearest = get_close_matches(word[:100].lower(), by_lower, n=1, cutoff=0.6)
    if nearest:
        return f"Did you mean '{by_lower[nearest[0]]}'?"
    if not by_lower:
        return "Remove it."
    choices = list(by_lower.values())
    return f"Use one of: {', '.join(choices[:20])}{', ...' if len(choices) > 20 else '.'}"
