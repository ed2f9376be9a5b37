"""Reads the support reactions in a STAAD.Pro output file (.ANL)."""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from itertools import chain

from checker.problems import BadValueError, InputError, Location, Problem, quoted
from checker.readers.reactions.model import ParsedReactions, Reaction, short_list
from checker.readers.reactions.rows import ReactionRows
from checker.readers.reactions.staad_doubts import TROUBLE, PrintedTable, doubt_run
from checker.readers.reactions.staad_echo import ECHOED, FORCES, LENGTHS, unit_size
from checker.readers.reactions.staad_input import StaadInput
from checker.readers.text_lines import lines_of

_LAST_DIGIT = 0.01
_COARSE_FORCE = 1e3
_ROW_WIDTH = 72
_LARGEST = 1e30
# Rows are gathered this many at a time, and then stored as columns.
_BATCH = 4096

_CONTROLS = "\0\x02\x03\x04\x05\x0c\x1a\ufeff"
_SIGNS = re.compile(
    r"^ *(?:\d+\. +STAAD |\* +STAAD\.Pro|SUPPORT +REACTIONS *- *UNIT|JOINT +LOAD +FORCE-X +)", re.M
)
_HEADING = re.compile(
    r"\s*SUPPORT\s+REACTIONS\s*(?:-\s*UNIT\s+(\S+)\s+(\S+)|-\s*UNIT|STRUCTURE TYPE)"
)
_END = re.compile(r"END OF (?:LATEST|THE STAAD)")
_OTHER_TABLE = re.compile(r"STRUCTURE TYPE|^\s*(?:JOINT\s+LOAD\s+(?!\s|FORCE-X)|MEMBER\s+LOAD\s)")
_VALUE = r"-?\d*\.\d\d+(?:E[+-]\d\d)?"
_LOOSE_ROW = re.compile(rf"\s*(?:(\d+)\s+)?(\d{{1,5}})((?:(?:\s+|(?=-)){_VALUE}){{6}})", re.ASCII)
_LIKE_A_ROW = re.compile(r"^\s*[-\d]*\d|\.\d\d\s+-?\d+\.\d\d\s+-?\d+\.\d\d")
_EXPORT_AGAIN = "Run the analysis again and use its whole output file."


def is_staad_output(text: str) -> bool:
    return (
        bool(_SIGNS.search(text[:100_000].replace("\t", " "))) or "SUPPORT REACTIONS -UNIT" in text
    )


def read_staad(text: str, file: str) -> ParsedReactions:
    reading = ParsedReactions(file, "STAAD.Pro")
    reading.adds_spectra = True
    lines = enumerate(map(str.rstrip, lines_of(text, _CONTROLS)), 1)
    echo, tables = [], []
    troubles: list[tuple[int, str]] = []
    for number, line in lines:
        if _HEADING.match(line):
            start, first_row = number, len(reading.rows)
            number, line = _read_table(chain([(number, line)], lines), reading)
            tables.append(PrintedTable(start, slice(first_row, len(reading.rows))))
        if echoed := ECHOED.match(line):
            echo.append((number, echoed[1]))
        elif not troubles and TROUBLE.search(line.upper()):
            troubles.append((number, line))
    finished = "END OF THE STAAD" in text
    if not tables:
        raise InputError(_no_table(text, file, finished))
    staad = StaadInput(echo, file)
    staad.describe(reading)
    doubt_run(staad, tables, troubles, reading)
    if not finished:
        reading.notes.append(
            "The output stops before the end of the run; later tables may be lost."
        )
    return reading


def _no_table(text: str, file: str, finished: bool) -> Problem:
    cause = "This STAAD.Pro output has no table of support reactions"
    if "FORCE-X" in text and re.search(r"JOINT +LOAD +FORCE-X", text):
        cause += " with its 'SUPPORT REACTIONS -UNIT' heading, which gives the units."
        return Problem(Location(file), cause, _EXPORT_AGAIN)
    cause += ": PRINT SUPPORT REACTION is missing" + ("." if finished else ", or it is cut short.")
    if "MEMBER END FORCES" in text:
        cause += " Member end forces are in local axes and cannot stand in for them."
    remedy = "Add PRINT SUPPORT REACTION after PERFORM ANALYSIS, and run the analysis again."
    return Problem(Location(file), cause, remedy)


