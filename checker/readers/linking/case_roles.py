"""Finds each load case's kind and contents, as the design states them."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from checker.model.loads import ALL_KINDS, COMBINED_KINDS, CONTENTS, UNFACTORED_KINDS, Contents
from checker.model.reactions import Reactions
from checker.problems import BadValueError, quoted
from checker.readers.linking.name_matching import NameMatcher, names_as_ranges
from checker.readers.reactions.model import ReactionTable
from checker.readers.yaml_tree import KeyPath


class CaseRole(NamedTuple):
    """One load case's kind, the loads that it includes, its title and its group."""

    kind: str
    contents: Contents
    title: str
    group: str | None


def pick_all(
    catalogue: NameMatcher, texts: tuple[str, ...], at: KeyPath, faults: list[BadValueError]
) -> list[str]:
    """Each name once. A text that names what the file lacks adds a fault."""
    found = []
    for index, text in enumerate(texts):
        try:
            found += catalogue.pick(text)
        except BadValueError as fault:
            path = (*at, index) if texts[1:] else at
            faults.append(BadValueError(fault.cause, fault.remedy, path))
    return list(dict.fromkeys(found))


def pick_ignored(
    catalogue: NameMatcher,
    unprinted: Container[str],
    texts: tuple[str, ...],
    at: KeyPath,
    faults: list[BadValueError],
) -> list[str]:
    """What the model has and the file lacks is left out only by name, and never by `all`."""
    names = pick_all(catalogue, texts, at, faults)
    specific = tuple(text for text in texts if text.strip().lower() not in ("all", "*"))
    meant = set(pick_all(catalogue, specific, at, []))
    return [name for name in names if name in meant or name not in unprinted]


class CaseRoles:
    """The role that the design gives to each case in a reaction file."""

    def __init__(self, keys: Reactions, table: ReactionTable) -> None:
        self.faults: list[BadValueError] = []
        self.keys = keys
        envelopes = {number: each.cases for number, each in table.model.envelopes.items()}
        titles = {**table.titles, **table.unprinted}
        self.ignored = set(
            pick_ignored(
                NameMatcher("case", (*table.cases, *table.unprinted), titles, {}, envelopes),
                table.unprinted,
                keys.ignore_cases,
                ("ignore_cases",),
                self.faults,
            )
        )
        missed = {
            case: title for case, title in table.unprinted.items() if case not in self.ignored
        }
        self.catalogue = NameMatcher("case", table.cases, table.titles, missed, envelopes)
        self.unprinted = list(table.unprinted)
        self.unsigned = self._pick(keys.unsigned, "unsigned")
        self.catalogue.gapped.clear()
        self.kinds = self._kinds()
        self.gapped = list(self.catalogue.gapped)
        self.holding = {word: self._holding(word) for word in CONTENTS}
        stated = keys.includes.model_fields_set if keys.includes else set()
        self.unstated = stated.isdisjoint(("wind", "earthquake"))
        groups = self._groups()
        self.of = {
            case: CaseRole(
                kind, self._contents(case, kind), table.titles.get(case, ""), groups.get(case)
            )
            for case, kind in self.kinds.items()
        }
        self.unnamed = [
            case
            for case in self.catalogue.names
            if case not in self.of and case not in self.ignored
        ]

    def _pick(self, texts: tuple[str, ...], *at: str) -> list[str]:
        return pick_all(self.catalogue, texts, at, self.faults)

    def _kinds(self) -> dict[str, str]:
        kinds: dict[str, str] = {}
        for kind in ALL_KINDS:
            cases = self._pick(getattr(self.keys, kind), kind)
            for other in dict.fromkeys(kinds[case] for case in cases if case in kinds):
                both = names_as_ranges(case for case in cases if kinds.get(case) == other)
                cause = f"These cases are also named as {other}: {both}."
                self.faults.append(BadValueError(cause, "Give each case one kind.", (kind,)))
            kinds |= dict.fromkeys(cases, kind)
        if not kinds and not self.faults:
            remedy = (
                f"Name them under {', '.join(ALL_KINDS)}: {names_as_ranges(self.catalogue.names)}."
            )
            self.faults.append(BadValueError("Nothing says which cases to check.", remedy))
        return kinds

    def _groups(self) -> dict[str, str]:
        groups: dict[str, str] = {}
        for name, texts in self.keys.groups.items():
            for case in self._pick(texts, "groups", name):
                if self.kinds.get(case) not in UNFACTORED_KINDS:
                    cause = f"The case {quoted(case)} is not named as an unfactored one."
                elif groups.setdefault(case, name) != name:
                    cause = f"The case {quoted(case)} is also in the group {quoted(groups[case])}."
                else:
                    continue
                self.faults.append(BadValueError(cause, "Take it out.", ("groups", name)))
                break
        return groups

    def _holding(self, word: str) -> set[str]:
        named = self._pick(getattr(self.keys.includes, word, ()), "includes", word)
        combined = {case for case in named if self.kinds.get(case) in COMBINED_KINDS}
        if named and not combined and not self.faults:
            cause = f"None of these is named as factored or service: {names_as_ranges(named)}."
            remedy = "Name the combinations that hold it."
            self.faults.append(BadValueError(cause, remedy, ("includes", word)))
        return combined

    def _contents(self, case: str, kind: str) -> Contents:
        held = {word: case in cases for word, cases in self.holding.items()}
        return Contents(**held, unstated=self.unstated and kind in COMBINED_KINDS)

    def notes(self) -> Iterator[str]:
        for kind in ALL_KINDS:
            if cases := names_as_ranges(
                case for case, named in self.kinds.items() if named == kind
            ):
                yield f"Cases taken as {kind}: {cases}."
        for word, holding in self.holding.items():
            if cases := names_as_ranges(case for case in self.kinds if case in holding):
                yield f"Cases taken to include {word}: {cases}."
        if any(role.contents.unstated for role in self.of.values()):
            yield (
                "reactions.includes does not say which cases hold wind or earthquake, so none "
                "earns an increase of stress, and any that load_factor converts may hide uplift."
            )
        if cases := names_as_ranges(self.unsigned):
            yield f"Cases taken as sizes, with every pairing of signs: {cases}."
        every = (*self.catalogue.names, *self.unprinted)
        left_out = (case for case in every if case in self.ignored and case not in self.of)
        if cases := names_as_ranges(left_out):
            yield f"Cases left out by ignore_cases: {cases}."
