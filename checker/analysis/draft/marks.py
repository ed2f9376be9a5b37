"""Groups the supports that can share one design: like columns, under like loads."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.analysis.draft.columns import DraftColumn, draft_column
from checker.readers.reactions.member_axes import web_axis
from checker.readers.reactions.model import ReactionTable
from checker.readers.reactions.rows import ReactionRows

# A support carries at least this share of the heaviest load of its mark.
_LEAST_SHARE = 0.5
# So few supports are not worth a second drawing.
_FEWEST_TO_SPLIT = 5
# In N·mm. Smaller moments are only rounding.
_NO_MOMENT = 1e4
# In mm. It turns a moment into a force, so that supports can be ranked by both.
_LEVER = 500.0


class Mark(NamedTuple):
    """Supports that share one design. The model may not give its column, or its direction."""

    supports: list[str]
    column: DraftColumn | None
    # As the model spells it.
    section: str
    web_along: str
    direction_is_known: bool
    fixity: str


class _Peaks(NamedTuple):
    """The greatest sizes of a support's reactions, with the plan axis that they act along."""

    axial: float
    moment: float
    axis: str


def draft_marks(table: ReactionTable, vertical: str, sections: str) -> list[Mark]:
    rows = ReactionRows.of(table.rows)
    marks: dict[str, Mark] = {}
    weights = {}
    for name, spans in rows.spans().items():
        peaks = _peaks(rows, spans, vertical)
        weights[name] = peaks.axial + peaks.moment / _LEVER
        known = table.model.supports.get(name)
        column = known.column if known else None
        axis = web_axis(column.web, vertical) if column and column.web else None
        mark = Mark(
            [],
            column and draft_column(column, sections),
            column.section if column else "",
            axis or peaks.axis,
            axis is not None,
            (known and known.fixity) or ("fixed" if peaks.moment > _NO_MOMENT else "pinned"),
        )
        marks.setdefault(repr(mark), mark).supports.append(name)
    return [each for mark in marks.values() for each in _by_load(mark, weights)]


def _peaks(rows: ReactionRows, spans: list[slice], vertical: str) -> _Peaks:
    def greatest(name: str) -> float:
        return float(max(max(map(abs, rows.column(name.lower())[span])) for span in spans))

    other = "Z" if vertical == "Y" else "Y"
    # A web along X takes the moment about the other axis in plan.
    along_x, along_other = (
        (greatest(f"M{other}"), greatest("FX")),
        (greatest("MX"), greatest(f"F{other}")),
    )
    moment = max(along_x[0], along_other[0])
    return _Peaks(greatest(f"F{vertical}"), moment, "X" if along_x >= along_other else other)


def _by_load(mark: Mark, weights: dict[str, float]) -> Iterator[Mark]:
    left = mark.supports
    while left:
        least = _LEAST_SHARE * max(weights[name] for name in left)
        few = len(left) < _FEWEST_TO_SPLIT
        yield mark._replace(supports=[name for name in left if few or weights[name] >= least])
        left = [name for name in left if not few and weights[name] < least]
