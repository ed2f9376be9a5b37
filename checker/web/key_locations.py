"""Locations that also know their key, so that the page can show a fault at its field."""

from collections.abc import Callable, Sequence

from checker.problems import Location
from checker.readers.yaml_tree import Document, KeyPath


class KeyLocation(Location):
    """A location, with the path to its key from the top of the page's whole design."""

    path: KeyPath = ()


def at_key(location: Location, path: KeyPath) -> KeyLocation:
    located = KeyLocation(*location)
    located.path = path
    return located


def path_of(location: Location) -> KeyPath | None:
    return location.path if isinstance(location, KeyLocation) else None


def renumbered(path: KeyPath, indices: Sequence[int]) -> KeyPath:
    """The same path in another list of elements, where the nth has the index `indices[n]`."""
    match path:
        case ("elements", int(index), *inner):
            return ("elements", indices[index], *inner)
    return path


def with_key_locations(
    document: Document, indices: Sequence[int], place: Callable[[KeyPath], Location] | None = None
) -> Document:
    """`indices` are those of its elements in the whole design. `place` replaces its own places."""
    locate = place or document.locate
    return document._replace(place_of=lambda path: at_key(locate(path), renumbered(path, indices)))
