"""Makes an element's load cases from the reactions at its supports."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import lru_cache, partial
from itertools import chain

from checker.elements.registry import ELEMENT_TYPES
from checker.model.element import SupportedElement
from checker.model.lazy_cases import LazyCases
from checker.model.loads import Forces, LoadCase
from checker.problems import BadValueError, quoted
from checker.readers.linking.axes import BaseAxes
from checker.readers.linking.case_roles import CaseRole
from checker.readers.linking.name_matching import names_as_ranges
from checker.readers.reactions.headers import PLAIN
from checker.readers.reactions.model import ReactionTable
from checker.readers.reactions.rows import ReactionRows

_AT = ("supports",)
# A case takes 450 bytes. A table with more rows keeps only the cases that were used last.
MOST_CASES_KEPT = 150_000
# The name and role of each of a support's cases.
_Labels = list[tuple[str, CaseRole]]


class SupportLoads:
    """Turns each support's reactions into load cases for the elements that stand on it."""

    def __init__(self, table: ReactionTable, roles: Mapping[str, CaseRole]) -> None:
        self.table = table
        self.roles = roles
        self._all_rows = ReactionRows.of(table.rows)
        self._spans = self._all_rows.spans()
        self._labels: dict[tuple[tuple[str, ...], ...], _Labels] = {}
        self._sample: list[LoadCase] = []
        kept = MOST_CASES_KEPT * len(self._spans) // len(table.rows)
        self._keeps_all = kept >= len(self._spans)
        self._at = lru_cache(kept)(self._make_cases)

    def cases(
        self,
        element: SupportedElement,
        typed: Sequence[LoadCase],
        supports: Sequence[str],
        frame: BaseAxes,
    ) -> Sequence[LoadCase]:
        """The element's `typed` cases, and then those of its supports."""
        if not element.stands_on_support and self.table.layout != PLAIN:
            title = ELEMENT_TYPES[element.type].title
            raise BadValueError(
                f"A support's reactions are not the forces at a {title}.",
                "Type its forces under loads, or give them in a plain table.",
                _AT,
            )
        if len(element.column_ids()) > 1:
            return (*typed, *self._together(in_column_order(element, supports), frame))
        make = partial(self._at, frame)
        if self._keeps_all:
            return (*typed, *chain.from_iterable(map(make, supports)))
        counts = {name: len(self._labels_of(self._rows(name), name)) for name in supports}
        self._sample = self._sample or make(supports[0])
        return LazyCases(typed, counts, make, self._sample)

    def _rows(self, support: str) -> ReactionRows:
        return self._all_rows.within(self._spans[support], self.roles)

    def _make_cases(self, frame: BaseAxes, support: str) -> list[LoadCase]:
        rows = self._rows(support)
        labels = self._labels_of(rows, support)
        return [
            LoadCase(
                name,
                role.kind,
                forces,
                role.contents,
                support=support,
                title=role.title,
                group=role.group,
            )
            for (name, role), forces in zip(labels, frame.loads(rows), strict=True)
        ]

    def _labels_of(self, rows: ReactionRows, support: str) -> _Labels:
        """Supports nearly always have the same cases, which are then looked at only once."""
        key = tuple(rows.cases), tuple(rows.column("step"))
        if key not in self._labels:
            self._check(rows, support)
            self._labels[key] = [
                _step_label(row.case, row.step, self.roles[row.case]) for row in rows
            ]
        return self._labels[key]

    def _check(self, rows: ReactionRows, support: str) -> None:
        counts = Counter(rows.cases)
        if len(counts) < len(self.roles):
            absent = names_as_ranges(case for case in self.roles if case not in counts)
            cause = f"The reaction file has no case {absent} at support {quoted(support)}."
            raise BadValueError(cause, "Export every named case at every support.", _AT)
        if len(counts) < len(rows):
            for case, count in counts.items():
                if count > 1 and (kind := self.roles[case].kind) in ("dead", "live", "crane"):
                    raise BadValueError(
                        f"The {kind} case {quoted(case)} is an envelope or has several steps, "
                        "which cannot be added together.",
                        "Name the analysis's own combinations instead.",
                        _AT,
                    )

    def _together(self, supports: Sequence[str], frame: BaseAxes) -> list[LoadCase]:
        """One load on each column, at the same instant."""
        for row in (row for support in supports for row in self._rows(support)):
            if row.step.startswith(("Max ", "Min ")):
                raise BadValueError(
                    f"The case {quoted(row.case)} is an envelope, so it does not give forces "
                    "that act on the columns together.",
                    "Name the combinations that make it up.",
                    _AT,
                )
        each = [{case.name: case for case in self._at(frame, support)} for support in supports]
        if any(cases.keys() != each[0].keys() for cases in each):
            cause = "The supports do not have the same steps of each case."
            raise BadValueError(cause, "Export every step at every support.", _AT)
        together = []
        for name, case in each[0].items():
            shares = tuple(cases[name].forces for cases in each)
            total, label = Forces.total(shares), " + ".join(supports)
            together.append(case._replace(forces=total, support=label, by_column=shares))
        return together


def _step_label(case: str, step: str, role: CaseRole) -> tuple[str, CaseRole]:
    """The steps of one earthquake case are alternatives, as those of wind are by default."""
    if step and role.kind == "earthquake" and not role.group:
        role = role._replace(group=f"steps of {case}")
    return f"{case} ({step})" if step else case, role


def in_column_order(element: SupportedElement, supports: Sequence[str]) -> Sequence[str]:
    """A support for each of a grillage's columns: by id where the ids name them, else in order."""
    ids = element.column_ids()
    if len(supports) != len(ids):
        cause = f"{len(ids)} columns need {len(ids)} supports, not {len(supports)}."
        raise BadValueError(cause, "Name one for each, in the order of the columns.", _AT)
    return ids if set(ids) == set(supports) else supports
