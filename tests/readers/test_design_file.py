"""Input as engineers type it, and bad input."""

import json

import pytest
import yaml

import checker
from checker.readers.yaml_tree import LARGEST_FILE
from tests.support import check_element, is800, template

SLAB = """\
format: 1
project: Résidence – Block A
code: is800_2007
sections: sp6
elements:
  - id: B1
    type: slab_base
    steel: E250
    column: {section: ISHB 350 @ 72.4}
    machined: true
    plate: {length: 470, width: 370, thickness: 16}
    pedestal: {concrete: M20}
    loads:
      - {name: 1.5(DL+LL), kind: factored, axial: 1500 kN}
"""


@pytest.fixture
def run(tmp_path):
    def check(content, name="design.yaml"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return checker.check(path)

    return check


def figures(result):
    assert result.verdicts
    return [(v.rule, v.status, v.utilisation and round(v.utilisation, 9)) for v in result.verdicts]


def errors(result):
    assert result.exit_code == 2
    found = [each for each in result.verdicts if each.status == "error"]
    assert all(each.help and each.location.file for each in found)
    return [(each.location.line, f"{each.message} {each.help}") for each in found]


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("ISHB 350 @ 72.4", "HB350@72.4"),
        ("ISHB 350 @ 72.4", "ishb 350 @ 710 N/m"),
        ("ISHB 350 @ 72.4", "IS HB 350 @ 72.4 kg/m"),
        ("M20", "M-20"),
        ("M20", "m 20"),
        ("E250", "Fe 410"),
        ("E250", "E 250 BR"),
        ("1500 kN", "1500KN"),
        ("1500 kN", "1.5e3 kN"),
        ("1500 kN", "15,00,000 N"),
        ("1500 kN", "1500"),
        ("length: 470", "length: 0.47 m"),
        ("length: 470", "length: 0470"),
        ("machined: true", "machined: Yes"),
        ("slab_base", "Slab base"),
        ("is800_2007", "IS 800:2007"),
        ("factored", "Factored"),
    ],
)
def test_typed_forms_give_the_verdicts_of_clean_input(run, clean, typed):
    assert figures(run(SLAB.replace(clean, typed))) == figures(run(SLAB))


def test_an_angle_may_be_typed_with_multiplication_signs():
    def with_angle(name):
        return figures(check_element(template("gusseted_base", gusset__angle=name)))

    assert with_angle("ISA 150×115×15") == with_angle("ISA 150x115x15")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_usual_encoding_and_line_end_is_read(run, encoding, line_end):
    result = run(SLAB.replace("\n", line_end).encode(encoding))
    assert figures(result) == figures(run(SLAB))
    assert result.designs[0].design.settings.project == "Résidence – Block A"


@pytest.mark.parametrize("indent", [None, 2, "\t"])
def test_json_gives_the_verdicts_of_yaml(run, indent):
    data = yaml.safe_load(SLAB) | {"project": "Block 🏗"}
    assert figures(run(json.dumps(data, indent=indent), "design.json")) == figures(run(SLAB))


@pytest.mark.parametrize("name", ["8.10", "010", "1:30", "no", "2.0e5"])
def test_an_id_stays_as_it_was_typed(run, name):
    assert {each.element for each in run(SLAB.replace("B1", name)).verdicts} == {name}


def test_a_merged_element_takes_the_keys_of_its_anchor(run):
    result = run(SLAB.replace("- id: B1", "- &usual\n    id: B1") + "  - {<<: *usual, id: B2}\n")
    first, second = ([v[3:7] for v in result.verdicts if v.element == n] for n in ("B1", "B2"))
    assert first == second != []


