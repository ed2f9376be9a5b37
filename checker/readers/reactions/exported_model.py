"""Reads the model from the other tables in an export of SAP2000 or ETABS."""

import re
from collections.abc import Iterator

from checker.problems import BadValueError, Location
from checker.readers.cells import Cell, cell_text
from checker.readers.reactions.analysis_model import (
    AnalysisModel,
    ModelCase,
    ModelColumn,
    ModelSupport,
    Vector,
)
from checker.readers.reactions.doubts import confirmable
from checker.readers.reactions.member_axes import Z, difference, unit_vector, web_turned
from checker.readers.reactions.model import ParsedReactions, short_list
from checker.readers.spreadsheet import InputSheet, SheetRow
from checker.units import LENGTH, parse_unit

# The tables that are read, and their columns in a text export.
MODEL_COLUMNS = {
    "joint coordinates": ("Joint", "XorR", "Y", "Z", "GlobalX", "GlobalY", "GlobalZ"),
    "objects and elements joints": (),
    "joint restraint assignments": ("Joint", "U1", "U2", "U3", "R1", "R2", "R3"),
    "joint local axes assignments typical": ("Joint", "AngleA", "AngleB", "AngleC", "AdvanceAxes"),
    "connectivity frame": ("Frame", "JointI", "JointJ"),
    "frame local axes assignments typical": ("Frame", "Angle", "AdvanceAxes"),
    "frame section assignments": ("Frame", "AnalSect"),
    "combination definitions": ("ComboName", "ComboType", "CaseName", "ScaleFactor"),
    "load combination definitions": (),
}
# ETABS's headings in its table of combinations, and SAP2000's for the same.
_AS_IN_SAP = {"name": "comboname", "type": "combotype", "loadname": "casename", "sf": "scalefactor"}

# A row, by its headings in lower-case letters and digits.
_Record = dict[str, str]


def table_name(title: str) -> str:
    return " ".join(re.findall(r"[a-z]+", title.lower()))


def _text(cell: Cell) -> str:
    try:
        return cell_text(cell)
    except BadValueError:
        return ""


def _number(text: str) -> float | None:
    found = re.fullmatch(r"[-+]?\d{1,15}(?:[.,]\d*)?(?:[eE][-+]?0?\d\d?)?", text, re.ASCII)
    return float(text.replace(",", ".")) if found else None


