"""Recognises the header of a table of reactions, its program and its units."""

import re
import unicodedata
from typing import NamedTuple

from checker.problems import BadValueError, quoted
from checker.readers.cells import Cell
from checker.readers.reactions.model import COMPONENTS
from checker.readers.spreadsheet import SheetRow
from checker.units import FORCE, MOMENT, parse_unit

ETABS, SAP2000, MIDAS = "ETABS", "SAP2000", "MIDAS"
STAAD_TABLE, PLAIN = "STAAD.Pro table", "plain table"

# Where a table has several names for one role, the earliest here is used.
_NAMES = {
    "support": "support label jointlabel joint node point uniquename",
    "case": "outputcase loadcasecombo lc loadcase case loadcombination loadcomb loadcombo "
    "combination combo comb load",
    "case_type": "casetype",
    "step_type": "steptype step",
    "step_number": "stepnumber stepnum",
    "step_label": "steplabel",
    "story": "story storey",
    "member": "beam member frame element elem frameelem area link",
}
_ROLES = {
    name: (role, rank) for role, names in _NAMES.items() for rank, name in enumerate(names.split())
}
_COMPONENT = re.compile(r"(f|m|force|mom|moment)[-_ ]?([xyz123])(?![a-z\d])(.*)", re.I | re.S)
_MEMBER_FORCES = re.compile(r"axial|shear|torsion|v2|station", re.I)


class ReactionHeader(NamedTuple):
    """The header row of a table of reactions: its columns and their units."""

    row: SheetRow
    # By role ('support', 'case', 'fx', ...): the column, and its name in lower-case letters.
    columns: dict[str, int]
    names: dict[str, str]
    # The text after each component's name.
    units: dict[str, str]
    repeated: list[int]

    @property
    def is_member_forces(self) -> bool:
        return "member" in self.columns

    @property
    def layout(self) -> str:
        support, case = self.names.get("support"), self.names.get("case")
        if case in ("outputcase", "loadcasecombo") or (
            support == "point" and "story" in self.names
        ):
            return SAP2000 if self.names.get("fx") == "f1" else ETABS
        if case == "lc" and support == "node":
            return STAAD_TABLE
        if (support, case) == ("node", "load") and self.names.get("fx") == "fx":
            return MIDAS
        return PLAIN


def find_header(row: SheetRow) -> ReactionHeader | None:
    """The row as the header of a table of forces, if it is one."""
    header = ReactionHeader(row, {}, {}, {}, [])
    ranks: dict[str, int] = {}
    member_forces = 0
    for column, cell in enumerate(row.cells):
        if not isinstance(cell, str) or not cell[:1].isalpha():
            continue
        if found := _COMPONENT.fullmatch(cell):
            kind, axis = found[1][0].lower(), found[2].lower()
            role, rank, name = kind + axis.translate(str.maketrans("123", "xyz")), 0, kind + axis
            header.units.setdefault(role, unit_text(found[3]))
        else:
            name = re.sub(r"[^a-z]+", "", cell.lower())
            name = name if name in _ROLES else re.sub(r"(?:no|number|id|name)$", "", name)
            member_forces += bool(_MEMBER_FORCES.match(cell))
            if name not in _ROLES:
                continue
            role, rank = _ROLES[name]
        if ranks.get(role) == rank:
            header.repeated.append(column)
        elif rank < ranks.get(role, len(_ROLES)):
            ranks[role], header.columns[role], header.names[role] = rank, column, name
    if member_forces and len(header.units) < len(COMPONENTS) and "case" in header.columns:
        header.columns.setdefault("member", 0)
        return header
    keys = ("support" in header.columns) + ("case" in header.columns)
    return header if header.units and keys + len(header.units) >= 3 else None


def unit_text(cell: Cell) -> str:
    # MIDAS's middle dot, as Korean or Chinese Windows saves it, or after a wrong conversion.
    cell = unicodedata.normalize("NFKC", re.sub(r"¡¤|Â·|(?<=\w)[?\ufffd]+(?=\w)", "·", str(cell)))
    return " ".join(re.sub(r"[()\[\],:_]", " ", cell).split()).removeprefix("in ").strip("-/ ")


def unit_size(component: str, text: str) -> float:
    wanted, example = (FORCE, "kN") if component.startswith("f") else (MOMENT, "kN-m")
    remedy = (
        f"Write it in the header, as in '{component.upper()} ({example})', or on the row below."
    )
    if not text:
        raise BadValueError(f"The column {component.upper()} has no unit.", remedy)
    unit = parse_unit(text)
    if unit.dimension != wanted:
        raise BadValueError(f"{quoted(text)} is not the unit of {wanted.describe()}.", remedy)
    return unit.size
