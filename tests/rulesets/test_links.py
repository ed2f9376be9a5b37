"""A loaded link needs a rule under every load, and the check says where it stops."""

from pathlib import Path

import pytest

import checker
from checker.reports.formats import FORMATS
from tests.support import is800, template, write_design

RULES = """
elements: [slab_base]
rules:
  office.pull:
    title: Pull
    source: {topic: pull, evidence: unconfirmed}
    takes: [compression, uplift]
    when: load.axial < -100 kN
    check: -load.axial <= 500 kN
    help: Pull less.
  office.plate:
    title: Plate
    source: {topic: plates, evidence: unconfirmed}
    check: plate.thickness >= 12 mm
    help: Thicken it.
links:
  link.pull: {title: the pull on the plate, when: load.axial < 0, rules: office.pull}
not_covered:
  - Lightning
  - {say: Crushing by a great load, when: load.axial > 1000 kN}
"""


@pytest.fixture
def office(here):
    Path("office").mkdir()
    Path("office/ruleset.yaml").write_text("{format: 1, title: Office, loads: factored}")
    Path("office/rules.yaml").write_text(RULES)


def check(axials, copies=1):
    loads = [{"kind": "factored", "axial": axial} for axial in axials]
    sound = [template("slab_base", id=f"S{n}", loads=loads[:1]) for n in range(copies - 1)]
    elements = [*sound, template("slab_base", loads=loads)]
    return checker.check({"code": "office", "elements": elements}, rules="office")


@pytest.mark.parametrize("copies", [1, 60], ids=["alone", "in a batch"])
@pytest.mark.parametrize(
    ("axials", "gaps"), [([10], []), ([10, -200], []), ([10, -200, -50], [("B1", "load 3")])]
)
def test_a_link_is_unchecked_under_any_load_that_no_rule_judges(office, axials, gaps, copies):
    result = check(axials, copies)
    found = [each for each in result.verdicts if each.rule == "link.pull"]
    assert [(each.element, each.load) for each in found] == gaps
    assert result.exit_code == (3 if gaps else 0)
    assert all(
        each.message == "Not checked: no rule judges the pull on the plate." for each in found
    )


def test_selecting_the_code_keeps_the_gap(office):
    assert checker.apply_policy(check([-50]), checker.Policy(select=("code",))).exit_code == 3


@pytest.mark.parametrize("copies", [1, 60], ids=["alone", "in a batch"])
def test_only_what_bears_on_the_design_is_listed(office, copies):
    assert check([10, 900], copies).designs[0].not_covered == ("Lightning",)
    assert check([10, 1100], copies).designs[0].not_covered[1] == "Crushing by a great load"


@pytest.mark.parametrize("name", [name for name, each in FORMATS.items() if not each.binary])
def test_every_format_says_where_the_check_stops(office, name):
    assert "Lightning" in checker.render(name, check([10]))


@pytest.mark.parametrize("arguments", [["check"], ["check", "-o", "r.html"], ["rate"], ["fix"]])
def test_it_stands_just_above_the_outcome(office, arguments):
    base = template("slab_base", loads=[{"kind": "factored", "axial": 10}])
    run = is800(*arguments, write_design("d.yaml", base, code="office"), "--rules", "office")
    assert "  - Lightning" in run.stdout.splitlines()[-3:]
