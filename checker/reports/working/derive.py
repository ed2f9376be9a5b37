"""Follows the branches that a rule took, and writes down each step once."""

import re
from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby
from typing import Any

from checker.engine.scope import Scope
from checker.language.branches import branches_of, split
from checker.language.evaluate import evaluator, rows_used
from checker.language.tree import (
    COMPARISONS,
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
    Record,
    Reference,
    children,
)
from checker.reports.wording import lowered
from checker.reports.working.solvers import EXPANSIONS, LISTINGS, SOLUTIONS
from checker.reports.working.steps import (
    OPPOSITE,
    Add,
    BranchLabel,
    Fact,
    MinorFact,
    Relation,
    WorkedStep,
    formula,
    kind_of,
    side_of,
    steps_in,
    value_of,
)
from checker.reports.working.symbols import is_symbol
from checker.units import Dimension, format_number, format_quantity, in_unit, usual_unit


class Derivation:
    """Works out what one scope needs and `known`, which an element's checks share, lacks.

    `steps` is shared too. Each new step joins it after those that it rests on.
    """

    def __init__(self, scope: Scope, known: dict[Hashable, Any], steps: list[WorkedStep]) -> None:
        self.scope = scope
        self.known = known
        self.steps = steps

    def value(self, node: Node) -> Any:
        return evaluator(node)(self.scope)

    def add(self, step: WorkedStep) -> WorkedStep:
        self.steps.append(step)
        return step

    def _adding_to(self, owner: WorkedStep) -> Add:
        """For a solver's lines, which are printed wherever `owner` is."""

        def add(step: WorkedStep) -> WorkedStep:
            owner.needs += [step] if step.role != "given" else []
            return self.add(step)

        return add

    def step(self, definition: Definition) -> WorkedStep:
        key = self._key(definition)
        if key not in self.known:
            self.known[key] = self._new_step(definition)
        step: WorkedStep = self.known[key]
        return step

    def _key(self, definition: Definition) -> Hashable:
        item, loading = self.scope.item, self.scope.loading
        of_item = item.values.items() if item and definition.uses_items else ()
        return (
            definition,
            (loading.kind, loading.case) if definition.uses_load else None,
            tuple(value for name, value in of_item if name.split(".")[0] in definition.uses_items),
        )

    def _new_step(self, definition: Definition) -> WorkedStep:
        value, tree = self.scope.value(definition), definition.tree
        step = WorkedStep(definition.symbol, definition.label, value, definition.unit)
        step.kind, step.stated = definition.kind, definition.stated
        if isinstance(value, bool):
            step.label = self._statement(definition, value)
        if tree is None or definition in self.scope.subject.fixed:
            return self._read(step, definition)
        step.sources = [definition.citation] if definition.citation else []
        if isinstance(value, bool):
            step.facts = self.reasons(tree, step)
            if not step.label:
                step.origin = f"{definition.label.partition(';')[0]}? No"
            return self.add(step)
        if case := self._case_taken(definition.text, tree):
            step.facts.append(BranchLabel(lowered(case)))
        match taken := self.branch(tree, step):
            case Constant() if definition.role == "parameter":
                return self._given(step)
            case Lookup():
                return self._look_up(taken, step)
        if isinstance(value, float):
            step.tree = self.reduce(taken, step)
            step.value = value and value_of(step.tree) and value
            match taken, step.tree:
                # What a solver gives takes the name that the rule has for it.
                case Call(), Reference(result) if result in step.needs:
                    result.symbol, result.label = step.symbol, step.label
        return self.add(step)

    def _statement(self, condition: Definition, holds: bool) -> str:
        """What is so, in words. It is empty where a set has no words for the opposite."""
        if holds:
            return condition.label.partition(";")[0]
        return self.scope.subject.program.merged_entries.opposites.get(condition.name, "")

    def _read(self, step: WorkedStep, definition: Definition) -> WorkedStep:
        """An input, or a parameter that the design overrides."""
        if definition.role == "parameter":
            step.stated, step.origin = True, f"in place of {' '.join(definition.text.split())}"
            step.symbol = step.symbol if is_symbol(step.symbol) else "k_stated"
        given = self._given(step)
        given.key = definition.name if definition.role == "input" else ""
        return given

    def _case_taken(self, text: str, tree: Node) -> str | None:
        """The label of the branch that applies, where the step is a list of branches."""
        branches = branches_of(text)
        for branch, (condition, _) in zip(branches, split(tree, len(branches)), strict=False):
            holds = condition is None or self.value(condition)
            if holds is not False:
                return branch.label if holds is True else None
        return None

    def _given(self, step: WorkedStep) -> WorkedStep:
        given = WorkedStep(step.symbol, step.label, step.value, step.unit, "given")
        given.kind, given.stated, given.origin = step.kind, step.stated, step.origin
        given.facts, given.sources = step.facts, step.sources
        return self.add(given)

    def branch(self, node: Node, owner: WorkedStep) -> Node:
        """What a choice or a named formula comes to. `owner` is told why, and on what source."""
        match node:
            case Choice(condition, if_true, if_false) if type(self.value(condition)) is bool:
                owner.facts += self.reasons(condition, owner)
                return self.branch(if_true if self.value(condition) else if_false, owner)
            case Applied(definition, body):
                owner.sources += [definition.citation] if definition.citation else []
                return self.branch(body, owner)
        return node

    def reduce(self, node: Node, owner: WorkedStep) -> Node:
        """Plain arithmetic over steps, with the same value as `node`."""
        match node := self.branch(node, owner):
            case Reference(Definition(tree=Constant() as figure) as named) if self._is_figure(
                named
            ):
                owner.sources += [named.citation] if named.citation else []
                return figure
            case Reference(definition) if definition.role != "constant":
                return Reference(self.step(definition))
            case Operation(operator, operands):
                return Operation(operator, tuple(self.reduce(each, owner) for each in operands))
            case Call("greatest", (Constant(str(collection)), Reference(definition))):
                return Reference(self._greatest(collection, definition, owner))
            case Call(name, arguments) if name in EXPANSIONS:
                return EXPANSIONS[name](self._adding_to(owner), *self._arguments(arguments, owner))
            case Call(name, arguments):
                return Call(name, tuple(self.reduce(each, owner) for each in arguments))
            case Field(Reference(record), name):
                heading, fields = self._solution(record)
                owner.needs.append(heading)
                return Reference(fields[name])
            case Lookup(table):
                named = table.definition
                step = WorkedStep(named.symbol, named.label, self.value(node), named.unit)
                return Reference(self._look_up(node, step))
        return node

    def _is_figure(self, definition: Definition) -> bool:
        """A parameter with no symbol is printed as the figure that its clause gives."""
        overridden = definition in self.scope.subject.fixed
        return definition.role == "parameter" and not (overridden or is_symbol(definition.symbol))

    def _arguments(self, arguments: tuple[Node, ...], owner: WorkedStep) -> list[Any]:
        """Lists and records as they are, and numbers as trees. A record is worked out first."""
        found: list[Any] = []
        for each in arguments:
            if isinstance(each, Reference) and isinstance(each.definition.kind, Record):
                owner.needs.append(self._solution(each.definition)[0])
            elif isinstance(each, Reference) and isinstance(each.definition.tree, Call):
                owner.needs += self._listing(each.definition, each.definition.tree)
            if isinstance(value := self.value(each), tuple):
                found.append(value)
            else:
                found.append(self.reduce(each, owner))
                owner.needs += steps_in(found[-1])
        return found

    def _greatest(self, collection: str, definition: Definition, owner: WorkedStep) -> WorkedStep:
        """The working of the item that governs, after the others' values where they differ."""
        inner = [Derivation(s, self.known, self.steps) for s in self.scope.for_items(collection)]
        values = [each.scope.value(definition) for each in inner]
        worst = inner[values.index(max(values))]
        if worst._key(definition) not in self.known and worst.scope.item and values[1:]:
            heading = self._adding_to(owner)(WorkedStep("", definition.label, None, ""))
            heading.origin = f"Each in turn gives {_figures(values, definition.unit)}. "
            heading.origin += f"The {worst.scope.item.name} governs."
        return worst.step(definition)

    def _listing(self, definition: Definition, call: Call) -> list[WorkedStep]:
        """The line that prints a list which a step has worked out."""
        if call.function not in ("each", *LISTINGS):
            return []
        key = self._key(definition)
        if key not in self.known:
            values = self.scope.value(definition)
            heading = self.known[key] = WorkedStep("", definition.label, None, "")
            match call:
                case Call("each", (Constant(str(collection)), Reference(step))):
                    # The list has every value, so only the greatest one's working is wanted.
                    unprinted = WorkedStep("", "", None, "")
                    heading.needs.append(self._greatest(collection, step, unprinted))
                    heading.origin = _figures(values, step.unit)
                case Call(name, arguments):
                    heading.origin = LISTINGS[name](values, *self._arguments(arguments, heading))
            self.add(heading)
        return [self.known[key]]

    def _solution(self, record: Definition) -> tuple[WorkedStep, dict[str, WorkedStep]]:
        """Its heading, which needs all its lines, and a step for each field."""
        key = self._key(record)
        if key not in self.known:
            assert record.tree is not None
            heading = WorkedStep("", record.label, None, "")
            call = self.branch(record.tree, heading)
            if isinstance(call, Reference):
                return self._solution(call.definition)
            assert isinstance(call, Call)
            arguments = self._arguments(call.arguments, heading)
            solved, add = self.scope.value(record), self._adding_to(heading)
            fields = SOLUTIONS[call.function](add, self.add(heading), solved, *arguments)
            # A solver offers more results than it prints. Those are quoted where they are used.
            for field in fields.values():
                if field not in heading.needs:
                    field.role, field.origin = "given", ""
                    self.add(field)
            self.known[key] = heading, fields
        solution: tuple[WorkedStep, dict[str, WorkedStep]] = self.known[key]
        return solution

    def _look_up(self, lookup: Lookup, step: WorkedStep) -> WorkedStep:
        table, key = lookup.table, self.value(lookup.key)
        rows = rows_used(table, key)
        named = [
            row if isinstance(row, str) else format_quantity(row, table.key_unit) for row in rows
        ]
        step.origin = (
            f"between the rows for {' and '.join(named)}" if rows[1:] else f"for {named[0]}"
        )
        if source := table.definition.citation:
            doubted = not table.doubtful.isdisjoint(rows)
            step.sources.append(source._replace(evidence="unconfirmed") if doubted else source)
        if isinstance(key, str):
            return self._given(step)
        if isinstance(lookup.key, Constant) and not rows[1:]:
            return self._given(step)
        argument = self.reduce(lookup.key, step)
        if rows[1:]:
            keys = {f"x{i}": Constant(row, table.key_unit) for i, row in enumerate(rows)}
            values = {f"y{i}": Constant(table.rows[row], step.unit) for i, row in enumerate(rows)}
            text = "y0 + (y1 - y0) * (x - x0) / (x1 - x0)"
            step.tree = formula(text, x=_unclamped(argument), **keys, **values)
        else:
            row = Constant(rows[0], table.key_unit)
            sign = "<" if key < rows[0] else ">"
            near = abs(key - rows[0]) <= 1e-9 * abs(rows[0])
            step.needs += steps_in(argument)
            if not near:
                step.origin = "from the table"
                step.facts.append(self.relation(argument, sign, row))
            elif not step.relations():
                given = self._given(step)
                given.needs = step.needs
                return given
        return self.add(step)

    def reasons(self, condition: Node, owner: WorkedStep) -> list[Fact]:
        """The least that settles a condition. One that cannot be settled gives none."""
        if type(holds := self.value(condition)) is not bool:
            return []
        match self.branch(condition, owner):
            case Operation("and" | "or" as word, operands):
                if holds is (word == "or"):
                    operands = (next(each for each in operands if self.value(each) is holds),)
                return [fact for each in operands for fact in self.reasons(each, owner)]
            case Operation("not", (inner,)):
                return self.reasons(inner, owner)
            case Operation(sign, (left, right)) if sign in COMPARISONS:
                if not isinstance(self.value(left), float):
                    sides = (side for side in (left, right) if _named(side))
                    return [self._in_words(side, holds is (sign == "==")) for side in sides]
                first, second = self.reduce(left, owner), self.reduce(right, owner)
                return [self.relation(first, sign if holds else OPPOSITE[sign], second)]
            case Call("given", (Lookup(),)):
                return [] if holds else ["the table has no such row"]
            case Call("given", (wanted,)):
                words = "is given" if holds else "is not given"
                return [MinorFact(f"{_subject(each)} {words}") for each in _named(wanted)]
            case Reference(definition) if definition.role == "outcome":
                title = lowered(definition.label.removesuffix(": met"))
                return [f"the rule on {title} is {'met' if holds else 'not met'}"]
            case Reference(definition):
                step = self.step(definition)
                # The edition's own nature, or the part in hand, is plain from the heading.
                plain = isinstance(definition.tree, Constant) or (
                    definition.role == "input" and bool(definition.uses_items)
                )
                words = lowered(step.label or f"{definition.label.partition(';')[0]}: no")
                if plain and not step.stated:
                    return [MinorFact(words)]
                return [step] if step.label else [step, MinorFact(words)]
        return []

    def _in_words(self, node: Node, matches: bool) -> Fact:
        """A choice that the design makes. It is worth a mention where it is the one asked about."""
        words = f"the {_subject(_named(node)[0])} is '{str(self.value(node)).replace('_', ' ')}'"
        return words if matches else MinorFact(words)

    def relation(self, left: Node, sign: str, right: Node) -> Relation:
        named = [side.definition.unit for side in (left, right) if isinstance(side, Reference)]
        kinds = [kind for kind in map(kind_of, (left, right)) if isinstance(kind, Dimension)]
        unit = next(iter(named), usual_unit(kinds[0]) if kinds else "")
        return Relation(side_of(left, unit), sign, side_of(right, unit))

    def reach(self, node: Node, owner: WorkedStep) -> None:
        """Works out the conditions that took an unknown value beyond the method's reach."""
        value = self.value(node)
        if type(value) is not Missing or not value.reasons:
            return
        match node := self.branch(node, owner):
            case Reference(definition) if definition.tree:
                self.reach(definition.tree, owner)
            case Operation("and" | "or", operands):
                owner.facts += [fact for each in operands for fact in self.reasons(each, owner)]
        for child in children(node)[: 1 if isinstance(node, Choice) else None]:
            self.reach(child, owner)


