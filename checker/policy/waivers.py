"""Turns accepted deviations into `waived` verdicts, and reports the waivers that do nothing."""

from collections.abc import Iterator
from pathlib import Path

from checker.engine.governing import judge_safely
from checker.engine.judge import FAIL, UNCHECKED
from checker.engine.results import Checked, Result, Verdict, finding, input_errors
from checker.language.evaluate import at_most
from checker.policy.candidates import scopes_behind
from checker.policy.waiver_file import LocatedWaiver, read_waivers, squeezed
from checker.problems import BadValueError, InputError, Problem, quoted, suggestion
from checker.rulesets.rule import Inequality
from checker.units import format_apart

UNUSED = "waiver.unused"
_DEVIATIONS = ("fail", "warning")


def apply_waivers(result: Result, file: str) -> Result:
    """Where the file is at fault no waiver applies, and its errors are added."""
    try:
        matcher = _WaiverMatcher(result, read_waivers(file))
    except InputError as error:
        return result._replace(
            findings=(*result.findings, *input_errors(error.problems)),
            policy=(*result.policy, f"No waiver is applied, since {file} has errors."),
        )
    designs = tuple(matcher.settle(index, checked) for index, checked in enumerate(result.designs))
    idle = [
        finding(UNUSED, "warning", "Every waiver is needed", problem) for problem in matcher.idle()
    ]
    waived = sum(verdict.status == "waived" for each in designs for verdict in each.verdicts)
    statement = f"Waivers are from {file}: {waived:,} verdict{'s' if waived != 1 else ''} waived"
    if matcher.elsewhere:
        statement += f"; {matcher.elsewhere:,} for designs, rule sets or rules not checked here"
    return result._replace(
        designs=designs,
        findings=(*result.findings, *idle),
        policy=(*result.policy, f"{statement}."),
    )


class _WaiverMatcher:
    """Gives each waiver to its design, and keeps track of the verdicts that it meets."""

    def __init__(self, result: Result, waivers: list[LocatedWaiver]) -> None:
        self.result = result
        self.paths = [Path(checked.design.file).resolve() for checked in result.designs]
        self.designs_with: dict[str, list[int]] = {}
        for index, checked in enumerate(result.designs):
            faulty = (problem.element for problem in checked.design.problems if problem.element)
            for name in {*(element.id for element in checked.design.elements), *faulty}:
                self.designs_with.setdefault(name, []).append(index)
        self.placed: dict[tuple[int, str | None], list[LocatedWaiver]] = {}
        self.met: dict[LocatedWaiver, list[Verdict]] = {}
        self.misplaced: list[Problem] = []
        self.elsewhere = 0
        for located in waivers:
            self._place(located)

    def _place(self, located: LocatedWaiver) -> None:
        name = located.waiver.element
        designs_with = [
            i for i in self.designs_with.get(name, ()) if located.design in (None, self.paths[i])
        ]
        here = [i for i in designs_with if _under_code(located, self.result.designs[i])]
        if len({self.paths[i] for i in here}) > 1:
            files = " and ".join(self.result.designs[i].design.file for i in here[:2])
            cause = f"The waiver is not applied, since {quoted(name)} is in both {files}."
            self.misplaced.append(Problem(located.location, cause, "Add 'file' to say which."))
        elif here:
            for index in here:
                self.placed.setdefault((index, name), []).append(located)
        elif located.design and not located.design.is_file():
            cause = f"The waiver names the file {quoted(located.waiver.file)}, which is not there."
            self.misplaced.append(Problem(located.location, cause, "Correct it, or remove it."))
        elif (
            designs_with
            or located.design not in (None, *self.paths)
            or self.result.status == "error"
        ):
            self.elsewhere += 1
        else:
            remedy = "Remove it, or add 'file' if the element is in a design not checked here."
            if (nearest := suggestion(name, self.designs_with)).startswith("Did"):
                remedy = f"{nearest} {remedy}"
            cause = f"The waiver names {quoted(name)}, and no element checked has that id."
            self.misplaced.append(Problem(located.location, cause, remedy))

    def settle(self, index: int, checked: Checked) -> Checked:
        verdicts = []
        for verdict in checked.verdicts:
            if named := [
                g for g in self.placed.get((index, verdict.element), ()) if _names(g, verdict)
            ]:
                for located in named:
                    self.met.setdefault(located, []).append(verdict)
                verdict = _settled(verdict, min(named, key=_looseness))
            verdicts.append(verdict)
        return checked._replace(verdicts=tuple(verdicts))

    def idle(self) -> Iterator[Problem]:
        problems = list(self.misplaced)
        left_out: dict[str | None, list[Verdict]] = {}
        for verdict in self.result.left_out:
            left_out.setdefault(verdict.element, []).append(verdict)
        for (index, name), waivers in self.placed.items():
            for located in waivers:
                met = self.met.get(located, [])
                if any(_names(located, verdict) for verdict in left_out.get(name, ())):
                    self.elsewhere += not met
                elif not met:
                    problems += _unmatched(located, self.result.designs[index])
                elif all(verdict.status in ("pass", "not_applicable") for verdict in met):
                    problems.append(_needless(located, min(met, key=lambda v: v.severity)))
        yield from sorted(dict.fromkeys(problems), key=lambda each: each.location.line or 0)


