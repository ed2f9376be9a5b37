"""Finds each verdict's counterpart in the other result, though files are renamed or moved."""

from collections.abc import Collection, Iterable, Iterator
from itertools import takewhile, zip_longest
from typing import TypeVar

from checker.analysis.diff.saved import SavedVerdict

T = TypeVar("T")
Pair = tuple[T | None, T | None]
# An element's id, or None for what belongs to a file; then the file; then its verdicts.
Elements = dict[str | None, dict[str, list[SavedVerdict]]]


def pair_files(old: Collection[str], new: Collection[str]) -> list[Pair[str]]:
    """One file and one file are the same, whatever their names. More go by how their paths end."""
    if len(old) == len(new) == 1:
        return list(zip(old, new, strict=True))
    pairs: dict[str, str] = {name: name for name in old if name in new}
    by_name: dict[str, list[str]] = {}
    for name in new:
        if name not in pairs:
            by_name.setdefault(_steps(name)[0], []).append(name)
    scored = [
        (_shared_steps(before, after), before, after)
        for before in old
        if before not in pairs
        for after in by_name.get(_steps(before)[0], ())
    ]
    taken = set(pairs.values())
    for _, before, after in sorted(scored, key=lambda each: -each[0]):
        if before not in pairs and after not in taken:
            pairs[before] = after
            taken.add(after)
    return [*((name, pairs.get(name)) for name in old), *((None, n) for n in new if n not in taken)]


def _steps(path: str) -> list[str]:
    """From the file's name upward, on either system."""
    return path.replace("\\", "/").split("/")[::-1]


def _shared_steps(first: str, second: str) -> int:
    steps = zip(_steps(first), _steps(second), strict=False)
    return len(list(takewhile(lambda pair: pair[0] == pair[1], steps)))


def pair_elements(
    old: Iterable[SavedVerdict], new: Iterable[SavedVerdict]
) -> Iterator[tuple[list[SavedVerdict], list[SavedVerdict]]]:
    """Each element's verdicts before and after. One side is empty if it came or went."""
    before, after = _by_element(old), _by_element(new)
    for name in {**before, **after}:
        was, now = before.get(name, {}), after.get(name, {})
        for first, second in pair_files(was, now):
            yield [] if first is None else was[first], [] if second is None else now[second]


def _by_element(verdicts: Iterable[SavedVerdict]) -> Elements:
    elements: Elements = {}
    for verdict in verdicts:
        files = elements.setdefault(verdict.element, {})
        files.setdefault(verdict.location.file, []).append(verdict)
    return elements


def pair_verdicts(old: list[SavedVerdict], new: list[SavedVerdict]) -> Iterator[Pair[SavedVerdict]]:
    """Findings on the input share their ids, so they go by their words."""
    sides: dict[object, tuple[list[SavedVerdict], list[SavedVerdict]]] = {}
    for side, verdicts in enumerate((old, new)):
        for verdict in verdicts:
            key = verdict.part, verdict.rule, verdict.on_input and verdict.message
            sides.setdefault(key, ([], []))[side].append(verdict)
    for before, after in sides.values():
        yield from zip_longest(before, after)
