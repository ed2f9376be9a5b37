"""Mistaken and hostile rule sets are refused when they load, with a place and a remedy."""

import pytest

from tests.rulesets.conftest import ON_2007, SOURCE
from tests.support import check_element, template


def refusal(folder):
    result = check_element(template("slab_base"), "office", rules=folder)
    assert {each.status for each in result.verdicts} == {"error"}
    first = result.verdicts[0]
    assert str(folder) in first.location.file
    assert first.location.line
    assert first.help
    return " ".join(f"{each.message} {each.help}" for each in result.verdicts)


def step(text, **more):
    return {"is": text, "label": "A step", **more}


@pytest.mark.parametrize(
    ("check", "words"),
    [
        ("plate.thickness >= 20", "Cannot compare a length and a plain number"),
        ("plate.thickness + load.axial <= 1 m", "Cannot add or subtract a length and a force"),
        ("(1 mm if machined else 1 kN) <= 1 m", "Cannot choose between"),
        ("(1 mm if plate.width else 2 mm) <= 1 m", "where yes or no is needed"),
        ("machined * 2 <= 1", "Cannot do arithmetic on yes or no"),
        ("plate.thicknes >= 20 mm", "Did you mean 'plate.thickness'?"),
        ("sqr(4) <= 2", "Did you mean 'sqrt'?"),
        ("sqrt(4, 2) <= 2", "takes 1 value, not 2"),
        ("plate.thickness >= 20 mmm", "not a known unit"),
        ("plate.thickness", "Use 'require'"),
        ("1 mm <= plate.thickness <= 2 mm", "a form that rules do not have"),
        ("plate.thickness >= 20 mm # + 5 mm", "not a valid expression"),
        ("(1 if anchors.end == 'hooked' else 2) <= 1", "Did you mean 'hook'?"),
        ("group.count >= 2", "Add 'for_each: group'"),
    ],
)
def test_a_mistaken_check(office, check, words):
    assert words in refusal(office({"check": check}))


@pytest.mark.parametrize(
    "expression",
    [
        "__import__('os').getcwd()",
        "plate.__class__",
        "plate.thickness.__class__.__mro__",
        "().__class__",
        "'a'.upper()",
        "open('x')",
        "(lambda: 1)()",
        "[x for x in (1, 2)]",
        "min(*[1, 2])",
        "min(1, 2, key=abs)",
        "(x := 1)",
        "f'{1}'",
        "'a' * 1000000000",
        "9**9**9",
        "9^9^9",
        "2^plate.width",
        "1 << 999999999",
        "1e999",
        "9" * 1500,
        "1j",
        "1 + " * 499 + "1",
        "1 + " * 50_000 + "1",
        "(" * 900 + "1" + ")" * 900,
        "-" * 1900 + "1",
    ],
    ids=lambda text: text[:30],
)
def test_a_hostile_expression(office, expression):
    assert "office.rule" in refusal(office({"check": f"{expression} <= 1"}))


def test_a_cycle_of_steps_is_spelt_out(office):
    steps = {"one": step("two + 1"), "two": step("one + 1")}
    assert "one > two > one" in refusal(office({"check": "one <= 1"}, steps=steps))


def test_a_formula_cannot_call_itself(office):
    formulas = {"again": step("again(x)", of="x")}
    assert "depends on itself" in refusal(office({"check": "again(1) <= 1"}, formulas=formulas))


def test_a_rule_cannot_wait_on_one_that_uses_a_load(office):
    folder = office({"require": "passes('slab.thickness')"}, ON_2007)
    assert "depends on the load" in refusal(folder)


def test_a_replacement_that_breaks_an_inherited_rule_is_pointed_to(office):
    wrong = {"replaces": "is800_2007", "is": "fy * 1 mm", "source": SOURCE}
    folder = office(manifest=ON_2007, formulas={"plate_stress": wrong})
    first = check_element(template("slab_base"), "office", rules=folder).verdicts[0]
    assert first.status == "error"
    assert "the entries that office replaces" in first.help


def test_a_rule_cannot_wait_on_itself(office):
    assert "depends on itself" in refusal(office({"require": "passes('office.rule')"}))


@pytest.mark.parametrize("body", ["{0}(x) + {0}(x)", "{0}({0}(x))"])
def test_formulas_that_double_at_each_level_are_refused(office, body):
    formulas = {f"f{n}": step(body.format(f"f{n - 1}"), of="x") for n in range(1, 40)}
    formulas["f0"] = step("x + x", of="x")
    assert "too large" in refusal(office({"check": "f39(1) <= 1"}, formulas=formulas))


@pytest.mark.parametrize("order", [1, -1])
def test_an_endless_chain_of_steps_is_refused(office, order):
    steps = {f"s{n}": step(f"s{n - 1} + 1" if n else "1") for n in range(400)[::order]}
    assert "too many" in refusal(office({"check": "s399 <= 1"}, steps=steps))


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"gamma_m0": step("1.2", source=SOURCE)}, "Add 'replaces: is800_2007'"),
        ({"gamma_m0": {"is": "1.2", "replaces": "is800_2007"}}, "cannot keep the old one's source"),
        ({"gama_m0": step("1.2", source=SOURCE, replaces="is800_2007")}, "'gamma_m0'?"),
        ({"gamma_m0": step("1.2 mm", source=SOURCE, replaces="is800_2007")}, "a length"),
        ({"unused": step("1 mm + 1 kN", source=SOURCE)}, "Cannot add"),
        ({"unsourced": step("1")}, "It has no source"),
    ],
)
def test_a_mistaken_parameter(office, parameters, words):
    assert words in refusal(office(manifest=ON_2007, parameters=parameters))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"chek": "1 <= 2"}, "Did you mean 'check'?"),
        ({"when": "true"}, "one of 'check' and 'require'"),
        ({"require": "true", "at": "plat"}, "Did you mean 'plate'?"),
        ({"require": "true", "for_each": "tier"}, "no 'tier' to repeat over"),
        ({"require": "true", "takes": "torsion"}, "It uses no load"),
        ({"require": "true", "source": {"evidence": "text"}}, "needs a clause or a topic"),
    ],
)
def test_a_mistaken_rule(office, keys, words):
    assert words in refusal(office(keys))


@pytest.mark.parametrize(
    ("extends", "words"), [("office", "in a circle"), ("is800_2070", "Did you mean 'is800_2007'?")]
)
def test_a_mistaken_parent(office, extends, words):
    assert words in refusal(office({"require": "true"}, manifest={"extends": extends}))


def test_an_empty_rule_file_is_not_taken_for_no_rules(tmp_path):
    (tmp_path / "ruleset.yaml").write_text("format: 1\ntitle: Office\nextends: is800_2007\n")
    (tmp_path / "plates.yaml").write_text("")
    result = check_element(template("slab_base"), rules=tmp_path)
    assert [each.message for each in result.verdicts] == ["The file is empty."]
