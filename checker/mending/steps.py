"""The steps from a candidate that cure one breach, or at least ease it, found by trying them."""

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from checker.mending.trials import BUILDING, NO_RATIO, Breach, Space, State

# The choices that move together.
Direction = tuple[int, ...]
_CURES_FROM_A_CATALOGUE = 3


class Line(NamedTuple):
    """The states that lie one way from `origin`, by notches."""

    origin: State
    direction: Direction
    sign: int
    length: int

    def at(self, notches: int) -> State:
        state = list(self.origin)
        for choice in self.direction:
            state[choice] += self.sign * notches
        return tuple(state)


def line_from(space: Space, state: State, direction: Direction, sign: int) -> Line:
    room = (
        len(space.choices[i].options) - 1 - state[i] if sign > 0 else state[i] for i in direction
    )
    return Line(state, direction, sign, min(room))


def taking(state: State, choice: int, option: int) -> State:
    return (*state[:choice], option, *state[choice + 1 :])


def first_where(holds: Callable[[int], bool], low: int, high: int) -> int:
    """The first notch after `low` that holds, given that `high` does."""
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


class Stepper:
    def __init__(self, space: Space) -> None:
        self.space = space
        places = {name: place for place, name in enumerate(space.menu.choices)}
        self.directions: list[Direction] = [(place,) for place in places.values()]
        self.directions += [tuple(places[name] for name in group) for group in space.menu.groups]
        # The directions that have been seen to bear on each breach.
        self.bearing: dict[Breach, set[Direction]] = {}
        # A state that could not be built, for each breach that it would have eased.
        self.walls: dict[Breach, State] = {}

    def steps(
        self, state: State, breach: Breach, root: State, held: Collection[int], bound: float
    ) -> list[State]:
        """None undoes a step since `root`, moves a choice that is `held`, or costs `bound`."""

        def along(directions: list[Direction]) -> list[State]:
            found: list[State] = []
            for direction in directions:
                if self.space.choices[direction[0]].catalogue:
                    found += self._from_catalogue(state, breach, direction[0], bound)
                    continue
                for sign in (1, -1):
                    if all(sign * (state[i] - root[i]) >= 0 for i in direction):
                        line = line_from(self.space, state, direction, sign)
                        found += self._along(line, breach, bound)
            return found

        free = [each for each in self.directions if not any(i in held for i in each)]
        known = self.bearing.setdefault(breach, set())
        others = [each for each in free if each not in known]
        # Directions not yet seen to matter are worth their cost only while nothing has passed.
        searching = bound == float("inf") or not known
        found = along([each for each in free if each in known])
        if searching and all(self.space[each].excess(breach) for each in found):
            found += along(others)
        return found

    def _from_catalogue(
        self, state: State, breach: Breach, choice: int, bound: float
    ) -> list[State]:
        space, here = self.space, self.space[state].excess(breach)
        options = (taking(state, choice, i) for i in range(len(space.choices[choice].options)))
        cures: list[State] = []
        eased: list[State] = []
        unmoved = 0
        for each in sorted(options, key=lambda each: space[each].cost):
            if space[each].cost >= bound or len(cures) == _CURES_FROM_A_CATALOGUE:
                break
            excess = space[each].excess(breach)
            if excess == here:
                unmoved += 1
                if unmoved > _CURES_FROM_A_CATALOGUE and here < NO_RATIO and not cures + eased:
                    break
            elif excess < here:
                (eased if excess else cures).append(each)
            if excess != here:
                self.bearing[breach].add((choice,))
        return cures + sorted(eased, key=lambda each: space[each].excess(breach))[:1]

    def _along(self, line: Line, breach: Breach, bound: float) -> Iterator[State]:
        space = self.space

        def excess(notches: int) -> float:
            return space[line.at(notches)].excess(breach)

        def too_dear(notches: int) -> bool:
            return space[line.at(notches)].cost >= bound

        def unbuildable(notches: int) -> bool:
            return bool(space[line.at(notches)].breaches_of(BUILDING))

        def idle(notches: int) -> bool:
            return excess(notches) == here < NO_RATIO and excess(min(8, end)) == here

        here, best, last, end = excess(0), 0, 0, line.length
        while last < end and excess(best):
            notches = min(2 * last or 1, end)
            if too_dear(notches):
                notches = end = first_where(too_dear, last, notches) - 1
            if excess(notches) != here:
                self.bearing[breach].add(line.direction)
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
        if breach.rule != BUILDING and unbuildable(best) and not unbuildable(0):
            wall = first_where(unbuildable, 0, best)
            self.walls[breach] = line.at(wall)
            best = wall - 1
            yield line.at(best)
        if best > 1:
            # Half of this and half of something else may be less, or all that other rules allow.
            yield line.at(best // 2)
