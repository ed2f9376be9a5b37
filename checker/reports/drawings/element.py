"""The views of an element of any type."""

from collections.abc import Callable
from typing import Any

from checker.design.element import Element
from checker.reports.drawings import bases, grillage, pocket, splice
from checker.reports.drawings.labels import Labels
from checker.reports.drawings.view import Drawing

_DRAW: dict[str, Callable[[Any, Labels], list[Drawing]]] = {
    "slab_base": bases.draw,
    "gusseted_base": bases.draw,
    "pocket_base": pocket.draw,
    "grillage": grillage.draw,
    "column_splice": splice.draw,
}


def views_of(element: Element, labels: Labels) -> list[Drawing]:
    return _DRAW[element.type](element, labels)
