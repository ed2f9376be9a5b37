"""Reads quantities as engineers type them, and prints them. Inside, all is N and mm."""

import math
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from checker.problems import BadValueError, quoted


class Dimension(NamedTuple):
    """Powers of force and of length."""

    force: float
    length: float

    @lru_cache(maxsize=1024)  # noqa: B019
    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        force, length = self.force + other.force * power, self.length + other.length * power
        return Dimension(round(force, 6) + 0, round(length, 6) + 0)

    def describe(self) -> str:
        return _DIMENSION_NAMES.get(self) or f"a quantity in {base_unit(self)}"


RATIO = Dimension(0, 0)
LENGTH = Dimension(0, 1)
AREA = Dimension(0, 2)
FORCE = Dimension(1, 0)
MOMENT = Dimension(1, 1)
STRESS = Dimension(1, -2)

_DIMENSION_NAMES = {
    RATIO: "a plain number",
    LENGTH: "a length",
    AREA: "an area",
    FORCE: "a force",
    MOMENT: "a moment",
    STRESS: "a stress",
}


class Unit(NamedTuple):
    """A unit's size, in N and mm, and its dimension."""

    size: float
    dimension: Dimension


_KGF = 9.80665
_LBF = 4.4482216152605
_LONG_TON = 2240 * _LBF
_ATOMS = {
    name: Unit(size, dimension)
    for names, size, dimension in (
        ("mm mms millimetre millimetres millimeter millimeters", 1.0, LENGTH),
        ("cm cms", 10.0, LENGTH),
        ("m metre metres meter meters mtr", 1000.0, LENGTH),
        ('in inch inches "', 25.4, LENGTH),
        ("ft foot feet '", 304.8, LENGTH),
        ("n newton newtons", 1.0, FORCE),
        ("kn", 1e3, FORCE),
        ("mn", 1e6, FORCE),
        ("kg kgf kgs", _KGF, FORCE),
        ("t te tf mt tonf tonne tonnes mton", 9806.65, FORCE),
        ("lb lbf lbs", _LBF, FORCE),
        ("kip kips", 1e3 * _LBF, FORCE),
        ("longton longtons", _LONG_TON, FORCE),
        ("pa", 1e-6, STRESS),
        ("kpa", 1e-3, STRESS),
        ("mpa", 1.0, STRESS),
        ("gpa", 1e3, STRESS),
        ("psi", _LBF / 25.4**2, STRESS),
        ("ksi", 1e3 * _LBF / 25.4**2, STRESS),
        ("psf", _LBF / 304.8**2, STRESS),
        ("tsi", _LONG_TON / 25.4**2, STRESS),
        ("tsf", _LONG_TON / 304.8**2, STRESS),
    )
    for name in names.split()
}
_PLAIN = str.maketrans("²³⁴−–\u00a0\u202f\u2009′’″”⁄", "234--   ''\"\"/")
_FRACTIONS = str.maketrans(
    {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_FEET_AND_INCHES = re.compile(
    r"(?P<sign>[+-]?) *(?:(?P<feet>\d+) *(?:'|ft\.?|feet|foot) *-? *)?"
    r"(?:(?P<whole>\d+)[ -]+)??(?:(?P<top>\d+)/(?P<bottom>\d+)|(?P<inches>\d+(?:\.\d+)?))"
    r" *(?:\"|''|in\.?|inch|inches)",
    re.ASCII | re.IGNORECASE,
)
_QUANTITY = re.compile(r"([+-]?) ?((?:\d[\d,]*\.?\d*|\.\d+)(?:[eE][+-]?\d+)?) *(.*)", re.ASCII)
_GROUPED = r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?|[1-9]\d?(,\d\d)+,\d{3}(\.\d*)?"
_LONGEST_QUANTITY = 80


def _product(text: str) -> Unit | None:
    """A product of units, such as `kn-m`, `knm` or `mm2`."""
    size, dimension = 1.0, RATIO
    for word in re.split(r"[-.·⋅*× ]+", text.strip(" .")):
        name = word.rstrip("234")
        power = word[len(name) :]
        if len(power) > 1:
            return None
        if name not in _ATOMS:
            force = next(
                (
                    name[:cut]
                    for cut in range(1, len(name))
                    if _is(name[:cut], FORCE) and _is(name[cut:], LENGTH)
                ),
                None,
            )
            if force is None:
                return None
            size, dimension = size * _ATOMS[force].size, dimension.times(FORCE)
            name = name[len(force) :]
        size *= _ATOMS[name].size ** int(power or 1)
        dimension = dimension.times(_ATOMS[name].dimension, int(power or 1))
    return Unit(size, dimension)


def _is(name: str, dimension: Dimension) -> bool:
    return name in _ATOMS and _ATOMS[name].dimension == dimension


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """The size in N and mm of a unit such as `kN·m` or `kg/cm²`. No text is a plain number."""
    plain = text.translate(_PLAIN).lower().replace("^", "").strip()
    if not plain:
        return Unit(1.0, RATIO)
    if "sq" in plain:
        plain = re.sub(r"sq\.? ?([a-z]+)", r"\g<1>2", plain.replace(" per ", "/"))
    # Over inches or feet, a ton on an Indian drawing is the long ton.
    plain = re.sub(r"long tons?|tons?(?= ?/ ?(?:in|inch|ft|foot)2)", "longton", plain)
    parts = [_product(part) for part in plain[:_LONGEST_QUANTITY].split("/")]
    if len(parts) == 1 and parts[0]:
        return parts[0]
    if len(parts) == 2 and parts[0] and parts[1]:
        return Unit(parts[0].size / parts[1].size, parts[0].dimension.times(parts[1].dimension, -1))
    if re.match(r"tons?\b", plain):
        raise BadValueError("A ton may be metric, long or short.", "Write 't' for tonnes, or kN.")
    raise BadValueError(
        f"{quoted(text)} is not a known unit.", "Use one such as mm, m, kN, t, kN-m, MPa or kN/m2."
    )


def in_inches(text: str) -> Decimal | None:
    """From `3/4"`, `1½"` or `1'-6"`. None where the text has neither a fraction nor both units."""
    plain = text[: _LONGEST_QUANTITY + 1].translate(_PLAIN).translate(_FRACTIONS).strip()
    found = _FEET_AND_INCHES.fullmatch(plain) if len(text) <= _LONGEST_QUANTITY else None
    if not found or not (found["top"] or (found["feet"] and not found["whole"])):
        return None
    inches = Decimal(found["whole"] or found["inches"] or 0)
    if found["top"]:
        top, bottom = int(found["top"]), int(found["bottom"])
        if bottom not in (2, 4, 8, 16, 32, 64) or top >= bottom:
            raise BadValueError(
                f"{quoted(text)} is not a usual fraction of an inch.",
                'Put a space after the whole inches, as in 1 1/2".',
            )
        inches += Decimal(top) / bottom
    if found["feet"] and inches >= 12:
        raise BadValueError(f"{quoted(text)} has 12 inches or more after its feet.", "Check it.")
    inches += 12 * int(found["feet"] or 0)
    return -inches if found["sign"] == "-" else inches


def split_quantity(text: str) -> tuple[Decimal, str]:
    """The number and the unit's text, from `15,00,000 N` or `1.5e3kN`."""
    plain = text.translate(_PLAIN).strip()
    if (inches := in_inches(plain)) is not None:
        return inches, "in"
    found = _QUANTITY.fullmatch(plain) if len(plain) <= _LONGEST_QUANTITY else None
    if not found:
        raise BadValueError(f"{quoted(text)} is not a number.", "Write a finite number.")
    sign, digits, unit = found.groups()
    if "," in digits and not re.fullmatch(_GROUPED, digits):
        raise BadValueError(
            f"The comma in {quoted(text)} does not group thousands.", "Use a point for decimals."
        )
    digits = digits.replace(",", "")
    if not math.isfinite(float(digits)):
        raise BadValueError(f"{quoted(text)} is too large.", "Write a finite number.")
    return Decimal(sign + digits) if float(digits) else Decimal(0), unit


def parse_quantity(given: object, bare_unit: str) -> float:
    """A value in N and mm. `bare_unit` sets the dimension, and the unit of a bare number."""
    if not isinstance(given, (str, int, float)) or isinstance(given, bool):
        raise BadValueError(f"{quoted(given)} is not a number.", "Write one number, with its unit.")
    return _quantity(str(given), bare_unit)


@lru_cache(maxsize=4096)
def _quantity(given: str, bare_unit: str) -> float:
    number, unit_text = split_quantity(given)
    wanted = parse_unit(bare_unit)
    unit = parse_unit(unit_text) if unit_text else wanted
    if unit.dimension != wanted.dimension:
        raise BadValueError(
            f"{quoted(given)} is {unit.dimension.describe()}, "
            f"where {wanted.dimension.describe()} is needed.",
            f"Use a unit such as {bare_unit}." if bare_unit else "Remove the unit.",
        )
    # Decimal keeps 4.1 m at exactly 4100 mm.
    value = float(number * Decimal(repr(unit.size)))
    if not math.isfinite(value):
        raise BadValueError(f"{quoted(given)} is too large.", "Write a finite number.")
    return value


def base_unit(dimension: Dimension) -> str:
    """The unit in which formulas are evaluated."""
    if dimension == STRESS:
        return "MPa"

    def powers(sign: int) -> str:
        return "·".join(
            name + {1: "", 2: "²", 3: "³", 4: "⁴"}.get(power * sign, f"^{power * sign:g}")  # type: ignore[call-overload]
            for name, power in zip(("N", "mm"), dimension, strict=True)
            if power * sign > 0
        )

    return f"{powers(1) or '1'}/{powers(-1)}" if powers(-1) else powers(1)


def usual_unit(dimension: Dimension) -> str:
    """The unit in which an engineer expects to read a result."""
    return {FORCE: "kN", MOMENT: "kN·m"}.get(dimension) or base_unit(dimension)


def in_unit(value: float, unit: str) -> float:
    return value / parse_unit(unit).size if unit and not unit.startswith("1/") else value


def format_number(value: float, digits: int = 4) -> str:
    """At least `digits` significant figures, with no exponent in the everyday range."""
    if value == 0:
        return "0"
    if 10 ** (digits - 1) <= abs(value) < 1e12:
        return f"{value:.0f}"
    return "%.*g" % (digits, value)  # noqa: UP031 (twice as fast as a nested format)


def format_apart(first: float, second: float, digits: int = 4) -> tuple[str, str]:
    """Both numbers, with enough figures to tell them apart: a failure never looks like a tie."""
    while digits < 15 and format_number(first, digits) == format_number(second, digits):
        if math.isclose(first, second, rel_tol=1e-12):
            break
        digits += 1
    return format_number(first, digits), format_number(second, digits)


def format_quantity(value: float, unit: str, digits: int = 4) -> str:
    """A value held in N and mm, printed in `unit`."""
    return f"{format_number(in_unit(value, unit), digits)} {unit}".rstrip()
