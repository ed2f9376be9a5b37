"""Every quantity in a shipped rule has a symbol, and a condition has words for both answers."""

from functools import cache

import pytest

from checker.language.tree import (
    COMPARISONS,
    TRUTH,
    Constant,
    Lookup,
    Operation,
    Reference,
    children,
)
from checker.reports.working.symbols import is_symbol
from checker.rulesets.library import built_in
from checker.rulesets.program import all_programs
from checker.units import Dimension
from tests.support import CODES

each_set = pytest.mark.parametrize("code", [*CODES, "is456_2000"])


@cache
def named_in(code):
    """Each input, parameter, step and table that a rule can reach, with the rule's program."""
    found = {}

    def walk(node, program):
        named = node.table.definition if isinstance(node, Lookup) else None
        named = node.definition if isinstance(node, Reference) else named
        if named and named not in found:
            found[named] = program
            if named.tree:
                walk(named.tree, program)
        for child in children(node):
            walk(child, program)

    for program in all_programs(built_in().sets[code]):
        for rule in (*program.rules.values(), *program.links.values()):
            for part in rule.parts():
                walk(part.tree, program)
    return found


def is_printed_as_its_figure(named):
    return named.role == "constant" or (
        named.role == "parameter" and isinstance(named.tree, Constant)
    )


def is_figure(node):
    """Other than zero, since a value's sign needs no line."""
    if isinstance(node, Constant):
        return isinstance(node.value, float) and node.value != 0
    return not isinstance(node, Reference) or isinstance(node.definition.kind, Dimension)


def compares_figures(node):
    """Whether a condition would get a line of its own in a working."""
    if isinstance(node, Operation) and node.operator in COMPARISONS:
        return all(is_figure(side) for side in node.operands)
    return any(map(compares_figures, children(node)))


@each_set
def test_every_quantity_has_a_symbol(code):
    quantities = [each for each in named_in(code) if isinstance(each.kind, Dimension)]
    in_words = {
        each.name
        for each in quantities
        if not (is_symbol(each.symbol) or is_printed_as_its_figure(each))
    }
    assert len(quantities) > 300
    assert sorted(in_words) == [], "Add each to 'symbols', in the set's notation.yaml."


@each_set
def test_a_condition_on_figures_has_words_for_its_opposite(code):
    conditions = {
        each.name: each.name in program.merged_entries.opposites
        for each, program in named_in(code).items()
        if each.kind == TRUTH and each.name and each.tree and compares_figures(each.tree)
    }
    lacking = sorted(name for name, worded in conditions.items() if not worded)
    assert len(conditions) > 10
    assert lacking == [], "Add each to 'opposites', in the set's notation.yaml."
