"""Doubts on the signs and the vertical axis of the forces that a design takes from a table."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.model.doubts import Answer, Doubt
from checker.model.loads import COMBINED_KINDS
from checker.problems import Location
from checker.readers.linking.case_roles import CaseRoles
from checker.readers.linking.name_matching import names_as_ranges, ranges_of
from checker.readers.reactions import case_names
from checker.readers.reactions.case_kinds import is_gravity, label_of, primary_kind
from checker.readers.reactions.doubts import confirmable
from checker.readers.reactions.headers import ETABS, SAP2000
from checker.readers.reactions.model import COMPONENTS, DOMINANCE, ReactionTable
from checker.readers.reactions.rows import ReactionRows

# In N. A total that is smaller is only rounding.
_NEGLIGIBLE = 100.0
# With so many supports, some shear or moment of a real structure is negative.
_FEWEST_FOR_SIGNS = 4


class CaseTotal(NamedTuple):
    """One case's reactions in all, along the vertical axis and along the other of Y and Z."""

    up: float
    other: float
    first_row: int


def case_totals(table: ReactionTable, vertical: str) -> dict[str, CaseTotal]:
    rows = ReactionRows.of(table.rows)
    names = ("fy", "fz") if vertical == "Y" else ("fz", "fy")
    sums: dict[str, list[float]] = {}
    forces = zip(rows.cases, *map(rows.column, names), strict=True)
    for index, (case, up, other) in enumerate(forces):
        total = sums.get(case) or sums.setdefault(case, [0.0, 0.0, index])
        total[0] += up
        total[1] += other
    return {case: CaseTotal(up, other, int(first)) for case, (up, other, first) in sums.items()}


