"""The catalogue of rolled sections, and their names as engineers type them."""

import csv
import math
import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from checker.elements.steel.outline import Outline
from checker.problems import BadValueError, quoted, suggestion

TABLES = ("sp6", "is808")

_MASS_TOLERANCE = 0.02
_KG_PER_M_PER_MM2 = 7850e-6
_GRAVITY = 9.80665
_KG_PER_UNIT = {"": 1.0, "KG": 1.0, "KGS": 1.0, "KGF": 1.0, "N": 1 / _GRAVITY, "KN": 1e3 / _GRAVITY}
_LONGEST_NAME = 80
_PLAIN = str.maketrans("×✕*_‐‑–—−", "XXX -----")
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_SECTION = (
    rf"([A-Z. ()-]+)(\d+)(?: ?X ?(\d+)(?=$|[ X@]))?"
    rf"(?:(?: ?[@X(,-] ?| AT | ){_NUMBER} ?(KG[SF]?|K?N)?"
    r"(?: ?(?:/|PER) ?(?:R?M|R?MTR?|METRE|METER))?\.?\)?)?"
)


class Section(NamedTuple):
    """Lengths in mm and mass in kg/m. The moduli are about the major axis."""

    table: str
    shape: Literal["i", "channel"]
    designation: str
    mass: float
    depth: float
    width: float
    web_thickness: float
    flange_thickness: float
    root_radius: float
    root_depth: float
    area: float
    elastic_modulus: float
    plastic_modulus: float
    assumed_lightest: bool = False
    computed: bool = False

    @property
    def name(self) -> str:
        return _name(self.designation, self.mass)

    def as_understood(self) -> str:
        table = f" ({self.table})" if self.table else ""
        sizes = (self.depth, self.width, self.flange_thickness, self.web_thickness)
        return "{}{}: {:g} × {:g}, flange {:g}, web {:g} mm".format(self.name, table, *sizes)

    def as_typed(self, old: object) -> str:
        ambiguous = find_section(self.designation, self.table).assumed_lightest
        return self.name if ambiguous or "@" in str(old) else self.designation


class Angle(NamedTuple):
    upright: float
    flat: float
    thickness: float

    @property
    def name(self) -> str:
        return f"ISA {self.upright:g}x{self.flat:g}x{self.thickness:g}"

    def as_understood(self) -> str:
        return self.name

    def as_typed(self, old: object) -> str:
        return self.name


class _Row(NamedTuple):
    """A line of the catalogue. `figures` holds its text, by column heading."""

    table: str
    shape: str
    designation: str
    mass: float
    figures: dict[str, str]

    @property
    def size(self) -> list[int]:
        """The nominal depth, then the width where the designation has one."""
        return [int(part) for part in self.designation.split()[1].split("x")[:2]]


class _Query(NamedTuple):
    series: str
    size: list[int]
    mass: float | None


@lru_cache(maxsize=1024)
def find_section(text: str, table: str) -> Section:
    """The section named. With no mass given it is the lightest of that name."""
    query = _parse(text)
    rows = _matches(query, table)
    if not rows:
        raise _not_found(text, query, table)
    return _section(rows[0], assumed_lightest=len(rows) > 1)


def search_sections(text: str, table: str) -> list[Section]:
    """Every section that a series (`ISMB`) or a name (`ISHB 350`) stands for. Never empty."""
    if not text.strip():
        return all_sections(table)
    has_size = any(character.isdigit() for character in text)
    query = _parse(text) if has_size else _Query(_series(_plain(text)), [], None)
    rows = _matches(query, table)
    if not rows:
        raise _not_found(text, query, table)
    return [_section(row) for row in sorted(rows, key=lambda row: row.size)]


def all_sections(table: str) -> list[Section]:
    return [_section(row) for row in _rows(table, "")]


