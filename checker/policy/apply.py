"""Applies a policy to a result, and says what it left out or tightened."""

from collections.abc import Iterator, Mapping

from checker.engine.results import Policy, Result
from checker.policy.margin import apply_margin, read_margin
from checker.policy.selection import apply_selection
from checker.problems import BadValueError, InputError, Location, Problem


def apply_policy(
    result: Result, policy: Policy, *, places: Mapping[str, Location] | None = None
) -> Result:
    """The result under the policy. Its `status` and `exit_code` then take the policy in.

    Raises InputError for a selector that matches no rule, or a margin out of range; `places`
    says where each field was written. A faulty waivers file gives `error` findings instead.
    """
    if result.applied != Policy():
        raise ValueError("The result is already under a policy. Apply one policy, once.")
    result = result._replace(applied=policy, policy=(*result.policy, *_statements(policy)))
    try:
        if policy.select or policy.ignore:
            result = apply_selection(result, policy)
        if policy.max_utilisation is not None:
            result = apply_margin(result, read_margin(policy.max_utilisation))
    except BadValueError as fault:
        field = str(fault.at[0]) if fault.at else "max_utilisation"
        place = (places or {}).get(field, Location(field))
        raise InputError(Problem(place, fault.cause, fault.remedy)) from None
    if policy.waivers:
        from checker.policy.waivers import apply_waivers

        result = apply_waivers(result, policy.waivers)
    return result


def _statements(policy: Policy) -> Iterator[str]:
    if policy.config:
        yield f"Defaults are from {policy.config}."
    if policy.strict:
        yield "Strict: a warning fails the run."