def _read_table(lines: Iterator[tuple[int, str]], reading: ParsedReactions) -> tuple[int, str]:
    """Reads a table from its heading, over any page breaks. Returns the line that ends it."""
    rows = ReactionRows()
    batch: list[Reaction] = []
    faults_before = len(reading.problems)
    force = moment = 0.0
    units: tuple[str | None, ...] = ()
    joint, last = "", 0
    for number, line in lines:
        if not line:
            continue
        last = number
        try:
            first, case = line[:7].strip(), line[7:12].lstrip()
            if len(line) != _ROW_WIDTH or not case.isdigit() or (first and not first.isdigit()):
                raise ValueError
            fx, fy, fz = float(line[12:22]), float(line[22:32]), float(line[32:42])
            mx, my, mz = float(line[42:52]), float(line[52:62]), float(line[62:])
            if not -_LARGEST < fx + fy + fz + mx + my + mz < _LARGEST:
                raise ValueError
        except ValueError:
            try:
                if "PAGE NO." in line:
                    continue
                if heading := _HEADING.match(line):
                    if heading.groups() != units:
                        force, moment = _units(heading[1], heading[2], reading)
                        units = heading.groups()
                    continue
                if _END.search(line) or ECHOED.match(line) or _OTHER_TABLE.search(line):
                    break
                if not _LIKE_A_ROW.search(line):
                    continue
                first, case, (fx, fy, fz, mx, my, mz) = _loose_row(line)
            except BadValueError as error:
                reading.report(Problem(Location(reading.file, number), error.cause, error.remedy))
                joint = line[:7].strip() or joint
                continue
        joint = first or joint
        # Adding zero turns the file's -0.00 into 0.
        fx, fy, fz = fx * force + 0.0, fy * force + 0.0, fz * force + 0.0
        mx, my, mz = mx * moment + 0.0, my * moment + 0.0, mz * moment + 0.0
        batch.append(Reaction(joint, sys.intern(case), "", fx, fy, fz, mx, my, mz, number))
        if len(batch) == _BATCH:
            rows += batch
            batch.clear()
    else:
        line = ""
        cause = "The file is cut short: it ends within the table of reactions."
        reading.report(Problem(Location(reading.file, last), cause, _EXPORT_AGAIN))
    rows += batch
    if rows and len(reading.problems) == faults_before:
        _check_whole(rows, reading)
    if reading.rows:
        reading.rows += rows
    else:
        reading.rows = rows
    return last, line


def _units(
    force_name: str | None, length_name: str | None, reading: ParsedReactions
) -> tuple[float, float]:
    """The sizes of the table's units of force and of moment."""
    if not force_name or not length_name:
        raise BadValueError("The table's heading gives no units.", _EXPORT_AGAIN)
    force, length = FORCES.get(force_name[:4]), LENGTHS.get(length_name[:4])
    if not force or not length:
        raise BadValueError(
            f"The units {quoted(f'{force_name} {length_name}')} are not known.",
            "Put UNIT METER KN before PRINT SUPPORT REACTION.",
        )
    newtons, millimetres = unit_size(force), unit_size(length)
    reading.units += [force, f"{force}·{length}"]
    reading.rounding = (
        max(reading.rounding[0], _LAST_DIGIT * newtons),
        max(reading.rounding[1], _LAST_DIGIT * newtons * millimetres),
    )
    if _LAST_DIGIT * newtons > _COARSE_FORCE:
        reading.notes.append(f"Forces are printed only to the nearest {_LAST_DIGIT} {force}.")
    return newtons, newtons * millimetres


def _loose_row(line: str) -> tuple[str, str, list[float]]:
    """A row that has lost its fixed columns, as when it is pasted or its spaces become tabs."""
    if "*" in line:
        raise BadValueError(
            "A value overflowed its field and is printed as asterisks.",
            "Put larger units, such as UNIT METER KN, before PRINT SUPPORT REACTION; "
            "and check that the structure is stable.",
        )
    found = _LOOSE_ROW.fullmatch(line) if len(line) < 4 * _ROW_WIDTH else None
    if not found:
        cause = f"{quoted(line.strip())} is not a whole row: a load case and six values."
        raise BadValueError(cause, _EXPORT_AGAIN)
    return found[1] or "", found[2], [float(value) for value in re.findall(_VALUE, found[3])]


def _check_whole(rows: ReactionRows, reading: ParsedReactions) -> None:
    """STAAD prints the same cases at every joint of a table."""
    if not rows[0].support:
        reading.report_row(rows[0], "The table's first row names no joint.", _EXPORT_AGAIN)
        return
    cases = dict.fromkeys(rows.cases)
    for joint, count in Counter(rows.supports).items():
        if count < len(cases):
            own = {row.case: row for row in rows if row.support == joint}
            missing = short_list(case for case in cases if case not in own)
            cause = f"The table is cut short or has lost rows: joint {joint} lacks case {missing}."
            reading.report_row(list(own.values())[-1], cause, _EXPORT_AGAIN)
