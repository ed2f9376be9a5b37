"""Sorts the differences between two results by what they mean for the design."""

import math
from collections import Counter
from collections.abc import Iterator
from os import PathLike, fspath
from typing import NamedTuple

from checker.analysis.diff.pairing import pair_elements, pair_verdicts
from checker.analysis.diff.saved import SavedResult, SavedVerdict, read_result
from checker.analysis.diff.settings import SettingChange, setting_changes
from checker.engine.results import STATUSES, blocking_statuses
from checker.problems import InputError, Problem

# Gravest first.
KINDS = ("broken", "worse", "vanished", "waived", "mended", "changed", "added")
EXIT_CODES = {"clear": 0, "broken": 1, "vanished": 3}
# Two machines may differ in the last digits of a solver's answer.
_NOISE = 1e-6
# Why a verdict is on one side only.
ELEMENT_GONE = "element_gone"
ELEMENT_NEW = "element_new"
ELEMENT_AT_FAULT = "input_error"
LEFT_OUT = "left_out"


class VerdictChange(NamedTuple):
    """One verdict before and after. A side that lacks it is None."""

    kind: str
    old: SavedVerdict | None
    new: SavedVerdict | None
    # Why it is gone or new, where that is known.
    reason: str = ""

    @property
    def verdict(self) -> SavedVerdict:
        latest = self.new or self.old
        assert latest is not None
        return latest


class ElementChange(NamedTuple):
    """An element that only one of two results has.

    `kind` is `vanished` or `added`, and `status` is that of the element's worst verdict.
    """

    kind: str
    element: str
    file: str
    status: str


class Diff(NamedTuple):
    """The differences between two saved results."""

    old_file: str
    new_file: str
    old: SavedResult
    new: SavedResult
    settings: tuple[SettingChange, ...]
    elements: tuple[ElementChange, ...]
    changes: tuple[VerdictChange, ...]
    unchanged: int

    @property
    def counts(self) -> dict[str, int]:
        counted = Counter(change.kind for change in self.changes)
        return {**{kind: counted[kind] for kind in KINDS}, "unchanged": self.unchanged}

    @property
    def status(self) -> str:
        counts = self.counts
        if counts["broken"] or counts["worse"]:
            return "broken"
        return "vanished" if counts["vanished"] else "clear"

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.status]


def diff_results(old_file: str | PathLike[str], new_file: str | PathLike[str]) -> Diff:
    """Raises InputError, with the faults of both, where a file is not a saved result."""
    files = fspath(old_file), fspath(new_file)
    old, new = _read_all(files)
    judge = _Judge(old, new)
    elements, changes, unchanged = [], [], 0
    for before, after in pair_elements(old.verdicts, new.verdicts):
        present = min(before or after, key=lambda verdict: STATUSES.index(verdict.status))
        if present.element is not None and not (before and after):
            kind = "vanished" if before else "added"
            if not (before and judge.left_out.intersection(each.rule for each in before)):
                elements.append(
                    ElementChange(kind, present.element, present.location.file, present.status)
                )
        for change in judge.changes(before, after):
            if change.kind in KINDS:
                changes.append(change)
            else:
                unchanged += change.verdict.status != "not_applicable"
    changes.sort(key=_gravity)
    settings = tuple(setting_changes(old, new))
    return Diff(*files, old, new, settings, tuple(elements), tuple(changes), unchanged)


def _read_all(files: tuple[str, str]) -> list[SavedResult]:
    results = []
    problems: list[Problem] = []
    for file in files:
        try:
            results.append(read_result(file))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return results


class _Judge:
    """Decides what kind of change each verdict has undergone."""

    def __init__(self, old: SavedResult, new: SavedResult) -> None:
        self.blocked = blocking_statuses(old.policy.strict)
        self.blocks = blocking_statuses(new.policy.strict)
        self.left_out = {each.rule for each in new.policy.left_out}

    def changes(
        self, before: list[SavedVerdict], after: list[SavedVerdict]
    ) -> Iterator[VerdictChange]:
        """Of one element."""
        at_fault = any(each.on_input and each.status == "error" for each in after)
        for old, new in pair_verdicts(before, after):
            if old and new:
                yield VerdictChange(self._kind(old, new), old, new)
            elif new and new.status != "not_applicable":
                kind = "broken" if new.status in self.blocks else "added"
                reason = ELEMENT_NEW if new.element and not before else ""
                yield VerdictChange("waived" if new.status == "waived" else kind, None, new, reason)
            elif old and old.status != "not_applicable":
                yield self._gone(old, bool(after), at_fault)

    def _gone(self, old: SavedVerdict, element_stays: bool, at_fault: bool) -> VerdictChange:
        if old.rule in self.left_out:
            return VerdictChange("vanished", old, None, LEFT_OUT)
        if old.element and not element_stays:
            return VerdictChange("vanished", old, None, ELEMENT_GONE)
        if at_fault and old.status != "error":
            return VerdictChange("vanished", old, None, ELEMENT_AT_FAULT)
        return VerdictChange("mended" if old.on_input else "vanished", old, None)

    def _kind(self, old: SavedVerdict, new: SavedVerdict) -> str:
        if new.status in self.blocks:
            if old.status != new.status or old.status not in self.blocked:
                return "broken"
            if _ratio(new) > _ratio(old) * (1 + _NOISE) and new.status != "unchecked":
                return "worse"
        elif new.status == "waived" and old.status != "waived":
            return "waived"
        elif old.status not in ("pass", "not_applicable"):
            if new.status == "pass":
                return "mended"
            # A failure that no longer applies was not shown to pass: an input may have been cut.
            if new.status == "not_applicable" and old.status != "warning":
                return "vanished"
        return "unchanged" if _same(old, new) else "changed"


def _ratio(verdict: SavedVerdict) -> float:
    """A deviation with no finite ratio is the worst there is."""
    return math.inf if verdict.utilisation is None else verdict.utilisation


def _same(old: SavedVerdict, new: SavedVerdict) -> bool:
    words = ("status", "load", "support", "waiver")
    return all(getattr(old, name) == getattr(new, name) for name in words) and math.isclose(
        _ratio(old), _ratio(new), rel_tol=_NOISE, abs_tol=_NOISE
    )


def _gravity(change: VerdictChange) -> tuple[int, int, float]:
    """Within a kind, by status; then the greatest move for `changed`, else the greatest ratio."""
    old, new, verdict = change.old, change.new, change.verdict
    size = verdict.utilisation or 0.0
    if change.kind == "changed" and old and new:
        size = abs(size - (old.utilisation or 0.0))
    status = (old or verdict).status if change.kind == "vanished" else verdict.status
    return KINDS.index(change.kind), STATUSES.index(status), -size
