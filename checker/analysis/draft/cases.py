"""Chooses the cases of a reaction file that a draft checks, and gives each its kind."""

from typing import Any, NamedTuple

from checker.model.loads import COMBINED_KINDS, UNFACTORED_KINDS
from checker.readers.linking.name_matching import ranges_of
from checker.readers.reactions.case_kinds import (
    SuggestedKind,
    greatest_factor,
    is_combination,
    kinds_held,
    suggested_kind,
)
from checker.readers.reactions.case_names import kind_by_words
from checker.readers.reactions.model import ReactionTable

_CONTENTS = {"live": "live", "crane": "live", "wind": "wind", "earthquake": "earthquake"}


class DraftCases(NamedTuple):
    """Keys of the design's `reactions`, and those among them that are guesses."""

    keys: dict[str, Any]
    assumed: list[str]


def draft_cases(table: ReactionTable) -> DraftCases:
    """The model's own combinations for strength; or else the primary cases, if all are there."""
    kinds = {case: suggested_kind(table, case) for case in table.cases}
    combined = [c for c in kinds if kinds[c].kind in COMBINED_KINDS or is_combination(table, c)]
    primary = {
        c: kinds[c] for c in kinds if c not in combined and kinds[c].kind in UNFACTORED_KINDS
    }
    needed = {"dead", *(each.kind for case in combined for each in kinds_held(table, case))}
    can_combine = needed - {""} <= {each.kind for each in primary.values()}
    for_strength = any(kinds[c].kind == "factored" and c in table.model.cases for c in combined)
    if (can_combine and not for_strength) or (primary and not combined):
        return _chosen(table, primary)
    chosen = {
        case: kinds[case] if kinds[case].kind else _guess(table, case) for case in combined or kinds
    }
    chosen |= {case: kinds[case]._replace(stated=True) for case in chosen if _is_plain(table, case)}
    beside = _for_service(table, chosen, primary)
    return _with_contents(table, chosen, _chosen(table, chosen | beside))


def _for_service(
    table: ReactionTable, chosen: dict[str, SuggestedKind], primary: dict[str, SuggestedKind]
) -> dict[str, SuggestedKind]:
    """The primary cases of combinations that are all factored, to make service loads from."""
    members = [table.model.primary_factors(case).keys() for case in chosen]
    held = set().union(*members)
    dead = {case for case in held & primary.keys() if primary[case].kind == "dead"}
    # The edition adds all the dead cases, so they may not be alternatives in the model.
    together = dead and all(dead <= own or dead.isdisjoint(own) for own in members)
    if together and held <= primary.keys() and all(k.kind == "factored" for k in chosen.values()):
        return {case: kind for case, kind in primary.items() if case in held}
    return {}


def _is_plain(table: ReactionTable, case: str) -> bool:
    """The model shows its kind. Factors of 1 do not, since some cases for strength have them."""
    known, kind = table.model.cases.get(case), suggested_kind(table, case).kind
    if not known or not known.members:
        return False
    return kind == "factored" or (kind == "service" and kind_by_words(known.title) == kind)


def _guess(table: ReactionTable, case: str) -> SuggestedKind:
    """Offices add a tenth to service loads for the weight of a footing."""
    return SuggestedKind("service" if greatest_factor(table, case) else "factored")


def _chosen(table: ReactionTable, chosen: dict[str, SuggestedKind]) -> DraftCases:
    keys: dict[str, Any] = {}
    assumed = []
    for kind in (*reversed(COMBINED_KINDS), *UNFACTORED_KINDS):
        if cases := [case for case, each in chosen.items() if each.kind == kind]:
            keys[kind] = ranges_of(cases)
            if not all(chosen[case].stated for case in cases):
                assumed.append(kind)
    if rest := [case for case in table.cases if case not in chosen]:
        keys["ignore_cases"] = ranges_of(rest)
        held = {each for case in chosen for each in table.model.primary_factors(case)}
        if not all(table.model.primary_factors(case).keys() <= held for case in rest):
            assumed.append("ignore_cases")
    return DraftCases(keys, assumed)


def _with_contents(
    table: ReactionTable, chosen: dict[str, SuggestedKind], cases: DraftCases
) -> DraftCases:
    held = {case: kinds_held(table, case) for case in chosen}
    if not all(any(each.kind for each in kinds) for kinds in held.values()):
        return cases
    includes: dict[str, list[str]] = {"wind": []}
    for case, kinds in held.items():
        for word in {_CONTENTS[each.kind] for each in kinds if each.kind in _CONTENTS}:
            includes.setdefault(word, []).append(case)
    keys = {
        **cases.keys,
        "includes": {word: ranges_of(includes[word]) for word in sorted(includes)},
    }
    certain = all(each.stated for kinds in held.values() for each in kinds)
    return DraftCases(keys, cases.assumed if certain else [*cases.assumed, "includes"])