class ExportedModel:
    """Gathers those tables as they are met. One that is absent or odd adds nothing."""

    def __init__(self) -> None:
        self._tables: dict[str, tuple[InputSheet, list[SheetRow]]] = {}

    def rows_for(self, title: str, sheet: InputSheet) -> list[SheetRow] | None:
        """The list for the rows under a title, or None if the table is of no use."""
        name = table_name(title)
        return self._tables.setdefault(name, (sheet, []))[1] if name in MODEL_COLUMNS else None

    def _records(self, name: str, units: bool = False) -> Iterator[tuple[_Record, Location]]:
        """The rows under the header. The first holds the units, and is given only if asked for."""
        if name in self._tables and (rows := self._tables[name][1]):
            keys = [re.sub(r"\W", "", _text(cell)).lower() for cell in rows[0].cells]
            for row in rows[1:]:
                record = {key: _text(row.cell(at)) for at, key in enumerate(keys)}
                is_units = row is rows[1] and _text(row.cell(0)).lower() in ("", "text")
                if units or not is_units:
                    yield record, self._tables[name][0].location(row)

    def describe(self, reading: ParsedReactions) -> None:
        positions = self._positions()
        supports = {
            name: ModelSupport(Location(reading.file), position=positions[name])
            for name in dict.fromkeys(reading.rows.supports)
            if name in positions
        }
        for record, place in self._records("joint restraint assignments"):
            held = {key for key, value in record.items() if value.lower() == "yes"}
            # A joint that is held only sideways is no base.
            if "u3" in held and (name := record.get("joint")):
                fixity = "fixed" if held & {"r1", "r2"} else "pinned"
                supports[name] = ModelSupport(place, fixity, positions.get(name))
        for name, column in self._columns(positions, supports):
            supports[name] = supports[name]._replace(column=column)
        reading.model = AnalysisModel(self._combinations(reading), {}, supports)
        self._doubt_turned_joints(reading)

    def _positions(self) -> dict[str, Vector]:
        positions: dict[str, Vector] = {}
        for table, key in (
            ("joint coordinates", "joint"),
            ("objects and elements joints", "objectlabel"),
        ):
            records = [record for record, _ in self._records(table, units=True)]
            try:
                unit = parse_unit(records[0].get("globalz") or records[0].get("z") or "")
            except (IndexError, BadValueError):
                continue
            for record in records[1:] if unit.dimension == LENGTH else ():
                keys = (
                    ("globalx", "globaly", "globalz") if record.get("globalz") else ("xorr", *"yz")
                )
                x, y, z = (_number(record.get(each, "")) for each in keys)
                if None not in (x, y, z) and record.get("objecttype", "Joint") == "Joint":
                    x, y, z = (unit.size * (each or 0.0) for each in (x, y, z))
                    # ETABS gives a label to a place in plan, on every storey.
                    name = record.get(key, "")
                    positions[name] = min(positions.get(name, (x, y, z)), (x, y, z), key=_height)
        return positions

    def _columns(
        self, positions: dict[str, Vector], supports: dict[str, ModelSupport]
    ) -> Iterator[tuple[str, ModelColumn]]:
        turns = {
            r.get("frame"): (r, at)
            for r, at in self._records("frame local axes assignments typical")
        }
        sections = {
            record.get("frame"): record.get("analsect", "")
            for record, _ in self._records("frame section assignments")
        }
        meeting: dict[str, list[ModelColumn]] = {}
        for record, place in self._records("connectivity frame"):
            frame, start, end = (record.get(key, "") for key in ("frame", "jointi", "jointj"))
            for near, far in ((start, end), (end, start)):
                if near in supports and near in positions and far in positions:
                    turn, turned_at = turns.get(frame, ({"angle": "0"}, place))
                    angle = _number(turn.get("angle", ""))
                    axis = unit_vector(difference(positions[end], positions[start]))
                    plain = turn.get("advanceaxes", "").lower() != "yes"
                    web = web_turned(axis, Z, angle) if plain and angle is not None else None
                    away = unit_vector(difference(positions[far], positions[near]))
                    column = ModelColumn(frame, away, web, turned_at, sections.get(frame, ""))
                    meeting.setdefault(near, []).append(column)
        for name, columns in meeting.items():
            upright = max(columns, key=lambda column: _height(column.direction))
            yield name, upright._replace(alone=len(columns) == 1)

    def _combinations(self, reading: ParsedReactions) -> dict[str, ModelCase]:
        cases: dict[str, ModelCase] = {}
        envelopes, name = set(), ""
        records = [*self._records("combination definitions")] + [
            ({_AS_IN_SAP.get(key, key): value for key, value in record.items()}, place)
            for record, place in self._records("load combination definitions")
        ]
        for record, place in records:
            name, factor = record.get("comboname") or name, _number(record.get("scalefactor", ""))
            if record.get("combotype", "").lower().startswith("env"):
                envelopes.add(name)
            if name and factor is not None:
                case = cases.setdefault(name, ModelCase("", place))
                cases[name] = case._replace(
                    terms=(*case.terms, (record.get("casename", ""), factor))
                )
        printed = set(reading.rows.cases)
        # A printed envelope stands for its members. Its own factors do not add.
        covered = {
            each for name in envelopes & printed & cases.keys() for each in cases[name].members
        }
        sums = {name: case for name, case in cases.items() if name not in envelopes}
        reading.titles |= {name: "" for name in sums if name not in printed | covered}
        return sums

    def _doubt_turned_joints(self, reading: ParsedReactions) -> None:
        printed, turned = set(reading.rows.supports), {}
        for record, place in self._records("joint local axes assignments typical"):
            angles = (_number(record.get(key) or "0") for key in ("anglea", "angleb", "anglec"))
            advanced = record.get("advanceaxes", "").lower() == "yes"
            if record.get("joint") in printed and (advanced or any(a != 0 for a in angles)):
                turned[record["joint"]] = place
        if turned:
            cause = (
                f"These joints have turned axes, and so have their reactions: {short_list(turned)}."
            )
            remedy = "Type the loads in the axes of the base."
            when = "web_along names the joints' own axes"
            place = next(iter(turned.values()))
            reading.doubt(
                confirmable("turned supports", "axis", place, cause, remedy, when), turned
            )


def _height(vector: Vector) -> float:
    return vector[2]
