"""A support of the analysis model, as a plan shows it."""

from typing import NamedTuple


class Support(NamedTuple):
    """A support of the reaction file, and the ids of the elements that stand on it.

    `position` is in mm, in plan as seen from above: to the right, and then up the page. It is
    (X, -Z) where Y is up, (X, Y) where Z is up, and None where the file gives no coordinates.
    """

    name: str
    position: tuple[float, float] | None
    elements: tuple[str, ...]
