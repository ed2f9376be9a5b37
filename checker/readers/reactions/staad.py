"""Reads the support reactions in a STAAD.Pro output file (.ANL)."""

import re
from collections import Counter

from checker.problems import BadValueError, InputError, Location, Problem, quoted
from checker.readers.reactions.model import ParsedReactions, Reaction, short_list
from checker.readers.reactions.staad_input import ECHOED, read_echo
from checker.units import parse_unit

# Headings cut a unit's name to four letters.
_FORCES = {
    **{"KN": "kN", "KNS": "kN", "NEWT": "N", "MN": "MN", "MNS": "MN", "DNS": "daN"},
    **{"KG": "kgf", "KGS": "kgf", "MTON": "t", "KIP": "kip", "KIPS": "kip", "POUN": "lbf"},
}
_LENGTHS = {
    **{"METE": "m", "METR": "m", "DME": "dm", "CM": "cm", "CMS": "cm", "MM": "mm", "MMS": "mm"},
    **{"INCH": "in", "FEET": "ft", "FT": "ft"},
}
_RARE_SIZES = {"daN": 10.0, "dm": 100.0}
_LAST_DIGIT = 0.01
_COARSE_FORCE = 1e3
_ROW_WIDTH = 72
_LARGEST = 1e30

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
    for control in filter(text.__contains__, _CONTROLS):
        text = text.replace(control, "")
    reading = ParsedReactions(file, "STAAD.Pro")
    lines = list(map(str.rstrip, text.split("\n")))
    echo = []
    at, tables = 0, 0
    while at < len(lines):
        if echoed := ECHOED.match(lines[at]):
            echo.append(echoed[1])
        elif _HEADING.match(lines[at]):
            at = _read_table(lines, at, reading)
            tables += 1
            continue
        at += 1
    finished = "END OF THE STAAD" in text
    if not tables:
        raise InputError(_no_table(text, file, finished))
    read_echo(echo, reading)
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


def _read_table(lines: list[str], start: int, reading: ParsedReactions) -> int:
    """Reads the table headed at `start`, over any page breaks. Returns where it ends."""
    rows: list[Reaction] = []
    faults_before = len(reading.problems)
    force = moment = 0.0
    units: tuple[str | None, ...] = ()
    joint = ""
    for at in range(start, len(lines)):
        line = lines[at]
        if not line:
            continue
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
                reading.report(Problem(Location(reading.file, at + 1), error.cause, error.remedy))
                joint = line[:7].strip() or joint
                continue
        joint = first or joint
        # Adding zero turns the file's -0.00 into 0.
        fx, fy, fz = fx * force + 0.0, fy * force + 0.0, fz * force + 0.0
        mx, my, mz = mx * moment + 0.0, my * moment + 0.0, mz * moment + 0.0
        rows.append(Reaction(joint, case, "", fx, fy, fz, mx, my, mz, line=at + 1))
    else:
        at = len(lines)
        last = next(n for n in range(len(lines), 0, -1) if lines[n - 1])
        cause = "The file is cut short: it ends within the table of reactions."
        reading.report(Problem(Location(reading.file, last), cause, _EXPORT_AGAIN))
    if rows and len(reading.problems) == faults_before:
        _check_whole(rows, reading)
    reading.rows += rows
    return at


def _units(
    force_name: str | None, length_name: str | None, reading: ParsedReactions
) -> tuple[float, float]:
    """The sizes of the table's units of force and of moment."""
    if not force_name or not length_name:
        raise BadValueError("The table's heading gives no units.", _EXPORT_AGAIN)
    force, length = _FORCES.get(force_name[:4]), _LENGTHS.get(length_name[:4])
    if not force or not length:
        raise BadValueError(
            f"The units {quoted(f'{force_name} {length_name}')} are not known.",
            "Put UNIT METER KN before PRINT SUPPORT REACTION.",
        )
    newtons, millimetres = (
        _RARE_SIZES.get(name) or parse_unit(name).size for name in (force, length)
    )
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


def _check_whole(rows: list[Reaction], reading: ParsedReactions) -> None:
    """STAAD prints the same cases at every joint of a table."""
    if not rows[0].support:
        reading.report_row(rows[0], "The table's first row names no joint.", _EXPORT_AGAIN)
        return
    cases = dict.fromkeys(row.case for row in rows)
    for joint, count in Counter(row.support for row in rows).items():
        if count < len(cases):
            own = {row.case: row for row in rows if row.support == joint}
            missing = short_list(case for case in cases if case not in own)
            cause = f"The table is cut short or has lost rows: joint {joint} lacks case {missing}."
            reading.report_row(list(own.values())[-1], cause, _EXPORT_AGAIN)
