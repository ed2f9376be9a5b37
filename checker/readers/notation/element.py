"""One element's keys while its notation is being written out, and what was found on the way."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from checker.problems import BadValueError, quoted
from checker.readers.yaml_tree import KeyPath


class WrittenElement:
    """An element's data, which may be changed. Every path leads from the element."""

    def __init__(self, keys: dict[str, Any]) -> None:
        self.keys = keys
        self.faults: list[BadValueError] = []
        # Values that were read in the likelier of two ways.
        self.doubtful: list[BadValueError] = []
        # Counts of fasteners that may be totals, and so several times too many as they are read.
        self.unsure_counts: list[BadValueError] = []
        # Parts that were left out for want of some keys, and those keys.
        self.lacking: list[tuple[BadValueError, tuple[str, ...]]] = []
        self.notes: list[str] = []
        # Where a value that was written out had been typed.
        self.origins: dict[KeyPath, KeyPath] = {}

    def part(self, path: KeyPath) -> Any:
        """None where it is not given."""
        node: Any = self.keys
        for step in path:
            if isinstance(node, list) and isinstance(step, int):
                node = node[step]
            else:
                node = node.get(step) if isinstance(node, dict) else None
        return node

    def add(self, path: KeyPath, values: Mapping[str, Any], origin: KeyPath) -> None:
        """Puts the values of a phrase into a part. A key may be given twice only alike."""
        part = self.part(path)
        for key, value in values.items():
            if key not in part:
                part[key] = value
                self.origins[(*path, key)] = origin
            elif str(part[key]) != str(value):
                cause = f"It gives the {key} as {quoted(value)}, but that is also given otherwise."
                self.faults.append(BadValueError(cause, "Keep one of them.", origin))

    @contextmanager
    def reading(self, path: KeyPath) -> Iterator[None]:
        """Keeps a fault that is raised within, as that of the value at `path`."""
        try:
            yield
        except BadValueError as fault:
            self.faults.append(BadValueError(fault.cause, fault.remedy, (*path, *fault.at)))
