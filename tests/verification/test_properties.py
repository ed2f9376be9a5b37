"""What must hold for any design, on seeded random ones of every type and edition."""

from itertools import pairwise

import pytest

from tests.support import changed
from tests.verification.designs import (
    EVERY_KIND,
    forces_of,
    random_elements,
    random_forces,
    run,
    under,
    utilisations,
)

every_kind = pytest.mark.parametrize(("element_type", "code"), EVERY_KIND)
kinds_with_moment = pytest.mark.parametrize(
    ("element_type", "code"), [kind for kind in EVERY_KIND if kind[0] != "pocket_base"]
)


def assert_same_verdicts(first, second, code, apart=(), **settings):
    def outcomes(element):
        # Typed service loads are of no use to most limit-state rules, and draw this warning.
        result = run(element, code, **settings)
        found = [
            each for each in result.verdicts if not each.rule.startswith(("load.unused", *apart))
        ]
        return (
            {(each.part, each.rule): each.status for each in found},
            {(each.part, each.rule): each.utilisation or 0 for each in found},
        )

    (expected, expected_ratios), (found, ratios) = outcomes(first), outcomes(second)
    assert found == expected
    assert ratios == pytest.approx(expected_ratios, rel=1e-6, abs=1e-6)


# Each unit with its size in the key's own bare unit.
LENGTH = {"m": 1000, "cm": 10, "in": 25.4, "ft": 304.8}
FORCE = {"N": 1e-3, "t": 9.80665, "kg": 9.80665e-3, "kip": 4.4482216152605}
MOMENT = {"N-mm": 1e-6, "t-m": 9.80665, "kg-cm": 9.80665e-5}
SOIL = {"t/m2": 9.80665, "kg/cm2": 98.0665, "MPa": 1000}
UNITS = {
    **dict.fromkeys(("axial", "shear", "shear_minor"), FORCE),
    **dict.fromkeys(("moment", "moment_minor", "torsion"), MOMENT),
    **dict.fromkeys(("count", "rows", "friction"), None),
    "bearing_capacity": SOIL,
}


def in_other_units(value, draw, key=None):
    if isinstance(value, dict):
        return {name: in_other_units(each, draw, name) for name, each in value.items()}
    if isinstance(value, list):
        return [in_other_units(each, draw, key) for each in value]
    units = UNITS.get(key, LENGTH)
    if isinstance(value, str | bool) or units is None:
        return value
    unit = draw.choice(list(units))
    return f"{value / units[unit]!r} {unit}"


@every_kind
def test_other_units_give_the_same_verdicts(element_type, code):
    for element, draw in random_elements(element_type, code, 4):
        assert_same_verdicts(element, in_other_units(element, draw), code)


@every_kind
def test_more_concentric_load_never_lowers_a_utilisation(element_type, code):
    """With moment or shear it may: compression relieves anchors and adds friction."""
    for element, _ in random_elements(element_type, code, 2):
        axial = forces_of(element)["axial"]
        results = [run(under(element, axial=axial * step), code) for step in (0.1, 0.6, 1, 1.7, 4)]
        for lighter, heavier in pairwise(results):
            assert heavier.exit_code >= lighter.exit_code
            for before, after in zip(lighter.verdicts, heavier.verdicts, strict=True):
                if None not in (before.utilisation, after.utilisation):
                    assert after.utilisation >= before.utilisation, before.rule


def mirrored(element, axis):
    """The element and its load, reflected along (0) or across (1) the web."""
    flipped = (("moment", "shear"), ("moment_minor", "shear_minor"))[axis]
    forces = forces_of(element)
    forces |= {name: -forces[name] for name in (*flipped, "torsion") if name in forces}
    image = changed(under(element, **forces))
    for position in image.get("anchors", {}).get("positions", ()):
        position[axis] *= -1
    if axis == 1 and "stiffeners" in image:
        image["stiffeners"]["across"] = [-offset for offset in image["stiffeners"]["across"]]
    if axis == 0 and "columns" in image:
        column = image["columns"][0]
        column["position"] = image["tiers"][0]["length"] - column["position"]
    return image


