"""Sources that are named once, and cited from other files and sets."""

import pytest

from tests.rulesets.conftest import ON_2007, SOURCE
from tests.support import check_element, errors_of, template, verdict


def checked(folder):
    return check_element(template("slab_base"), "office", rules=folder)


def citing(name):
    return {"require": "true", "source": name}


def test_a_name_is_cited_from_a_file_that_serves_other_types(office):
    folder = office(citing("manual"))
    (folder / "z.yaml").write_text(
        "elements: [grillage]\nsources: {manual: {clause: 4.10, evidence: secondary}}"
    )
    found = verdict(checked(folder), "office.rule")
    assert (found.clause, found.evidence) == ("Manual, 4.10", "secondary")


@pytest.mark.parametrize(("name", "clause"), [("table_5", "Table 5"), ("struts", "7.1.2.1")])
def test_an_inherited_source_keeps_the_standard_of_its_own_set(office, name, clause):
    found = verdict(checked(office(citing(name), ON_2007)), "office.rule")
    assert found.clause == f"IS 800:2007, {clause}"


def test_reusing_a_name_leaves_inherited_citations_alone(office):
    result = checked(office(citing("slab_thickness"), ON_2007, sources={"slab_thickness": SOURCE}))
    assert verdict(result, "office.rule").clause == "Manual, 1"
    assert verdict(result, "slab.thicker-than-flange").clause == "IS 800:2007, 7.4.3.1"


def test_an_unknown_name_is_placed_and_a_near_one_suggested(office):
    folder = office(
        rules={"base.bearing": {"replaces": "is800_2007", "source": "table5"}}, manifest=ON_2007
    )
    (error,) = errors_of(checked(folder))
    assert "rules.yaml:6" in error
    assert "no source named 'table5'" in error
    assert "table_5" in error


def test_a_name_is_defined_once_in_a_set(office):
    folder = office(citing("manual"), sources={"manual": SOURCE})
    (folder / "z.yaml").write_text("sources: {manual: {clause: 2, evidence: text}}")
    assert "also defined at" in errors_of(checked(folder))[0]


def test_a_named_source_needs_a_clause_or_topic_even_if_unused(office):
    folder = office({"require": "true"}, sources={"manual": {"evidence": "text"}})
    assert "manual: A source needs a clause or a topic" in errors_of(checked(folder))[0]


def test_yaml_aliases_still_load(office):
    folder = office(
        {"require": "true"}, parameters={"x": {"is": 1, "label": "X", "source": SOURCE}}
    )
    assert "*id001" in (folder / "rules.yaml").read_text()
    assert verdict(checked(folder), "office.rule").clause == "Manual, 1"