def section_from_dimensions(
    depth: float,
    width: float,
    web_thickness: float,
    flange_thickness: float,
    root_radius: float = 0.0,
    toe_radius: float = 0.0,
    flange_slope: float = 90.0,
) -> Section:
    """An I section that is in no table."""
    sizes = (depth, width, web_thickness, flange_thickness)
    outline = Outline(*sizes, flange_slope, root_radius, toe_radius)
    _check_outline(outline)
    properties = outline.properties()
    return Section(
        "given",
        "i",
        "I " + "x".join(f"{size:g}" for size in sizes),
        properties.area * _KG_PER_M_PER_MM2,
        *sizes,
        root_radius,
        outline.root_depth,
        *properties,
        computed=True,
    )


def parse_angle(text: str) -> Angle:
    """An angle from its name: upright leg, flat leg, thickness."""
    found = re.fullmatch(
        rf"(?:I\.? ?S\.? ?A\.?|L|∠|ANGLE)?[ -]*{_NUMBER}(?:(?: ?X ?|, | ){_NUMBER})?"
        rf"(?: ?X ?|, | ){_NUMBER} ?(?:MM)?(?: THICK| THK\.?)?",
        _plain(text),
        re.ASCII,
    )
    legs = []
    if found:
        legs = [(_number(found[1]), _number(found[2]))] if found[2] else _joined_legs(found[1])
    if not found or len(legs) != 1:
        raise BadValueError(
            f"{quoted(text)} does not name an angle.",
            "Write the upright leg, the flat leg and the thickness, as in 'ISA 150x115x15'.",
        )
    angle = Angle(*legs[0], _number(found[3]))
    if not 0 < angle.thickness < min(angle.upright, angle.flat):
        raise BadValueError(
            f"The thickness of {quoted(text)} must be above zero and less than each leg.",
            "Write the legs first and the thickness last, as in 'ISA 150x115x15'.",
        )
    return angle


def _joined_legs(digits: str) -> list[tuple[float, float]]:
    """The ways to read the handbook's `150115`: legs of 20 to 200 mm, the longer one first."""
    if not digits.isdigit():
        return []
    pairs = ((digits[:cut], digits[cut:]) for cut in range(1, len(digits)) if digits[cut] != "0")
    return [(float(a), float(b)) for a, b in pairs if 200 >= int(a) >= int(b) >= 20]


def _check_outline(outline: Outline) -> None:
    if not all(map(math.isfinite, outline)) or min(outline[:4]) <= 0:
        cause = "A section's depth, width and thicknesses must be finite and above zero."
    elif min(outline.root_radius, outline.toe_radius) < 0:
        cause = "A fillet's radius cannot be negative."
    elif outline.outstand <= 0:
        cause = "The web is not thinner than the flanges are wide."
    elif not 90 <= outline.flange_slope < 135 or outline.rise >= outline.flange_thickness:
        cause = "The flange slope must be 90 degrees or a little more, and leave metal at the toe."
    elif 2 * outline.root_depth >= outline.depth:
        cause = "The flanges and their fillets leave no web within the depth."
    elif (
        outline.tangent(outline.root_radius + outline.toe_radius) > outline.outstand
        or outline.tangent(outline.toe_radius) > outline.flange_thickness - outline.rise
    ):
        cause = "The fillets do not fit on the flange."
    else:
        return
    raise BadValueError(cause, "Check the section's dimensions and their units.")


def _name(designation: str, mass: float) -> str:
    # A parallel-flange designation ends in its mass; a given section is named by its sizes.
    return designation if "x" in designation else f"{designation} @ {mass:g}"


def _plain(text: str) -> str:
    if len(text) > _LONGEST_NAME:
        raise BadValueError(f"{quoted(text)} is too long for a section's name.", "Shorten it.")
    return " ".join(text.translate(_PLAIN).upper().split())


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _series(text: str) -> str:
    letters = "".join(character for character in text if character not in " .-()")
    letters = letters.removeprefix("IS")
    return "IS" + (letters[:2] + "(P)" if letters in ("LBP", "LCP") else letters)


