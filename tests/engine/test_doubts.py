"""A reader's doubt keeps an element from passing until the design settles it."""

import json

import checker
from checker.model.doubts import Doubt, confirmation
from checker.problems import Location
from tests.support import template

DOUBT = Doubt(
    "sign of Pull",
    "sign",
    Location("loads.csv", 3),
    "Pull may be a tension.",
    "Add confirmed: sign of Pull.",
    (confirmation("sign of Pull", "It is a compression"),),
    ("A",),
)


def doubted(doubt=DOUBT, **settings):
    elements = [template("slab_base", id=name) for name in "AB"]
    design = checker.load({"code": "is800_2007", **settings, "elements": elements})
    return design._replace(doubts=(doubt,))


def test_a_doubt_leaves_its_own_elements_unchecked():
    result = checker.check(doubted())
    records = json.loads(checker.render("json", result))["verdicts"]
    [record] = [each for each in records if each["rule"] == "load.doubtful"]
    assert (record["element"], record["status"], result.exit_code) == ("A", "unchecked", 3)
    assert record["location"] == {"file": "loads.csv", "line": 3}
    [answer] = record["doubt"]["answers"]
    assert answer["settings"] == [{"path": ["confirmed"], "value": ["sign of Pull"]}]


def test_a_doubt_that_names_no_element_is_on_all():
    result = checker.check(doubted(DOUBT._replace(elements=())))
    assert [each.element for each in result.verdicts if each.doubt] == ["A", "B"]


def test_a_confirmed_doubt_becomes_a_note():
    result = checker.check(doubted(confirmed="Sign of  PULL"))
    assert result.exit_code == 0
    assert any("Pull may be a tension." in note for note in result.designs[0].notes)


def test_a_confirmation_of_nothing_gets_a_warning():
    result = checker.check(doubted(confirmed=["sign of Pull", "unit"]))
    [warning] = [each for each in result.verdicts if each.rule == "input.unused"]
    assert "no doubt named 'unit'" in warning.message


def test_doubted_loads_are_given_no_rating():
    doubtful, sound = checker.rate(doubted()).elements
    assert doubtful.multiplier is None
    assert doubtful.at_most == sound.multiplier > 1
