"""Searches for the least change: first any candidate that passes, then exchanges that lessen it.

The effort is counted in checks, not seconds, so the same design always gets the same answer.
"""

import heapq
from collections.abc import Collection, Iterator

from checker.analysis.fix.candidates import (
    BUILDABLE,
    NO_RATIO,
    Candidate,
    Candidates,
    State,
    Violation,
)
from checker.analysis.fix.line_search import Direction, LineSearch, first_where, line_from, taking

WORK_TO_FIND, WORK_TO_LESSEN = 60_000, 16_000
_NODES_TO_FIND, _NODES_IN_AN_EXCHANGE = 400, 6
_STRIDES = (1, 2, 3, 6, 12)
# An exchange may cost this much more than the best so far, before the other changes are trimmed.
_SLACK = 1.6


class FixSearch:
    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        self.line_search = LineSearch(candidates)
        # Of the candidates looked at in full, the one that came nearest to passing.
        self.nearest = candidates.start
        self.stuck: Violation | None = None

    def least(self) -> State | None:
        while True:
            self.candidates.work = 0
            self.nearest, self.stuck = self.candidates.start, None
            found = self._repair(self.candidates.start, (), float("inf"), _NODES_TO_FIND)
            if found is None:
                return None
            if self.candidates.holds_for_all_loads(found):
                found = self._lessen(found)
                if self.candidates.holds_for_all_loads(found):
                    return found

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

    def _repair(self, root: State, held: Collection[int], bound: float, nodes: int) -> State | None:
        """Cures one breach after another, the most promising candidate first."""
        candidates, queue, seen = self.candidates, [(0.0, root)], {root}
        finding = bound == float("inf")
        while queue and nodes and not (finding and candidates.work > WORK_TO_FIND):
            _, state = heapq.heappop(queue)
            if candidates[state].sound:
                return state
            nodes -= 1
            violation = self._first(candidates[state])
            steps = self.line_search.steps(state, violation, root, held, bound)
            if finding:
                self._note(state, violation, bool(steps))
            for step in steps:
                if step not in seen:
                    seen.add(step)
                    guess = (
                        candidates[step].cost + self._distance(candidates[step]) * candidates.weight
                    )
                    heapq.heappush(queue, (guess, step))
        return next((state for _, state in sorted(queue) if candidates[state].sound), None)

    def _note(self, state: State, violation: Violation, can_ease: bool) -> None:
        def shortfall(state: State) -> tuple[bool, float]:
            candidate = self.candidates[state]
            return bool(candidate.violations_of(BUILDABLE)), self._distance(candidate)

        self.nearest = min(self.nearest, state, key=shortfall)
        if state == self.candidates.start and not can_ease:
            self.stuck = violation

    def _trim(self, state: State, held: Collection[int] = ()) -> State:
        """Takes each change back towards the design as far as it will go."""
        candidates, before = self.candidates, None
        while state != before:
            before = state
            for direction in self.line_search.directions:
                signs = {_sign(candidates.start[i] - state[i]) for i in direction}
                if len(signs) == 1 and signs != {0} and not any(i in held for i in direction):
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

    def _lessen(self, state: State) -> State:
        candidates, best, tried = self.candidates, self._trim(state), set()
        limit = candidates.work + WORK_TO_LESSEN
        improved = True
        while improved:
            improved = False
            for moved, direction in self._exchanges(best):
                if candidates.work > limit:
                    return best
                if moved in tried:
                    continue
                tried.add(moved)
                bound = max(candidates[best].cost, candidates[moved].cost) * _SLACK
                found = self._repair(moved, direction, bound, _NODES_IN_AN_EXCHANGE)
                found = found and self._trim(self._trim(found, direction))
                if found and candidates[found].cost < candidates[best].cost:
                    best, improved = found, True
                    break
        return best

    def _exchanges(self, best: State) -> Iterator[tuple[State, Direction]]:
        """One thing is set otherwise, for the rest to be mended round it."""
        candidates, start = self.candidates, self.candidates.start
        changed = [i for i in range(len(start)) if best[i] != start[i]]
        relevant = {each for seen in self.line_search.relevant.values() for each in seen}
        directions = [
            each
            for each in self.line_search.directions
            if each in relevant or (len(each) == 1 and each[0] in changed)
        ]

        def could_win(state: State, direction: Direction) -> bool:
            alone = tuple(state[i] if i in direction else start[i] for i in range(len(start)))
            return candidates[alone].cost < candidates[best].cost

        for i in changed:
            yield taking(best, i, start[i]), (i,)
        for stride in _STRIDES:
            for direction in directions:
                if candidates.variables[direction[0]].catalogue:
                    moves = self._swaps(best, direction[0]) if stride == _STRIDES[0] else []
                else:
                    lines = (line_from(candidates, best, direction, sign) for sign in (1, -1))
                    moves = [line.at(stride) for line in lines if stride <= line.length]
                yield from ((move, direction) for move in moves if could_win(move, direction))

    def _swaps(self, best: State, variable: int) -> list[State]:
        options = range(len(self.candidates.variables[variable].options))
        swaps = (taking(best, variable, option) for option in options if option != best[variable])
        return sorted(swaps, key=lambda state: self.candidates[state].cost)


def _sign(number: int) -> int:
    return (number > 0) - (number < 0)
