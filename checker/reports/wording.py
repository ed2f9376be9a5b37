"""Words and figures that every format prints alike."""

from collections.abc import Iterable, Iterator

from checker.engine.results import Checked, Result, Verdict
from checker.engine.verdicts import printed

ATTENTION = ("error", "fail", "unchecked", "warning")
CHECK_STOPS = "Where the check stops"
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
    if verdict.demand is None or verdict.capacity is None:
        return "", ""
    demand, capacity = printed(verdict.demand, verdict.capacity, verdict.status == "pass")
    return (capacity, demand) if verdict.minimum else (demand, capacity)


def lowered(words: str) -> str:
    """A label as it reads inside a sentence. An abbreviation keeps its capitals."""
    return words if words[1:2].isupper() else words[:1].lower() + words[1:]


def title_of(verdict: Verdict) -> str:
    return ", ".join(filter(None, (verdict.title, (verdict.part or "").replace("_", " "))))


def limit_sign(verdict: Verdict) -> str:
    """How the value found must stand to its limit."""
    strict = verdict.trace is not None and getattr(verdict.trace.rule.test, "strict", False)
    if verdict.minimum:
        return ">" if strict else "≥"
    return "<" if strict else "≤"


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' if count != 1 else ''}"


def tally(result: Result) -> str:
    counts = result.counts
    parts = [
        plural(count, status) if status in ("error", "warning") else f"{count:,} {status}"
        for status, count in counts.items()
        if count and status != "not_applicable"
    ]
    elements = sum(len(checked.design.entries) for checked in result.designs)
    text = f"{', '.join(parts) or 'nothing checked'}; {plural(elements, 'element')}"
    if failing := sum(verdict.status == "fail" for verdict in result.left_out):
        text += f"; {plural(failing, 'failure')} left out"
    return text + ("; strict" if result.applied.strict and counts["warning"] > 0 else "")


def waiver_of(verdict: Verdict) -> str:
    if verdict.waiver is None:
        return ""
    limit = f" up to a utilisation of {verdict.accepted:.10g}" if verdict.accepted else ""
    return f"Waived{limit}: {verdict.waiver}"


def headline_of(verdict: Verdict) -> str:
    headline = ": ".join(filter(None, (subject_of(verdict), verdict.rule)))
    figure = utilisation_of(verdict)
    return f"{headline}, utilisation {figure}" if figure else headline


def particulars_of(verdict: Verdict) -> Iterator[tuple[str, str]]:
    """What follows a verdict's message, each with its label."""
    if verdict.trace and verdict.load:
        yield "load", load_of(verdict)
    if verdict.trace:
        yield "source", source_of(verdict.clause, verdict.basis, verdict.evidence)
    if verdict.help and verdict.status not in ("pass", "waived"):
        yield "help", verdict.help


def account_of(verdict: Verdict) -> list[str]:
    """A verdict in full, a line at a time."""
    particulars = (f"{label.capitalize()}: {text}" for label, text in particulars_of(verdict))
    return list(filter(None, (verdict.message, waiver_of(verdict), *particulars, *verdict.paste)))


def assumptions_of(checked: Checked) -> Iterator[str]:
    """What the verdicts on a design rest on, besides the rule set's own figures."""
    if checked.parameters:
        overrides = ", ".join(f"{name} = {value}" for name, value in checked.parameters.items())
        yield f"Overridden by the design: {overrides}."
    stated = dict.fromkeys(
        value
        for verdict in checked.verdicts
        for value in verdict.stated
        if value.partition(" = ")[0] not in checked.parameters
    )
    if stated:
        yield f"Stated by the design: {', '.join(stated)}."
    yield from (f"Note: {note}" for note in checked.notes)


def not_covered_of(designs: Iterable[Checked]) -> list[str]:
    return list(dict.fromkeys(line for checked in designs for line in checked.not_covered))


def check_stops_sentence(designs: Iterable[Checked]) -> list[str]:
    """Where the check stops, as one line; or no line, where nothing bears on the designs."""
    lines = not_covered_of(designs)
    return [f"{CHECK_STOPS}: {'. '.join(lines)}."] if lines else []
