"""What the checker finds in twenty ordinary bases, and why, for the tests and the manual."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import yaml

from checker.engine.results import Verdict

BASES = "tests/verification/ordinary_bases.yaml"
FINDINGS = "tests/verification/ordinary_findings.yaml"
_WORST_FIRST = ("error", "fail", "unchecked", "warning", "pass")


class OrdinaryFinding(NamedTuple):
    """Verdicts with one cause. `capacity` stands for any rule under the capacity loads."""

    rules: list[str]
    status: str
    cause: str
    bases: list[str]
    why: str
    figures: dict[str, float] | None = None

    def covers(self, verdict: Verdict) -> bool:
        if verdict.element not in self.bases:
            return False
        if verdict.part == "capacity":
            return "capacity" in self.rules
        return verdict.rule in self.rules and verdict.status == self.status


def ordinary_findings() -> list[OrdinaryFinding]:
    data = yaml.safe_load((Path(__file__).parent.parent / FINDINGS).read_bytes())
    return [OrdinaryFinding(**each) for each in data]


def outcomes(verdicts: Iterable[Verdict]) -> Counter[str]:
    """How many bases have each status as their worst."""
    statuses: dict[str | None, set[str]] = {}
    for verdict in verdicts:
        statuses.setdefault(verdict.element, set()).add(verdict.status)
    return Counter(next(s for s in _WORST_FIRST if s in found) for found in statuses.values())
