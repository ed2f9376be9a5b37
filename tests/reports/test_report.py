"""What the report holds, in both of its formats."""

import hashlib
import sys

import pypdf
import pytest

import checker
from checker.engine.results import Policy
from checker.policy import apply_policy
from checker.reports.calculation.compose import MOST_WORKED
from checker.reports.formats import Options, render
from tests.reports.calculator import tree_of
from tests.reports.printed import lacking, pdf_of, squeezed, text_of, words_on
from tests.support import EXAMPLES, check_element, is800, template

both_formats = pytest.mark.parametrize("form", ["html", "pdf"])
HOSTILE = '<b onmouseover=x>&amp;</b> #panic("no") $x$ *y* @ref {{ 7*7 }} \\u{41}'


def holds(text, *phrases):
    return lacking(text, *phrases) == []


@both_formats
def test_it_runs_from_the_outcome_to_the_record(form):
    path = EXAMPLES / "grillage-2900kN.yaml"
    result = checker.check(path)
    if form == "html":
        first = inputs = last = text_of(result, form)
    else:
        pages = pdf_of(result).pages
        first, inputs, last = (words_on(pages[index]) for index in (0, 1, -1))
    worst = max(result.verdicts, key=lambda each: each.utilisation or 0).printed_utilisation
    assert holds(first, "IS 800:1984", "FAIL", "Bending of the beams", "DL+LL", worst)
    assert holds(first, "Where the check stops", "Settlement")
    assert holds(inputs, "4.2 m", "4200 mm", "By default, position: the middle", "1.062")
    assert holds(inputs, "Moment, sagging downward")
    digests = hashlib.sha256(path.read_bytes()).hexdigest(), result.designs[0].ruleset.digest
    assert holds(last, "Not checked", checker.__version__, *digests)


@both_formats
def test_the_same_input_gives_the_same_bytes(form, tmp_path):
    first, second = tmp_path / f"first.{form}", tmp_path / f"second.{form}"
    for path in (first, second):
        assert is800("check", EXAMPLES / "slab-1500kN.yaml", "-o", path).exit_code == 0
    assert first.read_bytes() == second.read_bytes()


@both_formats
def test_users_text_stays_text(form):
    loads = [{"name": HOSTILE, "kind": "factored", "axial": 500}]
    element = template("pocket_base", id=HOSTILE, remarks=HOSTILE, loads=loads)
    assert text_of(check_element(element, project=HOSTILE), form).count(squeezed(HOSTILE)) > 5


def test_a_columns_name_stays_text_in_a_drawing():
    grillage = template("grillage", columns__0__id="<a&b>")
    grillage["columns"] += [{"id": "</svg>", "plate": {"length": 700, "width": 750}}]
    for column, position in zip(grillage["columns"], (800, 2400), strict=True):
        column["position"] = position
    grillage["loads"] = [{"kind": "service", "axial": {"<a&b>": 500, "</svg>": 500}}]
    result = check_element(grillage, "is800_1984")
    labels = tree_of(render("html", result)).iter("{http://www.w3.org/2000/svg}text")
    assert {"<a&b>", "</svg>"} <= {label.text for label in labels}
    assert "</svg>" in words_on(pdf_of(result, short=True).pages[1])


def test_a_failing_dimension_is_marked_by_a_sign():
    def marked(**changes):
        result = check_element(template("slab_base", **changes))
        tree = tree_of(render("html", result, Options(short=True)))
        labels = (label.text for label in tree.iter("{http://www.w3.org/2000/svg}text"))
        return [label for label in labels if "✗" in label]

    assert marked() == []
    assert "✗ plate 12 thick" in marked(plate__thickness=12)


def test_stated_values_are_marked():
    element = template("slab_base", pedestal__permissible_bearing="4 MPa")
    result = check_element(element, "is800_1984", parameters={"plate_bending_stress": "165 MPa"})
    assert holds(
        text_of(result, "html"),
        "4 MPa stated in place of the code's",
        "Overridden by the design: plate_bending_stress = 165 MPa",
        "stated by the design",
    )


@both_formats
def test_bad_input_and_what_is_unchecked_are_reported(form):
    elements = [template("slab_base", weld=None), template("slab_base", id="B2", plate=None)]
    result = checker.check({"code": "is800_2007", "elements": elements})
    assert holds(text_of(result, form, short=True), "ERROR", "B2", "checks need weld")
    assert holds(text_of(checker.check("absent.yaml"), form), "Cannot read the file")


@both_formats
def test_what_a_policy_left_out_is_stated(form):
    result = apply_policy(
        checker.check(EXAMPLES / "grillage-2900kN.yaml"), Policy(ignore=("grillage",))
    )
    assert result.policy
    assert holds(text_of(result, form), *result.policy, "the selection leaves out every rule")


def test_a_large_run_omits_no_failure():
    count = 2 * MOST_WORKED - 5
    elements = [
        template("pocket_base", id=f"P{n}x", end_cover=200 - (n % 3 and n)) for n in range(count)
    ]
    result = checker.check({"code": "is800_2007", "elements": elements})
    failures = [each for each in result.verdicts if each.status == "fail"]
    text = text_of(result, "html")
    assert len(failures) > count / 2
    assert holds(text, *(each.message for each in failures), *(each["id"] for each in elements))
    assert text.count("Drawntoscale") == MOST_WORKED
    assert "pocket.bearing" not in text
    assert text_of(result, "html", everything=True).count("·pocket.bearing") == count


@both_formats
def test_a_comparison_says_why_a_verdict_changes(form, tmp_path):
    path = tmp_path / f"editions.{form}"
    assert is800("compare", EXAMPLES / "grillage-2000kN.yaml", "-o", path).exit_code == 0
    if form == "html":
        text = "".join(tree_of(path.read_text(encoding="utf-8")).itertext())
    else:
        text = "".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    assert holds(squeezed(text), "0.896", "1.132", "has no increase for encased beams")


def test_without_typst_a_pdf_is_refused_with_a_remedy(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    run = is800("check", EXAMPLES / "slab-1500kN.yaml", "-o", tmp_path / "report.pdf")
    assert (run.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "extra 'pdf'" in run.stderr
