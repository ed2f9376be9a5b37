"""The steps from a candidate that cure one violation, or at least ease it, found by trying them."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import groupby, islice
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
    """Finds the steps from a candidate that cure or ease one violation."""

    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        places = {name: place for place, name in enumerate(candidates.changes.variables)}
        self.directions: list[Direction] = [(place,) for place in places.values()]
        self.directions += [
            tuple(places[name] for name in group) for group in candidates.changes.groups
        ]
        # The directions that have been seen to bear on each violation.
        self.relevant: dict[Violation, set[Direction]] = {}
        # A state that could not be built, for each violation that it would have eased.
        self.unbuildable: dict[Violation, State] = {}

    def steps(
        self, state: State, violation: Violation, root: State, held: Collection[int], bound: float
    ) -> list[State]:
        """None undoes a step since `root`, moves a choice that is `held`, or costs `bound`.

        The likelier and the more welcome moves come first, and the rest only if none is a cure.
        """
        candidates, known = self.candidates, self.relevant.setdefault(violation, set())
        moves = [
            (direction, sign)
            for direction in self.directions
            for sign in ((1,) if candidates.variables[direction[0]].catalogue else (1, -1))
            if all(i not in held and sign * (state[i] - root[i]) >= 0 for i in direction)
            or (candidates.variables[direction[0]].catalogue and direction[0] not in held)
        ]
        # Directions not yet seen to matter are worth their cost only while nothing has passed.
        if bound < math.inf and known:
            moves = [move for move in moves if move[0] in known]
        of_strength = violation.rule != BUILDABLE and candidates.rules[violation.rule].loads

        def rank(move: tuple[Direction, int]) -> tuple[bool, bool]:
            direction, sign = move
            reduces = sign < 0 and not candidates.reductions.isdisjoint(direction)
            last_resort = any(candidates.variables[i].last_resort for i in direction)
            return last_resort or bool(reduces and of_strength), direction not in known

        found: list[State] = []
        for _, alike in [
            (key, list(group)) for key, group in groupby(sorted(moves, key=rank), rank)
        ]:
            for direction, sign in alike:
                if candidates.variables[direction[0]].catalogue:
                    found += self._from_catalogue(state, violation, direction[0], bound)
                else:
                    line = line_from(candidates, state, direction, sign)
                    found += self._along(line, violation, bound)
            if not all(candidates[each].excess(violation) for each in found):
                break
        return found

    def _from_catalogue(
        self, state: State, violation: Violation, variable: int, bound: float
    ) -> list[State]:
        """The lightest few options that cure the violation, and the one that best eases it.

        Strength mostly rises with weight, so the lightest cure is sought by leaps. Only where they
        find none, in a search with no bound, is every option tried.
        """
        candidates, here = self.candidates, self.candidates[state].excess(violation)
        options = [taking(state, variable, each) for each in candidates.by_weight(variable)]
        excesses: dict[int, float] = {}

        def cures(place: int) -> bool:
            excesses[place] = candidates[options[place]].excess(violation)
            return not excesses[place]

        def too_costly(place: int) -> bool:
            return candidates[options[place]].cost >= bound

        own = options.index(state)
        end = len(options) if bound == math.inf else first_where(too_costly, own, len(options))
        leaps = [own + 3**power for power in range(6) if own + 3**power < end - 1]
        first = next(filter(cures, [*leaps, end - 1]), None)
        if first is not None:
            below = max((leap for leap in leaps if leap < first), default=own)
            first = max(first_where(cures, below, first) - _CURES_FROM_A_CATALOGUE, own)
        if moves := any(excess != here for excess in excesses.values()):
            self.relevant[violation].add((variable,))
        places: Sequence[int] = () if first is None else range(first, end)
        if first is None and bound == math.inf and (moves or here >= NO_RATIO):
            places = sorted(range(end), key=lambda place: abs(place - own))
        found = list(islice(filter(cures, places), _CURES_FROM_A_CATALOGUE))
        eased = [place for place, excess in excesses.items() if 0 < excess < here]
        return [options[place] for place in found + sorted(eased, key=excesses.__getitem__)[:1]]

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
