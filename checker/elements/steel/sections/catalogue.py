"""The catalogues of rolled sections, and their names as engineers type them."""

import csv
import re
from collections import Counter
from functools import cache
from pathlib import Path
from typing import NamedTuple

from checker.elements.steel.outline import Outline
from checker.elements.steel.sections.section import Section
from checker.elements.steel.sections.spelling import NUMBER, number, plain
from checker.problems import BadValueError, quoted, suggestion

TABLES = ("sp6", "is808")
# Its names mean the same whichever of the tables a design uses.
UNIVERSAL = "universal"

_UNIVERSAL_SERIES = {"UB": "UB", "UKB": "UB", "UC": "UC", "UKC": "UC", "PBP": "PBP"}
_MASS_TOLERANCE = 0.02
# A section is offered in place of another only if its nominal sizes are this near.
_ALIKE = 0.1
_GRAVITY = 9.80665
_KG_PER_UNIT = {"": 1.0, "KG": 1.0, "KGS": 1.0, "KGF": 1.0, "N": 1 / _GRAVITY, "KN": 1e3 / _GRAVITY}
_SECTION = (
    rf"([A-Z. ()-]+)(\d+)(?: ?X ?(\d+)(?=$|[ X@]))?"
    rf"(?:(?: ?[@X(,-] ?| AT | ){NUMBER} ?(KG[SF]?|K?N)?"
    r"(?: ?(?:/|PER) ?(?:R?M|R?MTR?|METRE|METER))?\.?\)?)?"
)
_EXAMPLES = (
    "Write one such as 'ISMB 450', 'ISHB 350 @ 72.4' (in kg/m), 'NPB 300x150x42.24', "
    "'SHS 150x150x6' or 'I 400x200x6x10'."
)


class _Row(NamedTuple):
    """A line of a catalogue. `figures` holds its text, by column heading."""

    table: str
    designation: str
    mass: float
    figures: dict[str, str]

    @property
    def series(self) -> str:
        return self.designation.split()[0]

    @property
    def size(self) -> list[int]:
        """The nominal depth, then the width where the designation has one."""
        parts = self.designation.split()[1].split("x")
        return [int(part) for part in parts[:-1] or parts]


class _Query(NamedTuple):
    """What a name says of a rolled section."""

    series: str
    size: list[int]
    mass: float | None


def catalogue_section(name: str, text: str, table: str) -> Section:
    """The section with this plain `name`, which was typed as `text`."""
    if heavier := re.fullmatch(r"((?:IS)? ?[A-Z]{2} ?\d+) ?[AH]", name):
        return _heavier(_parse(heavier[1], text), text, table)
    rows = _found(_parse(name, text), text, table)
    return _section(rows[0])._replace(assumed_lightest=len(rows) > 1)


def european_section(name: str) -> Section | None:
    """The IS 808 section that equals an IPE or HE. None where the plain `name` is neither."""
    found = re.fullmatch(r"(IPE|HE)(AA|[ABMO])?(\d+)(AA|[ABMO])?", re.sub("[ -]", "", name))
    if not found or (found[2] and found[4]):
        return None
    series, size = found[1] + (found[2] or found[4] or ""), found[3]
    if series == "HE":
        raise BadValueError("An HE section needs its series.", f"Write HEA, HEB or HEM {size}.")
    designation = _european_equals().get(f"{series} {size}")
    if designation is None:
        raise BadValueError(
            "No section of IS 808 equals it.",
            "Give its depth, width, web and flange, as in 'I 400x200x6x10'.",
        )
    return _section(next(row for row in _rows("is808", "") if row.designation == designation))


def search_catalogue(text: str, table: str) -> list[Section]:
    name = plain(text)
    has_size = any(character.isdigit() for character in name)
    query = _parse(name, text) if has_size else _Query(_series(name), [], None)
    return [_section(row) for row in sorted(_found(query, text, table), key=lambda row: row.size)]


def all_sections(table: str) -> list[Section]:
    return [_section(row) for row in _rows(table, "")]


def _series(text: str) -> str:
    letters = "".join(character for character in text if character not in " .-()")
    letters = letters.removeprefix("IS")
    if letters in _UNIVERSAL_SERIES:
        return _UNIVERSAL_SERIES[letters]
    return "IS" + (letters[:2] + "(P)" if letters in ("LBP", "LCP") else letters)


def _parse(name: str, text: str) -> _Query:
    # British practice, and STAAD.Pro with it, may put the series last.
    name = re.sub(r"^(?:TABLE ST |ST )?(\d[\dX .]*?) ?(UK?[BC])$", r"\2 \1", name)
    found = re.fullmatch(_SECTION, name, re.ASCII)
    if not found:
        raise BadValueError(f"{quoted(text)} is not the name of a section.", _EXAMPLES)
    letters, depth, width, mass, unit = found.groups()
    series = _series(re.sub("^(?:TABLE |TA )?ST ", "", letters))
    if series == "PBP" and not mass:
        width, mass = None, width
    return _Query(
        series,
        [int(part) for part in (depth, width) if part],
        number(mass) * _KG_PER_UNIT[unit or ""] if mass else None,
    )


