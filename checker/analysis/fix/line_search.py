"""The steps from a candidate that cure one breach, or at least ease it, found by trying them."""

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from checker.analysis.fix.candidates import BUILDABLE, NO_RATIO, Candidates, State, Violation

# The choices that move together.
Direction = tuple[int, ...]
_CURES_FROM_A_CATALOGUE = 3


class SearchLine(NamedTuple):
    """The states that lie one way from `origin`, by notches."""

    origin: State
    direction: Direction
    sign: int
    length: int

    def at(self, notches: int) -> State:
        state = list(self.origin)
        for variable in self.direction:
            state[variable] += self.sign * notches
        return tuple(state)


def line_from(candidates: Candidates, state: State, direction: Direction, sign: int) -> SearchLine:
    room = (
        len(candidates.variables[i].options) - 1 - state[i] if sign > 0 else state[i]
        for i in direction
    )
    return SearchLine(state, direction, sign, min(room))


def taking(state: State, variable: int, option: int) -> State:
    return (*state[:variable], option, *state[variable + 1 :])


def first_where(holds: Callable[[int], bool], low: int, high: int) -> int:
    """The first notch after `low` that holds, given that `high` does."""
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


class LineSearch:
    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        places = {name: place for place, name in enumerate(candidates.changes.variables)}
        self.directions: list[Direction] = [(place,) for place in places.values()]
        self.directions += [
            tuple(places[name] for name in group) for group in candidates.changes.groups
        ]
        # The directions that have been seen to bear on each breach.
        self.relevant: dict[Violation, set[Direction]] = {}
        # A state that could not be built, for each breach that it would have eased.
        self.unbuildable: dict[Violation, State] = {}

    def steps(
        self, state: State, violation: Violation, root: State, held: Collection[int], bound: float
    ) -> list[State]:
        """None undoes a step since `root`, moves a choice that is `held`, or costs `bound`."""

        def along(directions: list[Direction]) -> list[State]:
            found: list[State] = []
            for direction in directions:
                if self.candidates.variables[direction[0]].catalogue:
                    found += self._from_catalogue(state, violation, direction[0], bound)
                    continue
                for sign in (1, -1):
                    if all(sign * (state[i] - root[i]) >= 0 for i in direction):
                        line = line_from(self.candidates, state, direction, sign)
                        found += self._along(line, violation, bound)
            return found

        free = [each for each in self.directions if not any(i in held for i in each)]
        known = self.relevant.setdefault(violation, set())
        others = [each for each in free if each not in known]
        # Directions not yet seen to matter are worth their cost only while nothing has passed.
        searching = bound == float("inf") or not known
        found = along([each for each in free if each in known])
        if searching and all(self.candidates[each].excess(violation) for each in found):
            found += along(others)
        return found

    def _from_catalogue(
        self, state: State, violation: Violation, variable: int, bound: float
    ) -> list[State]:
        candidates, here = self.candidates, self.candidates[state].excess(violation)
        options = (
            taking(state, variable, i) for i in range(len(candidates.variables[variable].options))
        )
        cures: list[State] = []
        eased: list[State] = []
        unmoved = 0
        by_cost = sorted(options, key=lambda each: candidates[each].cost)
        for each in by_cost:
            if candidates[each].cost >= bound or len(cures) == _CURES_FROM_A_CATALOGUE:
                break
            excess = candidates[each].excess(violation)
            if excess == here:
                unmoved += 1
                idle = unmoved > _CURES_FROM_A_CATALOGUE and here < NO_RATIO and not cures + eased
                # A strength may stay level over the first options, and rise only beyond them.
                if idle and candidates[by_cost[-1]].excess(violation) >= here:
                    break
            elif excess < here:
                (eased if excess else cures).append(each)
            if excess != here:
                self.relevant[violation].add((variable,))
        return cures + sorted(eased, key=lambda each: candidates[each].excess(violation))[:1]

    def _along(self, line: SearchLine, violation: Violation, bound: float) -> Iterator[State]:
        candidates = self.candidates

        def excess(notches: int) -> float:
            return candidates[line.at(notches)].excess(violation)

        def too_costly(notches: int) -> bool:
            return candidates[line.at(notches)].cost >= bound

        def unbuildable(notches: int) -> bool:
            return bool(candidates[line.at(notches)].violations_of(BUILDABLE))

        def idle(notches: int) -> bool:
            return excess(notches) == here < NO_RATIO and excess(min(8, end)) == here

        here, best, last, end = excess(0), 0, 0, line.length
        while last < end and excess(best):
            notches = min(2 * last or 1, end)
            if too_costly(notches):
                notches = end = first_where(too_costly, last, notches) - 1
            if excess(notches) != here:
                self.relevant[violation].add(line.direction)
            if excess(notches) < excess(best):
                best = (
                    first_where(lambda n: not excess(n), last, notches)
                    if not excess(notches)
                    else notches
                )
            elif (excess(notches) > excess(best) and notches > 1) or idle(notches):
                break
            last = notches
        if not best:
            return
        yield line.at(best)
        if violation.rule != BUILDABLE and unbuildable(best) and not unbuildable(0):
            wall = first_where(unbuildable, 0, best)
            self.unbuildable[violation] = line.at(wall)
            best = wall - 1
            yield line.at(best)
        if best > 1:
            # Half of this and half of something else may be less, or all that other rules allow.
            yield line.at(best // 2)
