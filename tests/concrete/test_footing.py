"""A footing agrees with separate calculations, and has the symmetries that a pad has."""

import random

import pytest

import checker
from checker.reports.formats import render
from tests.concrete.footings import (
    demands_by_cells,
    random_footing,
    random_footings,
    random_load,
    shed,
)
from tests.engine.batching import both_ways, whole
from tests.reports.test_working import redo
from tests.support import EXAMPLES, changed, check_element, figures_of, template, verdict


def checked(element):
    return check_element(element, load_factor=1.5)


def test_bending_and_shear_agree_with_a_sum_over_cells():
    compared = hogging = 0
    for footing in random_footings(40, seed=1):
        if (expected := demands_by_cells(footing)) is None:
            continue
        result = checked(footing)
        for (rule, part), demand in expected.items():
            found = verdict(result, rule, part).demand
            assert found == pytest.approx(demand, rel=3e-3, abs=0.02 * (rule == "rc.bending"))
        compared += 1
        hogging += ("rc.bending", "along_top") in expected
    assert compared > 20
    assert hogging > 4


@pytest.mark.parametrize("mirrored", [("moment", "shear"), ("moment_minor", "shear_minor")])
def test_a_mirrored_load_changes_no_verdict(mirrored):
    for footing in random_footings(12, seed=2):
        (load,) = footing["loads"]
        other = {key: -value if key in mirrored else value for key, value in load.items()}
        assert figures_of(checked(changed(footing, loads=[other]))) == figures_of(checked(footing))


def test_a_quarter_turn_changes_nothing_in_the_soil():
    turn = {"moment": "moment_minor", "shear": "shear_minor", "length": "width"}
    turn |= {new: old for old, new in turn.items()}

    def turned(keys):
        return {turn.get(key, key): value for key, value in keys.items()}

    for footing in random_footings(12, seed=3):
        other = turned(footing)
        other |= {"column": turned(footing["column"]), "loads": [turned(footing["loads"][0])]}
        before, after = checked(footing), checked(other)
        for name in ("soil-bearing", "overturning", "sliding", "uplift", "punching"):
            first, second = (verdict(each, f"footing.{name}") for each in (before, after))
            assert first.status == second.status
            assert first.utilisation == pytest.approx(second.utilisation)


@pytest.mark.parametrize("under_a_base", [False, True])
def test_a_batch_finds_what_one_case_at_a_time_finds(under_a_base, monkeypatch):
    draw, elements = random.Random(4), []
    odd = [{}, {"along_top": None}, {"across": "none"}, {"dowels": None}, {"soil": None}, {}]
    for number, lacking in enumerate(odd):
        element = changed(random_footing(draw), **lacking)
        if under_a_base:
            own = ("id", "type", "column", "loads")
            element = shed(footing={key: it for key, it in element.items() if key not in own})
        loads = [random_load(draw, kind) for kind in ["factored"] * 4 + ["service"] * 2]
        loads += [{"name": it, **random_load(draw, it)} for it in ("dead", "wind")] * (number % 2)
        elements.append({**element, "id": f"E{number}", "loads": loads})
    together, alone = both_ways(monkeypatch, {"code": "is800_2007", "elements": elements})
    assert together.counts["error"] == 0
    assert whole(together) == whole(alone)


def test_the_working_can_be_redone_however_the_pad_lifts():
    pad = changed(random_footing(random.Random(5)), length=3000, width=2400)
    forces = [(0, 0), (90, 40), (-330, 0), (0, 260), (300, -170), (380, 0.01), (-0.3, 300)]
    for moment, minor in forces:
        load = {"kind": "factored", "axial": 250, "moment": moment, "moment_minor": minor}
        result = checked(changed(pad, loads=[load]))
        count, wrong = redo(result)
        assert count > 80
        assert wrong == []
        assert "DOES NOT HOLD" not in render("html", result)


def test_the_report_has_the_published_lengths_of_bar_and_of_bearing():
    html = render("html", checker.check(EXAMPLES / "rc-footings.yaml"))
    assert "5812 mm in bearing" in html  # Printed as 5.811 m.
    assert ">677<" in html


