"""Missing inputs, and loads and layouts at the limits of the method."""

import pytest

from tests.support import CODES, changed, check_element, template, verdict
from tests.verification.designs import EVERY_KIND, TYPES, random_elements, run, under

every_code = pytest.mark.parametrize("code", CODES)
every_base = pytest.mark.parametrize("element_type", ["slab_base", "gusseted_base"])

# Leaving out one of these describes another structure, which may be sound.
ANOTHER_STRUCTURE = {"anchors", "stiffeners", "connectors", "gusset__angle", "fasteners__end"}


def keys_of(holder, path=()):
    for key, value in enumerate(holder) if isinstance(holder, list) else holder.items():
        if isinstance(key, str):
            yield "__".join((*path, key))
        if key != "loads" and isinstance(value, dict | list):
            yield from keys_of(value, (*path, str(key)))


@pytest.mark.parametrize(("element_type", "code"), EVERY_KIND)
def test_leaving_out_an_input_does_not_turn_a_failure_into_a_pass(element_type, code):
    failing = next(
        element
        for element, _ in random_elements(element_type, code, 30)
        if run(element, code).exit_code == 1
    )
    for key in sorted(set(keys_of(failing)) - ANOTHER_STRUCTURE):
        result = check_element(changed(failing, **{key: None}), code, load_factor=1.5)
        assert result.exit_code != 0, key
        faults = {each.rule for each in result.verdicts if each.status == "error"}
        assert faults <= {"input.error"}, key


@pytest.mark.parametrize(
    ("element_type", "key", "bad"),
    [
        ("slab_base", "weld__flange_length", 25),
        ("slab_base", "weld__size", 3),
        ("slab_base", "weld__web_length", 25),
        ("gusseted_base", "gusset__height", 60),
        ("gusseted_base", "fasteners__count", 8),
        ("gusseted_base", "fasteners__pitch", 40),
        ("gusseted_base", "fasteners__edge", 25),
        ("gusseted_base", "machined", False),
        ("pocket_base", "end_cover", 100),
        ("pocket_base", "connectors__spacing", 60),
        ("grillage", "encasement__cover", 50),
        ("grillage", "encasement__aggregate", 20),
        ("grillage", "encasement__painted", True),
        ("grillage", "separators", False),
        ("grillage", "soil__bearing_capacity", 100),
        ("column_splice", "web_fasteners__edge", 25),
        ("column_splice", "machined", False),
    ],
)
def test_leaving_out_the_one_input_that_fails_leaves_it_unchecked(element_type, key, bad):
    sound = template(element_type)
    assert run(changed(sound, **{key: bad}), "is800_2007").exit_code == 1
    assert run(changed(sound, **{key: None}), "is800_2007").exit_code == 3


def test_leaving_out_the_gauge_is_stated():
    """Published designs seldom give one, so it is the one spacing that may be absent."""
    assert run(template("column_splice", fasteners__gauge=30), "is800_2007").exit_code == 1
    result = run(template("column_splice", fasteners__gauge=None), "is800_2007")
    assert "No gauge is given" in verdict(result, "fastener.min-pitch").message


def test_the_effective_area_is_not_escaped_by_leaving_out_the_web():
    column = {"depth": 350, "width": 250, "flange_thickness": 11.6, "web_thickness": 8.3}
    base = template("slab_base", method="effective_area", column=column, anchors=None)
    base = under(changed(base, plate__thickness=20, pedestal={"concrete": "M20"}), axial=1000)
    assert run(base, "is800_2007").exit_code == 1
    assert run(changed(base, column__web_thickness=None), "is800_2007").exit_code == 1


@every_code
@pytest.mark.parametrize("element_type", TYPES)
def test_zero_load_stresses_nothing(element_type, code):
    result = run(under(template(element_type), axial=0), code)
    assert result.counts["fail"] == 0
    assert [each.rule for each in result.verdicts if each.load and each.utilisation] == []


@every_code
@pytest.mark.parametrize("element_type", TYPES)
def test_no_load_at_all_is_not_a_pass(element_type, code):
    assert run(template(element_type, loads=None), code).exit_code == 3


def unanchored(element_type):
    return {key: value for key, value in template(element_type).items() if key != "anchors"}


@every_code
@pytest.mark.parametrize("element_type", TYPES[:4])
def test_uplift_with_nothing_to_hold_it_is_not_a_pass(element_type, code):
    assert run(under(unanchored(element_type), axial=-1), code).exit_code in (1, 3)


@every_code
@every_base
@pytest.mark.parametrize(("moment", "side"), [("moment", "length"), ("moment_minor", "width")])
@pytest.mark.parametrize(
    ("reach", "rule"),
    [(0.9999, "base.pedestal-bearing"), (1, "base.equilibrium"), (1.0001, "base.equilibrium")],
)
def test_a_resultant_at_the_edge_fails(element_type, code, moment, side, reach, rule):
    base = unanchored(element_type)
    forces = {"axial": 100, moment: reach * base["plate"][side] / 20}
    assert verdict(run(under(base, **forces), code), rule).status == "fail"


def anchored_in_one_line(element_type):
    """Two anchors on the minor axis, clear of the column."""
    anchors = {"diameter": 24, "grade": "4.6", "embedment": 600}
    return template(element_type, anchors={**anchors, "along": [0], "across": [-160, 160]})


@every_code
@every_base
def test_anchors_in_one_line_share_a_pure_uplift(element_type, code):
    result = run(under(anchored_in_one_line(element_type), axial=-40), code)
    factor = 1.5 if code == "is800_2007" else 1
    assert verdict(result, "anchor.tension").demand == pytest.approx(20 * factor)


@every_code
@every_base
def test_anchors_in_one_line_resist_a_moment_about_it_by_levering(element_type, code):
    base = anchored_in_one_line(element_type)
    result = run(under(base, moment=60), code)
    # The bearing's resultant lies in the outer third of half the plate.
    pull = 60 * (1.5 if code == "is800_2007" else 1) / 2 / (base["plate"]["length"] / 2000)
    assert pull < verdict(result, "anchor.tension").demand < 1.5 * pull
    assert result.exit_code == 1


@pytest.mark.parametrize(
    ("service", "factored", "hidden"),
    [(1700, 1500, ["S"]), (800, 2550, ["F"]), (1700, 2550, []), (1700, 2040, [])],
)
def test_a_light_load_of_one_kind_does_not_hide_a_heavy_one_of_the_other(service, factored, hidden):
    loads = [
        {"name": "S", "kind": "service", "axial": service},
        {"name": "F", "kind": "factored", "axial": factored},
    ]
    verdicts = run(template("grillage", loads=loads), "is800_2007").verdicts
    assert [each.load for each in verdicts if each.rule == "load.unmatched"] == hidden