@pytest.mark.parametrize(
    ("clean", "slip", "line", "words"),
    [
        ("thickness:", "thicknes:", 11, "Did you mean 'thickness'?"),
        ("project:", "projet:", 2, "Did you mean 'project'?"),
        ("ISHB 350 @ 72.4", "ISHB 355", 9, "ISHB 350"),
        ("slab_base", "slab_bsae", 7, "Did you mean 'slab_base'?"),
        ("is800_2007", "is800_2008", 3, "is800_2007"),
        ("format: 1", "format: 2", 1, "upgrade"),
        ("steel: E250", "steel: E250\n    steel: E350", 9, "the first is on line 8"),
        ("length: 470", "length: 470 kN", 11, "is a force, where a length is needed"),
        ("1500 kN", ".nan", 14, "is not a number"),
        ("1500 kN", "NaN", 14, "is not a number"),
        ("1500 kN", "1,5 kN", 14, "Use a point for decimals"),
        ("1500 kN", "", 14, "It has no value"),
        (", axial: 1500 kN", "", 14, "The load has no force"),
        (", kind: factored", "", 14, "kind: It is required"),
        ("thickness: 16", "thickness: true", 11, "is not a number"),
        ("thickness: 16", "thickness: 0", 11, "is not above zero"),
        ("thickness: 16", "thickness: -16", 11, "is not above zero"),
        ("length: 470", "length: 300", 11, "less than the column"),
        ("length: 470", "length: 0.47", 11, "write '0.47 m' if you mean metres"),
        ("M20", "M120", 12, "not a grade of concrete"),
        ("machined: true", "machined: perhaps", 10, "Write true or false"),
        ("    machined", "\tmachined", 10, "spaces, not tabs"),
        ("steel: E250", "steel: !!python/object/apply:os.getcwd []", 8, "is not read"),
        ("steel: E250", "steel: *absent", 8, "has no complete anchor"),
        ("sections: sp6", "parameters: {plate_bending_stres: 185}", 4, "plate_bending_stress"),
        ("sections: sp6", "parameters: {poisson_relief: 30}", 4, "outside the range"),
        ("sections: sp6", "load_factor: 0.5", 4, "outside the range"),
    ],
)
def test_a_slip_is_an_error_with_its_line_cause_and_remedy(run, clean, slip, line, words):
    found = errors(run(SLAB.replace(clean, slip)))
    assert any(at == line and words in text for at, text in found), found


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"tiers__0__width": 300}, "overlap"),
        ({"tiers__0__length": 4.2}, "write '4.2 m' if you mean metres"),
        ({"tiers__0__count": 2.5}, "not a whole number"),
        ({"tiers": []}, "too few items"),
    ],
)
def test_a_grillage_that_cannot_be_built_is_an_error(changes, words):
    assert words in errors(check_element(template("grillage", **changes)))[0][1]


def test_all_errors_are_reported_at_once(run):
    spoiled = SLAB.replace("E250", "E255").replace("470", "long").replace("1500 kN", "1500 mm")
    assert [line for line, _ in errors(run(spoiled))] == [8, 11, 14]


def test_sound_elements_are_still_checked_beside_a_bad_one(run):
    element = SLAB[SLAB.index("  - id") :]
    result = run(SLAB + element.replace("B1", "B2").replace("470", "nan"))
    assert [line for line, _ in errors(result)] == [20]
    assert any((each.element, each.status) == ("B1", "pass") for each in result.verdicts)


def test_a_repeated_id_names_the_first(run):
    ((line, text),) = errors(run(SLAB + SLAB[SLAB.index("  - id") :]))
    assert line == 15
    assert "design.yaml:6" in text


@pytest.mark.parametrize(
    "content", [b"", b"# nothing\n", b"[]", b"text", b"\x89PNG\r\n\x1a\n\0\0", b"\xff\xfe\x00"]
)
def test_a_file_that_is_no_design_is_an_error(run, content):
    assert len(errors(run(content))) == 1


def test_a_second_document_is_not_dropped(run):
    assert "second document" in errors(run(f"{SLAB}---\n{SLAB}"))[0][1]


def test_a_design_with_no_elements_is_not_a_pass(run):
    assert run("code: is800_2007\nelements: []").exit_code == 3


@pytest.mark.parametrize("depth", [31, 100_000])
def test_nesting_is_limited(run, depth):
    assert "nesting" in errors(run("elements: " + "[" * depth + "]" * depth))[0][1].lower()


def test_alias_expansion_is_limited(run):
    lines = ["a0: &a0 [x, x]"]
    lines += [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 30)]
    assert "counting aliases in full" in errors(run("\n".join(lines)))[0][1]


def test_file_size_is_limited(run):
    assert "limit of 20 MB" in errors(run(b"#" * (LARGEST_FILE + 1)))[0][1]


def test_the_command_exits_2_and_names_file_and_line():
    done = is800("check", "-", stdin=SLAB.replace("470", "nan"))
    assert done.exit_code == 2
    assert "<stdin>:11" in done.stdout


def test_load_raises_with_every_problem():
    element = template("slab_base", plate__width="wide", steel="E255")
    with pytest.raises(checker.InputError) as raised:
        checker.load({"code": "is800_2007", "elements": [element]})
    assert [problem.cause.split(":")[0] for problem in raised.value.problems] == [
        "steel",
        "plate.width",
    ]


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        ("format:\xa01\ncode: is800_2007\n", "non-breaking spaces"),
        ("elements:\n\t- id: B1\n", "spaces, not tabs"),
        ("```yaml\nformat: 1\n```\n", "Remove the ``` lines"),
    ],
)
def test_a_fault_that_pasting_brings_is_named(text, remedy):
    assert remedy in is800("check", "-", stdin=text).stdout
