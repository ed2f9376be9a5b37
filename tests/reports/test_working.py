"""Every printed line can be redone from what is printed."""

import random
import re

import pytest

import checker
from checker.readers.schedule.keys import element_keys
from checker.reports.formats import render
from tests.analysis.spoiling import spoiled
from tests.reports import calculator
from tests.support import CODES, EXAMPLES, TYPES_AND_CODES, changed, check_element, template

HARD_LOAD = {"kind": "service", "includes": "wind", "axial": 310.7, "moment": 41.3, "shear": 33}
HARD_LOAD |= {"moment_minor": -17.9, "shear_minor": 12, "torsion": 1.7}


def under_what_it_takes(element, load):
    """A member that its template gives uniform loads keeps them."""
    if "loads" not in element:
        return element
    keys = {key.path[-1] for key in element_keys(element["type"]) if key.is_load}
    return changed(element, loads=[{key: load[key] for key in load if key in keys}])


def redo(result):
    """The count of substitutions, and those whose printed result is wrong."""
    count, wrong = 0, []
    for terms in calculator.equations(calculator.tree_of(render("html", result))):
        if "substitution" in terms:
            count += 1
            size, printed = (
                calculator.size_of(terms["result"]),
                calculator.value_of(terms["result"]),
            )
            found = calculator.value_of(terms["substitution"]) / size
            if abs(found - printed) > (
                calculator.last_figure(terms["result"]) if printed else 1e-3
            ):
                wrong.append((calculator.text_of(terms["substitution"]), found, printed))
    return count, wrong


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_examples_substitutions_give_its_printed_results(path, code):
    result = checker.check(path, code)
    count, wrong = redo(result)
    assert count >= sum(bool(each.utilisation and each.load) for each in result.verdicts)
    assert wrong == []


@pytest.mark.parametrize(("element_type", "code"), TYPES_AND_CODES)
def test_so_do_those_of_unsound_designs_under_every_force(element_type, code):
    chance = random.Random(element_type + code)
    for loads in (None, [HARD_LOAD], [{**HARD_LOAD, "axial": -80.3}]):
        element = spoiled(element_type, chance)
        element = under_what_it_takes(element, loads[0]) if loads else element
        assert redo(check_element(element, code, load_factor=1.5))[1] == []


def symbols_of(holder, role):
    terms = (terms.get(role, ()) for terms in calculator.equations(holder))
    return set().union(*map(calculator.symbols_in, terms))


@pytest.mark.parametrize(("element_type", "code"), TYPES_AND_CODES)
def test_every_symbol_is_among_the_inputs_or_under_its_rule_before_it_is_used(element_type, code):
    result = check_element(
        under_what_it_takes(template(element_type), HARD_LOAD), code, load_factor=1.5
    )
    tree = calculator.tree_of(render("html", result))
    inputs = symbols_of(tree.find("section//table[@class='facts']"), "symbol")
    assert calculator.checks(tree)
    for check in calculator.checks(tree):
        known, undefined = set(inputs), set()
        for line in (check.find("p"), *check.iter("tr")):
            known |= symbols_of(line, "symbol") if line.tag == "p" else set()
            undefined |= symbols_of(line, "formula") - known
            known |= symbols_of(line, "symbol")
        assert undefined == set(), check.find("h4/span").text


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
