"""What the formats for a pipeline share: what to flag, where, and what to say of the run."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path

from checker.engine.results import Result, Verdict, finding
from checker.problems import Location, Problem
from checker.reports.wording import assumptions_of, check_stops_sentence


def blockers(result: Result) -> list[Verdict]:
    """What keeps the run from passing, worst first. It is empty only for a pass."""
    blocking = result.blocking
    found = [verdict for verdict in result.verdicts if verdict.status in blocking]
    return sorted(found, key=lambda verdict: verdict.severity) or nothing_checked(result)


def nothing_checked(result: Result) -> list[Verdict]:
    """A verdict to stand for a run that has none to fail on, and none to pass on either."""
    if result.status != "unchecked" or result.counts["unchecked"]:
        return []
    place = Location(result.designs[0].design.file if result.designs else "<no design>")
    problem = Problem(place, "Nothing was checked.", "Select a rule that applies to the design.")
    return [finding("input.empty", "unchecked", "Something is checked", problem)]


def remarks(result: Result) -> list[Verdict]:
    """What a reader should see, though it does not stop a pass."""
    statuses = {"warning", "waived"}.difference(result.blocking)
    found = [verdict for verdict in result.verdicts if verdict.status in statuses]
    return sorted(found, key=lambda verdict: verdict.severity)


def statements(result: Result) -> Iterator[str]:
    """The policy, each design's edition and assumptions, and where the check stops."""
    yield from result.policy
    for checked in result.designs:
        title = f"{checked.design.file} is checked against {checked.title}."
        yield " ".join([title, *assumptions_of(checked)])
    yield from check_stops_sentence(result.designs)


def status_counts(verdicts: Iterable[Verdict]) -> str:
    """Such as `2 fail, 1 unchecked`."""
    counts = Counter(verdict.status for verdict in verdicts)
    return ", ".join(f"{count:,} {status}" for status, count in counts.items())


def repository_path(file: str) -> Path:
    """From the root of the file's repository, or else from the working folder, if it is in it."""
    return _from_root(file, Path.cwd())


@lru_cache(maxsize=1024)
def _from_root(file: str, working: Path) -> Path:
    path = Path(os.path.normpath(working / file))
    root = next((each for each in path.parents if os.path.exists(each / ".git")), working)  # noqa: PTH110
    return path.relative_to(root) if path.is_relative_to(root) else path
