"""What expressions and rules mean, seen through an office's rule on a 32 mm plate."""

import pytest

from tests.rulesets.conftest import ON_2007, SOURCE
from tests.support import check_element, is800, template, verdict

LOADS = [
    {"name": "heavy", "kind": "factored", "axial": 900},
    {"name": "light", "kind": "factored", "axial": 300, "moment": 20},
]


def judged(folder, **changes):
    element = template("slab_base", **{"plate__thickness": 32, "loads": LOADS, **changes})
    return verdict(check_element(element, "office", rules=folder), "office.rule")


@pytest.mark.parametrize(
    ("expression", "millimetres"),
    [
        ("2 * 3 mm + 0.4 cm", 10),
        ("2^3 * 1 mm", 8),
        ("20 mm + -2^2 * 1 mm", 16),
        ("24 mm / 2 / 3", 4),
        ("sqrt(9 mm2 + (4 mm)^2)", 5),
        ("(27 mm3)^(1/3)", 3),
        ("6 kN / (2 MPa * 1 m)", 3),
        ("max(1 mm, min(7 mm, 5 mm), 0)", 5),
        ("ceil(2.1) * 1 mm + floor(0.3 / 0.1) * 1 mm", 6),
        ("1 mm if 1 > 2 else 2 mm if not false else 3 mm", 2),
        ("default(shear_key.depth, 9 mm)", 9),
        ("default(plate.thickness, 9 mm)", 32),
        ("4 mm if true else shear_key.depth / 0", 4),
    ],
)
def test_arithmetic(office, expression, millimetres):
    found = judged(office({"check": f"({expression}) <= 1000 mm"}))
    assert (found.demand, found.unit) == (pytest.approx(millimetres), "mm")


@pytest.mark.parametrize(
    ("rule", "status"),
    [
        ({"check": "plate.thickness <= 32 mm"}, "pass"),
        ({"check": "plate.thickness < 32 mm"}, "fail"),
        ({"check": "plate.thickness <= 31.99999999 mm"}, "pass"),
        ({"check": "plate.thickness <= 31.9999 mm"}, "fail"),
        ({"check": "plate.thickness <= 0"}, "fail"),
        ({"check": "plate.thickness <= -40 mm"}, "fail"),
        ({"check": "plate.thickness <= 1 mm", "advice": True}, "warning"),
        ({"check": "plate.thickness <= 1 mm", "when": "not machined"}, "not_applicable"),
        ({"check": "shear_key.depth <= 1 m"}, "unchecked"),
        ({"check": "min(shear_key.depth, 1 mm) <= 1 m"}, "unchecked"),
        ({"check": "0 * shear_key.depth <= 1 m"}, "unchecked"),
        ({"require": "true", "when": "shear_key.depth > 0"}, "unchecked"),
        ({"require": "shear_key.depth > 0 or true"}, "pass"),
        ({"require": "shear_key.depth > 0 and true"}, "unchecked"),
        ({"require": "shear_key.depth > 0 and false"}, "fail"),
        ({"require": "not shear_key.depth > 0"}, "unchecked"),
        ({"require": "true", "provided": "unchecked('why')"}, "unchecked"),
        ({"require": "false", "provided": "unchecked('why')"}, "fail"),
        ({"require": "true", "provided": "false"}, "fail"),
        ({"check": "min(1, 1 / (1 - 1)) <= 2"}, "error"),
        ({"check": "min(1, sqrt(1 - 5)) <= 2"}, "error"),
        ({"check": "(1 - 5)^0.5 <= 2"}, "error"),
        ({"check": "min(1, 1e300 * 1e300) <= 2"}, "error"),
        ({"check": "((1e30^12)^12) <= 2"}, "error"),
        ({"check": "1 / (1 - 1) <= 2", "advice": True}, "error"),
    ],
)
def test_status(office, rule, status):
    assert judged(office(rule)).status == status