class SignDoubts:
    """Looks at a table whose forces are already those of the supports on the structure."""

    def __init__(self, table: ReactionTable, roles: CaseRoles, vertical: str) -> None:
        self.table, self.roles, self.vertical = table, roles, vertical
        self.totals = case_totals(table, vertical)
        dead = [case for case, kind in roles.kinds.items() if kind == "dead"]
        self.gravity = dead or [case for case in self.totals if is_gravity(table, case)]

    def __iter__(self) -> Iterator[Doubt]:
        yield from self._wrong_axis()
        yield from self._upward()
        yield from self._pressing_uplift()
        yield from self._sizes()
        yield from self._spectra_within()

    def _place(self, case: str) -> Location:
        return self.table.location(self.table.rows[self.totals[case].first_row])

    def _wrong_axis(self) -> Iterator[Doubt]:
        if self.table.vertical and not self.table.assumption:
            return
        cases = self.gravity or list(self.roles.kinds)
        totals = [self.totals[case] for case in cases]
        up, other = sum(abs(each.up) for each in totals), sum(each.other for each in totals)
        if abs(other) > max(DOMINANCE * up, _NEGLIGIBLE):
            axis = "Z" if self.vertical == "Y" else "Y"
            cause = (
                f"{self.vertical} is taken as up, but the forces of {names_as_ranges(cases)} lie "
                f"mostly along {axis}."
            )
            answer = Answer(f"{axis} is up", {("reactions", "vertical"): axis})
            remedy, when = f"Write reactions.vertical: {axis}.", f"{self.vertical} is up"
            place = self._place(cases[0])
            yield confirmable("vertical axis", "axis", place, cause, remedy, when, answer)

    def _upward(self) -> Iterator[Doubt]:
        cases = self.gravity or list(self.roles.kinds)
        totals = [self.totals[case].up for case in cases]
        if self.gravity:
            what = "dead load"
        elif self.table.called_loads and self.roles.keys.sign != "loads":
            what, cases = "greatest load", [max(cases, key=lambda case: abs(self.totals[case].up))]
        else:
            what, cases = "load of every case", cases if max(totals) < 0 else []
        if not (cases := [case for case in cases if self.totals[case].up <= -_NEGLIGIBLE]):
            return
        sign = "reactions" if self.roles.keys.sign == "loads" else "loads"
        cause = (
            f"As read, the {what} ({names_as_ranges(cases)}) lifts the supports in all, so the "
            f"file's forces may be {sign}, whose signs are the opposite."
        )
        answer = Answer(f"The forces are {sign}", {("reactions", "sign"): sign})
        remedy, when = f"Write reactions.sign: {sign}.", "the supports are truly lifted"
        answers = [answer]
        if any(self.totals[case].up >= _NEGLIGIBLE for case in self.gravity):
            cause = (
                f"The dead load of {names_as_ranges(cases)} lifts the supports, unlike the rest."
            )
            remedy, answers = "Correct its signs.", []
        place = self._place(cases[0])
        yield confirmable("upward load", "sign", place, cause, remedy, when, *answers)

    def _pressing_uplift(self) -> Iterator[Doubt]:
        """With dead load in it, a case that is named for uplift may still press down."""
        rows, cases = ReactionRows.of(self.table.rows), []
        for case in self._single_rows():
            label = label_of(self.table, case)
            if case_names.names_uplift(label) and "dead" not in case_names.kinds_in(label):
                forces = zip(rows.cases, rows.column(f"f{self.vertical.lower()}"), strict=True)
                if min(force for each, force in forces if each == case) >= _NEGLIGIBLE:
                    cases.append(case)
        if cases:
            cause = f"These cases are named for uplift, but press down: {names_as_ranges(cases)}."
            remedy, when = "Give uplift a minus sign.", "they press down"
            yield confirmable("uplift cases", "sign", self._place(cases[0]), cause, remedy, when)

    def _single_rows(self) -> list[str]:
        """The cases in use that are read with the signs printed, and that no model explains."""
        rows = ReactionRows.of(self.table.rows)
        steps = set(zip(rows.cases, rows.column("step"), strict=True))
        bounded = {case for case, step in steps if step.startswith(("Max ", "Min "))}
        explained = bounded | self.table.model.cases.keys()
        return [case for case in self.roles.kinds if case not in explained]

    def _sizes(self) -> Iterator[Doubt]:
        table, exported = self.table, self.table.layout in (ETABS, SAP2000)
        cases, has_no_signs = [], self._has_no_signs()
        for case in self._single_rows():
            label = label_of(table, case)
            untyped = case not in table.typed_cases
            spectrum = case_names.names_spectrum(label) and len(case_names.kinds_in(label)) < 2
            half = exported and case.lower().endswith((" max", " min", "(max)", "(min)"))
            named = case_names.names_sizes(label) or spectrum or half
            if untyped and (named or has_no_signs or self._signless(case)):
                cases.append(case)
        if cases:
            cause = (
                f"These cases seem to give greatest sizes, as an envelope or a spectrum does, and "
                f"not forces that act together: {names_as_ranges(cases)}."
            )
            remedy = "Add them to reactions.unsigned, to take every pairing of signs."
            answer = Answer("They are sizes", {("reactions", "unsigned"): ranges_of(cases)})
            when = "each is one real case"
            yield confirmable("sizes", "sign", self._place(cases[0]), cause, remedy, when, answer)

    def _has_no_signs(self) -> bool:
        """The shears of many supports differ in both directions, and yet nothing is negative."""
        rows = ReactionRows.of(self.table.rows)
        if self.table.model.cases or any(min(rows.column(name)) < 0 for name in COMPONENTS):
            return False
        shears = {"fx", "fy", "fz"} - {f"f{self.vertical.lower()}"}
        varied = (rows.supports, *map(rows.column, shears))
        return all(len(set(column)) >= _FEWEST_FOR_SIGNS for column in varied)

    def _signless(self, case: str) -> bool:
        """A sideways load that presses every support down has lost its signs."""
        if self.roles.kinds[case] != "earthquake":
            return False
        rows = ReactionRows.of(self.table.rows)
        own = rows.only([each == case for each in rows.cases])
        pressed = sum(force > _NEGLIGIBLE for force in own.column(f"f{self.vertical.lower()}"))
        return pressed > 1 and all(min(own.column(name)) >= 0 for name in COMPONENTS)

    def _spectra_within(self) -> Iterator[Doubt]:
        """ETABS and SAP2000 give such a combination as Max and Min rows. Other programs do not."""
        table, cases = self.table, []
        labels = {case: label_of(table, case) for case in self.totals}
        quakes = {case for case in labels if primary_kind(table, case).kind == "earthquake"}
        spectra = {case for case in quakes if case_names.names_spectrum(labels[case])}
        spectra |= table.unsigned
        for case in self._single_rows():
            if self.roles.kinds[case] in COMBINED_KINDS and case not in table.typed_cases:
                kinds = case_names.kinds_in(labels[case])
                named = case_names.names_spectrum(labels[case]) and len(kinds) > 1
                # Its earthquake can only be a spectrum, where the file has no other.
                unnamed = not kinds or ("earthquake" in kinds and quakes <= spectra)
                if named or (spectra and case not in spectra and unnamed):
                    cases.append(case)
        if cases:
            cause = (
                "These combinations may hold a spectrum, whose forces have no signs, and have only "
                f"one pairing of them: {names_as_ranges(cases)}."
            )
            remedy = "Name the primary cases instead, or use STAAD.Pro's .ANL file."
            place, when = self._place(cases[0]), "they hold none"
            yield confirmable("spectrum signs", "sign", place, cause, remedy, when)
