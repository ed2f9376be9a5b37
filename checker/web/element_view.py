"""One element's verdicts, drawings and working."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from checker.engine.results import Result, Verdict, input_errors
from checker.model.design import Settings
from checker.problems import BadValueError, InputError
from checker.readers.yaml_tree import KeyPath
from checker.reports.calculation.excerpt import drawn_key, views_of, working_html
from checker.reports.order import heading_of, in_force_order
from checker.reports.wording import assumptions_of, not_covered_of
from checker.web.page_design import DesignReader
from checker.web.verdicts import page_answers, page_verdict


def result_of(reader: DesignReader) -> Result:
    try:
        return reader.workspace.check(reader.read())
    except InputError as error:
        return Result(findings=input_errors(error.problems))


def notes_of(result: Result) -> list[str]:
    lines = (line for checked in result.designs for line in assumptions_of(checked))
    return [*result.policy, *(line.removeprefix("Note: ") for line in lines)]


def element_view(reader: DesignReader, opened: str | None) -> dict[str, Any]:
    """`opened` is the `key` of the verdict whose working is wanted."""
    if reader.page.element is None:
        raise BadValueError("The request names no element.")
    result = result_of(reader)
    alone = len(reader.items) == 1
    # A warning on the whole design, such as an unclaimed support, cannot be judged from one part.
    verdicts = [v for v in result.verdicts if alone or v.element or v.status != "warning"]
    keyed = _keyed(in_force_order(each for each in verdicts if each.status != "not_applicable"))
    indices = reader.indices
    own = ("elements", len(indices) - 1)
    entries = (entry for checked in result.designs for entry in checked.design.entries)
    entry = next((each for each in entries if each.path == own), None)
    shown = keyed.get(opened or "")
    return {
        "status": result.status_of(verdicts),
        "standards": [checked.title for checked in result.designs],
        "verdicts": [
            {
                **page_verdict(verdict),
                "key": key,
                "answers": page_answers(verdict, indices),
                "stage": heading_of(verdict),
                "drawn": drawn_key(verdict),
                "lacking": list(dict.fromkeys(_lacking(verdict, indices[-1]))),
            }
            for key, verdict in keyed.items()
        ],
        "views": entry and [{"title": v.title, "svg": v.svg} for v in views_of(entry, verdicts)],
        "working": working_html(entry, shown) if entry and shown and shown.trace else None,
        "notes": notes_of(result),
        "not_covered": not_covered_of(result.designs),
        "wanted": reader.wanted,
    }


def _lacking(verdict: Verdict, index: int) -> Iterator[KeyPath]:
    """The keys that would let it be checked. A phrase, such as a kind of load, means the loads."""
    for name in verdict.missing:
        if " " in name:
            yield ("elements", index, "loads")
            yield from ((word,) for word in name.split() if word in Settings.model_fields)
        elif name in Settings.model_fields:
            yield (name,)
        else:
            steps = (int(step) if step.isdigit() else step for step in name.split("."))
            yield ("elements", index, *steps)


def _keyed(verdicts: list[Verdict]) -> dict[str, Verdict]:
    """By a key that stays the same while the design is edited."""
    seen: Counter[str] = Counter()
    keyed = {}
    for verdict in verdicts:
        name = f"{verdict.rule}|{verdict.part or ''}"
        seen[name] += 1
        keyed[f"{name}|{seen[name]}"] = verdict
    return keyed
