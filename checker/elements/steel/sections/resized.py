"""A section with thinner walls, or with other sizes than its name gives."""

from checker.elements.steel.outline import Outline, hollow_properties
from checker.elements.steel.sections.section import Section
from checker.problems import BadValueError

# In mm. A part that is thinner is taken to be gone.
LEAST_THICKNESS = 1.0
# Rolling may leave a size this far above the nominal one.
_GREATEST_EXCESS = 1.1


def resized(section: Section, loss: float, measured: dict[str, float]) -> Section:
    """A measured thickness is what is left, so only the others lose `loss`."""
    nominal = {
        "depth": section.depth,
        "width": section.width,
        "web_thickness": section.web_thickness,
        "flange_thickness": section.flange_thickness,
        "wall": section.web_thickness,
    }
    for key, size in measured.items():
        if size > _GREATEST_EXCESS * nominal[key]:
            raise BadValueError(
                f"{size:g} mm is well over the {nominal[key]:g} mm of {section.designation}.",
                "Measure on clean steel. If it is another section, give that or its dimensions.",
                (key,),
            )
    web, flange = (
        measured.get(key, measured.get("wall", round(nominal[key] - loss, 6)))
        for key in ("web_thickness", "flange_thickness")
    )
    left = section._replace(
        depth=measured.get("depth", section.depth),
        width=measured.get("width", section.width),
        web_thickness=web,
        flange_thickness=flange,
    )
    if left == section:
        return section
    if min(web, flange - left.outline.rise) < LEAST_THICKNESS:
        raise BadValueError(
            f"Under {LEAST_THICKNESS:g} mm is left of a wall of {section.designation}.",
            "Check the loss, which is of both faces together. A tapered flange thins to its toe.",
        )
    if 2 * left.outline.root_depth >= left.depth or 2 * web >= left.width:
        raise BadValueError("The measured sizes leave no room for the walls.", "Check their units.")
    # A listed property falls by as much as that of the outline does.
    area, elastic, plastic, minor = (
        after - before for after, before in zip(_figures(left), _figures(section), strict=True)
    )
    return left._replace(
        area=section.area + area,
        elastic_modulus=section.elastic_modulus + elastic,
        plastic_modulus=section.plastic_modulus + plastic,
        minor_inertia=section.minor_inertia and section.minor_inertia + minor,
        root_depth=section.root_depth + left.outline.root_depth - section.outline.root_depth,
        thinned_by=max(section.web_thickness - web, section.flange_thickness - flange, 0.0),
    )


def _figures(section: Section) -> tuple[float, float, float, float]:
    """Area, elastic and plastic modulus, and the minor second moment of area."""
    depth, width, wall = section.depth, section.width, section.web_thickness
    if section.shape == "angle":
        return (depth + width - wall) * wall, 0.0, 0.0, 0.0
    if section.shape in ("box", "round"):
        outer = depth / 2 if section.shape == "round" else 2 * section.root_radius
        radii = outer, max(outer - wall, 0.0)
        turned = hollow_properties(width, depth, wall, *radii)
        return *hollow_properties(depth, width, wall, *radii), turned.elastic_modulus * width / 2
    # A toe's fillet may not fit on a thinner flange.
    outline: Outline = section.outline._replace(toe_radius=0.0)
    return *outline.properties(), outline.minor_inertia()
