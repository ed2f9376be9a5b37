"""An office's set keeps its meaning when a later release adds an entry of the same name."""

from pathlib import Path

import pytest

from checker.rulesets import merge
from tests.support import check_element, errors_of, template, verdict

# Each name is also a built-in one, of another dimension or meaning.
OFFICE = """
elements: [slab_base]
parameters:
  gamma_m0: {is: 40 mm, label: Least plate, source: {topic: plates, evidence: unconfirmed}}
steps:
  w: plate.thickness
  anchors: plate.width
rules:
  slab.thickness:
    title: Least plate
    source: {topic: plates, evidence: unconfirmed}
    check: w >= gamma_m0
    help: Thicken it.
"""


@pytest.fixture
def office(here):
    Path("office").mkdir()
    Path("office/ruleset.yaml").write_text("{format: 1, title: Office, extends: is800_2007}")
    Path("office/rules.yaml").write_text(OFFICE)
    return "office"


def test_both_entries_apply_where_the_name_is_a_later_one(office, monkeypatch):
    monkeypatch.setattr(merge, "is_reserved", lambda *_: False)
    base = template("slab_base", plate__thickness=32)
    plain, result = check_element(base), check_element(base, "office", office)
    assert verdict(result, "slab.thickness").utilisation == pytest.approx(40 / 32)
    built_in = verdict(result, "slab.thickness.built-in")
    assert built_in.utilisation == verdict(plain, "slab.thickness").utilisation
    assert verdict(result, "anchor.edge").status == "pass"
    assert any("has its own gamma_m0, w, slab.thickness" in n for n in result.designs[0].notes)


def test_a_name_of_the_first_release_needs_replaces(office):
    errors = errors_of(check_element(template("slab_base"), "office", office))
    assert len(errors) == 3
    assert all("replaces" in error for error in errors)
