"""The plan and elevation of a grillage. x runs along the top tier, from its middle."""

from functools import partial
from typing import Any

from checker.drawing.beam import beam_diagrams
from checker.drawing.labels import Labels
from checker.drawing.view import Diagram, Drawing, Label, View
from checker.elements.grillage.model import Grillage, Tier
from checker.elements.steel.drawing.parts import MOST_DRAWN, directions
from checker.elements.steel.sections import Section
from checker.mechanics.beam import BeamLoads, with_horizontal_forces, worst_senses


def draw(grillage: Grillage, label: Labels) -> list[Drawing]:
    length, width = _block(grillage)
    scale = label.scale(length / (1.0 if length < 1.5 * width else 1.25), width)
    return [_plan(grillage, label, scale), _elevation(grillage, label, scale)]


def _extent(tier: Tier, index: int) -> tuple[float, float]:
    return (tier.width, tier.length) if index % 2 else (tier.length, tier.width)


def _cover(grillage: Grillage) -> float:
    return (grillage.encasement and grillage.encasement.cover) or 0.0


def _block(grillage: Grillage) -> tuple[float, float]:
    """The concrete in plan."""
    if footing := grillage.footing:
        return footing.length, footing.width
    lengths, widths = zip(*(_extent(t, i) for i, t in enumerate(grillage.tiers)), strict=True)
    return max(lengths) + 2 * _cover(grillage), max(widths) + 2 * _cover(grillage)


def _beam_centres(tier: Tier) -> list[float]:
    count, spread = int(tier.count), tier.width - tier.section.width
    drawn = range(count) if count <= 2 * MOST_DRAWN else (0, count - 1)
    return [spread * (beam / (count - 1) - 0.5) if count > 1 else 0.0 for beam in drawn]


def _plan(grillage: Grillage, label: Labels, scale: float) -> Drawing:
    view, tiers = View("Plan", scale), grillage.tiers
    length, width = _block(grillage)
    view.centred(length, width, "concrete")
    for index, tier in reversed(list(enumerate(tiers))):
        for centre in _beam_centres(tier):
            along = -tier.length / 2, tier.length / 2
            across = centre - tier.section.width / 2, centre + tier.section.width / 2
            sides = (*across, *along) if index % 2 else (*along, *across)
            view.rectangle(*sides, "beyond" if index % 2 else "fitting")
    left = -tiers[0].length / 2
    for column, position in zip(grillage.columns, grillage.positions, strict=True):
        half, wide = column.plate.length / 2, column.plate.width / 2
        view.rectangle(left + position - half, left + position + half, -wide, wide, "plate")
        if len(grillage.columns) > 1:
            view.text((left + position, 0), Label(column.id[:8]), (0, -3.5))
    if label.by_key:
        directions(view, label, length, width)

    for index, (column, position) in enumerate(
        zip(grillage.columns, grillage.positions, strict=True)
    ):
        if column.position and index < 4:
            words = label(f"columns.{index}.position", position, "{}")
            view.dimension("above", left, left + position, 0, words)
    for index, tier in list(enumerate(tiers))[:4]:
        # The soil's rules point to the soil, and are met by the bottom tier's size.
        also = (["soil"] if index == len(tiers) - 1 else []) + (["tiers"] if index == 0 else [])
        for key, side in zip(
            ("length", "width"), ("below", "left")[:: -1 if index % 2 else 1], strict=True
        ):
            size, other = (tier.length, tier.width)[:: 1 if key == "length" else -1]
            words = label(f"tiers.{index}.{key}", size, f"tier {index + 1}: {{}}", *also)
            if label.by_key:
                words = Label(f"{words.text} (tier {index + 1})")
            view.dimension(side, -size / 2, size / 2, -other / 2, words)
    if grillage.footing:
        words = label("footing.length", length, "footing {}", "soil")
        view.dimension("below", -length / 2, length / 2, -width / 2, words)
        words = label("footing.width", width, "footing {}", "soil")
        view.dimension("left", -width / 2, width / 2, -length / 2, words)
    return view.finish()


def _beam_end(view: View, section: Section, centre: float, bottom: float) -> None:
    flange, web = section.width / 2, section.web_thickness / 2
    low, high = section.flange_thickness, section.depth - section.flange_thickness
    half = [
        (flange, 0),
        (flange, low),
        (web, low),
        (web, high),
        (flange, high),
        (flange, section.depth),
    ]
    outline = [*half, *((-x, y) for x, y in reversed(half))]
    if section.shape == "channel":
        inside = [(2 * web - flange if x == web else x, y) for x, y in half]
        outline = [*inside, (-flange, section.depth), (-flange, 0)]
    view.polygon([(centre + x, bottom + y) for x, y in outline], "steel")


