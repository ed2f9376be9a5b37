"""Loss to corrosion and measured sizes, and the smaller sizes that they leave."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple

from checker.elements.steel.sections import Angle, Section
from checker.elements.steel.sections.resized import LEAST_THICKNESS, resized
from checker.model.edits import KeyPath
from checker.model.fields import Measure, Model, optional
from checker.problems import BadValueError

Loss = Annotated[float, Measure("mm", 0, 100)]

_NOT_STEELWORK = ("loads", "pedestal", "footing", "encasement", "soil", "seismic", "steel")
_THICKNESSES = ("thickness", "flange_thickness", "web_thickness", "wall", "ply", "plate_thickness")
_WELD_LEGS = ("size", "web_size")


class SteelPart(Model):
    """A part that may have lost more or less to corrosion than the rest of its element."""

    corrosion: Loss | None = optional("Thickness or diameter lost, if not the element's")

    def measured(self) -> dict[str, float]:
        """The sizes that replace those of its named section."""
        return {}


class Reduction(NamedTuple):
    """A size or a section, as it was given and as it is left."""

    path: KeyPath
    given: Any
    left: Any

    def in_words(self) -> str:
        key = ".".join(str(step + 1) if isinstance(step, int) else step for step in self.path)
        if isinstance(self.left, Section):
            return f"{key} {self.given.name} is {self.left.sizes_in_words()}"
        if isinstance(self.left, Angle):
            return f"{key} {self.given.name} is {self.left.thickness:g} mm thick"
        return f"{key} {self.given:g} is {self.left:g} mm"


def loss_of(part: Any, element: Any) -> float:
    """The part's own loss, or else the element's."""
    own: float | None = getattr(part, "corrosion", None)
    return (element.corrosion or 0.0) if own is None else own


def shank_faults(diameter: float, loss: float | None) -> Iterator[BadValueError]:
    if loss and 2 * loss > diameter:
        cause = f"A loss of {loss:g} mm is over half of the diameter."
        yield BadValueError(cause, "Check it, or leave out those that are gone.", ("diameter",))


def parts_of(
    part: Model, loss: float = 0.0, path: KeyPath = ()
) -> Iterator[tuple[KeyPath, Any, float]]:
    """An element and each steel part within it, with the loss that it has or inherits."""
    values = vars(part)
    if values.get("corrosion") is not None:
        loss = values["corrosion"]
    yield path, part, loss
    for key, value in values.items():
        if key in part.model_fields_set and key not in _NOT_STEELWORK:
            if isinstance(value, Model):
                yield from parts_of(value, loss, (*path, key))
            elif type(value) is tuple and value and isinstance(value[0], Model):
                for index, each in enumerate(value):
                    yield from parts_of(each, loss, (*path, key, index))


def reductions(element: Model) -> Iterator[Reduction]:
    """Raises BadValueError where too little is left, or a measured size cannot be right."""
    for path, part, loss in parts_of(element):
        measured = part.measured() if isinstance(part, SteelPart) else {}
        for key, given in part if loss or measured else ():
            try:
                left = _left(path, key, given, loss, measured)
            except BadValueError as fault:
                raise BadValueError(
                    fault.cause, fault.remedy, (*path, *(fault.at or [key]))
                ) from None
            if left != given:
                yield Reduction((*path, key), given, left)


def _left(path: KeyPath, key: str, given: Any, loss: float, measured: dict[str, float]) -> Any:
    if isinstance(given, Section):
        return resized(given, loss, measured)
    if given is None or key in measured or not loss:
        return given
    if isinstance(given, Angle):
        return given._replace(thickness=_less(given.thickness, loss))
    if key in _THICKNESSES or (*path, key) == ("connectors", "diameter"):
        return _less(given, loss)
    if key in _WELD_LEGS and path[-1:] == ("weld",):
        # A fillet has one face, so its throat loses half as much as a plate.
        return _less(given, math.ceil(100 * loss / math.sqrt(2)) / 100)
    return given


def _less(size: float, loss: float) -> float:
    left = round(size - loss, 6)
    if left < LEAST_THICKNESS:
        raise BadValueError(
            f"Corrosion leaves under {LEAST_THICKNESS:g} mm of its {size:g} mm.",
            "Check the loss, which is that of both faces together. Leave out a part that is gone.",
        )
    return left