def _under_code(located: LocatedWaiver, checked: Checked) -> bool:
    try:
        code = located.waiver.code
        return code is None or checked.ruleset.library.find(code) in checked.rulesets
    except BadValueError as fault:
        raise InputError(Problem(located.location, f"code: {fault.cause}", fault.remedy)) from None


def _names(located: LocatedWaiver, verdict: Verdict) -> bool:
    """The rule of derived loads, with their name as the part, names each verdict under them."""
    waiver, derived = located.waiver, verdict.trace and verdict.trace.derived_loads
    if derived and waiver.rule == derived.rule.id:
        assert verdict.trace is not None
        formed = verdict.trace.program.derived_loads.values()
        return squeezed(waiver.part) in (
            squeezed(each.name) for each in formed if each.rule is derived.rule
        )
    return waiver.rule == verdict.rule and squeezed(waiver.part) in ("", squeezed(verdict.part))


def _looseness(located: LocatedWaiver) -> tuple[int, float]:
    """The waiver that names the verdict most closely decides; of equals, the tighter."""
    waiver = located.waiver
    return (waiver.part, waiver.file, waiver.code).count(None), waiver.utilisation or 0


def _settled(verdict: Verdict, located: LocatedWaiver) -> Verdict:
    if verdict.status in ("pass", "not_applicable"):
        return verdict
    if obstacle := _obstacle(verdict, located.waiver.utilisation):
        return verdict.with_note(f"The waiver at {located.location} does not apply: {obstacle}.")
    accepted = None if verdict.utilisation is None else located.waiver.utilisation
    return verdict._replace(status="waived", waiver=located.waiver.reason, accepted=accepted)


def _obstacle(verdict: Verdict, accepted: float | None) -> str | None:
    if verdict.status not in _DEVIATIONS:
        return "only what has been checked can be waived"
    found, printed = verdict.utilisation, verdict.printed_utilisation
    if found is not None and accepted is None:
        return f"it gives no utilisation, and this one is {printed}"
    # A figure copied from a report is rounded, perhaps downward.
    if found and accepted and not at_most(found, accepted) and float(printed) != accepted:
        return "it accepts a utilisation of {1}, and this is {0}".format(
            *format_apart(found, accepted)
        )
    if verdict.trace is None:
        return None
    rule = verdict.trace.rule
    for scope in scopes_behind(verdict):
        outcome = judge_safely(rule, scope)
        if outcome.rank == UNCHECKED or (outcome.rank == FAIL and any(outcome.missing)):
            under = f" under {quoted(scope.loading.case.name)}" if scope.loading.case else ""
            return f"the rule is also not fully checked{under}"
    if found is None and (rule.takes or isinstance(rule.test, Inequality)):
        return "the load is not carried at all, so there is no utilisation to accept"
    return None


def _needless(located: LocatedWaiver, verdict: Verdict) -> Problem:
    now = "passes" if verdict.status == "pass" else "does not apply"
    at = f", at {verdict.printed_utilisation}" if verdict.utilisation is not None else ""
    cause = f"The waiver for {verdict.element} is no longer needed: {verdict.rule} {now}{at}."
    return Problem(located.location, cause, "Remove it.")


def _unmatched(located: LocatedWaiver, checked: Checked) -> Iterator[Problem]:
    waiver = located.waiver
    own = [verdict for verdict in checked.verdicts if verdict.element == waiver.element]
    if any(verdict.is_bad_input for verdict in own):
        return
    if parts := [verdict.part or "" for verdict in own if verdict.rule == waiver.rule]:
        cause = f"{waiver.rule} has no part {quoted(waiver.part)} on {waiver.element}."
        remedy = suggestion("", filter(None, parts))
    else:
        cause = f"{waiver.element} has no verdict {quoted(waiver.rule)} under {checked.ruleset.id}."
        remedy = suggestion(waiver.rule, [verdict.rule for verdict in own])
        remedy = remedy if remedy.startswith("Did") else "Correct it, or remove the waiver."
    yield Problem(located.location, f"The waiver does nothing: {cause}", remedy)
