"""What the report holds, in both of its formats."""

import hashlib
import io
import re
import sys

import pypdf
import pytest

import checker
from checker.engine.results import Policy
from checker.policy import apply_policy
from checker.reports.calculation.compose import MOST_WORKED
from checker.reports.formats import Options, render
from tests.reports.calculator import tree_of
from tests.support import EXAMPLES, check_element, is800, template

both_formats = pytest.mark.parametrize("form", ["html", "pdf"])
HOSTILE = '<b onmouseover=x>&amp;</b> #panic("no") $x$ *y* @ref {{ 7*7 }} \\u{41}'


def pages(result, form, **options):
    content = render(form, result, Options(**options))
    if form == "html":
        return [" ".join(tree_of(content).itertext())]
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)


def text_of(result, form, **options):
    return squeezed("".join(pages(result, form, **options)))


def holds(text, *phrases):
    return [phrase for phrase in phrases if squeezed(phrase) not in text] == []


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_takes_at_most_three_pages_and_a_fifth_of_one_for_each_check(path):
    result = checker.check(path)
    printed = pypdf.PdfReader(io.BytesIO(render("pdf", result))).pages
    checks = sum(each.status != "not_applicable" for each in result.verdicts)
    assert len(printed) <= 3 + checks / 5
    first = squeezed(printed[0].extract_text())
    assert holds(first, result.status.upper(), "Signature", "Where the check stops", "Contents")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_is_drawn_and_its_failures_are_worded(path):
    result = checker.check(path)
    failures = (each.message for each in result.verdicts if each.status == "fail")
    assert holds(text_of(result, "html"), "Plan", "Elevation", *failures)


@both_formats
def test_it_runs_from_the_outcome_to_the_record(form):
    path = EXAMPLES / "grillage-2900kN.yaml"
    result = checker.check(path)
    first, *_, last = pages(result, form) * 2
    assert holds(squeezed(first), "IS 800:1984", "FAIL", "Bending of the beams", "DL+LL", "1.062")
    assert holds(squeezed(first), "Where the check stops", "Settlement")
    digests = hashlib.sha256(path.read_bytes()).hexdigest(), result.designs[0].ruleset.digest
    assert holds(squeezed(last), *digests)
    whole = text_of(result, form)
    assert holds(whole, "Not checked", checker.__version__)
    assert holds(
        whole, "4.2 m", "4200 mm", "By default, position: the middle", "Moment, sagging downward"
    )


@both_formats
def test_the_same_input_gives_the_same_bytes(form, tmp_path):
    first, second = tmp_path / f"first.{form}", tmp_path / f"second.{form}"
    for path in (first, second):
        assert is800("check", EXAMPLES / "slab-with-moment.yaml", "-o", path).exit_code == 0
    assert first.read_bytes() == second.read_bytes()


@both_formats
def test_users_text_stays_text(form):
    loads = [{"name": HOSTILE, "kind": "factored", "axial": 500}]
    element = template("slab_base", id=HOSTILE, remarks=HOSTILE, loads=loads)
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
    assert render("pdf", result).startswith(b"%PDF")


def test_a_failing_dimension_is_marked_by_a_sign():
    def marked(**changes):
        tree = tree_of(render("html", check_element(template("slab_base", **changes))))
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
    assert holds(text_of(result, form), "ERROR", "B2", "checks need weld")
    assert holds(text_of(checker.check("absent.yaml"), form), "Cannot read the file")


@both_formats
def test_what_a_policy_left_out_is_stated(form):
    result = apply_policy(
        checker.check(EXAMPLES / "grillage-2900kN.yaml"), Policy(ignore=("grillage",))
    )
    assert result.policy
    assert holds(text_of(result, form), *result.policy, "the selection leaves out every rule")


def test_a_large_run_omits_no_failure():
    count = 2 * MOST_WORKED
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
