"""Solves reinforced sections with concreteproperties, as a separate check of ours.

That library is large and slow to install, so its results are kept as test data. To make them again,
install the extra `crosscheck` and run `python tasks.py python -m tools.section_reference`.
"""

import json
import math
import random
from importlib.metadata import version
from pathlib import Path

DATA = Path(__file__).parent.parent / "tests/mechanics/data/concreteproperties.json"
_CURVE = ((0.8, 0), (0.85, 1e-4), (0.9, 3e-4), (0.95, 7e-4), (0.975, 1e-3), (1, 2e-3))
_INSET = 60


def sections():
    draw = random.Random(456)
    for fy in (250, 415, 500, 550) * 2:
        yield {
            "width": draw.choice([300, 400, 600]),
            "depth": draw.choice([300, 500, 900]),
            "on_width": draw.randint(2, 3),
            "on_depth": draw.randint(2, 4),
            "diameter": draw.choice([12, 20, 32]),
            "inset": _INSET,
            "fck": draw.choice([20, 30, 50]),
            "fy": fy,
            # The neutral axis's angle, and the axial force as a share of fck b D.
            "trials": [[draw.choice([0, 0.3, 0.8, 1.3]), n] for n in (-0.005, 0, 0.1, 0.25)],
        }


def _materials(fck, fy):
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.material import Concrete, SteelBar

    ultimate = profiles.EurocodeParabolicUltimate(0.67 / 1.5 * fck, 0.002, 0.0035, 2, n_points=30)
    concrete = Concrete(
        name="concrete",
        density=0,
        stress_strain_profile=profiles.ConcreteLinear(25e3),
        colour="grey",
        ultimate_stress_strain_profile=ultimate,
        flexural_tensile_strength=0,
    )
    corners = [(1, 0)] if fy == 250 else _CURVE
    points = [(share * 0.87 * fy / 2e5 + more, share * 0.87 * fy) for share, more in corners]
    points.append((1.0, 0.87 * fy))
    strains, stresses = zip(*[(-e, -f) for e, f in points[::-1]], (0, 0), *points, strict=True)
    curve = profiles.SteelProfile(list(strains), list(stresses), 0.87 * fy, 2e5, 1.0)
    return concrete, SteelBar("steel", 0, curve, "black")


def solved(given):
    """P, and the sizes of both moments, for each trial. The depth lies along the library's y."""
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import rectangular_section

    width, depth, columns, rows = (given[key] for key in ("width", "depth", "on_width", "on_depth"))
    concrete, steel = _materials(given["fck"], given["fy"])
    shape = rectangular_section(d=depth, b=width, material=concrete)
    for i in range(columns):
        for j in range(rows):
            if i in (0, columns - 1) or j in (0, rows - 1):
                x = _INSET + (width - 2 * _INSET) * i / (columns - 1)
                y = _INSET + (depth - 2 * _INSET) * j / (rows - 1)
                shape = add_bar(shape, math.pi * given["diameter"] ** 2 / 4, steel, x, y)
    section = ConcreteSection(shape, moment_centroid=(width / 2, depth / 2))
    for angle, share in given["trials"]:
        found = section.ultimate_bending_capacity(angle, share * given["fck"] * width * depth)
        yield [round(float(each)) for each in (found.n, abs(found.m_x), abs(found.m_y))]


if __name__ == "__main__":
    rows = ",\n".join(json.dumps({**each, "states": list(solved(each))}) for each in sections())
    made_by = f"concreteproperties {version('concreteproperties')}"
    DATA.write_text(f'{{"made_by": "{made_by}", "sections": [\n{rows}\n]}}\n', encoding="utf-8")