def test_a_base_is_followed_to_the_soil_by_hand():
    result = check_element(shed())
    weight = (25 * 0.45 + 18) * 3 * 2.2 + (25 * 1.2 - 18) * 0.7 * 0.55
    holds, height = 0.9 * (90 + weight), 1.2 + 0.45
    overturning = 1.2 * (10 + 5 * height) + 1.4 * (35 + 22 * height + 100 * 1.5)
    expected = {
        "overturning": (overturning, holds * 1.5),
        "uplift": (140, holds),
        "dowel-anchorage": (16 * 435 / (4 * 2.24), 376 + 8 * 16 + 350),
        "dowels": (0.005 * 700 * 550, 12 * 201.062),
    }
    for name, figures in expected.items():
        found = verdict(result, f"footing.{name}")
        assert (found.demand, found.capacity) == pytest.approx(figures, rel=1e-5)
    assert verdict(result, "footing.overturning").load == "DL + WL"
    assert verdict(result, "rc.cover", "footing").status == "pass"
    html = render("html", result)
    for words in (
        "Plan of the footing",
        "Soil pressure across the pad",
        "Pressure along the plate",
    ):
        assert words in html


def test_stability_takes_live_and_wind_load_whole_and_the_soil_does_not():
    loads = [
        {"name": "D", "kind": "dead", "axial": 400},
        {"name": "L", "kind": "live", "axial": 300, "moment": 50},
        {"name": "W", "kind": "wind", "moment": 80},
    ]
    result = check_element(template("rc_footing", loads=loads))
    overturning, bearing = (
        verdict(result, f"footing.{it}") for it in ("overturning", "soil-bearing")
    )
    assert (overturning.load, overturning.demand) == ("D + L + W", pytest.approx(1.4 * 130))
    assert bearing.load == "D + 0.8 L + 0.8 W"


def test_a_pad_that_tips_fails_and_gives_no_error():
    result = checked(
        template("rc_footing", loads=[{"kind": "service", "axial": 10, "moment": 900}])
    )
    for name in ("soil-bearing", "overturning", "equilibrium"):
        assert verdict(result, f"footing.{name}").status == "fail"
    assert result.counts["error"] == 0


@pytest.mark.parametrize(("bars", "status"), [({}, "unchecked"), ({"along_top": "none"}, "fail")])
def test_uplift_needs_top_bars(bars, status):
    result = checked(template("rc_footing", loads=[{"kind": "factored", "axial": -60}], **bars))
    assert verdict(result, "rc.bending", "along_top").status == status


@pytest.mark.parametrize("key", ["along", "across", "dowels", "dowel_leg", "soil"])
def test_a_key_that_is_left_out_is_named_as_missing(key):
    result = check_element(template("rc_footing", **{key: None}))
    assert result.exit_code == 3
    assert any(name.startswith(key) for each in result.verdicts for name in each.missing)


def test_a_pedestal_with_no_height_leaves_the_soil_unchecked():
    found = verdict(check_element(shed(pedestal__height=None)), "footing.soil-bearing")
    assert (found.status, found.missing) == ("unchecked", ("pedestal.height",))


def test_the_pedestals_bars_keep_their_own_grade_in_the_pad():
    found = verdict(check_element(shed(footing__rebar="Fe415")), "footing.dowel-anchorage")
    assert found.demand == pytest.approx(16 * 0.87 * 500 / (4 * 2.24))


@pytest.mark.parametrize(("dowels", "status"), [("8-20", "pass"), ("10-16", "unchecked")])
def test_dowels_weaker_than_the_pedestals_bars_are_not_passed(dowels, status):
    result = check_element(shed(footing__dowels=dowels))
    assert verdict(result, "footing.dowel-continuity").status == status


def test_the_check_stops_below_whatever_is_given():
    def stops(element):
        return " ".join(check_element(element).designs[0].not_covered)

    assert "foundation below" in stops(template("slab_base"))
    assert "foundation below" in stops(shed(footing=None))
    assert "foundation below" not in stops(shed())
    assert "Settlement" in stops(shed())
