"""Checks the rows that a parser gathered against each other, and makes the table."""

import math
from operator import attrgetter

from checker.problems import InputError, Location, Problem, quoted
from checker.readers.reactions.envelopes import expand_envelopes
from checker.readers.reactions.model import ParsedReactions, Reaction, ReactionTable, short_list
from checker.readers.reactions.rows import ReactionRows

_KEY = attrgetter("support", "case", "step")
# Gravity makes the vertical reactions far the largest, unless only lateral cases are printed.
_DOMINANCE = 2


def build_table(reading: ParsedReactions) -> ReactionTable:
    reading.stop_if_faulty()
    if not reading.rows:
        cause = "The table of reactions has no rows, or only mode shapes."
        remedy = "Export the reactions of the load cases or combinations."
        raise InputError(Problem(Location(reading.file), cause, remedy))
    counts = reading.rows.cases_at_each()
    cases = set(reading.rows.cases)
    distinct = sum(counts.values()) == len(reading.rows)
    as_read = reading.rows if distinct else _without_duplicates(reading)
    _weigh_assumption(reading)
    if short := short_list(support for support, count in counts.items() if count < len(cases)):
        reading.notes.append(f"Some supports lack cases that others have: {short}.")
    rows = expand_envelopes(as_read, reading)
    reading.stop_if_faulty()
    return ReactionTable(
        reading.file,
        reading.layout,
        reading.vertical,
        tuple(dict.fromkeys(reading.units)),
        {case: title for case, title in reading.titles.items() if title and case in cases},
        tuple(dict.fromkeys(reading.notes)),
        rows,
        as_read,
        reading.assumption if reading.vertical else "",
        {case: title for case, title in reading.titles.items() if case not in cases},
    )


def _without_duplicates(reading: ParsedReactions) -> ReactionRows:
    if len(set(map(_KEY, reading.rows))) == len(reading.rows):
        return reading.rows
    force, moment = reading.rounding
    kept: dict[tuple[str, ...], Reaction] = {}
    for row in reading.rows:
        first = kept.setdefault(_KEY(row), row)
        pairs = zip(first.components, row.components, [force] * 3 + [moment] * 3, strict=True)
        if first is not row and not all(math.isclose(a, b, abs_tol=gap) for a, b, gap in pairs):
            place = f"row {first.line} of {quoted(first.sheet)}" if first.sheet else None
            reading.report_row(
                row,
                f"Support {quoted(row.support)} under case {quoted(row.case)} has other forces "
                f"at {place or f'line {first.line}'}.",
                "Keep the results of one analysis, or give the cases different names.",
            )
    reading.notes.append(f"Repeated rows, read once: {len(reading.rows) - len(kept)}.")
    return ReactionRows(kept.values())


def _weigh_assumption(reading: ParsedReactions) -> None:
    """Keeps a program's default vertical axis only if the forces do not speak against it."""
    if reading.assumption and reading.vertical:
        along_y, along_z = (sum(map(abs, reading.rows.column(name))) for name in ("fy", "fz"))
        up, other = (along_y, along_z) if reading.vertical == "y" else (along_z, along_y)
        if other > _DOMINANCE * up:
            reading.vertical = None
