"""The greatest factor on its loads that an element can carry, found by checking scaled loads."""

import math
from collections.abc import Callable, Sequence
from decimal import ROUND_FLOOR, Context, Decimal
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from checker.engine.results import Checked, Result, Verdict
from checker.engine.run import Progress, check_design, check_entry
from checker.model.design import Design, Entry
from checker.model.loads import UNFACTORED_KINDS, LoadCase
from checker.rulesets.library import RuleSet

SMALLEST, LARGEST = 1e-6, 1e6
# A rule need not worsen steadily, so this many factors below an answer are checked as well.
SPOT_CHECKS = 12
# Only factors of five figures are tried, so the one that is printed is one that was checked.
_FIGURES = Context(prec=5, rounding=ROUND_FLOOR)

_Key = tuple[str, str | None]


class ElementRating(NamedTuple):
    """The factor by which one element's loads could be multiplied.

    `at_most` is the factor that the checked rules allow, or None if none limits the load.

    It is the `multiplier` too, unless a rule that depends on the load is unchecked.
    """

    element: str
    multiplier: float | None
    at_most: float | None
    # Where lighter loads fail too: the least factor that passes.
    at_least: float | None
    # The rule that stops it, just past that factor.
    limit: Verdict | None
    # The loads typed in the design, times that factor.
    loads: tuple[LoadCase, ...]
    # Failures that no factor on the loads would cure.
    incurable: tuple[Verdict, ...]
    unchecked: tuple[Verdict, ...]
    # On loads that the rules did not use, and so that the factor does not hold for.
    warnings: tuple[Verdict, ...]

    @property
    def rule(self) -> str | None:
        return self.limit.rule if self.limit else None


class Rating(NamedTuple):
    """What `rate` finds for each element of a design.

    `checked` is the design under its loads as given, with any faults of the input.
    """

    checked: Checked
    elements: tuple[ElementRating, ...]

    @property
    def exit_code(self) -> int:
        return Result((self.checked,)).exit_code


def rate_design(
    design: Design, rulesets: Sequence[RuleSet], progress: Progress | None = None
) -> Rating:
    checked = check_design(design, rulesets)
    faulty = {v.element for v in checked.verdicts if v.is_bad_input}
    ratings = []
    for done, entry in enumerate(design.entries, 1):
        if entry.element.id not in faulty:
            ratings.append(_rate(entry, _LoadScaling(_checker(design, entry, rulesets))))
        if progress:
            progress(done, len(design.entries))
    return Rating(checked, tuple(ratings))


def _checker(
    design: Design, entry: Entry, rulesets: Sequence[RuleSet]
) -> Callable[[float], list[Verdict]]:
    @cache
    def check(factor: float) -> list[Verdict]:
        scaled = entry._replace(cases=tuple(case.times(factor) for case in entry.cases))
        return check_entry(design, scaled, rulesets)

    return check


def _key(verdict: Verdict) -> _Key:
    return verdict.rule, verdict.part


def _uses_load(verdict: Verdict) -> bool:
    """A finding on the input names a load where it is about one."""
    if (trace := verdict.trace) is None:
        return bool(verdict.load or verdict.doubt)
    # Where derived loads cannot be formed, what they would have limited is not known.
    forms_loads = any(each.rule is trace.rule for each in trace.program.derived_loads.values())
    return bool(trace.rule.loads) or forms_loads


