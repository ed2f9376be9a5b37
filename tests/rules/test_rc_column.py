"""Concrete columns and pedestals, from the design file to the verdict."""

import math
import random
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import checker
from checker.mechanics.column_section import bars_of
from checker.mechanics.interaction import moment_at, section_utilisation
from checker.reports.formats import render
from tests.engine.batching import both_ways, whole
from tests.reports.test_working import redo
from tests.support import (
    EXAMPLES,
    changed,
    check_element,
    errors_of,
    is800,
    template,
    verdict,
    write_design,
)

STRENGTH = "rc-column.strength"
PEDESTAL = {"concrete": "M25", "length": 750, "width": 650, "height": 1200, "cover": 50}
PEDESTAL |= {"rebar": "Fe500", "bars": "12-20", "ties": "8 @ 150"}


def column(**changes):
    return template("rc_column", **changes)


def base(**changes):
    return changed(template("slab_base", pedestal=PEDESTAL), **changes)


def factored(name="ULS", **forces):
    return {"name": name, "kind": "factored", **forces}


def step(found, name):
    trace = found.trace
    return trace.scope().value(trace.program.linker.lookup(name, trace.rule.merged.steps))


def published(name):
    return verdict(checker.check(EXAMPLES / "rc-columns.yaml"), STRENGTH, element=name)


def test_the_books_point_on_the_uniaxial_curve_is_on_ours():
    section = step(published("UNIAXIAL"), "section_col")
    assert section_utilisation(section, 1143.1e3, 206.4e6, 0.0) == pytest.approx(1, abs=0.005)


def test_the_books_chart_reading_is_within_six_per_cent():
    # It reads 102.4 kN·m at 2.5 % of steel. A separate calculation gives 107.7.
    section = step(published("BIAXIAL"), "section_col")
    section = section._replace(corner_area=4000 / 12, side_area=4000 / 12)
    assert moment_at(section, 2000e3)[0] == pytest.approx(107.7e6, rel=0.002)


def test_only_the_slender_axis_takes_an_additional_moment():
    found = published("SLENDER")
    assert (step(found, "slender_x_col"), step(found, "slender_y_col")) == (False, True)
    # The source adds this about the major axis too.
    assert step(found, "M_ax") / step(found, "k_x") == pytest.approx(50.39e6, rel=0.001)
    assert step(found, "M_ux") == pytest.approx(2000e3 * (5500 / 500 + 600 / 30))
    assert step(found, "M_ay") / step(found, "k_y") == pytest.approx(2000e3 * 0.2 * 13.75**2)


@pytest.mark.parametrize(
    ("changes", "faces"),
    [
        ({"bars": "4-20"}, (2, 2)),
        ({"bars": "5-20"}, (2, 2)),
        ({"bars": "8-20"}, (2, 4)),
        ({"bars": "10-20"}, (3, 4)),
        ({"bars": "6-20", "depth": 300}, (2, 3)),
        ({"bars": "4-25 + 4-12", "per_face": [4, 2]}, (4, 2)),
    ],
)
def test_the_bars_that_are_drawn_are_those_that_are_analysed(changes, faces):
    found = verdict(check_element(column(**changes)), STRENGTH)
    cage = found.trace.entry.element.cage
    assert (cage.on_width, cage.on_depth) == faces
    drawn = [(*centre, math.pi * size**2 / 4) for centre, size in cage.bars]
    for ours, theirs in zip(drawn, bars_of(step(found, "section_col")), strict=True):
        assert ours == pytest.approx(theirs)


def test_an_odd_bar_counts_in_the_percentages_only():
    four, five = (check_element(column(bars=bars)) for bars in ("4-20", "5-20"))
    assert verdict(five, STRENGTH).utilisation == verdict(four, STRENGTH).utilisation
    assert verdict(five, "rc-column.max-steel").demand == pytest.approx(500 * math.pi)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bars": "3-20"}, "four corners"),
        ({"bars": "none"}, "four corners"),
        ({"bars": "2-25 + 2-20"}, "of one size"),
        ({"bars": "6-20 + 2-16"}, "of one size"),
        ({"per_face": [3, 4]}, "hold 10 bars, but there are 8"),
        ({"per_face": [3]}, "two numbers"),
        ({"cover": 130}, "leaves nothing of 300 mm"),
        ({"ties": "1L-8 @ 150"}, "two legs"),
        ({"effective_length": [3000, 3000, 3000]}, "one length or two"),
        ({"length": 3.6}, "if you mean metres"),
        ({"own_weight": True}, "not added"),
        ({"concrete": "M60"}, "M10 to M55"),
        ({"loads__0__end_ratio": [0.5]}, "two numbers"),
        ({"loads__0__end_ratio": [2, 1]}, "outside the range"),
        ({"loads__0__end_ratio": [0, 0], "loads__0__kind": "dead"}, "cannot be combined"),
    ],
)
def test_a_column_that_cannot_be_built_is_a_located_error(changes, words, here):
    path = write_design("c.yaml", column(**changes))
    (error,) = errors_of(checker.check(path))
    assert words in error
    key = next(iter(changes)).split("__")[-1]
    lines = Path(path).read_text("utf-8").splitlines()
    line = int(error.split(":")[1])
    assert any(f"{key}:" in each for each in lines[line - 2 : line])


