"""The report of each example. It is made once in each format, since that is what takes the time."""

import pytest

import checker
from checker.reports.formats import render
from tests.reports import calculator
from tests.reports.printed import lacking, pdf_of, words_in, words_on
from tests.support import CODES, EXAMPLES

PATHS = sorted(EXAMPLES.glob("*.yaml"))
STEEL_PATHS = [path for path in PATHS if not path.stem.startswith(("rc-", "concrete-"))]
each_example = pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)


def assert_it_can_be_redone(result):
    tree = calculator.tree_of(render("html", result))
    count, wrong = calculator.redone(tree)
    assert count >= sum(bool(each.utilisation and each.load) for each in result.verdicts)
    assert wrong == []
    assert calculator.undefined_symbols(tree) == []
    assert calculator.needless(tree) == []
    return tree


@each_example
def test_it_takes_at_most_three_pages_and_a_fifth_of_one_for_each_check(path):
    result = checker.check(path)
    pages = pdf_of(result).pages
    checks = sum(each.status != "not_applicable" for each in result.verdicts)
    assert len(pages) <= 3 + checks / 5
    wanted = result.status.upper(), "Signature", "Where the check stops", "Contents"
    assert lacking(words_on(pages[0]), *wanted) == []


@each_example
def test_it_is_drawn_its_failures_are_worded_and_its_lines_can_be_redone(path):
    result = checker.check(path)
    tree = assert_it_can_be_redone(result)
    failures = (each.message for each in result.verdicts if each.status == "fail")
    assert lacking(words_in(tree), *failures) == []
    drawn = [each for each in tree.findall("section") if each.find("div/figure") is not None]
    assert len(drawn) == len(result.designs[0].design.elements)


@pytest.mark.parametrize("path", STEEL_PATHS, ids=lambda path: path.stem)
def test_so_can_the_lines_that_each_other_edition_gives_it(path):
    """The rules of IS 456 are the same under every edition, and are not printed again."""
    own = {each.code for each in checker.check(path).verdicts}
    for code in sorted(set(CODES) - own):
        result = checker.check(path, code)
        (checked,) = result.designs
        steel = tuple(each for each in checked.verdicts if each.code == code)
        assert_it_can_be_redone(result._replace(designs=(checked._replace(verdicts=steel),)))
