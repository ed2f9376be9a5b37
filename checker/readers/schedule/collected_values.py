"""Values gathered from cells, each with its place, before they are nested as in a design file."""

from typing import Any

from checker.problems import Location, Problem
from checker.readers.schedule.messages import short_location
from checker.readers.validation import dotted
from checker.readers.yaml_tree import KeyPath


class CollectedValues:
    """The values of one element, or of the settings, each with the cell that it came from."""

    def __init__(self, place: Location) -> None:
        self.place = place
        self.values: dict[KeyPath, Any] = {}
        self.places: dict[KeyPath, Location] = {}
        self.problems: list[Problem] = []
        self.load_count = 0
        self._holders: dict[KeyPath, Location] = {}

    @property
    def name(self) -> str:
        """The element's id, or "" where it has none."""
        return str(self.values.get(("id",)) or "")

    def put(self, path: KeyPath, value: Any, place: Location) -> None:
        """A value of None stands for a cell at fault, and stops the element being checked."""
        holders = [path[:end] for end in range(1, len(path))]
        earlier = self._holders.get(path) or next(
            (self.places[each] for each in (*holders, path) if each in self.values), None
        )
        if earlier:
            cause = f"{dotted(path)}: It is already given at {short_location(earlier)}."
            self.problems.append(Problem(place, cause, "Keep one of them."))
            return
        self.values[path], self.places[path] = value, place
        for holder in holders:
            self._holders.setdefault(holder, place)

    def refuse(self, path: KeyPath, place: Location, problem: Problem) -> None:
        if problem not in self.problems:
            self.problems.append(problem)
        self.put(path, None, place)

    def leave(self, path: KeyPath, place: Location) -> None:
        """An empty cell is where a missing value belongs."""
        for end in range(1, len(path) + 1):
            self.places.setdefault(path[:end], place)

    def holds(self, path: KeyPath) -> bool:
        return not path or path in self._holders

    def all_places(self) -> dict[KeyPath, Location]:
        return {(): self.place, **self.places, **self._holders}

    def nested(self) -> dict[str, Any]:
        tree: dict[Any, Any] = {}
        for (*holders, last), value in self.values.items():
            node = tree
            for step in holders:
                node = node.setdefault(step, {})
            node[last] = value
        return {key: _with_lists(value) for key, value in tree.items()}


def _with_lists(node: Any) -> Any:
    """An item left out before a later one stays empty, for the models to refuse."""
    if not isinstance(node, dict):
        return node
    if node and all(isinstance(step, int) for step in node):
        return [_with_lists(node.get(index, {})) for index in range(max(node) + 1)]
    return {step: _with_lists(value) for step, value in node.items()}
