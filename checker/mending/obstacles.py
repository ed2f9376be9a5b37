"""Says what is in the way where no candidate passes."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from checker.design.element import Element
from checker.engine.results import Verdict
from checker.mending.search import Mender
from checker.mending.trials import BUILDING, Breach, Trial
from checker.readers.validation import dotted


class Obstacle(NamedTuple):
    """`verdict` is that of the candidate that came nearest to passing."""

    verdict: Verdict
    reason: str


def obstacles(mender: Mender, check: Callable[[Element], list[Verdict]]) -> Iterator[Obstacle]:
    space = mender.space
    nearest = space[space.start if mender.stuck else mender.nearest]
    verdicts = [v for v in check(nearest.element) if v.status not in ("pass", "not_applicable")]
    named = set()
    for breach in [mender.stuck] if mender.stuck else nearest.breaches:
        same_rule = [verdict for verdict in verdicts if verdict.rule == breach.rule]
        for verdict in [each for each in same_rule if each.part == breach.part] or same_rule:
            if (verdict.rule, verdict.part) not in named:
                named.add((verdict.rule, verdict.part))
                yield Obstacle(verdict, _reason(mender, breach, verdict))


def _reason(mender: Mender, breach: Breach, verdict: Verdict) -> str:
    if verdict.status != "fail":
        return "The changes that cure the other failures bring this about."
    if wall := mender.stepper.walls.get(breach):
        return f"What would help could not be built. {' '.join(_misfits(mender.space[wall]))}"
    if breach == mender.stuck:
        return "No change of size or number helps it."
    return "No stock size was found that cures it while the other rules hold."


def _misfits(trial: Trial) -> list[str]:
    faults = [f"{dotted(fault.at)}: {fault}".removeprefix(": ") for fault in trial.element.faults()]
    return faults or [str(breach.part) for breach in trial.breaches_of(BUILDING)]
