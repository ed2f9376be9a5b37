"""The keys and rule inputs of members that span: their supports, spans and loads."""

from collections.abc import Callable
from typing import Annotated, Any

from checker.elements.concrete.materials import ConcreteKeys, Share, grade_faults
from checker.elements.rule_inputs import Input, lacking
from checker.language.tree import TEXT, TRUTH
from checker.model.element import Faults, LoadedElement
from checker.model.fields import Measure, Model, OneOf, Size, optional
from checker.model.loads import Force, LoadCase, Moment, NamedLoad, UniformLoad
from checker.problems import BadValueError
from checker.units import parse_unit

SUPPORTS = ("simple", "end", "interior", "cantilever")
LINE_LOAD, AREA_LOAD = "kN/m", "kN/m²"

Support = Annotated[
    str,
    OneOf(
        *SUPPORTS,
        also={"simply supported": "simple", "end span": "end", "interior span": "interior"},
    ),
]
LineLoad = Annotated[float, Measure(LINE_LOAD, 0, 10_000)]
AreaLoad = Annotated[float, Measure(AREA_LOAD, 0, 1000)]
Anchorage = Annotated[float, Measure("mm", 0, 5000)]


class BendingLoad(NamedLoad):
    """The moment and shear at a section of a beam, or of a metre of slab."""

    moment: Moment = optional("Bending moment; sagging is positive", 0.0)
    shear: Force = optional("Shear force", 0.0)


class SupportBars(Model):
    """How the bottom bars end at a simple support."""

    support_share: Share = optional("Share of the bottom steel that reaches a simple support", 1.0)
    anchorage: Anchorage | None = optional(
        "Length of those bars past the support's centre, bends included"
    )


class SpanningMember(SupportBars, ConcreteKeys, LoadedElement):
    """A beam or slab, under either typed forces or uniform dead and live loads."""

    support: Support = optional("How the span is supported", "simple")
    support_width: Size | None = optional("Width of the supports, with a clear span")
    loads: tuple[BendingLoad, ...] = optional("Moments and shears from an analysis", ())

    def uses_default(self, key: str) -> bool:
        if key == "support_share":
            return self.support in ("simple", "end")
        return not (key == "own_weight" and self.loads)

    def faults(self) -> Faults:
        yield from super().faults()
        yield from grade_faults(self.concrete)
        yield from uniform_load_faults(self)
        given = self.model_fields_set
        if self.loads and given & {"dead", "live"}:
            cause = "The member has both loads and uniform dead and live loads."
            yield BadValueError(cause, "Keep one of the two.", ("loads",))
        if given >= {"span", "clear_span"}:
            cause = "The member has both a span and a clear span."
            yield BadValueError(cause, "Keep one of the two.", ("clear_span",))
        elif self.support_width and "clear_span" not in given:
            cause = "It is used only with clear_span, since span is the effective span."
            yield BadValueError(cause, "Give clear_span, or remove it.", ("support_width",))


def uniform_load_faults(member: Any) -> Faults:
    for key, other in (("dead", "live"), ("live", "dead")):
        if getattr(member, key) is not None and getattr(member, other) is None:
            cause = f"There is a {key} load but no {other} load."
            yield BadValueError(cause, f"Add {other}, even if it is 0.", (key,))


def uniform_cases(member: Any, unit: str) -> list[LoadCase]:
    """The member's `dead` and `live`, as unfactored cases for the rule set to combine."""
    if member.dead is None or member.live is None:
        return []
    return [
        UniformLoad(dead=member.dead, unit=unit).case("dead"),
        UniformLoad(live=member.live, unit=unit).case("live"),
    ]


def _uniform(key: str) -> Callable[[Any], Any]:
    return lambda at: lacking(key, at.case.uniform and getattr(at.case.uniform, key))


def span_inputs(
    unit: str, support: Callable[[Any], str] = lambda member: "simple"
) -> dict[str, Input]:
    """`unit` is that of the uniform loads, and `support` gives a member's kind of span."""
    kind = parse_unit(unit).dimension
    return {
        "load.uniform_dead": Input(
            kind, "Uniform dead load, with its factor", _uniform("dead"), unit, True
        ),
        "load.uniform_live": Input(
            kind, "Uniform live load, with its factor", _uniform("live"), unit, True
        ),
        "span.has_typed_forces": Input(
            TRUTH,
            "The design gives moments and shears, in place of uniform loads",
            lambda at: bool(getattr(at.element, "loads", ())),
        ),
        "span.support": Input(
            TEXT, "How the span is supported", lambda at: support(at.element), choices=SUPPORTS
        ),
    }
