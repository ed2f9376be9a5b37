"""Describes a rule set's rules as plain data, for `is800 rules`, `explain` and the reference."""

from typing import NamedTuple

from checker.language.branches import branches_of
from checker.language.tree import (
    Applied,
    Choice,
    Definition,
    Lookup,
    Node,
    Reference,
    children,
)
from checker.rulesets.evidence import best_evidence
from checker.rulesets.library import RuleSet
from checker.rulesets.program import Program, all_programs
from checker.rulesets.rule import Inequality, Rule


class Term(NamedTuple):
    """Something that a rule rests on. `role` is input, parameter, table, formula or step."""

    name: str
    role: str
    label: str
    formula: str
    unit: str
    clause: str | None
    basis: str | None
    evidence: str | None


class RuleOutline(NamedTuple):
    """A rule with its source and everything that it rests on, for listing."""

    rule: str
    title: str
    elements: list[str]
    clause: str
    basis: str
    evidence: str
    advice: bool
    loads: str | None
    for_each: str | None
    when: str | None
    check: str
    provided: str | None
    help: str


def _one_line(text: str) -> str:
    return " ".join(text.split())


def outline_rules(ruleset: RuleSet, element_type: str | None = None) -> list[RuleOutline]:
    """Each rule once, with the element types that have it."""
    outlines: dict[tuple[str, str], RuleOutline] = {}
    for program in all_programs(ruleset):
        if element_type in (None, program.element_type):
            for rule in program.rules.values():
                known = outlines.setdefault((rule.id, rule.citation.clause), outline_rule(rule))
                known.elements.append(program.element_type)
    return [outlines[key] for key in sorted(outlines, key=lambda key: key[0].partition(".")[0])]


def outline_rule(rule: Rule) -> RuleOutline:
    return RuleOutline(
        rule.id,
        rule.title,
        [],
        rule.citation.clause,
        rule.citation.basis,
        best_evidence(rule),
        rule.advice,
        rule.loads,
        rule.for_each,
        _one_line(rule.when.text) if rule.when else None,
        _one_line(rule.test.text),
        _one_line(rule.provided.text) if rule.provided else None,
        rule.help,
    )


def not_covered(ruleset: RuleSet, element_type: str | None = None) -> list[str]:
    programs = [p for p in all_programs(ruleset) if element_type in (None, p.element_type)]
    return list(dict.fromkeys(item.title for program in programs for item in program.not_covered))


def terms_of(rule: Rule, program: Program) -> list[Term]:
    """All that a rule can rest on, each after what it is worked out from."""
    found: dict[Definition, None] = {}

    def walk(node: Node) -> None:
        if isinstance(node, Reference) and node.definition not in found and node.definition.tree:
            walk(node.definition.tree)
        for child in children(node):
            walk(child)
        match node:
            case Reference(definition) | Applied(definition):
                found[definition] = None
            case Lookup(table):
                found[table.definition] = None

    parts = rule.parts()
    if isinstance(rule.test, Inequality) and rule.when:
        parts = [*parts[1:], rule.when]
    for part in parts:
        assert part.tree is not None
        walk(part.tree)
    return [term_of(definition, program) for definition in found if definition.role != "constant"]


def top_down(rule: Rule) -> list[Definition]:
    """All that a rule can rest on, level by level from its check down to the inputs."""
    parts = rule.parts()
    first, later = parts[bool(rule.when) :], parts[: bool(rule.when)]
    found: dict[Definition, None] = {}

    def gather(node: Node, conditions: list[Node]) -> None:
        match node:
            case Reference(definition) | Applied(definition):
                found[definition] = None
            case Lookup(table):
                found[table.definition] = None
        if isinstance(node, Choice):
            conditions.append(node.condition)
        for child in children(node)[isinstance(node, Choice) :]:
            gather(child, conditions)

    for level in (first, later):
        while level:
            known = len(found)
            # Values come before the conditions that choose between them.
            nodes = [definition.tree for definition in level if definition.tree]
            for node in nodes:
                gather(node, nodes)
            level = list(found)[known:]
    return [definition for definition in found if definition.role != "constant"]


def cases_of(definition: Definition) -> list[dict[str, str | None]]:
    """The branches of a step that is written as a list. The last has no `when`."""
    return [
        {"label": label, "when": when and _one_line(when), "then": _one_line(then)}
        for when, then, label in branches_of(definition.text)
    ]


def term_of(definition: Definition, program: Program) -> Term:
    name, formula = definition.name, _one_line(definition.text)
    if definition.role == "formula":
        name += f"({', '.join(program.merged_entries.names[name].spec.of)})"
    elif definition.role == "table":
        spec = program.merged_entries.names[name].spec
        formula = ", ".join(f"{key}: {value}" for key, value in spec.rows.items())
    clause, basis, evidence = definition.citation or (None, None, None)
    return Term(
        name, definition.role, definition.label, formula, definition.unit, clause, basis, evidence
    )


def parameters_of(ruleset: RuleSet) -> list[Term]:
    """What a design may override. One that differs by element type is listed for each value."""
    terms = {
        term_of(definition, program): None
        for program in all_programs(ruleset)
        for definition in program.linker.marked
        if definition.role == "parameter"
    }
    return sorted(terms, key=lambda term: term.name)
