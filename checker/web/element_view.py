"""One element's verdicts, drawings and working."""

from collections import Counter
from typing import Any

from checker.engine.results import Result, Verdict, input_errors
from checker.problems import InputError
from checker.reports.calculation.excerpt import drawn_key, views_of, working_html
from checker.reports.wording import assumptions_of, not_covered_of
from checker.web.page_design import DesignReader
from checker.web.verdicts import page_verdict


def result_of(reader: DesignReader) -> Result:
    try:
        return reader.workspace.check(reader.read())
    except InputError as error:
        return Result(findings=input_errors(error.problems))


def element_view(reader: DesignReader, opened: str | None) -> dict[str, Any]:
    """`opened` is the `key` of the verdict whose working is wanted."""
    result = result_of(reader)
    alone = len(reader.items) == 1
    # A warning on the whole design, such as an unclaimed support, cannot be judged from one part.
    verdicts = [v for v in result.verdicts if alone or v.element or v.status != "warning"]
    keyed = _keyed([each for each in verdicts if each.status != "not_applicable"])
    entries = [entry for checked in result.designs for entry in checked.design.entries]
    entry = entries[-1] if entries else None
    shown = keyed.get(opened or "")
    return {
        "status": result.status_of(verdicts),
        "standards": [checked.title for checked in result.designs],
        "verdicts": [
            {**page_verdict(verdict), "key": key, "drawn": drawn_key(verdict)}
            for key, verdict in keyed.items()
        ],
        "views": entry and [{"title": v.title, "svg": v.svg} for v in views_of(entry, verdicts)],
        "working": working_html(entry, shown) if entry and shown and shown.trace else None,
        "notes": [*result.policy, *(n for each in result.designs for n in assumptions_of(each))],
        "not_covered": not_covered_of(result.designs),
        "wanted": reader.wanted,
    }


def _keyed(verdicts: list[Verdict]) -> dict[str, Verdict]:
    """By a key that stays the same while the design is edited."""
    seen: Counter[str] = Counter()
    keyed = {}
    for verdict in verdicts:
        name = f"{verdict.rule}|{verdict.part or ''}"
        seen[name] += 1
        keyed[f"{name}|{seen[name]}"] = verdict
    return keyed
