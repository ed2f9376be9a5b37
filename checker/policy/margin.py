"""An office's margin: a greatest utilisation below 1, for the rules that depend on the load.

A detailing limit is not a strength. M15 concrete where M15 is asked for has a utilisation of 1,
and no reserve is lost, so such rules keep their own limit.
"""

from checker.engine.results import Result, Verdict
from checker.language.evaluate import at_most
from checker.problems import BadValueError, quoted
from checker.units import parse_quantity


def read_margin(given: object) -> float:
    try:
        margin = parse_quantity(given, "")
    except BadValueError:
        margin = 0.0
    if not 0 < margin <= 1:
        raise BadValueError(
            f"{quoted(given)} is not a utilisation above 0 and at most 1.",
            "Write 0.9 for 90 %. A margin only tightens: a waiver accepts an excess.",
        )
    return margin


def apply_margin(result: Result, margin: float) -> Result:
    if margin == 1:
        return result
    designs = tuple(
        checked._replace(verdicts=tuple(_within(each, margin) for each in checked.verdicts))
        for checked in result.designs
    )
    statement = f"Margin: a rule that depends on the load fails above a utilisation of {margin:g}."
    return result._replace(designs=designs, policy=(*result.policy, statement))


def _within(verdict: Verdict, margin: float) -> Verdict:
    rule = verdict.trace.rule if verdict.trace else None
    if not (rule and rule.loads) or rule.detailing:
        return verdict
    # Unless the rule is advice, its warning is a pass with a remark.
    if verdict.status not in (("pass",) if rule.advice else ("pass", "warning")):
        return verdict
    if verdict.utilisation is None or at_most(verdict.utilisation, margin):
        return verdict
    over = verdict._replace(status="warning" if rule.advice else "fail", margin=margin)
    return over.with_note(
        f"The rule's own limit is met, but the utilisation of {over.printed_utilisation} "
        f"is over the margin of {margin:g}."
    )
