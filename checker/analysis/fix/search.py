"""Searches for the least change: first any candidate that passes, then exchanges that lessen it.

The effort is counted in checks, not seconds, so the same design always gets the same answer.
"""

import heapq
import math
from collections.abc import Callable, Collection, Iterator, Sequence
from operator import ne
from typing import NamedTuple

from checker.analysis.fix.candidates import (
    BUILDABLE,
    NO_RATIO,
    Candidate,
    Candidates,
    State,
    Violation,
)
from checker.analysis.fix.line_search import Direction, LineSearch, first_where, line_from, taking
from checker.engine.governing import shared_searches

# The work to lessen a proposal is this for a single change, and twice this for each of several.
WORK_TO_FIND, WORK_TO_LESSEN = 40_000, 250
_NODES_TO_FIND, _NODES_IN_AN_EXCHANGE = 300, 10
# How many of the next lighter options in a catalogue are tried in an exchange.
_SWAPS = 8
# Above 1, the search presses on towards a pass, and leaves small savings to the exchanges.
_HASTE = 3.0


class _Queued(NamedTuple):
    """A candidate that waits to be looked at. The least comes first."""

    detours: int
    guess: float
    judged: bool
    state: State


class FixSearch:
    """Finds the least change to one element."""

    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        self.line_search = LineSearch(candidates)
        # Of the candidates looked at in full, the one that came nearest to passing.
        self.nearest = candidates.start
        self.stuck: Violation | None = None
        self._advice_was_in_the_way = False

    def least(self) -> State | None:
        return least_of_each([self])[0]

    def next_proposal(self, last: State | None) -> State | None:
        """The least that passes under the trial loads. `last` did not hold under all the loads.

        A change that draws a new warning is proposed only where no other is found.
        """
        candidates = self.candidates
        for origin in dict.fromkeys((last or candidates.start, candidates.start)):
            candidates.work = 0
            self.nearest, self.stuck = candidates.start, None
            if (found := self._find(origin)) is not None:
                return self._lessen(self._trim(found))
        if self._advice_was_in_the_way and candidates.keeps_advice:
            candidates.allow_warnings()
            return self.next_proposal(None)
        return None

    def _distance(self, candidate: Candidate) -> float:
        """A guess at the steel still to be added, as a share of the element's weight."""
        ratios = [over for over in candidate.violations.values() if over < NO_RATIO]
        yes_or_no = len(candidate.violations) - len(ratios)
        return min(max(ratios, default=1), 10) - 1 + 0.05 * len(ratios) + 0.2 * yes_or_no

    def _first(self, candidate: Candidate) -> Violation:
        """Geometry comes first, since the strength of a part often depends on it."""
        return max(
            candidate.violations,
            key=lambda violation: (
                violation.rule == BUILDABLE,
                violation.rule == BUILDABLE or not self.candidates.rules[violation.rule].loads,
                candidate.violations[violation],
            ),
        )

    def _find(self, root: State) -> State | None:
        """Cures one violation after another, the most promising candidate first.

        A candidate waits at its cost alone, and is judged in full only if it gets to the front.
        A step that only eases a violation waits behind any that cures it.
        """
        candidates, queue, seen = self.candidates, [_Queued(0, 0.0, True, root)], {root}
        nodes = _NODES_TO_FIND
        while queue and nodes and candidates.work < WORK_TO_FIND:
            detours, _, judged, state = heapq.heappop(queue)
            candidate = candidates[state]
            if not candidate.violations:
                return state
            if not judged:
                guess = candidate.cost + _HASTE * self._distance(candidate) * candidates.weight
                heapq.heappush(queue, _Queued(detours, guess, True, state))
                continue
            nodes -= 1
            violation = self._first(candidate)
            steps = self.line_search.steps(state, violation, root, (), math.inf)
            self._note(state, violation, bool(steps))
            cures = [step for step in steps if not candidates[step].excess(violation)]
            for step in steps:
                if step not in seen:
                    seen.add(step)
                    detour = bool(cures) and step not in cures
                    waiting = _Queued(detours + detour, candidates[step].cost, False, step)
                    heapq.heappush(queue, waiting)
        return next((each.state for each in sorted(queue) if candidates[each.state].sound), None)

    def _repair(self, root: State, held: Collection[int], bound: float, limit: int) -> State | None:
        """A passing candidate near `root` that costs less than `bound`, within `limit` work."""
        candidates, queue, seen = self.candidates, [(0.0, root)], {root}
        for _ in range(_NODES_IN_AN_EXCHANGE):
            if not queue or candidates.work > limit:
                break
            _, state = heapq.heappop(queue)
            if (violation := candidates[state].any_violation) is None:
                return state
            steps = self.line_search.steps(state, violation, root, held, bound)
            cures = [step for step in steps if not candidates[step].excess(violation)]
            for step in set(cures or steps) - seen:
                seen.add(step)
                heapq.heappush(queue, (candidates[step].cost, step))
        return None

    def _note(self, state: State, violation: Violation, can_ease: bool) -> None:
        def shortfall(state: State) -> tuple[bool, float]:
            candidate = self.candidates[state]
            return bool(candidate.violations_of(BUILDABLE)), self._distance(candidate)

        if violation.rule != BUILDABLE and self.candidates.rules[violation.rule].advice:
            self._advice_was_in_the_way = True
        self.nearest = min(self.nearest, state, key=shortfall)
        if state == self.candidates.start and not can_ease:
            self.stuck = violation

    def _trim(self, state: State) -> State:
        """Takes each change back towards the design as far as it will go."""
        candidates, before = self.candidates, None
        while state != before:
            before = state
            for direction in self.line_search.directions:
                signs = {_sign(candidates.start[i] - state[i]) for i in direction}
                if len(signs) == 1 and signs != {0}:
                    state = self._trim_along(state, direction, signs.pop())
        return state

    def _trim_along(self, state: State, direction: Direction, sign: int) -> State:
        candidates, line = self.candidates, line_from(self.candidates, state, direction, sign)

        def no_good(notches: int) -> bool:
            candidate = candidates[line.at(notches)]
            return candidate.cost >= candidates[state].cost or not candidate.sound

        whole = min(abs(state[i] - candidates.start[i]) for i in direction)
        if not no_good(whole):
            return line.at(whole)
        if candidates.variables[direction[0]].catalogue or no_good(1):
            return state
        return line.at(first_where(no_good, 1, whole) - 1)

    def _lessen(self, best: State) -> State:
        candidates, tried = self.candidates, set()
        changes = sum(map(ne, best, candidates.start))
        limit = candidates.work + WORK_TO_LESSEN * changes * min(changes, 2)
        improved = True
        while improved:
            improved = False
            for moved, variable in self._exchanges(best):
                if candidates.work > limit:
                    return best
                if moved in tried or candidates[moved].cost >= candidates[best].cost:
                    continue
                tried.add(moved)
                if found := self._repair(moved, (variable,), candidates[best].cost, limit):
                    best, improved = self._trim(found), True
                    break
        return best

    def _exchanges(self, best: State) -> Iterator[tuple[State, int]]:
        """One change is taken back, wholly or in part, for something cheaper to stand in for it."""
        candidates, start = self.candidates, self.candidates.start
        changed = [i for i in range(len(start)) if best[i] != start[i]]
        changed.sort(key=lambda i: candidates[taking(best, i, start[i])].cost)
        for i in changed:
            yield taking(best, i, start[i]), i
        for i in changed:
            if candidates.variables[i].catalogue:
                options = candidates.by_weight(i)
                lighter = options[: options.index(best[i])][-_SWAPS:]
                yield from ((taking(best, i, option), i) for option in reversed(lighter))
            else:
                yield taking(best, i, (best[i] + start[i]) // 2), i
                yield taking(best, i, best[i] + _sign(start[i] - best[i])), i


def least_of_each(
    searches: Sequence[FixSearch], advance: Callable[[], None] = lambda: None
) -> list[State | None]:
    """The proposals of several elements are proved under all of their loads in shared batches.

    `advance` is called once for each element, when its first search ends.
    """
    states: dict[FixSearch, State | None] = {}
    unproved = list(searches)
    while unproved:
        proposed: list[tuple[FixSearch, State]] = []
        for search in unproved:
            state = search.next_proposal(states.get(search))
            if search not in states:
                advance()
            states[search] = state
            if state is not None:
                proposed.append((search, state))
        unproved = []
        for group in shared_searches([each.candidates.subjects_in(at) for each, at in proposed]):
            for index, shared in group:
                search, state = proposed[index]
                if not search.candidates.holds_for_all_loads(state, shared):
                    unproved.append(search)
    return [states[search] for search in searches]


def _sign(number: int) -> int:
    return (number > 0) - (number < 0)