def _lines(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def _catalogue() -> list[_Row]:
    here = Path(__file__).parent
    return [
        _Row(line.get("table", UNIVERSAL), line["designation"], float(line["mass_kg_m"]), line)
        for line in (*_lines(here.parent / "sections.csv"), *_lines(here / "universal.csv"))
    ]


@cache
def _european_equals() -> dict[str, str]:
    lines = _lines(Path(__file__).with_name("european.csv"))
    return {line["name"]: line["designation"] for line in lines}


@cache
def _designations() -> Counter[tuple[str, str]]:
    return Counter((row.table, row.designation) for row in _catalogue())


@cache
def _rows(table: str, series: str) -> list[_Row]:
    """The rows of one series, or of the whole table if `series` is empty."""
    if table not in (*TABLES, UNIVERSAL):
        raise BadValueError(
            f"There is no section table {quoted(table)}.", suggestion(table, TABLES)
        )
    home = UNIVERSAL if series in _UNIVERSAL_SERIES else table
    return [row for row in _catalogue() if row.table == home and series in ("", row.series)]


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


def _found(query: _Query, text: str, table: str) -> list[_Row]:
    if rows := _matches(query, table):
        return rows
    if query.series in _UNIVERSAL_SERIES:
        raise BadValueError(f"{quoted(text)} is not in the table.", _remedy(query, table))
    remedy, other = _remedy(query, table), next(name for name in TABLES if name != table)
    if _matches(query, other):
        remedy += f" The {other} table has it: set 'sections: {other}'."
    raise BadValueError(f"{quoted(text)} is not in the {table} table.", remedy)


def _heavier(query: _Query, text: str, table: str) -> Section:
    """STAAD.Pro marks the heavier of two sections of one name with a letter."""
    rows = _found(query, text, table)
    if len(rows) != 2:
        masses = ", ".join(f"{row.mass:g}" for row in rows)
        raise BadValueError(
            f"The last letter of {quoted(text)} does not say which section is meant.",
            f"Give its mass after '@'. In the {table} table that name comes in {masses} kg/m.",
        )
    return _section(rows[1])._replace(typed_as=text)


def _remedy(query: _Query, table: str) -> str:
    if of_name := _matches(query._replace(mass=None), table):
        remedy = f"That name comes in {', '.join(f'{row.mass:g}' for row in of_name)} kg/m."
        if query.mass and _matches(query._replace(mass=query.mass / _GRAVITY), table):
            remedy += " Write 'N/m' after a weight."
        return remedy
    if of_series := _rows(table, query.series):
        nearest = min(of_series, key=lambda row: _difference(row, query))
        if _difference(nearest, query)[0] <= _ALIKE:
            return f"Did you mean '{nearest.designation}'?"
        return f"Run 'is800 sections {query.series}' for the sizes of that series."
    if query.series in ("ISA", "ISL"):
        return "An angle cannot be used here; name an I section or a channel."
    if any(_rows(other, query.series) for other in TABLES):
        return f"It has no {query.series} series."
    for row in _rows(table, ""):
        # Only letters typed out of order are taken for a slip: one wrong letter is another series.
        if sorted(row.series) == sorted(query.series) and row.size[: len(query.size)] == query.size:
            return f"Did you mean '{row.designation if query.size else row.series}'?"
    return _EXAMPLES


def _difference(row: _Row, query: _Query) -> tuple[float, float]:
    """The greatest share by which a nominal size differs, and then the difference in mass."""
    shares = [abs(a - b) / a for a, b in zip(row.size, query.size, strict=False)]
    return max(shares, default=0.0), abs(row.mass - (query.mass or 0.0))


def _section(row: _Row) -> Section:
    def figure(heading: str, otherwise: float = 0.0) -> float:
        return float(row.figures.get(heading) or otherwise)

    sizes = (figure("D_mm"), figure("B_mm"), figure("tw_mm"), figure("tf_mm"))
    slope, root, toe = figure("flange_slope_deg", 90), figure("R1_mm"), figure("R2_mm")
    channel = row.figures.get("shape") == "channel"
    outline = Outline(*sizes, slope, root, toe, sides=1 if channel else 2)
    headings = ("A_mm2", "Ze_mm3", "Zp_mm3")
    computed = not all(map(figure, headings))
    area, elastic, plastic = outline.properties() if computed else map(figure, headings)
    return Section(
        row.table,
        "channel" if channel else "i",
        row.designation,
        row.mass,
        *sizes,
        root,
        outline.root_depth,
        figure("A_mm2", area),
        figure("Ze_mm3", elastic),
        figure("Zp_mm3", plastic),
        computed=computed,
        minor_inertia=None if channel else figure("Iy_mm4") or outline.minor_inertia(),
        toe_radius=toe,
        flange_slope=slope,
        needs_mass=_designations()[row.table, row.designation] > 1,
    )
