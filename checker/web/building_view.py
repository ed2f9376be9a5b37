"""A whole design: a row for each mark, what needs settling, and how the files were understood."""

from collections import Counter
from collections.abc import Iterator
from operator import attrgetter
from typing import Any

from checker.engine.results import STATUSES, Result, Verdict
from checker.model.loads import CONTENTS
from checker.readers.schedule.messages import short_location
from checker.reports.building_plan import building_plan
from checker.reports.element_summary import element_summaries
from checker.reports.wording import not_covered_of, tally
from checker.web.element_view import notes_of, result_of
from checker.web.key_locations import path_of
from checker.web.page_design import DesignReader
from checker.web.verdicts import page_answers, page_verdict, page_verdicts

_MOST_FINDINGS = 200


def building_view(reader: DesignReader) -> dict[str, Any]:
    result = result_of(reader)
    general = [each for each in result.verdicts if each.element is None and not each.doubt]
    plan = building_plan(result.designs[0], result) if result.designs else None
    return {
        "status": result.status,
        "tally": tally(result),
        "standards": [checked.title for checked in result.designs],
        "marks": sorted(_marks(reader, result), key=lambda mark: STATUSES.index(mark["status"])),
        "doubts": list(_doubts(result, reader.indices)),
        "findings": page_verdicts(general[:_MOST_FINDINGS]),
        "more_findings": len(general[_MOST_FINDINGS:]),
        "headings": list(_headings(reader)),
        "known_headings": reader.schedule.known_headings() if reader.schedule else [],
        "plan": plan and plan.svg,
        "cases": list(_cases(result)),
        "notes": notes_of(result),
        "not_covered": not_covered_of(result.designs),
        "wanted": reader.wanted,
    }


def _marks(reader: DesignReader, result: Result) -> Iterator[dict[str, Any]]:
    """An element that could not be read, even one with no id, has a row too."""
    sound = {
        entry.element.id: entry.path[1]
        for checked in result.designs
        for entry in checked.design.entries
    }
    faults: dict[str | int, Verdict] = {}
    for verdict in sorted((v for v in result.verdicts if not v.trace), key=attrgetter("severity")):
        path = path_of(verdict.location) or ()
        if path[:1] == ("elements",) and path[1:]:
            faults.setdefault(path[1], verdict)
    read = set(sound.values())
    for index in range(len(reader.items)):
        if index not in read:
            fault = faults.get(index)
            status = "error" if fault and fault.status == "error" else "unchecked"
            yield {"index": index, "status": status, "verdict": fault and page_verdict(fault)}
    for summary in element_summaries(result):
        if summary.element in sound:
            yield {
                "index": sound[summary.element],
                "status": summary.status,
                "verdict": summary.verdict and page_verdict(summary.verdict),
                "warnings": summary.warnings,
                "unchecked": summary.unchecked,
            }


def _headings(reader: DesignReader) -> Iterator[dict[str, Any]]:
    """From the schedule, since a heading at fault may leave no design to take them from."""
    if (schedule := reader.schedule) is None:
        return
    for heading in schedule.read(reader.page.answers).headings:
        place = heading.location
        own = schedule.text_at(place)
        yield {
            **heading._asdict(),
            "location": short_location(place),
            "place": str(place),
            "own": own,
        }


def _cases(result: Result) -> Iterator[dict[str, Any]]:
    """How each case of the reaction file was taken, from the first element that has them."""
    entries = (entry for checked in result.designs for entry in checked.design.entries)
    samples = (entry.sample_cases for entry in entries)
    cases = next((each for each in samples if each and each[-1].support), ())
    for case in {case.name: case for case in cases if case.support}.values():
        includes = [word for word in CONTENTS if getattr(case.contents, word)]
        yield {"name": case.name, "title": case.title, "kind": case.kind, "includes": includes}


def _doubts(result: Result, indices: list[int]) -> Iterator[dict[str, Any]]:
    """Each once, with the number of verdicts that it gave."""
    doubtful = [(verdict.doubt.name, verdict) for verdict in result.verdicts if verdict.doubt]
    counts = Counter(name for name, verdict in doubtful if verdict.element)
    for name, verdict in dict(doubtful).items():
        answers = page_answers(verdict, indices)
        yield {**page_verdict(verdict), "answers": answers, "elements": counts[name]}