class _LoadScaling:
    """What stands in the way at each factor."""

    def __init__(self, check: Callable[[float], list[Verdict]]) -> None:
        self.check = check
        self.never_checked = {_key(v) for v in check(SMALLEST) if v.status == "unchecked"}
        # A rule may mention the load and yet fail just the same without one.
        failing = [v for v in check(1.0) if v.status == "fail" and _uses_load(v)]
        unloaded = {(_key(v), v.status, v.utilisation) for v in check(0.0)} if failing else ()
        self.constant = {_key(v) for v in failing if (_key(v), v.status, v.utilisation) in unloaded}

    def blocking(self, factor: float) -> list[Verdict]:
        return [
            verdict
            for verdict in self.check(factor)
            if _uses_load(verdict)
            and _key(verdict) not in self.constant
            and (
                verdict.status in ("fail", "error")
                or (verdict.status == "unchecked" and _key(verdict) not in self.never_checked)
            )
        ]

    def passes(self, factor: float) -> bool:
        return not self.blocking(factor)

    def worst(self, factor: float) -> Verdict:
        return min(self.blocking(factor), key=lambda verdict: verdict.severity)

    def edge(self, low: float, high: float) -> tuple[float, float]:
        """Neighbouring factors between these two, of which only one passes."""
        side, turn = self.passes(low), 0
        while (following := float(_FIGURES.next_plus(Decimal(repr(low))))) < high:
            turn += 1
            guess = self._guess(low, high) if side and turn % 4 else None
            trial = max(_floor(guess or math.sqrt(low * high)), following)
            if trial >= high:
                trial = float(_FIGURES.next_minus(Decimal(repr(high))))
            low, high = (trial, high) if self.passes(trial) == side else (low, trial)
        return low, high

    def _guess(self, low: float, high: float) -> float | None:
        """Most utilisations go as a power of the load. A guess only saves trials."""
        worst = self.worst(high)
        over = worst.utilisation
        under = next((v.utilisation for v in self.check(low) if _key(v) == _key(worst)), None)
        if not (under and over and under < over):
            return None
        return float(low * (high / low) ** (math.log(under) / math.log(under / over)))


def _floor(value: float) -> float:
    return float(_FIGURES.create_decimal(repr(value * (1 + 1e-12))))


def _factors_between(low: float, high: float) -> list[float]:
    """Factors strictly between two, rising."""
    steps = (_floor(low + (high - low) * step / SPOT_CHECKS) for step in range(1, SPOT_CHECKS))
    return [factor for factor in steps if low < factor < high]


def _bracket(scale: _LoadScaling) -> tuple[float | None, float | None]:
    """A factor that passes and the next tried that does not; None where there is no such one."""
    if not scale.passes(1.0):
        ladder = [1.0, *reversed(_factors_between(0, 1)), 0.01, SMALLEST]
        for higher, factor in pairwise(ladder):
            if scale.passes(factor):
                return factor, higher
        return None, SMALLEST
    low = 1.0
    while low < LARGEST:
        high = low * (2 if low < 8 else 10)
        if not scale.passes(high):
            return low, high
        low = high
    return low, None


def _top(scale: _LoadScaling, low: float, high: float) -> tuple[float, float]:
    """From loads that pass as given, the first failure on the way up counts."""
    while True:
        low, high = scale.edge(low, high)
        above_one = [factor for factor in _factors_between(0, low) if factor > 1]
        gap = next((factor for factor in above_one if not scale.passes(factor)), None)
        if gap is None:
            return low, high
        low, high = 1.0, gap


def _bottom(scale: _LoadScaling, top: float) -> float | None:
    lighter = [
        SMALLEST,
        *(_factors_between(0, top) if top >= 1 else [f for f in _factors_between(0, 1) if f < top]),
    ]
    failing = [factor for factor in lighter if factor < min(top, 1) and not scale.passes(factor)]
    return scale.edge(failing[-1], min(top, 1.0))[1] if failing else None


def _rate(entry: Entry, scale: _LoadScaling) -> ElementRating:
    low, high = _bracket(scale)
    if low and high:
        low, high = _top(scale, low, high)
    at_most = (low or 0.0) if high else None
    # Where no load passes, what fails under the least load fails under all, and is shown as given.
    always = set() if low else {_key(verdict) for verdict in scale.blocking(SMALLEST)}
    incurable = tuple(
        verdict
        for verdict in scale.check(1.0)
        if verdict.status == "fail"
        and (not _uses_load(verdict) or _key(verdict) in scale.constant | always)
    )
    unchecked = tuple(v for v in scale.check(at_most or 1.0) if v.status == "unchecked")
    proven = at_most == 0 or not any(map(_uses_load, unchecked))
    doubts = tuple(v for v in scale.check(1.0) if v.status == "warning" and v.load and not v.trace)
    used = {v.trace.case.kind for v in scale.check(1.0) if v.load and v.trace and v.trace.case}
    typed = [
        case for case in entry.typed_cases if not doubts or case.kind in (*used, *UNFACTORED_KINDS)
    ]
    return ElementRating(
        element=entry.element.id,
        multiplier=at_most if proven else None,
        at_most=at_most,
        at_least=_bottom(scale, low) if low else None,
        limit=scale.worst(high) if high else None,
        loads=tuple(case.times(at_most) for case in typed) if at_most else (),
        incurable=incurable,
        unchecked=unchecked,
        warnings=doubts,
    )
