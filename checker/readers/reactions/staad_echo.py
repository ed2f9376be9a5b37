"""Splits STAAD.Pro's echo of its input into statements, and reads their lists and units."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.units import parse_unit

ECHOED = re.compile(r"\s*\d+\.\s+(\S.*)")
# Headings cut a unit's name to four letters.
FORCES = {
    **{"KN": "kN", "KNS": "kN", "NEWT": "N", "MN": "MN", "MNS": "MN", "DNS": "daN"},
    **{"KG": "kgf", "KGS": "kgf", "MTON": "t", "KIP": "kip", "KIPS": "kip", "POUN": "lbf"},
}
LENGTHS = {
    **{"METE": "m", "METR": "m", "DME": "dm", "CM": "cm", "CMS": "cm", "MM": "mm", "MMS": "mm"},
    **{"INCH": "in", "FEET": "ft", "FT": "ft", "MET": "m", "INC": "in", "FEE": "ft"},
}
_RARE_SIZES = {"daN": 10.0, "dm": 100.0}
_TITLED = re.compile(r"LOAD(?:ING)?\s+(?:COMB|R?\d)", re.I)
_WHOLE = re.compile(r"\d{1,9}", re.ASCII)
_NUMBER = re.compile(r"[-+]?(?:\d{1,15}\.?\d*|\.\d+)(?:E[-+]?\d{1,3})?", re.ASCII)
_EVERY = range(1, 10**9)


class EchoStatement(NamedTuple):
    """One statement of the input, and the line of the output at which it starts."""

    line: int
    text: str

    @property
    def words(self) -> list[str]:
        return self.text.upper().replace(",", " ").split()


def statements(echo: Iterable[tuple[int, str]]) -> Iterator[EchoStatement]:
    """`echo` has the input's lines. A hyphen continues one, and a semicolon parts it."""
    start, parts = 0, list[str]()
    for line, text in echo:
        if text.startswith("*"):
            continue
        if not parts and _TITLED.match(text):
            title, *rest = re.split(r";\s*(?=\d+\s+-?[\d.]|SELF|REP|SPEC)", text, maxsplit=1)
            yield EchoStatement(line, title.strip())
            if not rest:
                continue
            text = rest[0]
        start = start if parts else line
        parts.append(text.removesuffix("-"))
        if not text.endswith("-"):
            whole, parts = " ".join(parts), []
            yield from (EchoStatement(start, t.strip()) for t in whole.split(";") if t.strip())


def unit_size(name: str) -> float:
    """In N or mm, for a value of FORCES or LENGTHS."""
    return _RARE_SIZES.get(name) or parse_unit(name).size


def figures(words: Iterable[str]) -> list[float]:
    """The numbers up to the first word that is not one."""
    found = []
    for word in words:
        if not _NUMBER.fullmatch(word) or abs(float(word)) > 1e15:
            break
        found.append(float(word))
    return found


def leading_list(
    words: Sequence[str], groups: Mapping[str, list[range]]
) -> tuple[list[range], Sequence[str]]:
    """A list such as `1 TO 9 BY 2 12 _COLUMNS`, and the words after it."""
    found: list[range] = []
    at = 0
    while at < len(words):
        word = words[at]
        following = words[at + 1] if at + 1 < len(words) else ""
        if _WHOLE.fullmatch(word):
            found.append(range(int(word), int(word) + 1))
        elif word in ("TO", "BY") and found and _WHOLE.fullmatch(following):
            last, number = found.pop(), int(following)
            stop, step = (number + 1, 1) if word == "TO" else (last.stop, number or 1)
            found.append(range(last.start, stop, step))
            at += 1
        elif word in ("ALL", "BEAM"):
            found.append(_EVERY)
        elif word in groups and len(found) < 100_000:
            found += groups[word]
        else:
            break
        at += 1
    return found, words[at:]


def listed(ranges: Iterable[range], known: Collection[int]) -> Iterator[int]:
    """The known numbers in a list, whose ranges may be far longer than the model."""
    for numbers in ranges:
        if len(numbers) <= len(known):
            yield from (number for number in numbers if number in known)
        else:
            yield from (number for number in known if number in numbers)
