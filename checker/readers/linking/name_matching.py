"""Picks supports or cases out of a file's own, by number, range, name or pattern."""

import re
from collections.abc import Iterable, Mapping, Sequence

from checker.problems import BadValueError, quoted, suggestion

_RANGE = re.compile(
    r"([^\W\d]*)(\d{1,9})\s*(?:[-–]|\sto\s)\s*\1(\d{1,9})(?:\s+by\s+(\d{1,9}))?", re.I
)
_NUMBERS = re.compile(r"\d+(?:(?:\s*[-–]\s*|\s+to\s+)\d+(?:\s+by\s+\d+)?)?", re.I)
_ENVELOPES = re.compile(r"env(?:elopes?)? ?(\d[\d ,–-]*(?:to [\d ,–-]+)*)")


def _plain(name: str) -> str:
    return " ".join(name.casefold().split())


class NameMatcher:
    """Finds a file's supports, or its cases, by number, range, name or pattern.

    A title counts only where no name fits.
    """

    def __init__(
        self,
        noun: str,
        names: Iterable[str],
        titles: Mapping[str, str],
        unprinted: Mapping[str, str] | None = None,
        envelopes: Mapping[str, Sequence[str]] | None = None,
    ) -> None:
        self.envelopes = envelopes or {}
        self.noun = noun
        self.unprinted = unprinted or {}
        # Ranges that hold numbers which the file lacks.
        self.gapped: dict[str, None] = {}
        self.names = dict.fromkeys(names)
        self.by_name: dict[str, list[str]] = {}
        self.by_title: dict[str, list[str]] = {}
        for name in self.names:
            self.by_name.setdefault(_plain(name), []).append(name)
            if name in titles:
                self.by_title.setdefault(_plain(titles[name]), []).append(name)

    def pick(self, text: str) -> list[str]:
        """Never empty. A range may have gaps, but both its ends must be in the file."""
        if text in self.names:
            return [text]
        word = _plain(text)
        if found := self.by_name.get(word) or self.by_title.get(word):
            return found
        if word == "all":
            return list(self.names)
        if self.noun == "case" and (numbers := _ENVELOPES.fullmatch(word)):
            return self._enveloped(text, numbers[1].strip())
        if span := _RANGE.fullmatch(word):
            return self._range(text, span[1], int(span[2]), int(span[3]), int(span[4] or 1))
        if parts := _parts(text):
            return [name for part in parts for name in self.pick(part)]
        if found := _matching(word, self.by_name) or _matching(word, self.by_title):
            self._refuse_unprinted(text, word)
            return found
        if "*" in word or "?" in word:
            cause = f"No {self.noun} of the reaction file matches {quoted(text)}."
        else:
            cause = f"The reaction file has no {self.noun} {quoted(text)}."
        # A near miss among numbers is another case, so they are listed, not suggested.
        raise BadValueError(cause, suggestion("" if word.isdigit() else text, self.names))

    def _enveloped(self, text: str, numbers: str) -> list[str]:
        """The cases of STAAD.Pro's envelopes, such as ENV 4 or ENV 4 TO 7."""
        if not self.envelopes:
            cause = f"The reaction file has no case {quoted(text)}, and defines no envelopes."
            raise BadValueError(cause, suggestion("", self.names))
        chosen = NameMatcher("envelope", self.envelopes, {}).pick(numbers)
        cases = [case for number in chosen for case in self.envelopes[number]]
        printed = [case for case in cases if case in self.names]
        lost = [case for case in cases if case in self.unprinted]
        if lost or not printed:
            raise BadValueError(
                f"{quoted(text)} holds the model's case {names_as_ranges(lost or cases)}, "
                "but the file has no reactions for it.",
                "Add it to the LOAD LIST, or name only what is printed.",
            )
        return printed

    def _refuse_unprinted(self, text: str, pattern: str) -> None:
        """A bare * means whatever the file has. Any other pattern means the model's cases."""
        known: dict[str, list[str]] = {}
        for name, title in self.unprinted.items():
            for key in (name, _plain(title)):
                known.setdefault(key, []).append(name)
        if pattern != "*" and (lost := names_as_ranges(_matching(pattern, known))):
            raise BadValueError(
                f"{quoted(text)} also matches the model's {self.noun} {lost}, "
                "but the file has no reactions for it.",
                "Add it to the LOAD LIST, or name only what is printed.",
            )

    def _range(self, text: str, prefix: str, first: int, last: int, step: int) -> list[str]:
        if last < first or not step:
            raise BadValueError(f"The range {quoted(text)} is empty.", "Write the lower end first.")
        for end in (first, last):
            if f"{prefix}{end}" not in self.by_name:
                raise BadValueError(
                    f"The reaction file has no {self.noun} {prefix}{end}, "
                    f"an end of the range {quoted(text)}.",
                    "Export it too, or name only what the file has: "
                    f"{names_as_ranges(self.names)}.",
                )
        numbers = range(first, last + 1, step)
        if len(numbers) > len(self.by_name):
            wanted = _within(self.by_name, prefix, numbers)
        else:
            wanted = [key for number in numbers if (key := f"{prefix}{number}") in self.by_name]
        if len(wanted) < len(numbers):
            if lost := names_as_ranges(_within(self.unprinted, prefix, numbers)):
                raise BadValueError(
                    f"The model has {self.noun} {lost} in the range {quoted(text)}, "
                    "but the file has no reactions for it.",
                    "Add it to the LOAD LIST, or split the range.",
                )
            self.gapped[text] = None
        return [name for key in wanted for name in self.by_name[key]]


def _within(names: Iterable[str], prefix: str, numbers: range) -> list[str]:
    numbered = re.compile(re.escape(prefix) + "(0|[1-9][0-9]{0,8})")
    present = (int(found[1]) for found in map(numbered.fullmatch, names) if found)
    return [f"{prefix}{number}" for number in sorted(present) if number in numbers]


def _parts(text: str) -> list[str]:
    """The items of a list written as one text, as in a cell: '1, 3, 10-24' or '1 3 10 TO 24'."""
    parts = [part.strip() for part in re.split(r"[,;\n]", text) if part.strip()]
    if len(parts) == 1 and not _NUMBERS.sub("", text).strip():
        parts = _NUMBERS.findall(text)
    return parts if parts != [text] else []


def _matching(pattern: str, known: Mapping[str, list[str]]) -> list[str]:
    from fnmatch import filter as matches

    # Brackets are common in the names of cases, so only * and ? are special.
    return [name for key in matches(known, pattern.replace("[", "[[]")) for name in known[key]]


def names_as_ranges(names: Iterable[str], most: int = 12) -> str:
    """Names for a message, with runs of numbers as ranges."""
    items = _runs(names)
    more = sum(count for _, count in items[most:])
    return ", ".join(item[:60] for item, _ in items[:most]) + (f" and {more} more" if more else "")


def ranges_of(names: Iterable[str]) -> list[str]:
    """Names as a design would list them, with runs of numbers as ranges."""
    return [item for item, _ in _runs(names)]


def _runs(names: Iterable[str]) -> list[tuple[str, int]]:
    """Each range or name, and how many names it stands for."""
    distinct = dict.fromkeys(names)
    numbers = sorted(int(name) for name in distinct if re.fullmatch(r"[1-9][0-9]{0,8}", name))
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
        del distinct[str(number)]
    items = [(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]), len(run)) for run in runs]
    return items + [(name, 1) for name in distinct]