@pytest.mark.parametrize("key", ["bars", "ties", "effective_length"])
def test_a_missing_input_leaves_the_strength_unchecked(key):
    found = verdict(check_element(column(**{key: None})), STRENGTH)
    assert (found.status, found.missing) == ("unchecked", (key,))


@pytest.mark.parametrize("key", ["height", "cover", "rebar", "bars", "ties", "concrete"])
def test_so_it_does_a_pedestals(key):
    found = verdict(check_element(base(**{f"pedestal__{key}": None})), STRENGTH)
    assert (found.status, found.missing) == ("unchecked", (f"pedestal.{key}",))


def test_no_ties_fail_their_rules():
    result = check_element(column(ties="none"))
    failing = {each.rule for each in result.verdicts if each.status == "fail"}
    assert failing == {"rc-column.tie-size", "rc-column.tie-pitch"}
    assert not errors_of(result)


def test_torsion_on_a_column_is_unchecked():
    result = check_element(column(loads__0__torsion=5))
    (found,) = (each for each in result.verdicts if each.status == "unchecked")
    assert "torsion" in found.message


def test_the_limits_of_the_check_are_listed_only_where_they_bear():
    def listed(element, words):
        return any(words in line for line in check_element(element).designs[0].not_covered)

    assert listed(column(), "Cross-ties")
    assert not listed(column(bars="4-25"), "Cross-ties")
    eight = {"bars": "8-20", "per_face": [3, 3]}
    assert listed(column(**eight, ties="8 @ 200"), "Cross-ties")
    assert not listed(column(**eight, ties="3L-8 @ 200"), "Cross-ties")
    assert listed(base(loads__0__torsion=1), "Torsion in the pedestal")
    assert listed(base(loads__2__kind="earthquake"), "IS 13920")
    axial = base(loads=[factored(axial=500)])
    assert not listed(axial, "Torsion in the pedestal")
    assert not listed(base(), "IS 13920")


def test_one_load_that_cracks_a_pedestal_makes_its_bars_count_under_all():
    def least(*loads):
        element = base(pedestal__height=900, pedestal__bars="8-16", loads=list(loads))
        return verdict(check_element(element), "rc-column.min-steel")

    heavy = factored("heavy", axial=2000)
    assert (least(heavy).status, least(heavy).demand) == ("pass", pytest.approx(731.25))
    # 100 kN over the area is 0.205 MPa. The shear's moment at the foot gives 0.222.
    found = least(heavy, factored("wind", axial=100, shear=15))
    assert found.status == "warning"
    assert found.demand == pytest.approx(0.008 * 2000e3 / (0.3968 * 25 + 0.00536 * 500))


def test_a_failure_is_put_down_to_practice_only_where_the_clause_would_pass():
    def shear(force):
        element = column(loads=[factored(axial=-10, shear=force)])
        return verdict(check_element(element), "rc-column.shear")

    # The ties carry 80 kN, and the concrete would add about 56.
    assert (shear(100).status, shear(100).basis) == ("fail", "practice")
    assert (shear(200).status, shear(200).basis) == ("fail", "code")
    light = base(pedestal__height=900, pedestal__bars="4-12", loads=[factored(axial=500)])
    found = verdict(check_element(light), "rc-column.min-steel")
    assert (found.status, found.basis) == ("fail", "code")


@pytest.mark.parametrize("element_type", ["pocket_base", "grillage"])
def test_other_types_refuse_a_pedestals_bars(element_type):
    element = template(element_type)
    element["pedestal"] = {**element.get("pedestal", {}), "bars": "8-16"}
    assert "bars" in errors_of(check_element(element))[0]


def test_a_reinforced_pedestal_needs_its_size_and_a_plain_one_takes_no_exposure():
    unsized = base(pedestal__length=None, pedestal__width=None)
    assert "needs its size" in errors_of(check_element(unsized))[0]
    plain = template("slab_base", pedestal__exposure="severe")
    assert "used only where" in errors_of(check_element(plain))[0]


def test_a_gusseted_bases_pedestal_is_checked_and_drawn_too():
    pedestal = PEDESTAL | {"length": 1000, "width": 900, "bars": "16-20"}
    result = check_element(template("gusseted_base", pedestal=pedestal))
    assert verdict(result, STRENGTH).status == "pass"
    assert "Section through the pedestal" in render("html", result)


