"""What `fix` may change in a grillage, and the steel that it is made of."""

from collections.abc import Iterator

from checker.elements.allowed_changes import AllowedChanges, FixPlan, Part
from checker.elements.grillage.model import Grillage
from checker.elements.steel.fix.stock import sizes, stock
from checker.elements.steel.fix.weight import KG_PER_MM3, USUAL_THICKNESS
from checker.model.edits import Edits


def _offer(changes: AllowedChanges) -> None:
    tiers = changes.element.tiers
    for index, tier in enumerate(tiers):
        beams = [tier.section, *stock().beams(changes.table, tier.section)]
        changes.offer(f"tiers.{index}.section", tier.section, beams, catalogue=True)
        changes.resized(sizes("count"), f"tiers.{index}.count", least=2)
        changes.resized(sizes("beam"), f"tiers.{index}.length", f"tiers.{index}.width", least=100)
    for index in range(len(changes.element.columns)):
        sides = f"columns.{index}.plate.length", f"columns.{index}.plate.width"
        changes.larger(sizes("cut"), *sides, last_resort=True)
        changes.together(*sides)
        changes.larger(sizes("plate"), f"columns.{index}.plate.thickness")
    changes.larger(sizes("beam"), "footing.length", "footing.width")
    changes.larger(sizes("cover"), "encasement.cover")
    changes.larger(sizes("concrete"), "encasement.concrete")
    changes.resized(sizes("aggregate"), "encasement.aggregate")
    changes.switched("encasement.painted", False)
    changes.switched("separators", True)

    last = len(tiers) - 1
    crossing = (f"tiers.{last}.width", f"tiers.{last - 1}.length")
    changes.together(*crossing)
    changes.together(f"tiers.{last}.length", *crossing)
    changes.together("footing.length", "footing.width")


def _parts(grillage: Grillage) -> Iterator[Part]:
    for tier in grillage.tiers:
        yield tier.section.mass / 1000, tier.count, tier.length
    for column in grillage.columns:
        plate = column.plate
        yield KG_PER_MM3, plate.thickness or USUAL_THICKNESS, plate.length, plate.width


def _footing_to_suit(before: Grillage, after: Grillage) -> Edits:
    """A stated footing grows with the steel, keeping the cover that it gave."""
    if not before.footing:
        return {}
    edits: Edits = {}
    covers = [2 * ((each.encasement and each.encasement.cover) or 0) for each in (before, after)]
    for side, old, new in zip(("length", "width"), _extent(before), _extent(after), strict=True):
        margin = min(getattr(before.footing, side) - old, covers[0]) + covers[1] - covers[0]
        if new + margin > getattr(after.footing, side) + 1e-6:
            edits["footing", side] = round(new + margin, 3)
    return edits


def _extent(grillage: Grillage) -> tuple[float, float]:
    """Of all the tiers, along the top one and across it."""
    sides = [
        (tier.width, tier.length) if index % 2 else (tier.length, tier.width)
        for index, tier in enumerate(grillage.tiers)
    ]
    return max(along for along, _ in sides), max(across for _, across in sides)


FIX = FixPlan(_offer, _parts, follow_up=_footing_to_suit)
