"""Turns Max and Min rows, whose forces do not act together, into loads that bound them."""

import math
from collections.abc import Sequence
from itertools import product

from checker.problems import quoted
from checker.readers.reactions.model import (
    COMPONENTS,
    ParsedReactions,
    Reaction,
    Vertical,
    short_list,
)
from checker.readers.reactions.rows import column_of

MAX, MIN = "Max", "Min"

# Positions in COMPONENTS.
_AXIAL = {"y": 1, "z": 2, None: 1}
_SHEARS = {"y": (0, 2), "z": (0, 1), None: ()}
_TORSION = {"y": 4, "z": 5, None: 4}
_NEGLIGIBLE = 1e-6


def expand_envelopes(rows: Sequence[Reaction], reading: ParsedReactions) -> Sequence[Reaction]:
    if {MAX, MIN}.isdisjoint(column_of(rows, "step")):
        return rows
    envelopes: dict[tuple[str, str], dict[str, Reaction]] = {}
    for row in rows:
        if row.step in (MAX, MIN):
            envelopes.setdefault((row.support, row.case), {})[row.step] = row
    reading.notes.append(
        f"Envelopes, whose Max and Min forces do not act together: "
        f"{short_list(case for _, case in envelopes)}. "
        f"Each extreme of the vertical force is paired "
        "with both extremes of each moment, and with the largest shears; where there is torsion, "
        "with both extremes of each shear."
    )
    expanded = []
    for row in rows:
        if row.step not in (MAX, MIN):
            expanded.append(row)
        elif pair := envelopes.pop((row.support, row.case), None):
            expanded += _expand(row, pair, reading)
    return expanded


def _expand(first: Reaction, pair: dict[str, Reaction], reading: ParsedReactions) -> list[Reaction]:
    if len(pair) == 2:
        return _corners(pair[MAX], pair[MIN], reading.vertical)
    if first.case in reading.unsigned:
        reading.notes.append(
            f"{quoted(first.case)} gives magnitudes only, so each is taken with either sign."
        )
        opposite = _with(first, MIN, [0.0 - value for value in first.components])
        return _corners(first, opposite, reading.vertical)
    reading.report_row(
        first,
        f"The envelope {quoted(first.case)} at support {quoted(first.support)} has a "
        f"{first.step} row but no {MIN if first.step == MAX else MAX} row.",
        "Export both, with the Case Type column.",
    )
    return []


def _corners(high: Reaction, low: Reaction, vertical: Vertical) -> list[Reaction]:
    """An unsymmetrical base can be governed by either sign of either moment."""
    axial, torsion = _AXIAL[vertical], _TORSION[vertical]
    # A shear's sign matters only against a torsion: together they load one anchor most.
    twisted = max(abs(high.components[torsion]), abs(low.components[torsion])) > _NEGLIGIBLE
    largest_only = () if twisted else _SHEARS[vertical]
    choices = []
    for index, (a, b) in enumerate(zip(high.components, low.components, strict=True)):
        name = COMPONENTS[index].upper()
        if index == axial or not (index in largest_only or math.isclose(a, b, abs_tol=_NEGLIGIBLE)):
            choices.append([(f"{MAX} {name}", a), (f"{MIN} {name}", b)])
        else:
            choices.append([("", max(a, b, key=abs))])
    return [
        _with(
            high if corner[axial][0].startswith(MAX) else low,
            ", ".join(label for label, _ in corner if label),
            [value for _, value in corner],
        )
        for corner in product(*choices)
    ]


def _with(row: Reaction, step: str, components: list[float]) -> Reaction:
    fx, fy, fz, mx, my, mz = components
    return row._replace(step=step, fx=fx, fy=fy, fz=fz, mx=mx, my=my, mz=mz)
