"""Gives each element that names supports its load cases from the design's reaction file."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from checker.model.design import Design, Entry
from checker.model.doubts import Doubt
from checker.model.element import SupportedElement, supports_of
from checker.model.reactions import Reactions
from checker.model.supports import Support
from checker.problems import BadValueError, InputError, Problem
from checker.readers.files import file_exists, read_bytes
from checker.readers.linking.axes import BaseAxes
from checker.readers.linking.case_doubts import case_doubts
from checker.readers.linking.case_roles import CaseRoles, pick_all, pick_ignored
from checker.readers.linking.name_matching import NameMatcher, names_as_ranges
from checker.readers.linking.sign_doubts import SignDoubts
from checker.readers.linking.stated_signs import as_reactions, with_unsigned
from checker.readers.linking.support_doubts import column_doubts, unprinted_supports
from checker.readers.linking.supports import SupportLoads, in_column_order
from checker.readers.reactions import ReactionTable, parse_as_columns
from checker.readers.spreadsheet import FILE_LIMIT
from checker.readers.validation import located
from checker.readers.yaml_tree import Document

_KEY = ("reactions",)


def link_reactions(design: Design, document: Document) -> Design:
    """An element that cannot have its loads is dropped, with a problem; the rest stay."""
    keys = design.settings.reactions
    assert keys is not None
    path = Path(design.file).parent / keys.file.replace("\\", "/")
    design = design._replace(linked=(str(path),))
    try:
        content = _read(path, document)
        link = _ReactionLinker(keys, table_in(content, str(path)), document)
    except InputError as error:
        return _unlinked(design, error.problems)
    entries = tuple(filter(None, map(link.loaded, design.entries)))
    # A faulty element's supports are not known, so they would show as unclaimed.
    complete = not design.problems and not link.problems
    return design._replace(
        entries=entries,
        problems=(*design.problems, *link.problems),
        notes=(*design.notes, *link.notes()),
        warnings=tuple(link.warnings(complete)),
        contents=((keys.file, content),),
        doubts=(*design.doubts, *link.doubts(converts=bool(design.settings.load_factor))),
        supports=link.plan(),
    )


@lru_cache(maxsize=1)
def table_in(content: bytes, file: str) -> ReactionTable:
    """Kept, since the page reads a design again at each keystroke."""
    return parse_as_columns(content, file)


def _read(path: Path, document: Document) -> bytes:
    if not file_exists(path):
        cause = f"reactions.file: There is no file {str(path)!r}."
        remedy = "The path is taken from the design file's folder."
        raise InputError(Problem(document.locate((*_KEY, "file")), cause, remedy))
    return read_bytes(path, FILE_LIMIT)


def _unlinked(design: Design, problems: tuple[Problem, ...]) -> Design:
    if dropped := names_as_ranges(
        element.id for element in design.elements if supports_of(element)
    ):
        cause = f"These elements have no loads from it, and are not checked: {dropped}."
        problems += (Problem(design.locate(_KEY), f"reactions: {cause}", "Correct its faults."),)
    entries = tuple(entry for entry in design.entries if not supports_of(entry.element))
    return design._replace(entries=entries, problems=(*design.problems, *problems))


class _ReactionLinker:
    """Gives a design's elements their load cases from one table of reactions."""

    def __init__(self, keys: Reactions, table: ReactionTable, document: Document) -> None:
        self.keys, self.table, self.document = keys, table, document
        self.roles = CaseRoles(keys, table)
        self.catalogue = NameMatcher("support", table.supports, {})
        faults = [*self.roles.faults, *self._vertical_faults()]
        unprinted = [name for name in table.model.supports if name not in self.catalogue.names]
        every = NameMatcher("support", (*self.catalogue.names, *unprinted), {})
        at = ("ignore_supports",)
        self.ignored = pick_ignored(every, set(unprinted), keys.ignore_supports, at, faults)
        if faults:
            within = (BadValueError(f.cause, f.remedy, (*_KEY, *f.at)) for f in faults)
            raise InputError(*(located(document, (), fault) for fault in within))
        self.vertical = keys.vertical or str(table.vertical).upper()
        if keys.sign == "loads":
            self.table = as_reactions(self.table)
        if self.roles.unsigned:
            self.table = with_unsigned(self.table, set(self.roles.unsigned), self.vertical)
        self.supports = SupportLoads(self.table, self.roles.of)
        self.column_doubts: list[Doubt] = []
        self.problems: list[Problem] = []
        self.claims: dict[str, list[str]] = {}
        self.frames: dict[BaseAxes, None] = {}
        self.pairings: list[str] = []

    def _vertical_faults(self) -> Iterator[BadValueError]:
        given, found = self.keys.vertical, self.table.vertical
        if not given and not found:
            cause = "The file does not show which axis is vertical."
            yield BadValueError(cause, "Add vertical: Y or vertical: Z.")
        elif given and found and given != found.upper() and not self.table.assumption:
            cause = f"The file shows that {found.upper()} is up."
            yield BadValueError(cause, "Remove the key, or check the file.", ("vertical",))

    def loaded(self, entry: Entry) -> Entry | None:
        element = entry.element
        if not isinstance(element, SupportedElement) or not element.supports:
            return entry
        faults: list[BadValueError] = []
        names = pick_all(self.catalogue, element.supports, ("supports",), faults)
        try:
            frame = BaseAxes.of(self.vertical, str(element.web_along))
            cases = [] if faults else self.supports.cases(element, entry.cases, names, frame)
        except BadValueError as fault:
            faults.append(fault)
        if faults:
            problems = (located(self.document, entry.path, fault) for fault in faults)
            self.problems += (problem._replace(element=element.id) for problem in problems)
            return None
        self.frames[frame] = None
        doubts = column_doubts(self.table, entry, names, self.vertical)
        self.column_doubts += (doubt._replace(elements=(element.id,)) for doubt in doubts)
        for name in names:
            self.claims.setdefault(name, []).append(element.id)
        if len(ids := element.column_ids()) > 1:
            pairs = zip(ids, in_column_order(element, names), strict=True)
            stands = ", ".join(f"column {column} on support {name}" for column, name in pairs)
            self.pairings.append(f"{element.id} has {stands}.")
        return entry._replace(cases=cases)

    def doubts(self, converts: bool) -> Iterator[Doubt]:
        """Each is on the elements that stand on the supports concerned."""
        table, claims = self.table, self.claims
        linked = frozenset(name for ids in claims.values() for name in ids)
        if not linked:
            return
        for doubt, supports, cases in table.doubts:
            standing = frozenset(name for each in supports for name in claims.get(each, ()))
            if (standing or not supports) and not (cases and cases.isdisjoint(self.roles.kinds)):
                yield doubt._replace(elements=standing or linked)
        for doubt in (
            *case_doubts(table, self.roles, self.document, converts),
            *unprinted_supports(table, {*self.catalogue.names, *self.ignored}, self.vertical),
            *SignDoubts(table, self.roles, self.vertical),
        ):
            yield doubt._replace(elements=linked)
        yield from self.column_doubts

    def plan(self) -> dict[str, Support]:
        supports = {}
        for name in self.catalogue.names:
            known = self.table.model.supports.get(name)
            at = known.position if known else None
            position = at and (at[0], at[1] if self.vertical == "Z" else 0.0 - at[2])
            supports[name] = Support(name, position, tuple(self.claims.get(name, ())))
        return supports

    def notes(self) -> Iterator[str]:
        table = self.table
        units = ", ".join(table.units)
        yield f"Reactions are from {self.keys.file} ({table.layout}; {units}; {self.vertical} up)."
        yield from table.notes
        if table.assumption and not self.keys.vertical:
            yield table.assumption
        if self.keys.sign == "loads":
            yield "The file's forces are loads. Each sign is reversed, to make them reactions."
        yield from self.roles.notes()
        for frame in self.frames:
            yield f"Where +along is {frame.along}, +across is {frame.across}: {frame}."
        yield from self.pairings
        if ranges := names_as_ranges(self.catalogue.gapped):
            yield f"Numbers in {ranges} that are not supports in the file are passed over."
        if shared := names_as_ranges(name for name, ids in self.claims.items() if ids[1:]):
            yield f"Supports that more than one element claims, each in full: {shared}."
        if left_out := names_as_ranges(name for name in self.ignored if name not in self.claims):
            yield f"Supports left out by ignore_supports: {left_out}."

    def warnings(self, complete: bool) -> Iterator[Problem]:
        place = self.document.locate(_KEY)
        if cases := names_as_ranges(self.roles.unnamed):
            cause = f"No key names these cases of the reaction file, so none is checked: {cases}."
            yield Problem(place, cause, "Give each its kind, or list it under ignore_cases.")
        if ranges := names_as_ranges(self.roles.gapped):
            cause = f"The reaction file lacks some of the cases in {ranges}."
            yield Problem(place, cause, "See that none is lost, and split the range at its gaps.")
        known = {*self.claims, *self.ignored}
        unclaimed = names_as_ranges(
            (name for name in self.catalogue.names if name not in known), 60
        )
        if unclaimed and complete:
            cause = f"No element claims these supports of the reaction file: {unclaimed}."
            yield Problem(place, cause, "Add each to an element's supports, or to ignore_supports.")