def _parse(text: str) -> _Query:
    found = re.fullmatch(_SECTION, _plain(text), re.ASCII)
    if not found:
        raise BadValueError(
            f"{quoted(text)} is not the name of a rolled section.",
            "Write one such as 'ISMB 450', 'ISHB 350 @ 72.4' (in kg/m) or 'NPB 300x150x42.24'.",
        )
    series, depth, width, mass, unit = found.groups()
    return _Query(
        _series(series),
        [int(part) for part in (depth, width) if part],
        _number(mass) * _KG_PER_UNIT[unit or ""] if mass else None,
    )


@cache
def _catalogue() -> list[_Row]:
    with Path(__file__).with_name("sections.csv").open(encoding="utf-8", newline="") as file:
        return [
            _Row(line["table"], line["shape"], line["designation"], float(line["mass_kg_m"]), line)
            for line in csv.DictReader(file)
        ]


@cache
def _rows(table: str, series: str) -> list[_Row]:
    """The rows of one series, or of the whole table if `series` is empty."""
    if table not in TABLES:
        raise BadValueError(
            f"There is no section table {quoted(table)}.", suggestion(table, TABLES)
        )
    prefix = f"{series} " if series else ""
    return [
        row for row in _catalogue() if row.table == table and row.designation.startswith(prefix)
    ]


def _matches(query: _Query, table: str) -> list[_Row]:
    """The rows of that name, lightest first; or the one nearest to the mass given."""
    rows = [
        row
        for row in _rows(table, query.series)
        if row.size[: len(query.size)] == query.size
        # 'ISMB 300x140' names the flange's width, which the designation leaves out.
        or [*row.size, float(row.figures["B_mm"])] == query.size
    ]
    mass = query.mass
    if mass is None:
        return sorted(rows, key=lambda row: row.mass)
    near = [row for row in rows if abs(row.mass - mass) <= _MASS_TOLERANCE * row.mass]
    return sorted(near, key=lambda row: abs(row.mass - mass))[:1]


def _not_found(text: str, query: _Query, table: str) -> BadValueError:
    of_name = _matches(query._replace(mass=None), table)
    of_series = _rows(table, query.series)
    other = next(name for name in TABLES if name != table)
    if of_name:
        masses = ", ".join(f"{row.mass:g}" for row in of_name)
        remedy = f"That name comes in {masses} kg/m."
        if query.mass and _matches(query._replace(mass=query.mass / _GRAVITY), table):
            remedy += " Write 'N/m' after a weight."
    elif of_series:
        nearest = min(
            of_series,
            key=lambda row: [abs(a - b) for a, b in zip(row.size, query.size, strict=False)],
        )
        remedy = f"Did you mean '{nearest.designation}'?"
    elif query.series in ("ISA", "ISL"):
        remedy = "An angle cannot be used here; name an I section or a channel."
    elif _rows(other, query.series):
        remedy = f"It has no {query.series} series."
    else:
        size = " " + "x".join(map(str, query.size)) if query.size else ""
        names = [row.designation for row in _rows(table, "")]
        known = names if size else [name.split()[0] for name in names]
        remedy = suggestion(query.series + size, known)
    if _matches(query, other):
        remedy += f" The {other} table has it: set 'sections: {other}'."
    return BadValueError(f"{quoted(text)} is not in the {table} table.", remedy)


def _section(row: _Row, assumed_lightest: bool = False) -> Section:
    headings = ("D_mm", "B_mm", "tw_mm", "tf_mm", "flange_slope_deg", "R1_mm", "R2_mm")
    depth, width, web, flange, slope, root, toe = (float(row.figures[each]) for each in headings)
    tabulated = [row.figures[each] for each in ("A_mm2", "Ze_mm3", "Zp_mm3")]
    channel = row.shape == "channel"
    outline = Outline(depth, width, web, flange, slope, root, toe, sides=1 if channel else 2)
    computed = not all(tabulated)
    area, elastic, plastic = outline.properties() if computed else map(float, tabulated)
    return Section(
        row.table,
        "channel" if channel else "i",
        row.designation,
        row.mass,
        depth,
        width,
        web,
        flange,
        root,
        outline.root_depth,
        float(tabulated[0] or area),
        float(tabulated[1] or elastic),
        float(tabulated[2] or plastic),
        assumed_lightest,
        computed,
    )
