import json

import pytest

import checker
from tests.support import CODES, EXAMPLES, is800, template

GRILLAGE = EXAMPLES / "grillage-2000kN.yaml"


def row(comparison, rule, part=None):
    (found,) = (each for each in comparison.rows if (each.rule, each.part) == (rule, part))
    return found


def reasons(found, code):
    (difference,) = (each for each in found.differences if code in each.codes)
    return difference.reasons


def words(found, code, kind):
    return " ".join(reason.text for reason in reasons(found, code) if reason.kind == kind)


@pytest.fixture(scope="module")
def grillage():
    return checker.compare(GRILLAGE)


def test_the_2000_kn_grillage_passes_in_1962_and_fails_in_2007(grillage):
    assert grillage.codes == CODES
    assert (grillage.statuses["is800_1962"], grillage.statuses["is800_2007"]) == ("pass", "fail")


def test_each_column_is_what_check_gives(grillage):
    for place, code in enumerate(CODES):
        column = [each.verdicts[place] for each in grillage.rows if each.verdicts[place]]
        checked = checker.check(GRILLAGE, code).verdicts
        assert sorted(v[:7] for v in map(untraced, column)) == sorted(
            v[:7] for v in map(untraced, checked)
        )


def untraced(verdict):
    return verdict._replace(part=verdict.part or "")


def test_bending_changes_for_the_load_the_formula_and_the_lost_increase(grillage):
    bending = row(grillage, "grillage.bending", "tier 2")
    assert bending.matters
    assert "factored" in words(bending, "is800_2007", "load")
    assert "1.5 times" in words(bending, "is800_2007", "load")
    assert "M_d" in words(bending, "is800_2007", "formula")
    assert "does not use encased_increase = 1.333" in words(bending, "is800_2007", "factor")
    assert words(bending, "is800_2007_wsm", "load") == ""
    assert "against 1.333" in words(bending, "is800_2007_wsm", "value")


def test_a_rule_that_one_edition_has_is_absent_from_the_rest(grillage):
    diagonal = row(grillage, "grillage.diagonal-buckling", "tier 1")
    assert diagonal.verdicts[1:] == (None, None, None)
    assert [reason.kind for reason in reasons(diagonal, "is800_1984")] == ["absent"]
    assert not diagonal.matters


def test_a_verdict_that_agrees_has_no_reasons(grillage):
    assert row(grillage, "grillage.cover").differences == ()


def test_a_changed_figure_is_named_with_both_values():
    weld = row(checker.compare(EXAMPLES / "slab-with-moment.yaml"), "weld.strength")
    assert "102.5 MPa, against 108 MPa" in words(weld, "is800_1962", "value")


def test_no_load_factor_is_assumed():
    comparison = checker.compare(EXAMPLES / "grillage-auditorium.yaml")
    bending = row(comparison, "grillage.bending", "tier 1")
    assert bending.verdicts[CODES.index("is800_2007")].status == "unchecked"
    assert "no load_factor" in words(bending, "is800_2007", "unchecked")
    assert "is800_2007 need factored loads" in comparison.notes[0]


def test_every_changed_verdict_of_every_example_has_a_reason():
    for path in sorted(EXAMPLES.glob("*.yaml")):
        for found in checker.compare(path).rows:
            statuses = {v.status if v else "not_applicable" for v in found.verdicts}
            assert bool(found.differences) == (len(statuses) > 1)
            assert all(difference.reasons for difference in found.differences)


def test_an_offices_limit_is_explained_from_its_own_rules(tmp_path):
    office = tmp_path / "office"
    office.mkdir()
    (office / "ruleset.yaml").write_text("format: 1\ntitle: Office\nextends: is800_1962\n")
    (office / "cover.yaml").write_text(
        "elements: [grillage]\nparameters:\n  least_cover: {replaces: common, is: 125 mm,"
        " source: {topic: cover, basis: practice, evidence: unconfirmed}}\n"
    )
    comparison = checker.compare(GRILLAGE, "office", rules=office)
    assert comparison.codes == ("is800_1962", "office")
    assert "125 mm, against 100 mm" in words(row(comparison, "grillage.cover"), "office", "value")
    assert "not granted" in words(row(comparison, "grillage.bending", "tier 2"), "office", "note")
    run = is800("compare", GRILLAGE, "--rules", office)
    assert max(map(len, run.stdout.splitlines()[1:])) < 80


def test_the_exit_code_is_the_baselines():
    assert is800("compare", GRILLAGE).exit_code == 0
    assert is800("compare", GRILLAGE, "--code", "is800_2007", "--code", "is800_1984").exit_code == 1
    assert is800("compare", GRILLAGE, "--code", "is800_2099").exit_code == 2


def test_json_has_each_edition_and_each_reason():
    document = json.loads(is800("compare", GRILLAGE, "--format", "json").stdout)
    assert [edition["status"] for edition in document["editions"]] == ["pass"] * 2 + ["fail"] * 2
    bending = next(each for each in document["rules"] if each["rule"] == "grillage.bending")
    assert bending["verdicts"]["is800_2007"]["status"] == "fail"
    assert bending["differences"][0]["against"] == "is800_1962"


def test_a_faulty_element_is_reported_once_and_the_others_are_compared():
    elements = [template("pocket_base"), template("slab_base", plate__thickness="thick")]
    comparison = checker.compare({"code": "is800_2007", "elements": elements})
    assert [finding.element for finding in comparison.findings] == ["B1"]
    assert {each.element for each in comparison.rows} == {"P1"}
    assert comparison.exit_code == 2


def test_many_elements_are_summarised_with_those_that_differ_first():
    elements = [template("pocket_base", id=f"P{number}") for number in range(45)]
    # 750 kN on 175 200 mm² is 4.28 MPa: over 0.25 fck, and 1.5 times it is under 0.45 fck.
    elements[-1]["pedestal"]["concrete"] = "M15"
    text = is800("compare", "-", stdin=json.dumps({"code": "is800_2007", "elements": elements}))
    rows = [line.split() for line in text.stdout.splitlines() if line.startswith("  P")]
    assert rows[0][:2] == ["P44", "FAIL"]
    assert "5 more elements, of which 0 differ" in text.stdout


def test_the_output_never_replaces_the_design(tmp_path):
    design = tmp_path / "design.json"
    design.write_text(json.dumps({"elements": [template("pocket_base")]}))
    before = design.read_bytes()
    assert is800("compare", design, "-o", design).exit_code == 2
    assert design.read_bytes() == before
    assert is800("compare", design, "-o", tmp_path / "out.json").exit_code == 0
    assert json.loads((tmp_path / "out.json").read_text())["baseline"] == CODES[0]
