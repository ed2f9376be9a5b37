"""The kind that a reaction file suggests for each of its cases, and on what grounds."""

from typing import NamedTuple

from checker.readers.reactions import case_names
from checker.readers.reactions.model import ReactionTable


class SuggestedKind(NamedTuple):
    """A kind of load, or blank; and whether the file states it, or it is only likely."""

    kind: str
    stated: bool = False
    # Completes "The case ...".
    reason: str = ""


def label_of(table: ReactionTable, case: str) -> str:
    """The words that go with a case: its title, or else its name."""
    return table.titles.get(case) or table.unprinted.get(case) or case


def is_combination(table: ReactionTable, case: str) -> bool:
    if known := table.model.cases.get(case):
        # Factors can also be typed into the loads of a primary case.
        typed_in = not known.load_type and case_names.is_combination(known.title)
        return bool(known.members) or typed_in
    return case in table.combinations or case_names.is_combination(label_of(table, case))


def is_gravity(table: ReactionTable, case: str) -> bool:
    """It is dead load, alone or with live load."""
    known = table.model.cases.get(case)
    if known and (known.members or known.load_type):
        factors = table.model.primary_factors(case)
        kinds = {primary_kind(table, each).kind for each in factors}
        return "dead" in kinds and kinds <= {"dead", "live"} and min(factors.values()) > 0
    return case_names.is_gravity(label_of(table, case))


def suggested_kind(table: ReactionTable, case: str) -> SuggestedKind:
    enveloped = table.model.envelope_kinds(case)
    if len(enveloped) == 1:
        kind = enveloped.pop()
        word = "STRENGTH" if kind == "factored" else "SERVICEABILITY"
        return SuggestedKind(kind, True, f"is in an envelope of type {word}")
    if is_combination(table, case):
        return _combined_kind(table, case)
    return primary_kind(table, case)


def primary_kind(table: ReactionTable, case: str) -> SuggestedKind:
    known = table.model.cases.get(case)
    if known and known.load_type:
        return SuggestedKind(known.load_type, True, f"has the load type {known.load_type}")
    if known and known.spectrum:
        return SuggestedKind("earthquake", True, "is a response spectrum")
    kinds = case_names.kinds_in(label_of(table, case))
    if len(kinds) == 1:
        return SuggestedKind(kinds.pop(), False, "has such a name")
    return SuggestedKind("")


def greatest_factor(table: ReactionTable, case: str) -> float | None:
    """None where neither the model nor the name shows the factors."""
    known = table.model.cases.get(case)
    if known and (known.members or known.load_type):
        return max(map(abs, table.model.primary_factors(case).values()), default=None)
    return case_names.greatest_factor(label_of(table, case))


def kinds_held(table: ReactionTable, case: str) -> list[SuggestedKind]:
    """The kind of each primary case in a combination, with a blank one for any not known."""
    known = table.model.cases.get(case)
    if known and known.members:
        return [primary_kind(table, each) for each in table.model.primary_factors(case)]
    named = case_names.kinds_in(label_of(table, case))
    return [SuggestedKind(kind) for kind in sorted(named) or [""]]


def _combined_kind(table: ReactionTable, case: str) -> SuggestedKind:
    if kind := case_names.kind_by_words(label_of(table, case)):
        return SuggestedKind(kind, False, f"is titled as a {kind} one")
    factor = greatest_factor(table, case)
    if factor is not None and factor >= case_names.LEAST_STRENGTH_FACTOR:
        return SuggestedKind("factored", False, f"has a factor of {factor:g}")
    if factor is not None and factor <= 1:
        return SuggestedKind("service", False, "has no factor above 1")
    return SuggestedKind("")