@pytest.mark.parametrize(("thickness", "status"), [(32, "pass"), (8, "fail")])
def test_a_rule_can_ask_whether_another_passes(office, thickness, status):
    folder = office({"require": "passes('slab.thicker-than-flange')"}, ON_2007)
    assert judged(folder, plate__thickness=thickness).status == status


def test_a_missing_input_is_named(office):
    assert judged(office({"check": "shear_key.depth <= 1 m"})).missing == ("shear_key",)


def test_a_minimum_gives_required_over_provided(office):
    assert judged(office({"check": "plate.thickness >= 40 mm"})).utilisation == 1.25


def test_a_failure_with_no_finite_ratio_has_no_utilisation(office):
    assert judged(office({"check": "plate.thickness <= 0"})).utilisation is None


def test_the_worst_load_governs(office):
    found = judged(office({"check": "load.moment / load.axial <= 100 mm"}))
    assert (found.load, found.utilisation) == ("light", pytest.approx(20e3 / 300 / 100))


@pytest.mark.parametrize(
    ("lookup", "key", "value"),
    [
        ("exact", 20, 4),
        ("exact", 15, None),
        ("linear", 15, 3),
        ("linear", 21, None),
        ("linear", 9, None),
        ("up_to", 5, 2),
        ("up_to", 11, 4),
        ("up_to", 21, None),
        ("from", 19, 2),
        ("from", 99, 4),
        ("from", 9, None),
    ],
)
def test_a_table_gives_nothing_outside_its_rows(office, lookup, key, value):
    table = {"label": "Factor", "lookup": lookup, "rows": {10: 2, 20: 4}, "source": SOURCE}
    found = judged(office({"check": f"factor({key}) <= 9"}, tables={"factor": table}))
    assert (found.status, found.demand) == ("pass" if value else "unchecked", value)


def test_a_verdict_shows_the_weakest_evidence_on_the_branch_that_it_took(office):
    recalled = {"is": "40 mm", "label": "Limit", "source": SOURCE | {"evidence": "unconfirmed"}}
    rule = {"check": "plate.thickness <= (recalled if machined else 40 mm)"}
    folder = office(rule, parameters={"recalled": recalled})
    assert judged(folder, machined=True).evidence == "unconfirmed"
    assert judged(folder, machined=False).evidence == "text"


def test_a_design_s_override_is_used_and_shown_as_stated(office):
    limit = {"is": "40 mm", "label": "Limit", "source": SOURCE}
    folder = office({"check": "plate.thickness <= limit"}, parameters={"limit": limit})
    element = template("slab_base", plate__thickness=32)
    result = check_element(element, "office", rules=folder, parameters={"limit": "3 cm"})
    found = verdict(result, "office.rule")
    assert (found.status, found.stated) == ("fail", ("limit = 30 mm",))
    assert result.designs[0].parameters == {"limit": "30 mm"}


def test_an_extra_input_is_read_with_its_unit(office):
    inputs = {"grout": {"label": "Grout", "unit": "mm"}}
    folder = office({"check": "extra.grout <= 50 mm"}, inputs=inputs)
    assert judged(folder, extra={"grout": "2 in"}).demand == pytest.approx(50.8)
    assert judged(folder).missing == ("extra.grout",)
    element = template("slab_base", extra={"grout": "2 kN"})
    assert check_element(element, "office", rules=folder).exit_code == 2


def test_an_example_that_does_not_hold_fails_the_test_command(office):
    example = {"name": "Wrong", "given": {"plate.thickness": 20}, "status": "pass"}
    rule = {"check": "plate.thickness >= 16 mm", "examples": [example | {"utilisation": "0.81"}]}
    run = is800("test", office(rule))
    assert run.exit_code == 1
    assert "the utilisation is 0.8, not 0.81" in run.stdout


def test_a_set_with_no_examples_has_not_passed_its_tests(office):
    assert is800("test", office({"require": "true"})).exit_code == 3
