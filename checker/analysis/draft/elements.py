"""Sizes one element for a mark: first roughly, and then with the search that `fix` uses."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from checker.analysis.draft.first_sizes import first_base, first_footing
from checker.analysis.draft.marks import Mark
from checker.analysis.fix.proposal import fix_design
from checker.elements.steel.column import Column
from checker.elements.steel.sections import search_sections
from checker.engine.overrides import DesignValues
from checker.engine.run import check_design, subjects_of
from checker.model.design import Design
from checker.model.loads import Forces
from checker.problems import InputError, Location
from checker.readers.linking.name_matching import ranges_of
from checker.readers.yaml_tree import Document
from checker.rulesets.choice import rulesets_for
from checker.rulesets.library import Library

Keys = dict[str, Any]

# In MPa, on a column that the model does not give.
_COLUMN_STRESS = 150.0
# Of an I section, its minor modulus over its major one, roughly.
_MINOR_SHARE = 0.2
# Of the utilisations over 1, in all.
_SMALL_EXCESS = 0.5
_DOWEL = 16


class SizedElement(NamedTuple):
    """An element's keys, and the rules that no size was found to satisfy."""

    keys: Keys
    failing: tuple[str, ...]


class ElementSizer:
    """Sizes elements in a design that has these `settings`."""

    def __init__(
        self, settings: Keys, library: Library, read: Callable[[Document], Design]
    ) -> None:
        self.settings, self.library, self.read = settings, library, read
        self.sections = library.sections_for(settings.get("code"))

    def size(self, name: str, mark: Mark, steel: str) -> SizedElement:
        """Raises InputError where the reactions cannot be linked to it."""
        head: Keys = {"id": name, "type": "slab_base", "remarks": _remarks(mark)}
        head |= {"supports": ranges_of(mark.supports), "web_along": mark.web_along}
        concrete = mark.column and mark.column.is_concrete
        tries = self._footings(head, mark) if concrete else self._bases(head, mark, steel)
        return self._fixed(self._nearest(tries), change_column=mark.column is None)

    def _nearest(self, tries: Iterator[Keys]) -> Keys:
        """The first that nearly passes, or else the nearest. A search from afar is slow."""
        found: list[tuple[float, Keys]] = []
        for keys in tries:
            design = self._design(keys)
            verdicts = check_design(design, rulesets_for(design, None, self.library)).verdicts
            excess = sum((each.utilisation or 2) - 1 for each in verdicts if each.status == "fail")
            if excess < _SMALL_EXCESS:
                return keys
            # A later one has more to it, so it must be plainly nearer.
            found.append((excess + _SMALL_EXCESS * len(found), keys))
        return min(found, key=lambda each: each[0])[1]

    def _design(self, keys: Keys) -> Design:
        design = self.read(Document("draft", {**self.settings, "elements": [keys]}))
        if design.problems:
            # The draft has no lines yet, and the fault is the reaction file's.
            place = Location(self.settings["reactions"]["file"])
            raise InputError(*(each._replace(location=place) for each in design.problems))
        return design

    def _loads(self, keys: Keys) -> tuple[list[Forces], list[Forces]]:
        """The factored loads and the service loads. Those of one kind stand in for the other."""
        design = self._design(keys)
        rulesets = rulesets_for(design, None, self.library)
        subjects = subjects_of(DesignValues(design), design.entries[0], rulesets)
        factored, service = (
            [case.forces for subject in subjects for case in subject.cases(kind)]
            for kind in ("factored", "service")
        )
        return factored or service or [Forces()], service or factored or [Forces()]

    def _footings(self, head: Keys, mark: Mark) -> Iterator[Keys]:
        assert mark.column
        column = mark.column.keys
        head = {**head, "type": "rc_footing", "column": column, "dowels": f"8-{_DOWEL}"}
        stem = max(column.values())
        _, service = self._loads({**head, **first_footing([], stem, 0, _DOWEL)})
        yield {**head, **first_footing(service, stem, 0, _DOWEL)}

    def _bases(self, head: Keys, mark: Mark, steel: str) -> Iterator[Keys]:
        given = mark.column.keys if mark.column else self._column_for([Forces()])
        head = {**head, "steel": steel, "column": given}
        plate = dict.fromkeys(("length", "width"), 3000) | {"thickness": 20}
        factored, service = self._loads({**head, "plate": plate})
        if not mark.column:
            head["column"] = self._column_for(factored)
        column = Column.model_validate(head["column"], context=self.sections)
        for keyed in (False, True):
            base = first_base(column, factored, mark.fixity == "pinned", keyed)
            stem = base["pedestal"]
            side, bar = max(stem["length"], stem["width"]), int(stem["bars"].rpartition("-")[2])
            footing = first_footing(service, side, stem["height"], bar)
            yield {**head, **base, "footing": footing}

    def _column_for(self, loads: list[Forces]) -> Keys:
        series = (search_sections(name, self.sections) for name in ("ISHB", "UC"))
        sections = [each for found in series for each in sorted(found, key=lambda s: s.mass)]
        for section in sections:
            stresses = (
                abs(load.axial) / section.area
                + (abs(load.moment) + abs(load.moment_minor) / _MINOR_SHARE)
                / section.elastic_modulus
                for load in loads
            )
            if max(stresses) <= _COLUMN_STRESS:
                break
        return {"section": section.name}

    def _fixed(self, keys: Keys, change_column: bool) -> SizedElement:
        design = self._design(keys)
        rulesets = rulesets_for(design, None, self.library)
        fix = fix_design(design, rulesets, None, self.read, None, change_column)
        failing = {each.rule: None for each in fix.after.verdicts if each.status == "fail"}
        return SizedElement(fix.design["elements"][0], tuple(failing))


def _remarks(mark: Mark) -> str:
    restraint = f"{mark.fixity.capitalize()} in the model"
    return f"{restraint}, under {mark.section}" if mark.section else restraint
