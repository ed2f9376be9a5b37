"""A result as rows of cells, which the workbook and the CSV share."""

from collections.abc import Iterator

from checker.engine.results import Result, Verdict
from checker.printable import printable
from checker.reports.wording import assumptions_of, check_stops_sentence, waiver_of

Value = str | float | None

VERDICT_COLUMNS = (
    *("element", "part", "rule", "status", "utilisation", "demand", "capacity", "unit", "load"),
    *("support", "message", "help", "clause", "basis", "evidence", "code", "location"),
)


def verdict_cells(verdict: Verdict) -> dict[str, Value]:
    cells = {
        **{name: getattr(verdict, name) for name in VERDICT_COLUMNS},
        "message": f"{verdict.message} {waiver_of(verdict)}".rstrip(),
        "help": None if verdict.status in ("pass", "waived") else verdict.help,
        "location": str(verdict.location),
    }
    return {name: printable(v) if isinstance(v, str) else v for name, v in cells.items()}


def run_notes(result: Result) -> Iterator[str]:
    """What the run left out, and what its verdicts rest on."""
    yield from map(printable, (*result.policy, *check_stops_sentence(result.designs)))
    for checked in result.designs:
        yield from (printable(f"{checked.design.file}: {line}") for line in assumptions_of(checked))
