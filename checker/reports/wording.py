"""Words and figures that every format prints alike."""

from checker.engine.results import Result, Verdict
from checker.engine.verdicts import figures

ATTENTION = ("error", "fail", "unchecked", "warning")
RESPONSIBILITY = "The engineer who signs a design remains responsible for it."
_EVIDENCE = {
    "text": "read in the standard",
    "secondary": "secondary source",
    "unconfirmed": "unconfirmed",
}


def status_word(status: str) -> str:
    return status.replace("_", " ")


def subject_of(verdict: Verdict) -> str:
    return ", ".join(filter(None, (verdict.element, verdict.part)))


def load_of(verdict: Verdict) -> str:
    return (verdict.load or "") + (f", at support {verdict.support}" if verdict.support else "")


def source_of(clause: str, basis: str, evidence: str) -> str:
    return f"{clause} [{basis}; {_EVIDENCE[evidence]}]"


def utilisation_of(verdict: Verdict) -> str:
    """A failure never rounds to its limit."""
    return verdict.printed_utilisation


def found_and_limit(verdict: Verdict) -> tuple[str, str]:
    if verdict.demand is None:
        return "", ""
    demand, capacity = figures(verdict)
    return (capacity, demand) if verdict.minimum else (demand, capacity)


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def tally(result: Result) -> str:
    counts = result.counts
    parts = [
        plural(count, status) if status in ("error", "warning") else f"{count:,} {status}"
        for status, count in counts.items()
        if count and status != "not_applicable"
    ]
    elements = sum(len(checked.design.entries) for checked in result.designs)
    return f"{', '.join(parts) or 'nothing checked'}; {plural(elements, 'element')}"
