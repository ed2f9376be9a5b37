"""The steps that a verdict really took, each with its value and its formula as plain text."""

from typing import Any, NamedTuple

from checker.engine.scope import Scope
from checker.engine.verdicts import shown
from checker.language.evaluate import ARITHMETIC_ERRORS, evaluator
from checker.language.tree import (
    Applied,
    Call,
    Choice,
    Constant,
    Definition,
    Field,
    Lookup,
    Missing,
    Node,
    Operation,
    Reference,
)

_BINDING = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_COMPARING, _TIGHTEST = 4, 9


class EvaluatedStep(NamedTuple):
    """A step of a rule, with its value under one load.

    `formula` has only the branches that applied, with named formulas written out.
    """

    definition: Definition
    value: Any
    formula: str
    # The rows of each table that the formula reads.
    tables: tuple[object, ...]


class StepRecorder:
    """Gathers `steps` by name, each before those that it is worked out from."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.steps: dict[str, EvaluatedStep] = {}

    def follow(self, definition: Definition) -> EvaluatedStep:
        if definition.name in self.steps:
            return self.steps[definition.name]
        evaluated = EvaluatedStep(definition, self.value(Reference(definition)), "", ())
        if definition.name:
            self.steps[definition.name] = evaluated
        if definition.tree is not None and definition not in self.scope.subject.fixed:
            tables: list[object] = []
            formula = self.text(definition.tree, 0, tables)
            evaluated = evaluated._replace(formula=formula, tables=tuple(tables))
        if definition.name:
            self.steps[definition.name] = evaluated
        return evaluated

    def value(self, node: Node) -> Any:
        try:
            return evaluator(node)(self.scope)
        except ARITHMETIC_ERRORS:
            return Missing()

    def text(self, node: Node, outer: int, tables: list[object]) -> str:
        match node:
            case Reference(definition):
                self.follow(definition)
                return definition.name
            case Field(record, name):
                return f"{self.text(record, _TIGHTEST, tables)}.{name}"
            case Constant(value, unit):
                return repr(value) if isinstance(value, str) else shown(value, unit)
            case Applied(_, body):
                return self.text(body, outer, tables)
            case Choice(condition, if_true, if_false):
                holds = self.value(condition)
                branch = if_true if holds is True else if_false if holds is False else condition
                return self.text(branch, outer, tables)
            case Lookup(table, key):
                tables.append(table.rows)
                return f"{table.definition.name}({self.text(key, 0, tables)})"
            case Call(name, arguments):
                return f"{name}({', '.join(self.text(each, 0, tables) for each in arguments)})"
        assert isinstance(node, Operation)
        binding = _BINDING.get(node.operator, _COMPARING)
        last = self.text(node.operands[-1], binding + (node.operator in ("-", "/")), tables)
        if len(node.operands) == 1:
            text = f"-{last}" if node.operator == "neg" else f"not {last}"
        else:
            first = self.text(node.operands[0], binding + (node.operator == "^"), tables)
            if node.operator == "*" and last == "1":
                return f"({first})" if binding < outer and " " in first else first
            text = f"{first}^{last}" if node.operator == "^" else f"{first} {node.operator} {last}"
        return f"({text})" if binding < outer else text
