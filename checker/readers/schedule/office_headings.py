"""Replaces an office's own headings by those that it has said they mean."""

import re
from collections.abc import Mapping

from checker.model.loads import Forces
from checker.problems import Location
from checker.readers.schedule.stated_units import BRACKETS, units_in
from checker.readers.schedule.values import is_number
from checker.readers.spreadsheet import InputSheet


def with_office_headings(
    sheet: InputSheet, headings: Mapping[str, str], replaced: dict[Location, str]
) -> InputSheet:
    """`replaced` gains the text that each changed cell had. A unit in brackets is kept."""
    if not headings:
        return sheet
    by_text = {_plain(own): meant for own, meant in headings.items()}
    rows = []
    for row in sheet.rows:
        cells = list(row.cells)
        texts = [at for at, cell in enumerate(cells) if cell and isinstance(cell, str)]
        # Among figures, only a row's first cells can be headings, as in a transposed table.
        is_header = not any(map(is_number, cells))
        for at in texts if is_header else texts[:1]:
            text = str(cells[at])
            bare = by_text.get(_plain(BRACKETS.sub("", text)))
            units = " ".join(found[0] for found in BRACKETS.finditer(text))
            whole = by_text.get(_plain(text))
            if meant := _with_unit(whole, text) if whole else bare and f"{bare} {units}".strip():
                cells[at] = f"# {text}" if meant.startswith("#") else meant
                replaced[sheet.location(row, at)] = text
        rows.append(row._replace(cells=cells))
    return sheet._replace(rows=rows)


def _with_unit(meant: str, text: str) -> str:
    """`Pu (t)` given as `Axial` is still in tonnes, unless the meaning has a unit of its own."""
    is_force = any(force in meant.lower() for force in Forces._fields)
    text = re.sub(r"(?i)\bt$", "(t)", text) if is_force else text
    units = [] if units_in(meant, is_force) else units_in(text, is_force)
    return " ".join([meant, *(f"({unit})" for unit in units)])


def _plain(text: str) -> str:
    return "".join(text.casefold().replace(".", "").split())
