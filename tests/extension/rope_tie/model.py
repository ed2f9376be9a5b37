"""The keys of a rope tie."""

from checker.model.element import LoadedElement
from checker.model.fields import Diameter, needed, optional
from checker.model.loads import Force, NamedLoad


class RopeLoad(NamedLoad):
    """A load on a rope, which takes only an axial force."""

    axial: Force = optional("Axial force; compression is positive", 0.0)


class RopeTie(LoadedElement):
    """A rope in tension."""

    rope_diameter: Diameter = needed("Diameter of the rope")
    loads: tuple[RopeLoad, ...] = optional("Loads on the rope", ())


MODEL = RopeTie
