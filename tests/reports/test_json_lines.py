import json

import pytest

import checker
from checker.problems import Location
from checker.reports.json_lines import verdict_lines
from checker.reports.json_result import result_json, verdict_json
from tests.support import template

AWKWARD = 'B "1" \\ %s {0} \0 \n नींव'
CHANGES = [
    {},
    {"element": AWKWARD, "load": AWKWARD, "message": AWKWARD},
    {"element": None, "part": "tier 2", "title": AWKWARD},
    {"support": "4"},
    {"support": ""},
    {"location": Location(AWKWARD)},
    {"location": Location("a.xlsx", 7, "Bases")},
    {"location": Location("a.xlsx", 7, "Bases", "C7"), "support": AWKWARD},
    {"location": Location("a.xlsx", 8, "Bases", "D8"), "support": "5"},
    {"status": "fail", "margin": 0.9, "demand": 1e-7, "capacity": 1e22, "utilisation": None},
    {"status": "waived", "waiver": AWKWARD, "accepted": 1.1},
    {"status": "waived", "waiver": AWKWARD, "accepted": 1.2},
    {"status": "unchecked", "missing": ("weld", "steel"), "stated": ("k = 2",)},
]


@pytest.fixture(scope="module")
def result():
    return checker.check({"code": "is800_2007", "elements": [template("slab_base")]})


def test_each_line_is_what_the_standard_encoder_gives(result):
    verdicts = [each._replace(**change) for change in CHANGES for each in result.verdicts] * 2
    expected = [json.dumps(verdict_json(each)) for each in verdicts]
    assert verdict_lines(verdicts, verdict_json) == expected


def test_the_whole_is_the_results_record(result):
    assert json.loads(checker.render("json", result)) == result_json(result)


def test_a_figure_that_json_cannot_hold_is_refused(result):
    with pytest.raises(ValueError, match="not JSON compliant"):
        verdict_lines([result.verdicts[0]._replace(demand=float("nan"))], verdict_json)
