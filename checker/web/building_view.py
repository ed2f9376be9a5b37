"""A whole design: a row for each mark, what needs settling, and how the files were understood."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from checker.engine.results import Result, Verdict
from checker.reports.element_summary import element_summaries
from checker.reports.wording import assumptions_of, not_covered_of, tally
from checker.web.element_view import result_of
from checker.web.key_locations import path_of
from checker.web.page_design import DesignReader
from checker.web.verdicts import page_verdict, page_verdicts

_MOST_FINDINGS = 200


def building_view(reader: DesignReader) -> dict[str, Any]:
    result = result_of(reader)
    general = [each for each in result.verdicts if each.element is None and not each.doubt]
    return {
        "status": result.status,
        "tally": tally(result),
        "standards": [checked.title for checked in result.designs],
        "marks": list(_marks(reader, result)),
        "doubts": list(_doubts(result)),
        "findings": page_verdicts(general[:_MOST_FINDINGS]),
        "more_findings": len(general[_MOST_FINDINGS:]),
        "notes": [*result.policy, *(n for each in result.designs for n in assumptions_of(each))],
        "not_covered": not_covered_of(result.designs),
        "wanted": reader.wanted,
    }


def _marks(reader: DesignReader, result: Result) -> Iterator[dict[str, Any]]:
    """Worst first. An element that could not be read, even one with no id, has a row too."""
    sound = {
        entry.element.id: entry.path[1]
        for checked in result.designs
        for entry in checked.design.entries
    }
    faults: dict[str | int, Verdict] = {}
    for verdict in result.verdicts:
        path = path_of(verdict.location) or ()
        if verdict.is_bad_input and path[:1] == ("elements",) and path[1:]:
            faults.setdefault(path[1], verdict)
    read = set(sound.values())
    for index in range(len(reader.items)):
        if index not in read:
            fault = faults.get(index)
            yield {"index": index, "status": "error", "verdict": fault and page_verdict(fault)}
    for summary in element_summaries(result):
        if summary.element in sound:
            yield {
                "index": sound[summary.element],
                "status": summary.status,
                "verdict": summary.verdict and page_verdict(summary.verdict),
                "warnings": summary.warnings,
                "unchecked": summary.unchecked,
            }


def _doubts(result: Result) -> Iterator[dict[str, Any]]:
    """Each once, with the number of verdicts that it gave."""
    doubtful = [(verdict.doubt.name, verdict) for verdict in result.verdicts if verdict.doubt]
    counts = Counter(name for name, verdict in doubtful if verdict.element)
    for name, verdict in dict(doubtful).items():
        yield {**page_verdict(verdict), "elements": counts[name]}
