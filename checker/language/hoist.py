"""Sets apart the pieces of a tree that no load changes, so that each is worked out once."""

from checker.language.tree import (
    Applied,
    Call,
    Choice,
    Constant,
    Definition,
    Field,
    Lookup,
    Node,
    Operation,
    Reference,
    children,
)


def hoisted(node: Node) -> Node:
    """The same value, with each largest piece that uses no load made a step of its own."""
    if isinstance(node, Constant | Reference | Field):
        return node
    used = _definitions(node)
    if not any(each.uses_load for each in used):
        piece = Definition("", "step", "")
        piece.tree = node
        piece.uses_items = frozenset().union(*(each.uses_items for each in used))
        return Reference(piece)
    parts = tuple(map(hoisted, children(node)))
    match node:
        case Operation(operator):
            return Operation(operator, parts)
        case Call(function):
            return Call(function, parts)
        case Lookup(table):
            return Lookup(table, *parts)
        case Applied(formula):
            return Applied(formula, *parts)
    return Choice(*parts)


def _definitions(node: Node) -> list[Definition]:
    if isinstance(node, Reference):
        return [node.definition]
    return [each for child in children(node) for each in _definitions(child)]
