"""Sets random bases against a thin-plate model of collapse, and saves what the model finds.

    python tasks.py python -m tools.plate_study

It needs SciPy, and plates/plate_model.py in the folder that IS800_REFERENCE names. A base takes
several seconds, so results that are already saved are kept. Delete the file to start again.
"""

import json
import os
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

import checker
from checker.mechanics.shapes import Rectangle
from tools.plate_results import BEARINGS, RESULTS, saved_results, thinnest
from tools.random_bases import Element, design_of, random_bases

_GAMMA_M0 = 1.1
_NODES = 2200


class PlateModel:
    """One base, meshed for the model. The steel holds the plate over its whole footprint."""

    def __init__(self, element: Element) -> None:
        self.model: Any = import_module("plate_model")
        sparse: Any = import_module("scipy.sparse")
        base: Any = checker.load(design_of(element)).elements[0]
        self.plate = plate = self._mesh(base)
        size, points = (base.anchors.diameter, base.anchors.points) if base.anchors else (0, ())
        nuts = np.array([plate.nut(*point, 0.75 * size) for point in points])
        plate.nuts, plate.bears = sparse.csr_matrix(nuts.reshape(-1, len(plate.x))), plate.area > 0
        plate.supports = sparse.vstack(
            [plate.nodes[plate.bears], -plate.nuts @ plate.nodes]
        ).tocsr()
        load = element["loads"][0]
        moments = [load.get(name, 0) * 1e6 for name in ("moment", "moment_minor")]
        plate.load = np.r_[np.zeros(plate.nodes.shape[1] - 3), load["axial"] * 1e3, moments]
        self.base = self.model.Base((), (), (), base.pedestal.concrete, (size,), fy=base.steel.fy)

    def _mesh(self, base: Any) -> Any:
        column, length, width = base.column, base.plate.length, base.plate.width
        walls = [shape for shape in base.footprint if isinstance(shape, Rectangle)]
        if column.profile.shape == "outline":
            walls.append(Rectangle(-column.depth / 2, column.depth / 2, 0, 0))
        step = (length * width / _NODES) ** 0.5
        marks = ([face for wall in walls for face in wall[at : at + 2]] for at in (0, 2))
        plate = self.model.Plate(length, width, step, *marks)
        x, y, near = plate.x, plate.y, 0.01
        held = [
            (x > x0 - near) & (x < x1 + near) & (y > y0 - near) & (y < y1 + near)
            for x0, x1, y0, y1 in walls
        ]
        if column.diameter:
            off_wall = abs(np.hypot(x, y) - (column.diameter - column.wall) / 2)
            held.append(off_wall <= max(column.wall, step) / 2)
        return plate.tie(np.any(held, 0))

    def plastic_thicknesses(self) -> tuple[float, float]:
        """Under a rigid plate's reactions; and for a plate with ribs, under its bearing alone."""
        forces = self.model.elastic(self.base, self.plate, 2000)[2]
        bearing = forces * (np.arange(len(forces)) < self.plate.bears.sum())
        whole = self._plastic_thickness(forces)
        differs = bearing.any() and (bearing != forces).any()
        return whole, self._plastic_thickness(bearing) if differs else whole

    def _plastic_thickness(self, forces: Any) -> float:
        factor = self.model.collapse(self.plate, -self.plate.supports.T @ forces)
        return round(float(4 * _GAMMA_M0 / self.base.fy / factor) ** 0.5, 2)

    def collapse_factor(self, thickness: float, bearing: float) -> float:
        """On the load, with the concrete free to redistribute at `bearing` times fck."""
        return round(float(self.model.true_factor(self.base, self.plate, thickness, bearing)), 3)


def studied(element: Element, saved: dict[str, Any] | None) -> dict[str, Any]:
    """A plate at least as thick as the plastic one cannot collapse, and so needs no trial."""
    model = PlateModel(element)
    if saved is None or saved["element"] != element:
        plastic, bearing_alone = model.plastic_thicknesses()
        saved = {"element": element, "plastic": plastic}
        if "stiffeners" in element and element["loads"][0]["axial"] > 0:
            saved["plastic_in_bearing"] = bearing_alone
    known = {(thickness, bearing): factor for thickness, bearing, factor in saved.get("trials", ())}
    trials = []
    for bearing, refused in BEARINGS.items():
        if (thickness := thinnest(element, refused)) < saved["plastic"]:
            factor = known.get((thickness, bearing)) or model.collapse_factor(thickness, bearing)
            trials.append((thickness, bearing, factor))
    return saved | {"trials": trials}


def main() -> None:
    reference = Path(os.environ.get("IS800_REFERENCE", Path(__file__).parents[2] / "shared"))
    if not (reference / "plates" / "plate_model.py").exists():
        sys.exit("Set IS800_REFERENCE to a folder that has plates/plate_model.py.")
    sys.path.append(str(reference / "plates"))
    results = {each["element"]["id"]: each for each in saved_results()} if RESULTS.exists() else {}
    for element in random_bases():
        found = results[element["id"]] = studied(element, results.get(element["id"]))
        print(element["id"], found["plastic"], found["trials"], flush=True)
        lines = (json.dumps(each, separators=(",", ":")) + "\n" for each in results.values())
        RESULTS.write_text("".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
