"""Verdicts, and the one result that feeds every report."""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from checker.model.design import Design, Entry
from checker.model.doubts import Doubt
from checker.problems import Location, Problem
from checker.rulesets.library import RuleSet
from checker.units import format_apart

if TYPE_CHECKING:
    from checker.engine.scope import Trace

RESULT_FORMAT = 1
# Worst first.
STATUSES = ("error", "fail", "unchecked", "warning", "waived", "pass", "not_applicable")
EXIT_CODES = {"pass": 0, "fail": 1, "error": 2, "unchecked": 3}
# What a finding on the input cites, in place of a clause.
INPUT_CLAUSE = "Completeness of the input"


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
    # The utilisation that its waiver accepts.
    accepted: float | None = None
    # The office's greatest utilisation, where that and not the rule's own limit is exceeded.
    margin: float | None = None
    # What a reader doubted, and how it can be settled.
    doubt: Doubt | None = None
    # Lines that would add its missing keys to the design. Only the reports for people fill it.
    paste: tuple[str, ...] = ()

    @property
    def severity(self) -> tuple[int, float]:
        """Sorts the worst first."""
        endless = self.status == "fail" and self.utilisation is None
        return STATUSES.index(self.status), -(self.utilisation or (float("inf") if endless else 0))

    @property
    def is_bad_input(self) -> bool:
        """An error in what was given, as against one in working out a rule."""
        return self.status == "error" and self.trace is None

    @property
    def printed_utilisation(self) -> str:
        return print_utilisation(self.utilisation, self.status, self.margin)

    def with_note(self, note: str) -> "Verdict":
        return self._replace(message=f"{self.message} {note}", notes=(*self.notes, note))


def print_utilisation(utilisation: float | None, status: str, margin: float | None) -> str:
    """Three decimals, or more where a failure would round to its limit."""
    if utilisation is None:
        return ""
    text, limit = f"{utilisation:.3f}", margin or 1.0
    if status != "pass" and float(text) <= limit < utilisation:
        return format_apart(utilisation, limit)[0]
    return text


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
        clause=INPUT_CLAUSE,
        basis="practice",
        evidence="unconfirmed",
    )


def not_judged(design: Design, entry: Entry, cause: str, remedy: str, code: str) -> Verdict:
    """The finding on an element that no rule has judged, which must not look like a pass."""
    problem = Problem(design.locate(entry.path), cause, remedy, entry.element.id)
    return finding("element.no-verdict", "unchecked", "Every element is checked", problem, code)


def input_errors(problems: Iterable[Problem], code: str | None = None) -> tuple[Verdict, ...]:
    return tuple(finding("input.error", "error", "Bad input", each, code) for each in problems)


class Checked(NamedTuple):
    """One design, checked. `ruleset` is the first of its `rulesets`, of which most have one."""

    design: Design
    ruleset: RuleSet
    verdicts: tuple[Verdict, ...]
    # The parameters that the design overrides, each with its value as understood.
    parameters: Mapping[str, str]
    # What was assumed in reading the design.
    notes: tuple[str, ...]
    not_covered: tuple[str, ...]
    # The sets of its further families, such as concrete beside steel.
    further_rulesets: tuple[RuleSet, ...] = ()

    @property
    def rulesets(self) -> tuple[RuleSet, ...]:
        return (self.ruleset, *self.further_rulesets)

    @property
    def title(self) -> str:
        """The standards that it was checked against, as reports name them."""
        return "; ".join(ruleset.manifest.title for ruleset in self.rulesets)


class Policy(NamedTuple):
    """What an office asks of a run, beyond the rules. `checker.policy.apply_policy` applies it."""

    # Rule ids, prefixes, or the bases `code` and `practice`.
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    max_utilisation: float | None = None
    strict: bool = False
    # The path of a waivers file, and of the is800.toml that gave defaults.
    waivers: str | None = None
    config: str | None = None


class Result(NamedTuple):
    """The verdicts of a run, over all of its designs.

    `findings` belong to no checked design: unusable files, and warnings on the run itself.
    """

    designs: tuple[Checked, ...] = ()
    findings: tuple[Verdict, ...] = ()
    # Sentences on what this run left out or tightened. Every output prints them.
    policy: tuple[str, ...] = ()
    applied: Policy = Policy()
    # The verdicts that the selection took out of `designs`.
    left_out: tuple[Verdict, ...] = ()

    @property
    def verdicts(self) -> tuple[Verdict, ...]:
        return tuple(chain(self.findings, *(design.verdicts for design in self.designs)))

    @property
    def counts(self) -> dict[str, int]:
        counted = Counter(verdict.status for verdict in self.verdicts)
        return {status: counted[status] for status in STATUSES}

    @property
    def status(self) -> str:
        return self.status_of(self.verdicts)

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.status]

    @property
    def blocking(self) -> tuple[str, ...]:
        """The statuses that keep this run from passing."""
        return blocking_statuses(self.applied.strict)

    def status_of(self, verdicts: Iterable[Verdict]) -> str:
        """The outcome of part of this run, such as one element."""
        return overall_status(verdicts, self.applied.strict)

    @classmethod
    def join(cls, results: Iterable["Result"]) -> "Result":
        parts = list(results)
        if len({part.applied for part in parts}) > 1:
            raise ValueError("Results under different policies cannot be joined.")
        return cls(
            tuple(design for part in parts for design in part.designs),
            tuple(verdict for part in parts for verdict in part.findings),
            tuple(dict.fromkeys(sentence for part in parts for sentence in part.policy)),
            parts[0].applied if parts else Policy(),
            tuple(verdict for part in parts for verdict in part.left_out),
        )


def blocking_statuses(strict: bool) -> tuple[str, ...]:
    return ("error", "fail", "unchecked", "warning") if strict else ("error", "fail", "unchecked")


def overall_status(verdicts: Iterable[Verdict], strict: bool = False) -> str:
    """`error`, `fail`, `unchecked` or `pass`. Nothing checked is not a pass."""
    present = {verdict.status for verdict in verdicts}
    if strict and "warning" in present:
        present.add("fail")
    worst = next((status for status in ("error", "fail", "unchecked") if status in present), None)
    return worst or ("pass" if present & {"pass", "waived"} else "unchecked")
