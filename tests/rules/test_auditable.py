"""The built-in rules can be read against their clauses, and keep no figure in Python."""

import math

import pytest
import yaml

from checker.language.branches import BranchList
from checker.language.parse import parse
from checker.language.tree import Choice, children
from checker.resources import RULES
from checker.rulesets.library import built_in
from checker.rulesets.program import all_programs
from tests.support import check_element, is800, template, verdict
from tools.clause_index import clause_order, clause_uses

AXIAL = [{"name": "P", "kind": "factored", "axial": 1500}]
SOURCE = "source: {topic: a test, evidence: text}"


@pytest.fixture
def extending(tmp_path):
    def write(text, parent="is800_2007"):
        folder = tmp_path / "office"
        folder.mkdir()
        (folder / "ruleset.yaml").write_text(f"format: 1\ntitle: Office\nextends: {parent}")
        (folder / "rules.yaml").write_text(f"elements: [slab_base]\n{text}")
        return folder

    return write


def test_rule_files_hold_no_alias_and_no_example():
    for path in RULES.glob("*/*.yaml"):
        text = path.read_text("utf-8")
        events = yaml.parse(text, yaml.CSafeLoader)
        assert not any(isinstance(event, yaml.AliasEvent) for event in events), path
        assert " examples:" not in text, path


def has_chain(node):
    chained = isinstance(node, Choice) and isinstance(node.if_false, Choice)
    return chained or any(map(has_chain, children(node)))


def test_several_branches_are_written_as_a_list():
    library = built_in()
    programs = (each for code in library.codes() for each in all_programs(library.sets[code]))
    written = {(d.name, d.text) for each in programs for d in each.linker.definitions.values()}
    plain = [(name, text) for name, text in written if not isinstance(text, BranchList)]
    assert len(plain) < len(written)
    assert [name for name, text in plain if text.count(" if ") > 1 and has_chain(parse(text))] == []


@pytest.mark.parametrize(
    ("code", "rule", "formula"),
    [
        ("is800_2007", "slab.thickness", "t_s = sqrt(2.5 w (a^2 - 0.3 b^2) gamma_m0 / f_y)"),
        ("is800_2007_wsm", "slab.thickness", "t_s = sqrt(3 w (a^2 - 0.3 b^2) / sigma_bs)"),
        ("is800_1984", "slab.thickness", "t_s = sqrt(3 w (a^2 - 0.25 b^2) / sigma_bs)"),
        ("is800_2007", "base.bearing", "sigma_bed = 0.6 f_ck"),
        ("is800_2007", "fastener.strength", "V_dsb = f_ub A_nb / (sqrt(3) gamma_mb)"),
        ("is800_2007", "splice.plate-tension", "T_dg = A_g f_y / gamma_m0"),
    ],
)
def test_explain_leads_with_the_clauses_formula(code, rule, formula):
    assert is800("explain", rule, "--code", code).stdout.splitlines()[2].strip() == formula


def test_explain_goes_from_the_check_down():
    text = is800("explain", "slab.thickness", "--code", "is800_2007").stdout
    places = [
        text.index(f"\n    {name}") for name in ("t_slab:", "t_cantilever:", "t_axial:", "a_1 =")
    ]
    assert places == sorted(places)


def test_explain_omits_a_formula_that_an_office_has_put_out_of_use(extending):
    folder = extending("steps: {t_axial: {replaces: is800_2007, is: a_1 / 4}}")
    text = is800("explain", "slab.thickness", "--rules", folder, "--code", "office").stdout
    assert "t_axial = a_1 / 4" in text
    assert "2.5" not in text


def needed(code="is800_2007", rules=None, **settings):
    element = template("slab_base", loads=AXIAL)
    return verdict(check_element(element, code, rules, **settings), "slab.thickness").demand


# A 520 x 420 plate under a 300 x 250 column.
MOMENT_TERM = 1500e3 / (520 * 420) * (110**2 - 0.3 * 85**2)


def test_the_slab_formula_and_an_overridden_stress():
    assert needed() == pytest.approx(math.sqrt(2.5 * MOMENT_TERM * 1.1 / 240))
    overridden = needed(parameters={"plate_bending_stress": "150 MPa"})
    assert overridden == pytest.approx(math.sqrt(3 * MOMENT_TERM / 150))


@pytest.mark.parametrize(
    ("section", "name"),
    [("parameters", "plate_bending_stress"), ("formulas", "plate_stress"), ("steps", "sigma_pk")],
)
def test_an_offices_stress_reaches_the_slab_formula(extending, section, name):
    folder = extending(f"{section}: {{{name}: {{replaces: is800_2007, is: 150 MPa, {SOURCE}}}}}")
    assert needed("office", folder) == pytest.approx(math.sqrt(3 * MOMENT_TERM / 150))


def test_the_spread_of_an_anchors_pull_is_a_parameter():
    # Each anchor is 55 mm from a flange, with room for the whole spread.
    lifted = [{"name": "up", "kind": "factored", "axial": -200}]
    element = template("slab_base", loads=lifted, anchors__across=[-60, 60])
    for spread, parameters in ((1, {}), (0.5, {"anchor_pull_spread": 0.5})):
        found = verdict(check_element(element, parameters=parameters), "slab.thickness-tension")
        moment = 50e3 / (2 * spread)
        assert found.demand == pytest.approx(math.sqrt(6 * moment / (1.2 * 240 / 1.1)))
        assert ("Stated by the design: anchor_pull_spread" in found.message) == bool(parameters)


def test_the_spread_cannot_be_a_formula(extending):
    entry = f"{{replaces: common, is: L / B, {SOURCE}}}"
    folder = extending(f"parameters: {{anchor_pull_spread: {entry}}}")
    first = check_element(template("slab_base"), "office", folder).verdicts[0]
    assert (first.status, first.location.line) == ("error", 2)


@pytest.mark.parametrize(
    ("service", "parameters", "warned"),
    [(1009, {}, False), (1011, {}, True), (1009, {"load_rounding_allowance": 0.005}, True)],
)
def test_the_allowance_for_rounded_loads_is_a_parameter(service, parameters, warned):
    loads = [
        {"name": "S", "kind": "service", "axial": service},
        {"name": "F", "kind": "factored", "axial": 1000},
    ]
    result = check_element(template("grillage", loads=loads), parameters=parameters)
    assert ("load.unmatched" in {each.rule for each in result.verdicts}) == warned


def test_the_index_leads_from_a_clause_to_the_rules_that_rest_on_it():
    clauses = clause_uses(built_in())["IS 800:2007"]
    assert "slab.thickness" in clauses["7.4.3.1"].rules
    assert "splice.plate-tension" in clauses["6.3.1"].rules
    assert "beta_pk" in clauses["10.3.3.3"].entries
    assert "fastener.strength" in clauses["10.3.3.3"].resting


def test_clauses_are_in_the_standards_order():
    ordered = ["7.4", "7.4.3.1", "10.2.2", "10.10", "F-3.4", "Table 5", "Table 19", "a topic"]
    assert sorted(set(ordered), key=clause_order) == ordered
