"""Each element's outcome and the verdict that governs it, for the summaries of a large run."""

from typing import NamedTuple

from checker.engine.results import Result, Verdict

_ORDER = ("error", "fail", "unchecked", "warning", "waived", "pass")


class ElementSummary(NamedTuple):
    """One element's outcome: its governing verdict, and counts of what else needs attention.

    A warning does not govern unless the run is strict, or there is nothing else.
    """

    file: str
    element: str
    status: str
    verdict: Verdict | None
    warnings: int
    unchecked: int

    @property
    def needs_attention(self) -> bool:
        return self.status != "pass" or self.warnings > 0


def element_summaries(result: Result) -> list[ElementSummary]:
    """Worst first."""
    found = []
    for checked in result.designs:
        own: dict[str, list[Verdict]] = {element.id: [] for element in checked.design.elements}
        for verdict in checked.verdicts:
            if verdict.element and verdict.status != "not_applicable":
                own.setdefault(verdict.element, []).append(verdict)
        for element, verdicts in own.items():
            judged = [v for v in verdicts if v.status != "warning" or result.applied.strict]
            worst = min(judged or verdicts, key=_precedence, default=None)
            statuses = [verdict.status for verdict in verdicts]
            counts = statuses.count("warning"), statuses.count("unchecked")
            status = worst.status if worst else "unchecked"
            found.append(ElementSummary(checked.design.file, element, status, worst, *counts))
    return sorted(found, key=lambda s: (_ORDER.index(s.status), s.verdict and s.verdict.severity))


def _precedence(verdict: Verdict) -> tuple[int, bool, float]:
    """Among passes a strength governs: a detail that is just at its limit tells nothing."""
    rank, ratio = verdict.severity
    return rank, verdict.status == "pass" and verdict.load is None, ratio
