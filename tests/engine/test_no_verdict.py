"""An element that no rule judges is unchecked, however sound the others are."""

from pathlib import Path

import pytest

import checker
from tests.support import is800, template, verdict, write_design

BASES_ONLY = """
elements: [slab_base]
rules:
  office.plate:
    title: Least plate
    source: {topic: plates, evidence: unconfirmed}
    check: plate.thickness >= 12 mm
    help: Thicken it.
"""


@pytest.mark.parametrize("served", ["", "elements: slab_base"])
def test_a_grillage_under_a_set_for_bases_only(here, served):
    Path("office").mkdir()
    Path("office/ruleset.yaml").write_text(f"format: 1\ntitle: Bases\n{served}")
    Path("office/rules.yaml").write_text(BASES_ONLY)
    base = template("slab_base", loads=None)
    grillage = template("grillage", loads=[{"kind": "dead", "axial": 900_000}])
    result = checker.check({"code": "office", "elements": [base, grillage]}, rules="office")
    assert result.exit_code == 3
    assert verdict(result, "office.plate").status == "pass"
    assert verdict(result, "element.no-verdict").element == "G1"


@pytest.mark.parametrize("selection", [("--select", "slab"), ("--ignore", "grillage")])
def test_an_element_that_the_selection_leaves_bare(here, selection):
    write_design("d.yaml", template("slab_base"), template("grillage"))
    run = is800("check", "d.yaml", *selection)
    assert run.exit_code == 3
    assert "UNCHECKED G1: element.no-verdict" in run.stdout


def test_the_finding_cannot_be_ignored(here):
    write_design("d.yaml", template("slab_base"), template("grillage"))
    assert is800("check", "d.yaml", "--select", "slab", "--ignore", "element").exit_code == 2
