import json

import pytest

import checker
from tests.support import EXAMPLES, is800, template
from tests.verification.designs import EVERY_KIND, forces_of, random_elements, run, under


def rated(element, code="is800_2007"):
    return checker.rate({"code": code, "load_factor": 1.5, "elements": [element]}).elements[0]


def test_the_2900_kn_grillage_rates_at_its_bottom_tier():
    found = is800("rate", EXAMPLES / "grillage-2900kN.yaml", "--format", "json")
    element = json.loads(found.stdout)["elements"][0]
    assert (found.exit_code, element["element"], element["rule"]) == (1, "G1", "grillage.bending")
    assert element["multiplier"] == pytest.approx(220 / 233.62, abs=1e-4)


def test_a_plates_thickness_goes_as_the_root_of_the_load():
    base = under(template("slab_base", plate__thickness=20, anchors=None), axial=500)
    needed = (3 * 500e3 / (520 * 420) * (110**2 - 85**2 / 4) / 185) ** 0.5
    assert rated(base, "is800_1984").multiplier == pytest.approx((20 / needed) ** 2, rel=1e-4)


@pytest.mark.parametrize(("element_type", "code"), EVERY_KIND)
def test_the_rated_load_passes_and_a_little_more_does_not(element_type, code):
    def failing(element, factor):
        forces = {name: force * factor for name, force in forces_of(element).items()}
        verdicts = run(under(element, **forces), code).verdicts
        return {each.rule for each in verdicts if each.status == "fail"}

    for element, _ in random_elements(element_type, code, 2):
        rating = rated(element, code)
        incurable = {each.rule for each in rating.incurable}
        if rating.at_most:
            assert failing(element, rating.at_most) <= incurable
            assert rating.rule in failing(element, rating.at_most * 1.001)
        else:
            assert failing(element, 1e-3) == incurable != set()


def test_what_no_load_would_cure_is_listed_apart():
    sound, thin = rated(template("pocket_base")), rated(template("pocket_base", end_cover=100))
    assert (thin.multiplier, thin.rule) == (sound.multiplier, "pocket.bearing")
    assert [each.rule for each in thin.incurable] == ["pocket.end-cover"]


def test_an_element_with_an_unchecked_strength_has_no_rating():
    rating = rated(template("slab_base", weld=None))
    assert rating.multiplier is None
    assert rating.at_most > 1
    assert "weld.strength" in [each.rule for each in rating.unchecked]
