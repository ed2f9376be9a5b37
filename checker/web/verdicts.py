"""Verdicts as the page shows them: the JSON of the command, with its figures already printed."""

from collections.abc import Iterable, Sequence
from typing import Any

from checker.engine.results import Verdict
from checker.problems import Location
from checker.reports.json_result import verdict_json
from checker.reports.wording import found_and_limit, limit_sign, load_of, waiver_of
from checker.web.key_locations import path_of, renumbered
from checker.web.schedule_answers import STATEMENTS


def page_verdict(verdict: Verdict) -> dict[str, Any]:
    found, limit = found_and_limit(verdict)
    return {
        **verdict_json(verdict),
        "load": load_of(verdict),
        "printed": verdict.printed_utilisation,
        "found": found,
        "limit": f"{limit_sign(verdict)} {limit}" if limit else "",
        "waiver": waiver_of(verdict),
        "bad_input": verdict.is_bad_input,
        "has_working": verdict.trace is not None,
        "path": path_of(verdict.location),
        "place": _place(verdict.location),
    }


def page_answers(verdict: Verdict, indices: Sequence[int]) -> list[dict[str, Any]]:
    """The ways to settle its doubt. `indices` are those of the elements that were read."""
    return [
        {
            "label": label,
            "stated": {path[0]: value for path, value in values.items() if path[0] in STATEMENTS},
            "settings": [
                {"path": renumbered(path, indices), "value": value}
                for path, value in values.items()
                if path[0] not in STATEMENTS
            ],
        }
        for label, values in (verdict.doubt.answers if verdict.doubt else ())
    ]


def page_verdicts(verdicts: Iterable[Verdict]) -> list[dict[str, Any]]:
    return list(map(page_verdict, verdicts))


def _place(location: Location) -> str:
    """Only a cell or line of a file is worth naming: a field is shown by the form."""
    return str(location) if location.line or location.cell else ""
