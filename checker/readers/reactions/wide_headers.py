"""Recognises a building maker's header, which has a group of forces for each case or column."""

import re
from typing import NamedTuple

from checker.readers.reactions.headers import unit_text
from checker.readers.spreadsheet import SheetRow

# Y is up, the frame lies along X, and the building's length along Z.
_FORCE_NAMES = {
    "fx": r"h|hx|hor|horz|horiz|horizontal|lateral|transverse|shear",
    "fy": r"v|vy|ver|vert|vertical|axial",
    "fz": r"hz|oop|out of plane|long|longitudinal",
    "mz": r"m|mom|moment|bm",
}
_NAMED = "|".join(f"(?P<{force}>{names})" for force, names in _FORCE_NAMES.items())
_HEADING = re.compile(
    rf"(?:(?P<group>.*?)[\s_:-]+)??(?:{_NAMED}|(?P<axis>[fm][xyz]))\.?"
    r"(?:[\s_]+(?:reactions?|force|load))?"
    r"(?P<unit>\s*[(\[].*|[\s_,]+(?:in )?(?:kn|kips?|kg|t|mt|n)\b.*|[\s_]+knm)?",
    re.I | re.S,
)
_CASE = re.compile(
    r"(?:basic |primary )?(?:load(?:ing|s)?|case|lc|comb\w*)(?:case|type|comb\w*|name)?"
)
_SUPPORT = re.compile(
    r"(?:frame|frm|column|col|grid|support|node|joint|location|mark)(?:line|mark|no|id|ref)?s?|line"
)


class WideColumn(NamedTuple):
    """A column of forces. `group` is its case, or its support where the rows are cases."""

    column: int
    group: str
    component: str
    unit: str
    # It is named by its direction, such as Horizontal, and not by a global axis.
    by_direction: bool


class WideHeader(NamedTuple):
    """The header of such a table. The supports' names are joined from all their columns."""

    row: SheetRow
    forces: list[WideColumn]
    supports: list[int]
    case: int | None
    # The row above it names the groups, so it is no title.
    uses_row_above: bool


def find_wide_header(row: SheetRow, above: SheetRow | None) -> WideHeader | None:
    forces, supports, case = list[WideColumn](), list[int](), None
    upper = above or SheetRow(0, 0, [])
    for column, cell in enumerate(row.cells):
        text, over = str(cell).strip()[:200], str(upper.cell(column))
        if found := _HEADING.fullmatch(text):
            component = next((name for name in _FORCE_NAMES if found[name]), None)
            group, unit = found["group"] or "", unit_text(found["unit"] or "")
            own = component or found["axis"].lower()
            forces.append(WideColumn(column, group, own, unit, bool(component)))
        elif forces and min([*supports, column if case is None else case]) < forces[0].column:
            # The names stand to one side of the forces. What is on the other side qualifies them.
            continue
        elif any(_CASE.fullmatch(_letters(t)) for t in (text or over, over + text)):
            case = column
        elif any(_SUPPORT.fullmatch(_letters(t)) for t in (text or over, over + text)):
            supports.append(column)
    if len(forces) < 2 or (not supports and case is None):
        return None
    if case is not None and supports and len({f.component for f in forces}) == len(forces):
        # An ordinary table, but for the names of its forces.
        plain = all(force.by_direction and not force.group for force in forces)
        return WideHeader(row, forces, supports, case, False) if plain else None
    if all(force.group for force in forces):
        return WideHeader(row, forces, supports, case, False)
    grouped = _grouped(forces, upper)
    return WideHeader(row, grouped, supports, case, True) if grouped else None


def _letters(text: str) -> str:
    return re.sub(r"[^a-z]", "", text.lower())


def _grouped(forces: list[WideColumn], above: SheetRow) -> list[WideColumn]:
    """A group ends where a force comes again. Its name may stand over any of its columns."""
    groups: list[list[WideColumn]] = [[]]
    for force in forces:
        name = _name_over(force, above)
        names = {_name_over(each, above) for each in groups[-1]} - {""}
        if force.component in (each.component for each in groups[-1]) or (name and names - {name}):
            groups.append([])
        groups[-1].append(force)
    named = []
    for group in groups:
        name = max(_name_over(force, above) for force in group)
        if not name or any(force.group for force in group):
            return []
        named += [force._replace(group=name) for force in group]
    return named


def _name_over(force: WideColumn, above: SheetRow) -> str:
    cell = above.cell(force.column)
    text = f"{cell:g}" if isinstance(cell, float) else str(cell)
    # A printout rules a line to each side of the name.
    return re.sub(r"^-+(?=\D)|-{2,}$", "", text).strip()
