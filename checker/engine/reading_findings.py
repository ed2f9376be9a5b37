"""Findings on what a reader could not take from a file, or took in one of two ways."""

from collections.abc import Iterator

from checker.engine.results import Verdict, finding
from checker.model.design import Design


def reading_findings(design: Design, code: str) -> Iterator[Verdict]:
    for problem, keys, _ in design.lacking:
        title = "Every element and part can be checked"
        yield finding("input.missing", "unchecked", title, problem, code)._replace(missing=keys)
    for problem in design.doubtful_values:
        yield finding("input.doubtful", "warning", "The input is of a usual kind", problem, code)


def allowing_for_lacking(design: Design, element: str, verdicts: list[Verdict]) -> list[Verdict]:
    """The rules have judged the element as if a part that could not be read were not there."""
    lacking = [each for each in design.lacking if each.part and each.problem.element == element]
    if not lacking:
        return verdicts
    keys = tuple(key for each in lacking for key in each.keys)
    parts = " and ".join(each.part for each in lacking)

    def allowed(verdict: Verdict) -> Verdict:
        if verdict.status != "fail" or verdict.load is None:
            return verdict
        if verdict.utilisation is not None:
            return verdict.with_note(f"This takes no account of the {parts}.")
        message = f"Not checked: it does not hold without the {parts}, which could not be checked."
        return verdict._replace(
            status="unchecked", message=message, help=f"Give {', '.join(keys)}.", missing=keys
        )

    return list(map(allowed, verdicts))
