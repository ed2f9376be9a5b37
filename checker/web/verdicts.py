"""Verdicts as the page shows them: the JSON of the command, with its figures already printed."""

from collections.abc import Iterable
from typing import Any

from checker.engine.results import Verdict
from checker.problems import Location
from checker.reports.json_result import verdict_json
from checker.reports.wording import found_and_limit, limit_sign, load_of, waiver_of
from checker.web.key_locations import path_of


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


def page_verdicts(verdicts: Iterable[Verdict]) -> list[dict[str, Any]]:
    return list(map(page_verdict, verdicts))


def _place(location: Location) -> str:
    """Only a cell or line of a file is worth naming: a field is shown by the form."""
    return str(location) if location.line or location.cell else ""
