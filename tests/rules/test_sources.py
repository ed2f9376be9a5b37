"""No rule or figure claims more authority than it has."""

import re

import pytest

from checker.elements.registry import ELEMENT_TYPES
from checker.rulesets.library import built_in
from checker.rulesets.outline import outline_rules, terms_of
from checker.rulesets.program import all_programs
from tests.support import check_element, template, verdict

UNSEEN = ("is800_1962", "is800_1984")
CLAUSE_NUMBER = re.compile(r"IS 800(:\d{4})?, (Table |[A-Z]-)?\d")


def rules_of(code):
    programs = all_programs(built_in().sets[code])
    return [(rule, program) for program in programs for rule in program.rules.values()]


@pytest.mark.parametrize("code", UNSEEN)
def test_no_rule_of_an_unseen_edition_cites_a_clause_of_is_800(code):
    cited = {rule.id: rule.citation for rule, _ in rules_of(code)}
    assert "grillage.bending" in cited
    assert [name for name, citation in cited.items() if CLAUSE_NUMBER.search(citation[0])] == []
    # IS 456 was read, and may be cited by its clauses.
    from_text = [citation[0] for citation in cited.values() if citation.evidence == "text"]
    assert [words for words in from_text if not words.startswith("IS 456")] == []


@pytest.mark.parametrize("code", UNSEEN)
def test_no_figure_claims_the_text_of_an_unseen_edition(code):
    terms = {term for rule, program in rules_of(code) for term in terms_of(rule, program)}
    own = [term for term in terms if re.match(r"IS 800:19", term.clause or "")]
    assert own
    assert [t.name for t in own if t.evidence == "text" or CLAUSE_NUMBER.match(t.clause)] == []


@pytest.mark.parametrize("code", UNSEEN)
@pytest.mark.parametrize("element_type", ELEMENT_TYPES)
def test_no_verdict_of_an_unseen_edition_prints_a_clause_of_is_800(code, element_type):
    verdicts = check_element(template(element_type), code).verdicts
    assert any(each.status == "pass" for each in verdicts)
    for each in verdicts:
        assert not CLAUSE_NUMBER.search(f"{each.clause} {each.message} {each.help}"), each.rule
        assert each.evidence != "text" or each.clause.startswith("IS 456"), each.rule


@pytest.mark.parametrize(
    ("code", "basis"),
    [("is800_1962", "code"), ("is800_1984", "practice"), ("is800_2007", "practice")],
)
def test_only_1962_holds_the_encasement_rules_as_code(code, basis):
    result = check_element(template("grillage"), code)
    assert verdict(result, "grillage.flange-gap", "tier 1").basis == basis
    assert verdict(result, "grillage.cover").basis == basis


@pytest.mark.parametrize(("grade", "evidence"), [("4.6", "secondary"), ("5.6", "unconfirmed")])
def test_a_verdict_shows_the_weakest_evidence_that_it_used(grade, evidence):
    result = check_element(template("column_splice", fasteners__grade=grade))
    assert verdict(result, "fastener.strength").evidence == evidence


def test_a_clause_that_is_stretched_to_fit_is_shown_as_practice():
    bolted = check_element(template("column_splice"))
    rivets = {"fasteners__type": "rivet", "fasteners__grade": None}
    riveted = check_element(template("column_splice", machined=False, **rivets))
    rule = "splice.butting-pitch"
    assert (verdict(bolted, rule).basis, verdict(riveted, rule).basis) == ("code", "practice")
    # The standard requires rivets to be strong enough, though their method is that of bolts.
    assert verdict(riveted, "fastener.strength").basis == "code"


@pytest.mark.parametrize(
    ("code", "rule", "evidence"),
    [
        ("is800_2007", "base.bearing", "text"),
        ("is800_2007", "grillage.web-buckling", "secondary"),
        ("is800_1962", "grillage.web-buckling", "unconfirmed"),
        ("is800_1962", "weld.strength", "unconfirmed"),
    ],
)
def test_a_rule_is_listed_with_no_better_evidence_than_its_figures(code, rule, evidence):
    listed = outline_rules(built_in().sets[code])
    assert {each.evidence for each in listed if each.rule == rule} == {evidence}