@kinds_with_moment
def test_a_mirror_image_has_the_same_verdicts(element_type, code):
    for element, draw in random_elements(element_type, code, 3):
        if element_type == "grillage":
            element["columns"][0]["position"] += draw.randint(-150, 150)
        for axis in (0, 1):
            assert_same_verdicts(element, mirrored(element, axis), code)


@kinds_with_moment
@pytest.mark.parametrize("moment", ["moment", "moment_minor"])
def test_no_utilisation_jumps_as_a_moment_leaves_zero(element_type, code, moment):
    for element, _ in random_elements(element_type, code, 2):
        axial = forces_of(element)["axial"]
        without = utilisations(under(element, axial=axial), code)
        slight = utilisations(under(element, axial=axial, **{moment: 1e-4}), code)
        assert slight == pytest.approx(without, abs=1e-4)


@pytest.mark.parametrize(
    ("element_type", "code"),
    [
        ("slab_base", "is800_2007"),
        ("slab_base", "is800_1984"),
        ("gusseted_base", "is800_2007_wsm"),
        ("column_splice", "is800_2007"),
        ("grillage", "is800_1962"),
    ],
)
def test_no_utilisation_jumps_as_a_moment_goes_on_rising(element_type, code):
    """A steep rise shrinks with its interval, and a jump does not."""
    ((element, _),) = random_elements(element_type, code, 1)
    if "anchors" in element:
        # A cone that bars might help has no utilisation beyond 1.
        element = changed(element, pedestal__reinforced=False)

    def at(moment):
        return moment, utilisations(under(element, axial=400, moment=moment), code)

    def rise(pair):
        (_, before), (_, after) = pair
        return max(abs(after[rule] - before[rule]) for rule in before)

    points = [at(moment) for moment in range(0, 181, 15)]
    for _ in range(14):
        low, high = max(pairwise(points), key=rise)
        points = [low, at((low[0] + high[0]) / 2), high]
    assert max(map(rise, pairwise(points))) < 0.005


# Factors on dead, live and wind or earthquake load.
FACTORED = [(1.5, 1.5, 0), (1.2, 1.2, 0.6), (1.2, 1.2, 1.2), (1.5, 0, 1.5), (0.9, 0, 1.5)]
FACTORED += [(0.9, 1.5, 0), (0.9, 1.2, 1.2)]
STABILITY = [(0.6, 1, 0), (0.6, 0, 1)]
SERVICE = [(1, 1, 0), (1, 0, 1), (1, 1, 1)]
SERVICE_IN_LIMIT_STATE = [(1, 1, 0), (1, 0, 1), (1, 0.8, 0.8)]


def typed_combinations(cases, lateral, code, element_type):
    tables = {"service": SERVICE if element_type == "grillage" else SERVICE + STABILITY}
    if code == "is800_2007":
        tables = {"service": SERVICE_IN_LIMIT_STATE, "factored": FACTORED}
    signs = (1, -1) if lateral == "earthquake" else (1,)
    for kind, table in tables.items():
        for factors in sorted(
            {(d, live, w * sign) for d, q, w in table for sign in signs for live in (q, 0)}
        ):
            forces = {
                name: sum(factor * case[name] for factor, case in zip(factors, cases, strict=True))
                for name in cases[0]
            }
            includes = [
                word for word, factor in zip(("live", lateral), factors[1:], strict=True) if factor
            ]
            yield {"kind": kind, "includes": includes, **forces}


@every_kind
@pytest.mark.parametrize("lateral", ["wind", "earthquake"])
def test_a_combination_and_its_forces_typed_give_the_same_verdicts(element_type, code, lateral):
    for element, draw in random_elements(element_type, code, 1):
        cases = [random_forces(draw, element_type) for _ in range(3)]
        # A typed load cannot tell a grillage its imposed uplift, which overturning factors apart.
        cases[2]["axial"] *= 0 if element_type == "grillage" else -0.3
        kinds = ("dead", "live", lateral)
        combined = [{"kind": kind, **case} for kind, case in zip(kinds, cases, strict=True)]
        typed = list(typed_combinations(cases, lateral, code, element_type))
        # A typed load cannot say that it is for stability, where friction is not divided and the
        # column is not judged.
        alike = {"parameters": {"sliding_safety": 1}, "apart": ["column."]}
        pair = {**element, "loads": combined}, {**element, "loads": typed}
        assert_same_verdicts(*pair, code, **alike)