def _unclamped(node: Node) -> Node:
    """A key that falls between two rows has not reached the bounds that keep it in the table."""
    match node:
        case Call("min" | "max", (inner, Constant())) if value_of(inner) == value_of(node):
            return _unclamped(inner)
    return node


def _figures(values: Sequence[float], unit: str) -> str:
    """Equal neighbours are printed once, with their count."""
    figures = (format_number(in_unit(value, unit)) for value in values)
    counted = ((len(list(alike)), figure) for figure, alike in groupby(figures))
    listed = ", ".join(f"{figure} ({n} of them)" if n > 1 else figure for n, figure in counted)
    return f"{listed}, in {unit}" if unit else listed


def _subject(definition: Definition) -> str:
    """What an input is, in words. A part of the design has a whole sentence for its label."""
    if isinstance(definition.kind, str) and definition.kind.startswith("the part"):
        return re.sub(r"[._]", " ", definition.name)
    return lowered(definition.label)


def _named(node: Node) -> list[Definition]:
    def walk(node: Node) -> Iterator[Definition]:
        if isinstance(node, Reference):
            tree = node.definition.tree
            yield from walk(tree) if isinstance(tree, Reference) else [node.definition]
        for child in children(node):
            yield from walk(child)

    return list(dict.fromkeys(walk(node)))
