"""Searches for the least change: first any candidate that passes, then exchanges that lessen it.

The effort is counted in checks, not seconds, so the same design always gets the same answer.
"""

import heapq
from collections.abc import Collection, Iterator

from checker.mending.steps import Direction, Stepper, first_where, line_from, taking
from checker.mending.trials import BUILDING, NO_RATIO, Breach, Space, State, Trial

WORK_TO_FIND, WORK_TO_LESSEN = 60_000, 16_000
_NODES_TO_FIND, _NODES_IN_AN_EXCHANGE = 400, 6
_STRIDES = (1, 2, 3, 6, 12)
# An exchange may cost this much more than the best so far, before the other changes are trimmed.
_SLACK = 1.6


class Mender:
    def __init__(self, space: Space) -> None:
        self.space = space
        self.stepper = Stepper(space)
        # Of the candidates looked at in full, the one that came nearest to passing.
        self.nearest = space.start
        self.stuck: Breach | None = None

    def least(self) -> State | None:
        while True:
            self.space.work = 0
            self.nearest, self.stuck = self.space.start, None
            found = self._repair(self.space.start, (), float("inf"), _NODES_TO_FIND)
            if found is None:
                return None
            if self.space.holds_for_all_loads(found):
                found = self._lessen(found)
                if self.space.holds_for_all_loads(found):
                    return found

    def _distance(self, trial: Trial) -> float:
        """A guess at the steel still to be added, as a share of the element's weight."""
        ratios = [over for over in trial.breaches.values() if over < NO_RATIO]
        yes_or_no = len(trial.breaches) - len(ratios)
        return min(max(ratios, default=1), 10) - 1 + 0.05 * len(ratios) + 0.2 * yes_or_no

    def _first(self, trial: Trial) -> Breach:
        """Geometry comes first, since the strength of a part often depends on it."""
        return max(
            trial.breaches,
            key=lambda breach: (
                breach.rule == BUILDING,
                breach.rule == BUILDING or not self.space.rules[breach.rule].loads,
                trial.breaches[breach],
            ),
        )

    def _repair(self, root: State, held: Collection[int], bound: float, nodes: int) -> State | None:
        """Cures one breach after another, the most promising candidate first."""
        space, queue, seen = self.space, [(0.0, root)], {root}
        finding = bound == float("inf")
        while queue and nodes and not (finding and space.work > WORK_TO_FIND):
            _, state = heapq.heappop(queue)
            if space[state].sound:
                return state
            nodes -= 1
            breach = self._first(space[state])
            steps = self.stepper.steps(state, breach, root, held, bound)
            if finding:
                self._note(state, breach, bool(steps))
            for step in steps:
                if step not in seen:
                    seen.add(step)
                    guess = space[step].cost + self._distance(space[step]) * space.weight
                    heapq.heappush(queue, (guess, step))
        return next((state for _, state in sorted(queue) if space[state].sound), None)

    def _note(self, state: State, breach: Breach, can_ease: bool) -> None:
        def shortfall(state: State) -> tuple[bool, float]:
            trial = self.space[state]
            return bool(trial.breaches_of(BUILDING)), self._distance(trial)

        self.nearest = min(self.nearest, state, key=shortfall)
        if state == self.space.start and not can_ease:
            self.stuck = breach

    def _trim(self, state: State, held: Collection[int] = ()) -> State:
        """Takes each change back towards the design as far as it will go."""
        space, before = self.space, None
        while state != before:
            before = state
            for direction in self.stepper.directions:
                signs = {_sign(space.start[i] - state[i]) for i in direction}
                if len(signs) == 1 and signs != {0} and not any(i in held for i in direction):
                    state = self._trim_along(state, direction, signs.pop())
        return state

    def _trim_along(self, state: State, direction: Direction, sign: int) -> State:
        space, line = self.space, line_from(self.space, state, direction, sign)

        def no_good(notches: int) -> bool:
            trial = space[line.at(notches)]
            return trial.cost >= space[state].cost or not trial.sound

        whole = min(abs(state[i] - space.start[i]) for i in direction)
        if not no_good(whole):
            return line.at(whole)
        if space.choices[direction[0]].catalogue or no_good(1):
            return state
        return line.at(first_where(no_good, 1, whole) - 1)

    def _lessen(self, state: State) -> State:
        space, best, tried = self.space, self._trim(state), set()
        limit = space.work + WORK_TO_LESSEN
        improved = True
        while improved:
            improved = False
            for moved, direction in self._exchanges(best):
                if space.work > limit:
                    return best
                if moved in tried:
                    continue
                tried.add(moved)
                bound = max(space[best].cost, space[moved].cost) * _SLACK
                found = self._repair(moved, direction, bound, _NODES_IN_AN_EXCHANGE)
                found = found and self._trim(self._trim(found, direction))
                if found and space[found].cost < space[best].cost:
                    best, improved = found, True
                    break
        return best

    def _exchanges(self, best: State) -> Iterator[tuple[State, Direction]]:
        """One thing is set otherwise, for the rest to be mended round it."""
        space, start = self.space, self.space.start
        changed = [i for i in range(len(start)) if best[i] != start[i]]
        bearing = {each for seen in self.stepper.bearing.values() for each in seen}
        directions = [
            each
            for each in self.stepper.directions
            if each in bearing or (len(each) == 1 and each[0] in changed)
        ]

        def could_win(state: State, direction: Direction) -> bool:
            alone = tuple(state[i] if i in direction else start[i] for i in range(len(start)))
            return space[alone].cost < space[best].cost

        for i in changed:
            yield taking(best, i, start[i]), (i,)
        for stride in _STRIDES:
            for direction in directions:
                if space.choices[direction[0]].catalogue:
                    moves = self._swaps(best, direction[0]) if stride == _STRIDES[0] else []
                else:
                    lines = (line_from(space, best, direction, sign) for sign in (1, -1))
                    moves = [line.at(stride) for line in lines if stride <= line.length]
                yield from ((move, direction) for move in moves if could_win(move, direction))

    def _swaps(self, best: State, choice: int) -> list[State]:
        options = range(len(self.space.choices[choice].options))
        swaps = (taking(best, choice, option) for option in options if option != best[choice])
        return sorted(swaps, key=lambda state: self.space[state].cost)


def _sign(number: int) -> int:
    return (number > 0) - (number < 0)
