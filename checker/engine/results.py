"""Verdicts, and the one result that feeds every report."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from checker.design.design import Design
from checker.problems import Location, Problem
from checker.rulesets.library import RuleSet

if TYPE_CHECKING:
    from checker.engine.scope import Trace

# Worst first.
STATUSES = ("error", "fail", "unchecked", "warning", "waived", "pass", "not_applicable")
EXIT_CODES = {"pass": 0, "fail": 1, "error": 2, "unchecked": 3}


class Verdict(NamedTuple):
    """One rule on one element or part, at its governing load. Figures are in `unit`."""

    element: str | None
    part: str | None
    code: str | None
    rule: str
    status: str
    title: str
    message: str
    location: Location
    clause: str
    basis: str
    evidence: str
    help: str = ""
    load: str | None = None
    support: str | None = None
    demand: float | None = None
    capacity: float | None = None
    unit: str | None = None
    utilisation: float | None = None
    # The rule sets a least dimension: `demand` is what is required, `capacity` what is provided.
    minimum: bool = False
    missing: tuple[str, ...] = ()
    stated: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    # The reason given, where the status is `waived`.
    waiver: str | None = None
    # What the working can be rebuilt from. Findings about the input itself have none.
    trace: "Trace | None" = None

    @property
    def severity(self) -> tuple[int, float]:
        """Sorts the worst first."""
        endless = self.status == "fail" and self.utilisation is None
        return STATUSES.index(self.status), -(self.utilisation or (float("inf") if endless else 0))


def finding(
    rule: str, status: str, title: str, problem: Problem, code: str | None = None
) -> Verdict:
    """A verdict on the input itself, which no clause stands behind."""
    return Verdict(
        element=problem.element,
        part=None,
        code=code,
        rule=rule,
        status=status,
        title=title,
        message=problem.cause,
        help=problem.remedy,
        location=problem.location,
        clause="Completeness of the input",
        basis="practice",
        evidence="unconfirmed",
    )


def input_errors(problems: Iterable[Problem], code: str | None = None) -> tuple[Verdict, ...]:
    return tuple(finding("input.error", "error", "Bad input", each, code) for each in problems)


class Checked(NamedTuple):
    """One design under one rule set."""

    design: Design
    ruleset: RuleSet
    verdicts: tuple[Verdict, ...]
    # The parameters that the design overrides, each with its value as understood.
    parameters: Mapping[str, str]
    # What was assumed in reading the design.
    notes: tuple[str, ...]
    not_covered: tuple[str, ...]


class Result(NamedTuple):
    """`findings` belong to no checked design: they are faults of files that could not be used."""

    designs: tuple[Checked, ...] = ()
    findings: tuple[Verdict, ...] = ()
    # Sentences on what this run left out or tightened. Every output prints them.
    policy: tuple[str, ...] = ()

    @property
    def verdicts(self) -> tuple[Verdict, ...]:
        return (*self.findings, *(each for design in self.designs for each in design.verdicts))

    @property
    def counts(self) -> dict[str, int]:
        counted = Counter(verdict.status for verdict in self.verdicts)
        return {status: counted[status] for status in STATUSES}

    @property
    def status(self) -> str:
        return overall_status(self.verdicts)

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.status]

    @classmethod
    def join(cls, results: Iterable["Result"]) -> "Result":
        parts = list(results)
        return cls(
            tuple(design for part in parts for design in part.designs),
            tuple(verdict for part in parts for verdict in part.findings),
        )


def overall_status(verdicts: Iterable[Verdict]) -> str:
    """`error`, `fail`, `unchecked` or `pass`. Nothing checked is not a pass."""
    present = {verdict.status for verdict in verdicts}
    worst = next((status for status in ("error", "fail", "unchecked") if status in present), None)
    return worst or ("pass" if present & {"pass", "waived"} else "unchecked")