def _elevation(grillage: Grillage, label: Labels, scale: float) -> Drawing:
    """The top of the steel is at y = 0."""
    view, tiers, cover = View("Elevation", scale), grillage.tiers, _cover(grillage)
    depth, half = sum(tier.section.depth for tier in tiers), _block(grillage)[0] / 2
    view.rectangle(-half, half, -depth - cover, cover, "concrete")
    top = 0.0
    for index, tier in enumerate(tiers):
        section, bottom = tier.section, top - tier.section.depth
        if index % 2:
            for centre in _beam_centres(tier):
                _beam_end(view, section, centre, bottom)
            point = _beam_centres(tier)[-1], (top + bottom) / 2
        else:
            view.rectangle(-tier.length / 2, tier.length / 2, bottom, top, "fitting")
            flange = section.flange_thickness
            view.rectangle(
                -tier.length / 2, tier.length / 2, bottom + flange, top - flange, "plate"
            )
            point = tier.length * 0.47, (top + bottom) / 2
        key = f"tiers.{index}"
        beams = label(f"{key}.section", f"{tier.count:g} × {section.name}", "{}", f"{key}.count")
        if label.by_key:
            beams = Label(f"tiers.section, tiers.count (tier {index + 1})")
        view.note(point, beams)
        top = bottom
    _columns(view, grillage, label)
    if encasement := grillage.encasement:
        view.note(
            (half * 0.97, -depth - cover / 2),
            *label.given("encasement.cover", encasement.cover, "cover {}"),
            *label.given("encasement.concrete", encasement.concrete, "concrete M{}"),
            *label.given("encasement.aggregate", encasement.aggregate, "aggregate {}"),
        )
    if not label.by_key:
        view.dimension("left", -depth, 0, -tiers[0].length / 2, label("tiers.depth", depth))
    also = ["tiers", *(["soil"] if len(tiers) == 1 else [])]
    length = label("tiers.0.length", tiers[0].length, "{}", *also)
    view.dimension(
        "below", -tiers[0].length / 2, tiers[0].length / 2, -tiers[0].section.depth, length
    )
    return view.finish()


def _columns(view: View, grillage: Grillage, label: Labels) -> None:
    """A column, or a plate's thickness, that the design does not give is indicative."""
    rise = 30 / view.scale
    for index, (column, position) in enumerate(
        zip(grillage.columns, grillage.positions, strict=True)
    ):
        plate, section = column.plate, column.section
        centre, half = position - grillage.tiers[0].length / 2, plate.length / 2
        thickness, face = plate.thickness or rise / 12, section.depth / 2 if section else half / 2
        view.rectangle(centre - half, centre + half, 0, thickness, "steel")
        style = "fitting" if section else "hidden"
        view.rectangle(centre - face, centre + face, thickness, max(rise, 2 * thickness), style)
        size = " × ".join(f"{x:g}" for x in (plate.length, plate.width, plate.thickness) if x)
        name = f"plate {column.id[:8] * (len(grillage.columns) > 1)}".strip()
        name = f"{section.name} on {name}" if section else name
        words = label(f"columns.{index}.plate", f"{name}: {size}", "{}", "columns")
        if label.by_key:
            words = Label("columns.plate: length × width")
        view.text((centre, max(rise, 2 * thickness)), words, (0, 4 + 12 * (index % 2)))


def _diagram(part: str | None, bent: BeamLoads, sheared: BeamLoads, lifts: bool) -> Diagram | None:
    if part is None:
        return None
    return Diagram(beam_diagrams(bent, sheared, lifts), f"All the beams of {part} together")


def _beam(_: Grillage, part: str | None, *given: Any) -> Diagram | None:
    return _diagram(part, BeamLoads(*given), BeamLoads(*given), False)


def _lifting_beam(_: Grillage, part: str | None, *given: Any) -> Diagram | None:
    senses = with_horizontal_forces(BeamLoads(*given[:5]), *given[5:])
    bends, shears = worst_senses(senses)
    return _diagram(part, senses[bends], senses[shears], True)


def _central_patch(
    _: Grillage, part: str | None, length: float, *patch: float, lifts: bool = False
) -> Diagram | None:
    loads = BeamLoads(length, [length / 2], *([value] for value in patch))
    return _diagram(part, loads, loads, lifts)


DIAGRAMS = {
    "free_beam": _beam,
    "central_patch_beam": _central_patch,
    "lifting_beam": _lifting_beam,
    "central_lifting_beam": partial(_central_patch, lifts=True),
}
