"""A beam's cross-section and its bars, as a beam and the ribs of a grid floor both have."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from checker.elements.concrete.bars import Bars, BarsField, LayersField, Links, LinksField, bar_area
from checker.elements.concrete.materials import depth_faults
from checker.model.edits import KeyPath
from checker.model.element import Faults
from checker.model.fields import Model, optional
from checker.problems import BadValueError

FLANGE_SHAPES = ("T", "L", "isolated")


class BeamBars(Model):
    """The bars of a beam or of a rib."""

    bottom: LayersField | None = optional("Bottom bars; one layer, or a list, outermost first")
    top: LayersField | None = optional("Top bars; one layer, or a list, outermost first")
    stirrups: LinksField | None = optional("Vertical stirrups; two legs unless stated")
    side: BarsField | None = optional("Bars along the sides of the web, both faces together")


class Face(NamedTuple):
    """The layers of bars at the top or the bottom, outermost first.

    Their centroid lies `inset`, and `gaps` times the clear gap between layers, inside the link.
    """

    layers: tuple[Bars, ...]

    @classmethod
    def of(cls, layers: Sequence[Bars] | None) -> "Face":
        return cls(tuple(layer for layer in layers or () if layer.number))

    @property
    def area(self) -> float:
        return sum((layer.area for layer in self.layers), 0.0)

    @property
    def largest(self) -> float:
        return max((layer.largest for layer in self.layers), default=0.0)

    @property
    def inset(self) -> float:
        """Each bar rests on the outer line of its layer."""
        moment = line = 0.0
        for layer in self.layers:
            moment += sum(n * bar_area(size) * (line + size / 2) for n, size in layer.groups)
            line += layer.largest
        return moment / self.area if self.layers else 0.0

    @property
    def gaps(self) -> float:
        moment = sum(index * layer.area for index, layer in enumerate(self.layers))
        return moment / self.area if self.layers else 0.0


class BeamSection(NamedTuple):
    """A beam or a rib. `keys` holds its materials, and `bars` lies at `path` in the element."""

    keys: Any
    bars: BeamBars
    width: float
    depth: float
    cover: float
    support_share: float
    anchorage: float | None
    # 0 where there is no flange.
    flange_width: float = 0.0
    flange_thickness: float = 0.0
    flange_shape: str = "T"
    path: KeyPath = ()

    @property
    def link(self) -> Links:
        return self.bars.stirrups or Links()

    def face(self, key: str) -> Face:
        return Face.of(getattr(self.bars, key))

    def key(self, name: str) -> str:
        return ".".join(map(str, (*self.path, name)))

    def faults(self, cover_key: KeyPath = ("cover",)) -> Faults:
        outside = 2 * (self.cover + self.link.diameter)
        faces = self.face("bottom"), self.face("top")
        # The rules set the gap between layers, but it is never less than the largest bar.
        bars = sum(
            sum(layer.largest for layer in face.layers) + len(face.layers[1:]) * face.largest
            for face in faces
        )
        faults = list(depth_faults(self.depth, outside + bars))
        for fault in faults or depth_faults(self.width, outside + max(f.largest for f in faces)):
            yield BadValueError(fault.cause, fault.remedy, cover_key)
        for key in ("bottom", "top"):
            layers = getattr(self.bars, key)
            if (
                layers is not None and len(self.face(key).layers) != len(layers) != 1
            ) or layers == ():
                cause = "A layer has no bars."
                yield BadValueError(cause, "Remove it, or write none alone.", (*self.path, key))
