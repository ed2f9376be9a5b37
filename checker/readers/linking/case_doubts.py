"""Doubts on the cases that a design names: some are left out, or are not of the kind stated."""

from collections.abc import Iterator, Mapping

from checker.model.doubts import Answer, Doubt
from checker.model.loads import COMBINED_KINDS, UNFACTORED_KINDS
from checker.problems import Location
from checker.readers.linking.case_roles import CaseRoles
from checker.readers.linking.name_matching import names_as_ranges, ranges_of
from checker.readers.reactions.case_kinds import (
    greatest_factor,
    is_combination,
    kinds_held,
    primary_kind,
    suggested_kind,
)
from checker.readers.reactions.case_names import kind_by_words
from checker.readers.reactions.doubts import confirmable
from checker.readers.reactions.model import ReactionTable
from checker.readers.yaml_tree import Document

_LATERAL = ("wind", "earthquake")
# A smaller factor on a service load may be for impact, or for the weight of a footing.
_NO_SERVICE_FACTOR = 1.5


def case_doubts(
    table: ReactionTable, roles: CaseRoles, document: Document, converts: bool
) -> Iterator[Doubt]:
    """`converts` says that the design has a load factor, to make factored loads from others."""
    yield from _unprinted(table, roles, converts)
    for kind in (*COMBINED_KINDS, *UNFACTORED_KINDS):
        named = [case for case, stated in roles.kinds.items() if stated == kind]
        if reasons := dict(_against_kind(table, named, kind)):
            yield _wrong_kind(kind, reasons, document.locate(("reactions", kind)))
    yield from _wrong_contents(table, roles, document.locate(("reactions", "includes")))


def _unprinted(table: ReactionTable, roles: CaseRoles, converts: bool) -> Iterator[Doubt]:
    """A case is missed where the design relies on cases of its kind, and nothing stands for it."""
    absent = [case for case in table.unprinted if case not in roles.ignored]
    combined = [case for case, kind in roles.kinds.items() if kind in COMBINED_KINDS]
    primaries = {case for case, kind in roles.kinds.items() if kind in UNFACTORED_KINDS}
    relied_on = {roles.kinds[case] for case in combined}
    if absent and combined:
        relied_on |= {"", *(suggested_kind(table, case).kind for case in combined)}
        relied_on |= {"factored"} if converts else set()

    def is_missed(case: str) -> bool:
        kind = suggested_kind(table, case).kind
        if not is_combination(table, case) and kind not in COMBINED_KINDS:
            return bool(primaries) and kind != "mass"
        held = table.model.primary_factors(case).keys()
        return kind in relied_on and not held <= primaries

    if missed := list(filter(is_missed, absent)):
        listed = ranges_of(missed)
        yield Doubt(
            "unprinted cases",
            "completeness",
            table.model.cases[missed[0]].location,
            f"The model has cases that may govern, but the file has no reactions for them: "
            f"{names_as_ranges(missed)}.",
            "Print their reactions too. Or, if they do not matter here, add them to "
            "reactions.ignore_cases.",
            (Answer("They do not matter here", {("reactions", "ignore_cases"): listed}),),
        )


def _against_kind(table: ReactionTable, cases: list[str], kind: str) -> Iterator[tuple[str, str]]:
    """Each of the cases that the file shows to be of another kind, with what shows it."""
    for case in cases:
        found, headed = suggested_kind(table, case), table.headed_kinds.get(case)
        if kind in COMBINED_KINDS:
            worded = kind_by_words(table.titles.get(case, case))
            if found.kind in COMBINED_KINDS and found.kind != kind and (found.stated or worded):
                yield case, found.reason
            elif headed and headed != kind and found.kind != kind:
                yield case, f"is under a heading that calls it {headed}"
            elif kind == "service" and found.kind == "factored" and _is_for_strength(table, case):
                yield case, found.reason
        elif (greatest_factor(table, case) or 1) > 1 or headed == "factored":
            yield case, "is factored already"
        elif len({each.kind for each in kinds_held(table, case)} - {"", "crane"}) > 1:
            yield case, "is a combination"
        elif (own := primary_kind(table, case)).stated and not _alike(own.kind, kind):
            yield case, own.reason
    # Some strength cases have no factor above 1, but never all of them.
    if kind == "factored" and cases and all(_is_unfactored(table, case) for case in cases):
        yield from ((case, "has no factor above 1") for case in cases)


def _is_for_strength(table: ReactionTable, case: str) -> bool:
    return (greatest_factor(table, case) or 0) >= _NO_SERVICE_FACTOR


def _alike(kind: str, other: str) -> bool:
    return kind == other or {kind, other} == {"live", "crane"}


def _is_unfactored(table: ReactionTable, case: str) -> bool:
    factor = greatest_factor(table, case)
    return factor is not None and factor <= 1 and suggested_kind(table, case).kind != "factored"


def _wrong_kind(kind: str, reasons: Mapping[str, str], place: Location) -> Doubt:
    first, *others = reasons
    cause = f"The case {first} is named as {kind}, but it {reasons[first]}."
    if others:
        cause += f" There is a like doubt on {names_as_ranges(others)}."
    remedy = "Name each case under its own kind."
    return confirmable(f"{kind} cases", "kind", place, cause, remedy, f"they are {kind}")


def _wrong_contents(table: ReactionTable, roles: CaseRoles, place: Location) -> Iterator[Doubt]:
    """Wind that a case lacks would earn an increase of stress, and wind unsaid can hide uplift."""
    if roles.unstated:
        return
    unsaid: dict[str, list[str]] = {}
    lacking = []
    for case in (case for case, kind in roles.kinds.items() if kind in COMBINED_KINDS):
        held = kinds_held(table, case)
        lateral = [each for each in held if each.kind in _LATERAL]
        said = any(case in roles.holding[word] for word in _LATERAL)
        if said and not lateral and all(each.stated for each in held):
            lacking.append(case)
        elif not said and any(each.stated for each in lateral):
            unsaid.setdefault(lateral[0].kind, []).append(case)
    if lacking:
        cause = (
            "reactions.includes gives wind or earthquake to cases that have none in the model: "
            f"{names_as_ranges(lacking)}."
        )
        remedy = "Take them out of it."
        yield confirmable("cases without wind", "kind", place, cause, remedy, "they hold it")
    for word, cases in unsaid.items():
        cause = f"In the model, these cases hold {word}: {names_as_ranges(cases)}."
        remedy = f"Add them to reactions.includes.{word}."
        answer = Answer(f"They hold {word}", {("reactions", "includes", word): ranges_of(cases)})
        when = f"they hold no {word}"
        yield confirmable(f"cases with {word}", "kind", place, cause, remedy, when, answer)
