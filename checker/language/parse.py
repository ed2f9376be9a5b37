"""Text to a tree, through Python's parser and a whitelist. Nothing here is ever executed."""

import ast
import re
from functools import lru_cache

from checker.language.tree import Call, Choice, Constant, Name, Node, Operation
from checker.problems import BadValueError, quoted
from checker.units import parse_quantity

LONGEST_EXPRESSION = 2000
DEEPEST_EXPRESSION = 40

_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.USub: "neg",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
# Quoted text is matched too, so that nothing inside it is rewritten.
_REWRITTEN = re.compile(
    r"""'[^']*'|"[^"]*"|[\^#]"""
    r"|(?<![\w.])((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?) +(?!(?:if|else|and|or)\b)"
    r"([A-Za-z][A-Za-z0-9²³⁴·]*(?:/[cm]?m[23²³])?)"
)
_QUANTITY = "_quantity"
# Python only warns of a backslash in text, and of a keyword run into a number, as in 1if.
_WARNED_OF = re.compile(r"\\|\b\d[\d._]*(?:if|else|and|or|in|is|not|for)")
_ALLOWED = "Use numbers with units, names, + - * / ^, comparisons, and/or/not, if/else, functions."


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    if len(text) > LONGEST_EXPRESSION:
        raise BadValueError(
            f"The expression is longer than {LONGEST_EXPRESSION} characters.",
            "Split it into named steps.",
        )
    source = _REWRITTEN.sub(_rewrite, " ".join(text.split()))
    try:
        if _WARNED_OF.search(source):
            raise SyntaxError
        body = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise BadValueError(f"{quoted(text)} is not a valid expression.", _ALLOWED) from None
    return _convert(body, 0)


def _rewrite(found: re.Match[str]) -> str:
    if found[1]:
        return f"{_QUANTITY}('{found[1]}', '{found[2]}')"
    # Python would drop all that follows a #; $ makes it a syntax error.
    return {"^": "**", "#": "$"}.get(found[0], found[0])


def _convert(node: ast.expr, depth: int) -> Node:
    if depth > DEEPEST_EXPRESSION:
        raise BadValueError("The expression is nested too deeply.", "Split it into named steps.")

    # These two are most of any expression, and matching a pattern is slow.
    if type(node) is ast.Name:
        return Constant(node.id == "true") if node.id in ("true", "false") else Name(node.id)
    if type(node) is ast.BinOp and type(node.op) in _OPERATORS:
        sides = _convert(node.left, depth + 1), _convert(node.right, depth + 1)
        return Operation(_OPERATORS[type(node.op)], sides)

    def each(*nodes: ast.expr) -> tuple[Node, ...]:
        return tuple([_convert(child, depth + 1) for child in nodes])

    match node:
        case ast.Constant(value=bool() | str() as value):
            return Constant(value)
        case ast.Constant(value=int() | float() as number):
            return Constant(parse_quantity(number, ""))
        case ast.Attribute():
            return Name(_dotted(node))
        case ast.Call(func=ast.Name(id=name), keywords=[]):
            return _call(name, each(*node.args))
        case ast.Compare(ops=[op], comparators=[right]) if type(op) in _OPERATORS:
            return Operation(_OPERATORS[type(op)], each(node.left, right))
        case ast.IfExp():
            return Choice(*each(node.test, node.body, node.orelse))
        case ast.UnaryOp(op=op) if type(op) in _OPERATORS:
            return Operation(_OPERATORS[type(op)], each(node.operand))
        case ast.BoolOp(op=op, values=[first, *rest]):
            tail = ast.BoolOp(op, rest) if len(rest) > 1 else rest[0]
            return Operation(_OPERATORS[type(op)], each(first, tail))
    raise BadValueError("The expression uses a form that rules do not have.", _ALLOWED)


def _call(name: str, arguments: tuple[Node, ...]) -> Node:
    match name, arguments:
        case "_quantity", (Constant(str(number)), Constant(str(unit))):
            return Constant(parse_quantity(number, unit), unit)
        case "default", (Name() | Call() as wanted, fallback):
            return Choice(Call("given", (wanted,)), wanted, fallback)
        case "default", _:
            raise BadValueError(
                "default() takes a name and a fall-back.", "Write default(plate.width, 0)."
            )
    return Call(name, arguments)


def _dotted(node: ast.expr) -> str:
    """A dotted name is only a name: it is looked up whole, never followed as attributes."""
    words = []
    while isinstance(node, ast.Attribute):
        words.append(node.attr)
        node = node.value
    if not isinstance(node, ast.Name):
        raise BadValueError("A dot may only join the words of a name.", _ALLOWED)
    return ".".join([node.id, *reversed(words)])
