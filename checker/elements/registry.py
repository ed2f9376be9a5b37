"""The list of element types. A new type is one package, and one line here."""

from checker.elements.element_type import ElementType
from checker.model.fields import OneOf

ELEMENT_TYPES: dict[str, ElementType] = {}


def register(name: str, package: str, title: str = "") -> None:
    """Adds a type, whose package is imported when it is first used.

    Call it before any design, rule set or schedule is read, since their readers keep indexes.
    """
    ELEMENT_TYPES[name] = ElementType(name, package, title)


register("slab_base", "checker.elements.slab_base")
register("gusseted_base", "checker.elements.gusseted_base")
register("pocket_base", "checker.elements.pocket_base")
register("grillage", "checker.elements.grillage")
register("column_splice", "checker.elements.column_splice")
register("rc_beam", "checker.elements.rc_beam", "concrete beam")
register("rc_column", "checker.elements.rc_column", "concrete column")
register("rc_slab", "checker.elements.rc_slab", "concrete slab")
register("rc_stair", "checker.elements.rc_stair", "stair")
register("rc_grid_floor", "checker.elements.rc_grid_floor", "grid floor")
register("rc_footing", "checker.elements.rc_footing", "pad footing")


def type_name(given: object) -> str:
    """The registered name that is meant, in any case and spacing. Raises BadValueError."""
    if isinstance(given, str) and given in ELEMENT_TYPES:
        return given
    return OneOf(*ELEMENT_TYPES).choose(given)
