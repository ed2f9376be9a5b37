"""Doubts that the course of a STAAD.Pro run casts on its tables of reactions."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.problems import Location, quoted
from checker.readers.reactions.doubts import confirmable
from checker.readers.reactions.model import ParsedReactions, short_list
from checker.readers.reactions.staad_input import RunEvent, StaadInput

# No stiffness against a rotation is usual in a truss, and loses no load.
TROUBLE = re.compile(
    r"(?<!NO )INSTABILIT|UNSTABLE|WEAK SPRING|SINGULAR|NOT POSITIVE DEFINITE|DIVERG"
    r"|ZERO STIFFNESS IN DIRECTION[ =]+(?:[123]|F[XYZ])\b|NOT? +CONVERGE|FAIL\w* TO CONVERGE"
    r"|^\W*\* *(?:STAAD\S* +)?ERROR\b"
)


class PrintedTable(NamedTuple):
    """Where a table of reactions is in the output, and which of the rows read are its own."""

    line: int
    rows: slice


def doubt_run(
    staad: StaadInput,
    tables: Sequence[PrintedTable],
    troubles: Sequence[tuple[int, str]],
    reading: ParsedReactions,
) -> None:
    """`troubles` are the lines of the output, outside its echo, that match TROUBLE."""
    _doubt_inclined(staad, reading)
    for line, text in troubles[:1]:
        # After the last table, an error may be one of the design of members.
        if line < tables[-1].line or "INSTABILITY AT" in text.upper():
            cause = f"The analysis reports {quoted(text.strip('* '))}, so load may have been lost."
            remedy = "Correct the model and run it again."
            place = Location(reading.file, line)
            when = "the reactions balance the loads"
            reading.doubt(confirmable("instability", "completeness", place, cause, remedy, when))
    outdated = {at: _outdating(table, staad.events) for at, table in enumerate(tables)}
    if any(outdated.values()):
        _doubt_outdated(tables, {at: e for at, e in outdated.items() if e}, reading)


def _doubt_inclined(staad: StaadInput, reading: ParsedReactions) -> None:
    if not (inclined := staad.geometry.inclined):
        return
    place = Location(reading.file, min(inclined.values()))
    cause = f"These supports are inclined: {short_list(inclined)}. "
    if "INC REA" in staad.settings:
        cause += "SET INCLINED REACTION prints their reactions in their own axes."
        remedy = "Remove that command, and run the analysis again."
        when = "their own axes are those that web_along and vertical name"
    else:
        cause += "A base is checked as level, under reactions in the global axes."
        remedy = "Type the loads in the axes of the base."
        when = "their bases are level"
    reading.doubt(confirmable("inclined supports", "axis", place, cause, remedy, when), inclined)


def _outdating(table: PrintedTable, events: Sequence[RunEvent]) -> RunEvent | None:
    """The event that makes a table's reactions those of a structure that is no more."""
    before = [
        event
        for event in events
        if event.line < table.line and (event.kind == "analysis" or " OPT" in event.command)
    ]
    own = before[-1] if before else RunEvent(table.line, "analysis", "PER ANA")
    later = [event for event in events if event.line > own.line]
    if selection := next((event for event in later if event.kind == "selection"), None):
        return selection
    changed = False
    for event in later:
        if event.kind == "load":
            # A run in stages gives each stage its own loads.
            return None
        changed = changed or event.kind == "change"
        if event.kind == "analysis" and (changed or event.command != own.command):
            return event
    return None


def _doubt_outdated(
    tables: Sequence[PrintedTable], outdated: dict[int, RunEvent], reading: ParsedReactions
) -> None:
    """Rows that are printed again after a selection give way to the later ones."""
    rows, keep = reading.rows, bytearray([1]) * len(reading.rows)
    later: set[tuple[str, str]] = set()
    stale: dict[RunEvent, set[str]] = {}
    for at in reversed(range(len(tables))):
        span = tables[at].rows
        keys = list(zip(rows.supports[span], rows.cases[span], strict=True))
        if event := outdated.get(at):
            for index, key in enumerate(keys, span.start):
                if key in later and event.kind == "selection":
                    keep[index] = 0
                elif key not in later:
                    stale.setdefault(event, set()).add(key[1])
        later.update(keys)
    if not all(keep):
        reading.rows = rows.only(keep)
        reading.notes.append("Reactions printed again after a new analysis replace the first ones.")
    if stale:
        event = min(stale)
        what = "changes the sections" if event.kind == "selection" else "is analysed again"
        cause = f"The model {what} after the analysis that gave these reactions."
        remedy = "End the input with PERFORM ANALYSIS and PRINT SUPPORT REACTION, and run it again."
        place, when = Location(reading.file, event.line), "they are the ones to design for"
        doubt = confirmable("later analysis", "completeness", place, cause, remedy, when)
        reading.doubt(doubt, cases=set().union(*stale.values()))
