"""The small wrong versions of an expression."""

from collections.abc import Iterator

from checker.language.tree import Call, Choice, Constant, Name, Node, Operation, children
from checker.units import in_unit

SCALE = 1.1
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_OTHER_SIDE_OF_LIMIT = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}


def written(node: Node, inner: bool = False) -> str:
    match node:
        case Name(text):
            return text
        case Constant(bool(value)):
            return str(value).lower()
        case Constant(str(value)):
            return repr(value)
        case Constant(float(value), unit):
            return f"{in_unit(value, unit):.10g} {unit}".strip()
        case Call(name, arguments):
            return f"{name}({', '.join(map(written, arguments))})"
        case Choice():
            text = "{1} if {0} else {2}".format(*(written(part, True) for part in node))
        case Operation(sign, (operand,)):
            text = ("-" if sign == "neg" else "not ") + written(operand, True)
        case Operation(sign, operands):
            text = f" {sign} ".join(written(operand, True) for operand in operands)
    return f"({text})" if inner else text


def mutations(node: Node, field: str) -> Iterator[tuple[str, Node]]:
    """Each change in words, with the whole expression after it. `field` is the rule's key."""
    yield from _throughout(node)
    if field in ("when", "provided", "require", "warn_when"):
        yield "drop it", Constant(True)
    if field == "check" and isinstance(node, Operation):
        sign = _OTHER_SIDE_OF_LIMIT[node.operator]
        yield f"{node.operator} becomes {sign}", node._replace(operator=sign)


def _throughout(node: Node) -> Iterator[tuple[str, Node]]:
    yield from _at(node)
    parts = children(node)
    for index, part in enumerate(parts):
        for words, wrong in _throughout(part):
            changed = (*parts[:index], wrong, *parts[index + 1 :])
            yield (
                words,
                Choice(*changed) if isinstance(node, Choice) else type(node)(node[0], changed),
            )


def _at(node: Node) -> Iterator[tuple[str, Node]]:
    match node:
        case Constant(bool(value)):
            yield f"flip {written(node)}", Constant(not value)
        # A bare 0 has no unit to be changed in. The comparison or bound that holds it is flipped.
        case Constant(float(value), unit) if value:
            yield f"change {written(node)}", Constant(value * SCALE, unit)
        case Operation(sign) if sign in _OPPOSITE:
            yield f"flip {written(node)}", node._replace(operator=_OPPOSITE[sign])
        case Call("min" | "max" as name):
            yield f"flip {written(node)}", node._replace(function="max" if name == "min" else "min")
        case Operation("and" | "or", (left, right)):
            yield f"drop {written(left)}", right
            yield f"drop {written(right)}", left
        case Choice(condition, if_true, if_false):
            yield f"always {written(condition)}", if_true
            yield f"never {written(condition)}", if_false