def test_a_plain_base_is_not_judged_by_the_concrete_rules():
    assert {each.code for each in check_element(template("slab_base")).verdicts} == {"is800_2007"}


def test_one_column_needs_no_numpy(here):
    path = write_design("c.yaml", column())
    command = [sys.executable, "-X", "importtime", "-m", "checker", "check", Path(path).resolve()]
    run = subprocess.run(command, capture_output=True, text=True, check=True, cwd=EXAMPLES.parent)
    assert "numpy" not in {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}


def test_a_column_takes_its_loads_from_a_reaction_file(here):
    header = "Node,L/C,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm"
    Path("r.csv").write_text(f"{header}\n1,101,-30,1200,0,20,0,90\n", encoding="utf-8")
    linked = column(loads=None, supports=[1], web_along="X")
    path = write_design(
        "c.yaml", linked, reactions={"file": "r.csv", "factored": [101], "vertical": "y"}
    )
    result = checker.check(path)
    typed = column(loads=[factored(axial=1200, moment=90, moment_minor=20, shear=30)])
    for rule in (STRENGTH, "rc-column.shear"):
        assert verdict(result, rule).utilisation == verdict(check_element(typed), rule).utilisation
    assert any("at its head" in note for note in result.designs[0].notes)


def random_member(draw, make, number):
    keys = {
        "bars": draw.choice(["4-20", "9-16", "4-25 + 8-16", "14-20"]),
        "rebar": draw.choice(["Fe250", "Fe415", "Fe500"]),
        "concrete": draw.choice(["M20", "M35"]),
        "ties": draw.choice(["8 @ 150", "10 @ 200", "8 @ 100", "none", None]),
    }
    loads = []
    for index in range(8):
        forces = {"moment": 150, "moment_minor": 60, "shear": 60, "shear_minor": 40}
        forces = {key: draw.choice([0, 0.05, 1]) * draw.uniform(-n, n) for key, n in forces.items()}
        loads.append(factored(f"L{index}", axial=draw.choice([-200, 0, 600, 2500]), **forces))
    if make is column:
        keys |= {"width": draw.choice([300, 500]), "effective_length": draw.choice([3000, 6500])}
        keys["length"] = draw.choice([3000, 7000])
        for load in loads[::3]:
            load["end_ratio"] = [draw.uniform(-1, 1), draw.choice([0, 1])]
    else:
        keys["height"] = draw.choice([600, 1500, 4200])
        keys = {f"pedestal__{key}": value for key, value in keys.items()}
    return make(id=f"E{number}", loads=loads, **keys)


def random_design(make, count):
    draw = random.Random(456)
    return {"code": "is800_2007", "elements": [random_member(draw, make, n) for n in range(count)]}


@pytest.mark.parametrize("make", [column, base])
def test_a_batch_finds_what_one_case_at_a_time_finds(make, monkeypatch):
    together, alone = both_ways(monkeypatch, random_design(make, 16))
    assert together.counts["error"] == 0
    assert whole(together) == whole(alone)


@pytest.mark.parametrize("make", [column, base])
def test_the_working_can_be_redone_and_is_in_equilibrium(make):
    result = checker.check(random_design(make, 5))
    assert redo(result)[1] == []
    html = render("html", result)
    assert "DOES NOT HOLD" not in html
    for words in ("Interaction curve", "Sum of the two terms at failure", "Force in the concrete"):
        assert words in html


WEAK = {
    "column": column(bars="4-12", ties="6 @ 300"),
    "by faces": column(bars="6-12", per_face=[2, 3]),
    "too small": column(width=230, depth=230, bars="4-16"),
    "pedestal": base(pedestal__bars="4-10", pedestal__ties="8 @ 300"),
}


@pytest.mark.parametrize("name", WEAK)
def test_fix_finds_bars_ties_and_a_size_that_pass(name, here):
    path = write_design("weak.yaml", WEAK[name])
    assert checker.check(path).counts["fail"]
    fixed = yaml.safe_load(is800("fix", path, "--format", "json").stdout)["design"]
    assert checker.check(fixed).exit_code == 0


def test_rate_finds_the_load_at_which_the_strength_is_reached(here):
    element = column(effective_length=6000)
    printed = is800("rate", write_design("c.yaml", element), "--format", "json").stdout
    (rated,) = yaml.safe_load(printed)["elements"]
    for load in element["loads"]:
        for key in load.keys() - {"name", "kind"}:
            load[key] = float(load[key].split()[0]) * rated["multiplier"]
    assert rated["rule"] == STRENGTH
    assert verdict(check_element(element), STRENGTH).utilisation == pytest.approx(1, abs=1e-3)
