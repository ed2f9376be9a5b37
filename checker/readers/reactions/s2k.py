"""Turns SAP2000's text export (.s2k or .$2k) into the rows that its Excel export would have."""

import re
from collections.abc import Iterator

from checker.problems import InputError, Location, Problem
from checker.readers.cells import Cell
from checker.readers.reactions.exported_model import MODEL_COLUMNS, table_name
from checker.readers.spreadsheet import SheetRow
from checker.readers.text_lines import lines_of

_SIGNS = re.compile(r'^TABLE: +"[^"\n]+"[ \t]*\n\s*\w+=', re.M)
_TITLE = re.compile(r'\s*TABLE:\s*"(.*)"\s*')
_FIELD = re.compile(r'(\w+)=(?:"([^"]*)"|(\S*))')
_UNITS = re.compile(r'CurrUnits="\s*(\w+)\s*,\s*(\w+)', re.I)
_FORCES = ("F1", "F2", "F3", "M1", "M2", "M3")
_KEYS = ("Joint", "OutputCase", "CaseType", "StepType", "StepNum", "StepLabel")
_EXPORT_AGAIN = "Export it again, with Program Control and Joint Reactions among its tables."


def is_s2k(text: str) -> bool:
    return bool(_SIGNS.search(text[:100_000]))


def s2k_rows(text: str, file: str) -> Iterator[SheetRow]:
    """A title, a header and a row of units for each table that is of use, and then its rows."""
    force, length = _units(text, file)
    units = {key: force if key[0] == "F" else f"{force}-{length}" for key in _FORCES}
    units |= dict.fromkeys(("XorR", "Y", "Z", "GlobalX", "GlobalY", "GlobalZ"), length)
    tables = {"joint reactions": (*_KEYS, *_FORCES), **MODEL_COLUMNS}
    keys: tuple[str, ...] = ()
    record, start = "", 0
    for number, line in enumerate(lines_of(text), 1):
        if title := _TITLE.fullmatch(line):
            keys = tables.get(table_name(title[1]), ())
            if keys:
                yield SheetRow(number, number, [f"TABLE: {title[1]}"])
                yield SheetRow(-number, number, [*keys])
                yield SheetRow(-number, number, [units.get(key, "") for key in keys])
        elif keys and (record or "=" in line):
            record, start = f"{record} {line.rstrip()}", start if record else number
            if record.endswith(" _"):
                record = record.removesuffix("_")
                continue
            fields = {key.lower(): quoted or bare for key, quoted, bare in _FIELD.findall(record)}
            cells: list[Cell] = [fields.get(key.lower(), "") for key in keys]
            yield SheetRow(start, start, cells)
            record = ""


def _units(text: str, file: str) -> tuple[str, str]:
    if "END TABLE DATA" not in text[-2000:]:
        cause = "The file is cut short: it does not end with END TABLE DATA."
        raise InputError(Problem(Location(file, text.count("\n") + 1), cause, _EXPORT_AGAIN))
    if not (units := _UNITS.search(text)):
        cause = "The file gives no units: its table PROGRAM CONTROL has no CurrUnits."
        raise InputError(Problem(Location(file), cause, _EXPORT_AGAIN))
    # SAP2000's ton is the metric one.
    return "tonf" if units[1].lower() == "ton" else units[1], units[2]
