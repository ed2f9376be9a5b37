"""The manual's sketches: the report's own drawings, with each dimension labelled by its key."""

import yaml

from checker import api
from checker.drawing.labels import Labels
from checker.drawing.view import Drawing
from checker.elements.registry import ELEMENT_TYPES

# What the templates leave out, and a sketch should show.
_ADDED = {
    "slab_base": {
        "stiffeners": {"thickness": 12, "height": 150, "weld": 8, "across": [-55, 55]},
        "shear_key": {"width": 200, "depth": 125, "thickness": 32, "grout_thickness": 25},
    },
    "grillage": {"footing": {"length": 3600, "width": 3600}},
}
_GAP, _CAPTION = 24, 22


def _side_by_side(title: str, views: list[Drawing]) -> str:
    height, left, parts = max(view.box[3] for view in views), _GAP / 2, []
    for view in views:
        x, y, width, tall = view.box
        parts.append(f'<g transform="translate({left - x:.0f} {height - tall - y + 6:.0f})">')
        parts.append(f"{view.body}</g>")
        caption = view.title.partition(";")[0]
        place = f'x="{left + width / 2:.0f}" y="{height + _CAPTION:.0f}"'
        parts.append(f'<text {place} text-anchor="middle" font-weight="bold">{caption}</text>')
        left += width + _GAP
    paper = '<rect width="100%" height="100%" fill="#fff"/>'
    return Drawing(title, paper + "\n".join(parts), (0, 0, left, height + _CAPTION + 8)).svg + "\n"


def sketch_files() -> dict[str, str]:
    files = {}
    for element_type, registered in ELEMENT_TYPES.items():
        if registered.draw is None:
            continue
        design = yaml.safe_load(registered.template.read_bytes())
        design["elements"][0] |= _ADDED.get(element_type, {})
        views = registered.draw(api.load(design).elements[0], Labels(by_key=True))
        files[f"docs/images/{element_type}.svg"] = _side_by_side(element_type, views)
    return files
