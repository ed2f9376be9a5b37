"""Seeded random designs of everyday sizes. Some are sound and some are not."""

import random

from tests.support import CODES, check_element, template

TYPES = ("slab_base", "gusseted_base", "pocket_base", "grillage", "column_splice")
EVERY_KIND = [(element_type, code) for element_type in TYPES for code in CODES]
FORCES = ("axial", "moment", "moment_minor", "shear", "shear_minor", "torsion")


def _anchors(draw, along, across):
    """Four anchors with no symmetry."""
    return {
        "diameter": draw.choice([20, 24, 30]),
        "grade": draw.choice(["4.6", "8.8"]),
        "embedment": draw.randint(300, 900),
        "positions": [
            [end * (along - draw.randint(0, 20)), side * (across - draw.randint(0, 60))]
            for end in (-1, 1)
            for side in (-1, 1)
        ],
    }


def _slab_base(draw):
    length, width = draw.randint(520, 640), draw.randint(340, 500)
    sizes = {
        "plate": {"length": length, "width": width, "thickness": draw.choice([20, 32, 45])},
        "anchors": _anchors(draw, length // 2 - 50, width // 2 - 50),
        "machined": draw.random() < 0.7,
    }
    if draw.random() < 0.4:
        ribs = {"thickness": 12, "height": draw.randint(150, 300), "weld": 10, "across": [-40, 25]}
        sizes["stiffeners"] = ribs
    return sizes


def _gusseted_base(draw):
    length, width = draw.randint(720, 800), draw.randint(400, 600)
    return {
        "plate": {"length": length, "width": width, "thickness": draw.choice([25, 32, 45])},
        "anchors": _anchors(draw, length // 2 - 50, width // 2 - 50),
        "fasteners__pitch": draw.randint(50, 55),
    }


def _pocket_base(draw):
    return {"connectors__count": draw.randint(6, 16), "end_cover": draw.randint(180, 300)}


def _grillage(draw):
    side = draw.randint(2800, 3800)
    return {
        "columns__0__position": side / 2,
        "tiers__0__length": side,
        "tiers__0__section": draw.choice(["ISMB 450", "ISMB 500", "ISMB 550"]),
        "tiers__1__width": side,
        "tiers__1__count": draw.randint(9, 14),
        "soil": {"bearing_capacity": draw.randint(120, 250), "friction": 0.4},
    }


def _column_splice(draw):
    return {
        "flange_plates__thickness": draw.choice([6, 10, 16]),
        "fasteners__type": draw.choice(["bolt", "hsfg"]),
        "fasteners__grade": "8.8",
        "fasteners__pitch": draw.randint(50, 75),
        "machined": draw.random() < 0.7,
    }


# For each type: its sizes, and the greatest of each force that it takes.
_BASE_FORCES = {"moment": 90, "moment_minor": 25, "shear": 80, "shear_minor": 30, "torsion": 4}
_MAKERS = {
    "slab_base": (_slab_base, 900, _BASE_FORCES),
    "gusseted_base": (_gusseted_base, 1400, _BASE_FORCES),
    "pocket_base": (_pocket_base, 1000, {}),
    "grillage": (_grillage, 2200, {"moment": 90, "moment_minor": 60, "shear": 50}),
    "column_splice": (_column_splice, 900, {"moment": 60, "moment_minor": 8, "shear": 40}),
}


def random_forces(draw, element_type):
    _, axial, others = _MAKERS[element_type]
    forces = {name: round(draw.uniform(-most, most), 1) for name, most in others.items()}
    return {"axial": round(draw.uniform(0.3, 1) * axial, 1), **forces}


def random_elements(element_type, code, count):
    """Each element has one service load, and the seeded generator comes with it."""
    for seed in range(count):
        draw = random.Random(f"{element_type} {code} {seed}")
        sizes = _MAKERS[element_type][0](draw)
        element = template(element_type, steel=draw.choice(["E250", "E350"]), **sizes)
        yield under(element, **random_forces(draw, element_type)), draw


def under(element, **forces):
    return {**element, "loads": [{"kind": "service", **forces}]}


def forces_of(element):
    return {name: value for name, value in element["loads"][0].items() if name in FORCES}


def run(element, code, **settings):
    result = check_element(element, code, load_factor=1.5, **settings)
    errors = [each.message for each in result.verdicts if each.status == "error"]
    assert not errors, errors
    return result


def utilisations(element, code):
    """A rule that does not apply counts as 0."""
    return {(each.part, each.rule): each.utilisation or 0 for each in run(element, code).verdicts}
