"""Reads a cell of a sheet as text or as a number. Nothing doubtful becomes blank or zero."""

import math
import re
from collections.abc import Iterable
from itertools import islice
from typing import Literal, NamedTuple

from checker.problems import BadValueError, quoted


class BadCell(NamedTuple):
    """A cell that holds an error, a date or a formula with no result. It raises only if read."""

    cause: str
    remedy: str


class LabelledNumber(float):
    """A number whose format shows words after it, which may be its unit."""

    label = ""


class MergedRange(NamedTuple):
    """A range of merged cells. Rows count from 1, as a spreadsheet shows them; columns from 0."""

    rows: range
    columns: range


class SheetLayout(NamedTuple):
    """A sheet's merged and hidden cells. Rows count from 1, and columns from 0."""

    merged: tuple[MergedRange, ...] = ()
    hidden_rows: tuple[range, ...] = ()
    hidden_columns: tuple[range, ...] = ()


# Text is trimmed, and a blank cell is "".
Cell = str | float | bool | BadCell
# None: the sheet does not show which, so only numbers that cannot be misread are taken.
DecimalMark = Literal[".", ","] | None

NO_RESULT = BadCell(
    "The cell holds a formula with no saved result.", "Recalculate and save the workbook in Excel."
)

_SPACE = " \t\n\r\f\v\u00a0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\u2060\ufeff\x1a"
_ERROR = re.compile(r"#(?:[A-Z/0_]+[!?]|N/A|#+)|Err:\d+")
_PLAIN = str.maketrans("−–\u00a0\u202f\u2009", "--   ")
_LEADING_NUMBER = re.compile(r"([+-]?) ?([.,]?\d(?:[\d.,]| (?=\d{3}(?!\d)))*)(.*)", re.ASCII | re.S)
_SAME_DIGITS = str.maketrans("23456789", "11111111")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_WRITTEN_WITH = {
    ".": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[, ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?"),
    ",": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[. ]\d{3})+)(?:,\d*)?"),
}
_DECIMAL = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?", re.ASCII)


def error_cell(shown: str) -> BadCell:
    return BadCell(f"The cell holds the error {quoted(shown)}.", "Correct it, or type the value.")


def cell_from_text(text: str) -> Cell:
    """Trimmed text; or the error that a spreadsheet wrote out as text."""
    text = text.strip(_SPACE)
    return error_cell(text) if text[:1] in ("#", "E") and _ERROR.fullmatch(text) else text


def cell_text(cell: Cell) -> str:
    """What the cell shows: the id 101 is '101', not '101.0'."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, BadCell):
        raise BadValueError(*cell)
    if isinstance(cell, bool):
        return str(cell).upper()
    return str(int(cell)) if cell.is_integer() and abs(cell) < 1e15 else f"{cell:.15g}"


def cell_quantity(cell: Cell, mark: DecimalMark) -> str:
    """A number and any unit after it, rewritten with a decimal point and no digit grouping."""
    if isinstance(cell, float):
        return repr(cell)
    text = cell_text(cell)
    if not text:
        raise BadValueError("The cell is blank.", "Type the value, or 0 if it is zero.")
    found = _LEADING_NUMBER.fullmatch(text.translate(_PLAIN))
    marks = _possible_marks(found[2]) if found else ""
    if not found or not marks:
        raise BadValueError(f"{quoted(text)} is not a number.", "Type the value.")
    sign, digits, rest = found.groups()
    if mark is None and ("," in digits or _EITHER.fullmatch(digits)):
        raise BadValueError(
            f"{quoted(text)} is ambiguous: the sheet does not keep to one decimal mark, "
            "or does not show which it uses.",
            "Use the same decimal mark throughout, and no thousands separators.",
        )
    if (mark or ".") not in marks:
        raise BadValueError(
            f"{quoted(text)} does not fit the sheet's decimal mark, {mark or '.'!r}.",
            "Use the same decimal mark throughout.",
        )
    digits = digits.replace(" ", "").replace("." if mark == "," else ",", "")
    return sign + digits.replace(",", ".") + rest


def cell_number(cell: Cell, mark: DecimalMark) -> float:
    """A finite number with no unit."""
    if isinstance(cell, float):
        number = cell
    elif isinstance(cell, str) and mark == "." and _DECIMAL.fullmatch(cell):
        number = float(cell)
    else:
        text = cell_quantity(cell, mark)
        number = float(text) if _DECIMAL.fullmatch(text) else math.nan
    if not math.isfinite(number):
        raise BadValueError(f"{quoted(cell)} is not a finite number.", "Type the value alone.")
    return number


def decimal_mark(cells: Iterable[Cell], default: DecimalMark) -> DecimalMark:
    """The mark that these cells show; `default` if none shows it; None if they disagree."""
    texts = (cell for cell in cells if isinstance(cell, str))
    # Only the pattern of digits matters, and a large sheet has few patterns.
    patterns: set[str] = set()
    while batch := list(islice(texts, 50_000)):
        patterns.update("\0".join(batch).translate(_SAME_DIGITS).split("\0"))
    numbers = (_LEADING_NUMBER.match(pattern.translate(_PLAIN)) for pattern in patterns)
    shown = {_possible_marks(found[2]) for found in numbers if found}
    if "." in shown:
        return None if "," in shown else "."
    return "," if "," in shown else default


def _possible_marks(digits: str) -> str:
    return "".join(mark for mark, form in _WRITTEN_WITH.items() if form.fullmatch(digits))
