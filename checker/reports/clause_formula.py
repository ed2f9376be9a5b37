"""A rule's formulas as its clause writes them, made from the same text that is evaluated."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.language.branches import branches_of, parse_value, split
from checker.language.functions import FUNCTIONS
from checker.language.tree import (
    Call,
    Choice,
    Constant,
    Definition,
    Name,
    Node,
    Operation,
    children,
)
from checker.reports.working.symbols import is_symbol
from checker.rulesets.merge import MergedEntry
from checker.rulesets.outline import top_down
from checker.rulesets.program import Program
from checker.rulesets.rule import Rule
from checker.units import format_quantity

_BINDING = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_COMPARING = 4
# Stands for a product that can be written with a space, until the whole line is known.
_TIMES = "\0"


class ClauseFormula(NamedTuple):
    """One formula in the standard's symbols, with a line for each case.

    `symbols` says what each symbol, and each figure that is a parameter, stands for.
    """

    name: str
    label: str
    clause: str | None
    lines: list[str]
    symbols: dict[str, str]


def clause_formulas(rule: Rule, program: Program) -> list[ClauseFormula]:
    """Those that the rule names under `formula`, less any that a replacement has put out of use."""
    used = {definition.name: definition for definition in top_down(rule)}
    merged_entries = program.merged_entries.names | rule.merged.steps
    return [
        _Writer(merged_entries[name], used).formula()
        for name in rule.formula
        if name in used and used[name].text
    ]


class _Writer:
    """Writes one step or formula, and gathers the meaning of its symbols."""

    def __init__(self, merged: MergedEntry, used: dict[str, Definition]) -> None:
        self.definition = used[merged.name]
        self.used = used
        self.standard: dict[str, str] = merged.spec.symbols
        self.arguments = dict.fromkeys(merged.spec.of) | dict(
            zip(merged.spec.of, _first_call(merged.name, used), strict=False)
        )
        self.meanings: dict[str, str] = {}

    def formula(self) -> ClauseFormula:
        name, text = self.definition.name, self.definition.text
        left, branches = self.standard.get(name, self.definition.symbol), branches_of(text)
        lines = []
        for condition, value in split(parse_value(text), len(branches) or 1):
            line = f"{left} = {self.expression(value)}"
            if branches:
                line += f", where {self.expression(condition)}" if condition else ", otherwise"
            lines.append(line)
        clause = self.definition.citation.clause if self.definition.citation else None
        return ClauseFormula(name, self.definition.label, clause, lines, self.meanings)

    def expression(self, node: Node) -> str:
        """Products are written with spaces only among symbols, since words would run together."""
        text = self.text(node)
        words = set(re.findall(r"[A-Za-z][\w.]*", text)) - FUNCTIONS.keys() - {"pi"}
        in_symbols = all(map(is_symbol, words))
        return text.replace(_TIMES, " " if in_symbols else " * ")

    def name(self, name: str) -> str:
        if name in self.arguments:
            argument = self.arguments[name]
            meant = self.used.get(argument.text) if isinstance(argument, Name) else None
            shown = name
        else:
            meant = self.used.get(name)
            shown = _symbol_or_figure(meant) if meant else name
        shown = self.standard.get(name, shown)
        if meant:
            self.meanings[shown] = meant.label + (f" ({meant.name})" if meant.name != shown else "")
        return shown

    def text(self, node: Node, outer: int = 0) -> str:
        match node:
            case Name(name):
                return self.name(name)
            case Constant(float(value), unit):
                return format_quantity(value, unit, 6)
            case Constant(value):
                return repr(value) if isinstance(value, str) else str(value).lower()
            case Call(name, arguments):
                return f"{name}({', '.join(map(self.text, arguments))})"
            case Choice():
                text = "{1} if {0} else {2}".format(*(self.text(part, 1) for part in node))
                return f"({text})" if outer else text
        assert isinstance(node, Operation)
        binding = _BINDING.get(node.operator, _COMPARING)
        text = self._operation(node, binding)
        return f"({text})" if binding < outer else text

    def _operation(self, node: Operation, binding: int) -> str:
        sign, operands = node
        if len(operands) == 1:
            return ("-" if sign == "neg" else "not ") + self.text(operands[0], binding)
        first = self.text(operands[0], binding + (sign == "^"))
        last = self.text(operands[1], binding + (sign in ("-", "/", "^")))
        if sign == "^":
            return f"{first}^{last}"
        # A product is written with a space, unless that could be misread.
        divided = isinstance(operands[0], Operation) and "/" in first.rpartition(")")[2]
        if sign == "*" and not divided and not last[0].isdigit() and last[0] != "-":
            return f"{first}{_TIMES}{last}"
        return f"{first} {sign} {last}"


def _symbol_or_figure(definition: Definition) -> str:
    """A parameter that is named in words stands for a figure that the clause prints."""
    in_words = definition.role == "parameter" and not is_symbol(definition.name)
    if in_words and isinstance(definition.tree, Constant):
        return definition.text
    return definition.symbol


def _first_call(name: str, used: dict[str, Definition]) -> tuple[Node, ...]:
    """The arguments that the rule first gives a formula."""
    trees = (parse_value(definition.text) for definition in used.values() if definition.text)
    calls = (call for tree in trees for call in _calls(tree) if call.function == name)
    return next((call.arguments for call in calls), ())


def _calls(node: Node) -> Iterator[Call]:
    if isinstance(node, Call):
        yield node
    for child in children(node):
        yield from _calls(child)
