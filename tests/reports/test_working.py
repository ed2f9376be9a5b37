"""Every printed line can be redone from what is printed."""

import random
import re

import pytest

import checker
from checker.readers.schedule.keys import element_keys
from checker.reports.formats import render
from tests.analysis.spoiling import spoiled
from tests.reports import calculator
from tests.reports.printed import words_in
from tests.support import EXAMPLES, TYPES_AND_CODES, changed, check_element, template, verdict

HARD_LOAD = {"kind": "service", "includes": "wind", "axial": 310.7, "moment": 41.3, "shear": 33}
HARD_LOAD |= {"moment_minor": -17.9, "shear_minor": 12, "torsion": 1.7}


def redo(result):
    """The count of a report's substitutions, and those whose printed result is wrong."""
    return calculator.redone(calculator.tree_of(render("html", result)))


def under_what_it_takes(element, load):
    """A member that its template gives uniform loads keeps them."""
    if "loads" not in element:
        return element
    keys = {key.path[-1] for key in element_keys(element["type"]) if key.is_load}
    return changed(element, loads=[{key: load[key] for key in load if key in keys}])


@pytest.mark.parametrize(("element_type", "code"), TYPES_AND_CODES)
def test_the_lines_of_unsound_designs_can_be_redone_under_every_force(element_type, code):
    chance = random.Random(element_type + code)
    elements = [spoiled(element_type, chance) for _ in range(3)]
    elements[1] = under_what_it_takes(elements[1], HARD_LOAD)
    elements[2] = under_what_it_takes(elements[2], {**HARD_LOAD, "axial": -80.3})
    elements = [changed(each, id=f"E{number}") for number, each in enumerate(elements)]
    result = checker.check({"code": code, "load_factor": 1.5, "elements": elements})
    tree = calculator.tree_of(render("html", result))
    assert calculator.checks(tree)
    assert calculator.redone(tree)[1] == []
    assert calculator.undefined_symbols(tree) == []
    assert calculator.needless(tree) == []


def test_the_calculator_finds_what_it_looks_for():
    def line(**terms):
        spans = "".join(f'<span class="{k}"><math>{v}</math></span>' for k, v in terms.items())
        return f'<tr><td><span class="equation">{spans}</span></td></tr>'

    lines = [
        line(symbol="<mi>a</mi>", formula="<mo>=</mo><mi>b</mi>", result="<mn>2</mn>"),
        line(symbol="<mi>c</mi>", formula="<mi>a</mi><mo>+</mo><mn>0</mn>", result="<mn>2</mn>"),
        line(symbol="<mtext>plate size</mtext>", result="<mn>2</mn>"),
        line(substitution="<mn>2</mn><mo>×</mo><mn>3</mn>", result="<mn>6.01</mn>"),
    ]
    check = f'<section class="check"><h4><span>T</span></h4><p/>{"".join(lines)}</section>'
    tree = calculator.tree_of(f'<main><section class="">{check}</section></main>')
    assert calculator.needless(tree) == ["a = b", "c = a+0", "plate size"]
    assert calculator.undefined_symbols(tree) == [("T", "b")]
    assert calculator.redone(tree) == (1, [("2*3", 6, 6.01)])


def test_a_value_is_worked_out_once():
    result = checker.check(EXAMPLES / "stiffened-moment-base.yaml")
    tree = calculator.tree_of(render("html", result))
    lines = [
        tuple(calculator.text_of(terms[role]) for role in ("symbol", "formula", "substitution"))
        for terms in calculator.equations(tree)
        if {"symbol", "formula", "substitution"} <= terms.keys()
    ]
    # The plate lifts under three governing loads, each with its own length in bearing.
    lengths = [each for each in lines if each[:2] == ("Y", "((L)/(2))+((q_0)/(q_x))")]
    assert len(lengths) == len(set(lengths)) == 3
    # Four layers of the pad's bars, and two diameters.
    assert sum(each[0] == "L_d" for each in lines) == 2


def test_a_solvers_result_comes_with_its_equilibrium():
    html = render("html", check_element(template("slab_base", loads=[HARD_LOAD]), "is800_1984"))
    for words in ("Equilibrium of forces", "moments, along", "moments, across", "→\xa0holds"):
        assert words in html
    assert "DOES NOT HOLD" not in html


def test_a_value_that_fails_never_prints_as_its_limit():
    result = check_element(template("grillage", encasement__cover=99.99999), "is800_1962")
    check = next(
        section
        for section in calculator.checks(calculator.tree_of(render("html", result)))
        if "Cover to the steel" in section.find("h4/span").text
    )
    text = re.sub(r"\s", "", "".join(check.itertext()))
    assert "99.99999mm<" in text
    assert "1.0000001" in text


@pytest.mark.parametrize("element_type", ["slab_base", "column_splice"])
def test_the_lines_of_a_column_in_a_seismic_frame_can_be_redone(element_type):
    loads = [
        {"name": "DL", "kind": "dead", "axial": 300, "moment": 12, "shear": 5},
        {"name": "EL", "kind": "earthquake", "axial": 90, "moment": 35, "shear": 22},
    ]
    element = template(element_type, loads=loads)
    if element_type == "slab_base":
        element = changed(element, column__effective_length=4000, column__length=4000)
    seismic = {"zone": "IV", "frame": "smf", "frame_minor": "scbf", "is18168": True}
    result = check_element(element, seismic=seismic)
    tree = calculator.tree_of(render("html", result))
    assert any(each.rule.startswith("seismic.") and each.utilisation for each in result.verdicts)
    assert calculator.redone(tree)[1] == []
    assert calculator.undefined_symbols(tree) == []
    assert calculator.needless(tree) == []
    if element_type == "slab_base":
        # The forces of the capacity loads are worked out before any check uses them.
        (check,) = (
            c for c in calculator.checks(tree) if "seismic.capacity" in words_in(c.find("p"))
        )
        case = verdict(result, "anchor.tension", "capacity").trace.case
        worked = [
            calculator.value_of(terms["result"]) * calculator.size_of(terms["result"])
            for terms in calculator.equations(check)
            if "substitution" in terms
        ]
        for force in (case.forces.moment, case.forces.shear):
            assert pytest.approx(abs(force), rel=1e-3) in worked
