"""Sets a step's tree as a formula, and again with its numbers in N and mm."""

import math
import re
from collections.abc import Iterable, Iterator
from functools import cache

from checker.language.tree import Call, Constant, Node, Operation, Reference
from checker.reports.calculation.document import Equation, EquationTerm, Math
from checker.reports.working.steps import Relation, WorkedStep
from checker.reports.working.symbols import GREEK, PRIME, is_symbol
from checker.units import format_number, in_unit

_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
# How tightly a piece holds together: it is bracketed where a tighter one is needed.
_SIGNED, _SUM, _SLASHED, _PRODUCT, _QUOTIENT, _ATOM = range(6)
# Widths in characters: of the column that equations stand in, and of a call set on one line.
_COLUMN = 88
# And of the narrowest place for a comparison, which is a row of the table of detailing.
_ROW = 50
_LONGEST_CALL = 78
_SPACING = {"sign": 1.3, "root": 2, "gap": 0.4}
_RAISED = str.maketrans("234", "²³⁴", "^")
_SYMBOLIC = ("symbol", "formula")
_GAP = Math("gap")
_TIMES, _COMMA = Math("sign", "×"), Math("sign", ",")


def row(*parts: Math) -> Math:
    flat = tuple(each for part in parts for each in (part.parts if part.tag == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Math("row", "", flat)


def _fence(body: Math, brackets: str = "()") -> Math:
    return Math("fence", brackets, (body,))


@cache
def symbol(name: str) -> Math:
    """`sigma_pk` is a letter with an index, and `least_pitch` is words. Primes may follow."""
    bare = name.rstrip(PRIME)
    if primes := name[len(bare) :]:
        return Math("power", "", (symbol(bare), Math("word", primes)))
    if not is_symbol(name):
        return Math("word", re.sub(r"[._]", " ", name))
    head, _, index = name.partition("_")
    letter = Math("letter", GREEK.get(head, head))
    return Math("index", "", (letter, Math("word", index.replace("_", ",")))) if index else letter


def _number(figure: str, power: int = 0) -> tuple[Math, int]:
    digits, _, exponent = figure.partition("e")
    power = power + int(exponent or 0) if float(figure) else 0
    number = Math("number", digits.replace("-", "−"))
    if power:
        ten = Math("number", "10"), Math("number", str(power).replace("-", "−"))
        number = Math("row", "", (number, Math("sign", "⋅"), Math("power", "", ten)))
    return number, _SIGNED if digits[0] == "-" else _PRODUCT if power else _ATOM


def _in_base_units(step: WorkedStep) -> tuple[Math, int]:
    """1500 kN goes in as 1500 times 10³, so that the printed figures can be recognised."""
    power = round(math.log10(step.size))
    if math.isclose(10**power, step.size):
        return _number(step.figure, power)
    return _number(format_number(step.rounded() * step.size, step.digits + 3))


def _with_unit(number: Math, unit: str) -> Math:
    unit = unit.translate(_RAISED)
    return row(number, Math("unit", unit)) if unit and number.text != "0" else number


def _set(node: Node, numbers: bool, flat: bool) -> tuple[Math, int]:
    """With `flat`, a quotient has a slash. So has one inside another, which would be too small."""

    def inner(node: Node, needed: int = _SIGNED, flat: bool = flat) -> Math:
        piece, holds = _set(node, numbers, flat)
        return piece if holds >= needed else _fence(piece)

    match node:
        case Reference(WorkedStep() as step) if numbers:
            return _in_base_units(step)
        case Reference(definition):
            return symbol(definition.symbol), _ATOM
        case Constant(float(value), unit) if unit and not numbers:
            return _with_unit(_number(format_number(in_unit(value, unit), 10))[0], unit), _PRODUCT
        case Constant(value):
            return _number(format_number(float(value), 10))
        case Operation("/", (top, bottom)) if flat:
            return row(inner(top, _PRODUCT), Math("sign", "/"), inner(bottom, _QUOTIENT)), _SLASHED
        case Operation("/", (top, bottom)):
            parts = inner(top, flat=True), inner(bottom, flat=True)
            return Math("fraction", "", parts), _QUOTIENT
        case Operation("^", (base, exponent)) | Call("power", (base, exponent)):
            return Math("power", "", (inner(base, _ATOM), inner(exponent, flat=True))), _ATOM
        case Operation("*", (left, right)):
            first, second = inner(left, _PRODUCT), inner(right, _PRODUCT)
            return row(first, _between(first, second, numbers), second), _PRODUCT
        case Operation("neg", (operand,)):
            return row(Math("number", "−"), inner(operand, _SLASHED)), _SIGNED
        case Operation(sign, (left, right)):
            last = inner(right, _SLASHED if sign == "-" else _SUM)
            first, holds = _set(left, numbers, flat)
            return row(first, Math("sign", _SIGNS.get(sign, sign)), last), min(holds, _SUM)
        case Call("sqrt", (argument,)):
            return Math("root", "", (inner(argument),)), _QUOTIENT
        case Call(name, (argument,)) if name in _FENCES:
            return _fence(inner(argument), _FENCES[name]), _ATOM
        case Call(name, arguments):
            return _call(name, [inner(argument) for argument in arguments]), _QUOTIENT
    raise TypeError(f"{node} is not plain arithmetic")


def _between(first: Math, second: Math, numbers: bool) -> Math:
    """Symbols stand side by side. Numbers and words need a sign between them."""
    before = first.parts[-1] if first.tag == "row" else first
    after = second.parts[0] if second.tag == "row" else second
    while after.tag == "power":
        after = after.parts[0]
    plain = before.tag in ("word", "unit") or after.tag in ("number", "word", "fraction")
    return _TIMES if numbers or plain else _GAP


def _with_commas(arguments: Iterable[Math]) -> Math:
    return row(*[part for each in arguments for part in (_COMMA, each)][1:])


def _call(name: str, arguments: list[Math]) -> Math:
    inline = _with_commas(arguments)
    body = inline if _width(inline) <= _LONGEST_CALL else Math("stack", "", tuple(arguments))
    return row(Math("word", name), _fence(body))


def _width(piece: Math) -> float:
    if not piece.parts:
        return len(piece.text) + _SPACING.get(piece.tag, 0)
    widths = [_width(part) for part in piece.parts]
    if piece.tag in ("fraction", "stack"):
        return max(widths) + 0.5
    if piece.tag in ("power", "index"):
        return widths[0] + 0.7 * widths[1]
    return sum(widths) + len(piece.text) + _SPACING.get(piece.tag, 0)


def _opened(piece: Math) -> Math:
    """Long brackets as plain signs, so that a line may break inside them."""
    if _width(piece) <= _ROW:
        return piece
    match piece:
        case Math("fence", "()", (body,)):
            return row(Math("bracket", "("), _opened(body), Math("bracket", ")"))
        case Math("stack", _, arguments):
            return _with_commas(map(_opened, arguments))
        case Math("row", _, parts):
            return row(*map(_opened, parts))
    return piece


def _runs(piece: Math, room: int) -> Iterator[Math]:
    """A row that is too long for one line is cut before its signs, and after its commas."""
    if piece.tag != "row" or _width(piece) <= room:
        yield piece
        return
    run: list[Math] = []
    for part in piece.parts:
        if run[1:] and (run[-1] == _COMMA or (part.tag == "sign" and part.text in "+−×")):
            yield row(*run)
            run = []
        run.append(part)
    yield row(*run)


def _equation(terms: list[tuple[str, Math]], sign: str = "", flat: bool = False) -> Equation:
    """Terms joined by equals signs. `sign` goes before the first."""
    made = []
    for role, term in terms:
        piece = row(Math("sign", sign), term) if sign else term
        runs = tuple(_runs(_opened(piece), _ROW) if flat else _runs(piece, _COLUMN))
        made.append(EquationTerm(role, runs, min(1.0, round(_COLUMN / max(map(_width, runs)), 2))))
        sign = "="
    return Equation(tuple(made))


def _result(step: WorkedStep) -> Math:
    if isinstance(step.value, float):
        return _with_unit(_number(step.figure)[0], step.unit)
    return Math("word", str(step.value))


def _terms(step: WorkedStep, worked: bool, flat: bool = False) -> list[tuple[str, Math]]:
    terms = [("symbol", symbol(step.symbol))] if step.symbol else []
    if worked and step.tree is not None and not isinstance(step.tree, Constant):
        formula, numbers = (_set(step.tree, numbers, flat)[0] for numbers in (False, True))
        if step.operands() and all(operand.symbol for operand in step.operands()):
            terms.append(("formula", formula))
        if not _is_one_value(step.tree):
            terms.append(("substitution", numbers))
    return [*terms, ("result", _result(step))]


def _is_one_value(tree: Node) -> bool:
    """A value, its negative or its size, which needs no substitution."""
    match tree:
        case Operation("neg", (Reference(),)) | Call("abs", (Reference(),)) | Reference():
            return True
    return False


def equation(step: WorkedStep, worked: bool = True) -> Equation:
    """Symbol, formula, substitution and result; or, where not `worked`, symbol and result."""
    return _equation(_terms(step, worked))


def symbol_alone(name: str) -> Equation:
    return _equation([("symbol", symbol(name))])


def width_of(equation: Equation) -> float:
    """Roughly, in characters."""
    return sum(_width(run) for term in equation.terms for run in term.runs)


def comparison(relation: Relation, flat: bool = False, symbols: bool = True) -> list[Equation]:
    """Each side in turn. A side that has no line of its own is worked out here."""
    left, right = (
        [term for term in _terms(side, not side.home, flat) if symbols or term[0] not in _SYMBOLIC]
        for side in (relation.left, relation.right)
    )
    if relation.sign == "==" and right == left[-1:]:
        return [_equation(left, "", flat)]
    sign = _SIGNS.get(relation.sign, relation.sign)
    return [_equation(left, "", flat), _equation(right, sign, flat)]
