"""Checks the rows that a parser gathered against each other, and makes the table."""

import math

from checker.problems import InputError, Location, Problem, quoted
from checker.readers.reactions.envelopes import expand_envelopes
from checker.readers.reactions.model import ParsedReactions, Reaction, ReactionTable, short_list
from checker.readers.reactions.rows import ReactionRows
from checker.readers.reactions.spectra import bound_spectra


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
    if reading.assumption and reading.vertical and reading.speaks_against(reading.vertical):
        reading.vertical = None
    if short := short_list(support for support, count in counts.items() if count < len(cases)):
        reading.notes.append(f"Some supports lack cases that others have: {short}.")
    rows = expand_envelopes(bound_spectra(as_read, reading), reading)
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
        reading.model,
        tuple(reading.doubts),
        frozenset(case for case, kind in reading.case_types.items() if "comb" in kind.lower()),
        frozenset(reading.case_types),
        frozenset(reading.unsigned),
        reading.headed_kinds,
        reading.called_loads,
    )


def _without_duplicates(reading: ParsedReactions) -> ReactionRows:
    rows, repeats = reading.rows, set()
    cases, steps = rows.cases, rows.column("step")
    # One support at a time, so that a large file's keys are never all held at once.
    for spans in rows.spans().values():
        kept: dict[tuple[str, str], int] = {}
        for at in (at for span in spans for at in range(span.start, span.stop)):
            if (first := kept.setdefault((cases[at], steps[at]), at)) != at:
                repeats.add(at)
                _compare(rows[first], rows[at], reading)
    if not repeats:
        return rows
    reading.notes.append(f"Repeated rows, read once: {len(repeats)}.")
    return rows.only([at not in repeats for at in range(len(rows))])


def _compare(first: Reaction, row: Reaction, reading: ParsedReactions) -> None:
    force, moment = reading.rounding
    pairs = zip(first.components, row.components, [force] * 3 + [moment] * 3, strict=True)
    if not all(math.isclose(a, b, abs_tol=gap) for a, b, gap in pairs):
        place = f"row {first.line} of {quoted(first.sheet)}" if first.sheet else None
        reading.report_row(
            row,
            f"Support {quoted(row.support)} under case {quoted(row.case)} has other forces "
            f"at {place or f'line {first.line}'}.",
            "Keep the results of one analysis, or give the cases different names.",
        )
