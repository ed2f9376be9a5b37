"""Follows the branches that a rule took, and writes down each step once."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from checker.engine.scope import Scope
from checker.engine.verdicts import shown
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
from checker.reports.working.solvers import EXPANSIONS, LISTINGS, SOLUTIONS
from checker.reports.working.steps import (
    OPPOSITE,
    Fact,
    Relation,
    WorkedStep,
    formula,
    kind_of,
    side_of,
    value_of,
)
from checker.units import Dimension, format_quantity, usual_unit


class Derivation:
    """Adds to `steps` what one scope needs and `known`, which an element's checks share, lacks."""

    def __init__(self, scope: Scope, known: dict[Hashable, Any]) -> None:
        self.scope = scope
        self.known = known
        self.steps: list[WorkedStep] = []

    def value(self, node: Node) -> Any:
        return evaluator(node)(self.scope)

    def add(self, step: WorkedStep) -> WorkedStep:
        self.steps.append(step)
        return step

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
        if tree is None or definition in self.scope.subject.fixed:
            step.stated = definition.role == "parameter"
            replaced = f", in place of {' '.join(definition.text.split())}" * step.stated
            return self._given(step, definition.name + replaced)
        step.sources = [definition.citation] if definition.citation else []
        if isinstance(value, bool):
            step.facts = self.reasons(tree, step)
            # One that only restates the design's own words is named where it is used.
            return self.add(step) if any(map(_has_figures, step.facts)) else step
        if case := self._case_taken(definition.text, tree):
            step.label += f". {case}"
        match taken := self.branch(tree, step):
            case Reference(named) | Call("abs", (Reference(named),)) if named.role == "input":
                return self._given(step, "size of " * isinstance(taken, Call) + named.name)
            case Constant() if not step.facts:
                return self._given(step, definition.name * (definition.role == "parameter"))
            case Reference(named) if not (step.facts or step.sources or step.stated):
                if named.role != "constant":
                    return self.step(named)
            case Lookup():
                return self._look_up(taken, step)
        if isinstance(value, float):
            step.tree = self.reduce(taken, step)
            step.value = value and value_of(step.tree) and value
        return self.add(step)

    def _case_taken(self, text: str, tree: Node) -> str | None:
        """The label of the branch that applies, where the step is a list of branches."""
        branches = branches_of(text)
        for branch, (condition, _) in zip(branches, split(tree, len(branches)), strict=False):
            holds = condition is None or self.value(condition)
            if holds is not False:
                return branch.label if holds is True else None
        return None

    def _given(self, step: WorkedStep, origin: str) -> WorkedStep:
        given = WorkedStep(step.symbol, step.label, step.value, step.unit, "given")
        given.kind, given.stated, given.origin = step.kind, step.stated, origin
        given.facts, given.sources = step.facts, step.sources
        return self.add(given)

    def branch(self, node: Node, owner: WorkedStep) -> Node:
        """What a choice or a named formula comes to. `owner` is told why, and on what source."""
        match node:
            case Choice(condition, if_true, if_false) if type(self.value(condition)) is bool:
                taken = if_true if self.value(condition) else if_false
                unused = taken is if_false and _asks_if_given(condition)
                if not (unused or _goes_without_saying(condition, taken)):
                    owner.facts += self.reasons(condition, owner)
                return self.branch(taken, owner)
            case Applied(definition, body):
                owner.sources += [definition.citation] if definition.citation else []
                return self.branch(body, owner)
        return node

    def reduce(self, node: Node, owner: WorkedStep) -> Node:
        """Plain arithmetic over steps, with the same value as `node`."""
        match node := self.branch(node, owner):
            case Reference(definition) if definition.role != "constant":
                return Reference(self.step(definition))
            case Operation(operator, operands):
                return Operation(operator, tuple(self.reduce(each, owner) for each in operands))
            case Call("greatest", (Constant(str(collection)), Reference(definition))):
                return Reference(self._greatest(collection, definition))
            case Call(name, arguments) if name in EXPANSIONS:
                return EXPANSIONS[name](self.add, *self._arguments(arguments, owner))
            case Call(name, arguments):
                return Call(name, tuple(self.reduce(each, owner) for each in arguments))
            case Field(Reference(record), name):
                return Reference(self._solution(record)[name])
            case Lookup(table):
                named = table.definition
                step = WorkedStep(named.symbol, named.label, self.value(node), named.unit)
                return Reference(self._look_up(node, step))
        return node

    def _arguments(self, arguments: tuple[Node, ...], owner: WorkedStep) -> list[Any]:
        """Lists and records as they are, and numbers as trees. A record is worked out first."""
        for each in arguments:
            if isinstance(each, Reference) and isinstance(each.definition.kind, Record):
                self._solution(each.definition)
            elif isinstance(each, Reference) and isinstance(each.definition.tree, Call):
                self._listing(each.definition, each.definition.tree)
        return [
            value if isinstance(value := self.value(each), tuple) else self.reduce(each, owner)
            for each in arguments
        ]

    def _for_items(self, collection: str) -> list["Derivation"]:
        inner = [Derivation(scope, self.known) for scope in self.scope.for_items(collection)]
        for each in inner:
            each.steps = self.steps
        return inner

    def _greatest(self, collection: str, definition: Definition) -> WorkedStep:
        """The value for each item, and then the working of the one that governs."""
        inner = self._for_items(collection)
        values = [each.scope.value(definition) for each in inner]
        worst = inner[values.index(max(values))]
        if worst._key(definition) not in self.known and worst.scope.item:
            heading = self.add(WorkedStep("", definition.label, None, ""))
            heading.origin = f"The {worst.scope.item.name} governs, and is worked out below. "
            heading.origin += f"Each in turn gives {_figures(values, definition.unit)}"
        return worst.step(definition)

    def _listing(self, definition: Definition, call: Call) -> None:
        """Prints, once, a list that a step has worked out."""
        key = self._key(definition)
        if key in self.known or call.function not in ("each", *LISTINGS):
            return
        values = self.scope.value(definition)
        heading = self.known[key] = WorkedStep("", definition.label, None, "")
        match call:
            case Call("each", (Constant(str(collection)), Reference(step))):
                self._greatest(collection, step)
                heading.origin = _figures(values, step.unit)
            case Call(name, arguments):
                heading.origin = LISTINGS[name](values, *self._arguments(arguments, heading))
        self.add(heading)

    def _solution(self, record: Definition) -> dict[str, WorkedStep]:
        key = self._key(record)
        if key not in self.known:
            assert record.tree is not None
            heading = WorkedStep("", record.label, None, "")
            call = self.branch(record.tree, heading)
            if isinstance(call, Reference):
                return self._solution(call.definition)
            assert isinstance(call, Call)
            arguments = self._arguments(call.arguments, heading)
            solved = self.scope.value(record)
            self.known[key] = SOLUTIONS[call.function](
                self.add, self.add(heading), solved, *arguments
            )
        fields: dict[str, WorkedStep] = self.known[key]
        return fields

    def _look_up(self, lookup: Lookup, step: WorkedStep) -> WorkedStep:
        table, key = lookup.table, self.value(lookup.key)
        rows = rows_used(table, key)
        named = [
            row if isinstance(row, str) else format_quantity(row, table.key_unit) for row in rows
        ]
        which = "" if step.label == table.definition.label else f" '{table.definition.label}'"
        step.origin = f"From the table{which}, "
        step.origin += (
            f"between the rows for {' and '.join(named)}" if rows[1:] else f"row {named[0]}"
        )
        if source := table.definition.citation:
            doubted = not table.doubtful.isdisjoint(rows)
            step.sources.append(source._replace(evidence="unconfirmed") if doubted else source)
        if isinstance(key, str):
            return self.add(step)
        if isinstance(lookup.key, Constant) and not rows[1:]:
            return self._given(step, f"row {named[0]}")
        argument = self.reduce(lookup.key, step)
        if rows[1:]:
            keys = {f"x{i}": Constant(row, table.key_unit) for i, row in enumerate(rows)}
            values = {f"y{i}": Constant(table.rows[row], step.unit) for i, row in enumerate(rows)}
            text = "y0 + (y1 - y0) * (x - x0) / (x1 - x0)"
            step.tree = formula(text, x=argument, **keys, **values)
        else:
            row = Constant(rows[0], table.key_unit)
            sign = "<" if key < rows[0] else ">"
            near = abs(key - rows[0]) <= 1e-9 * abs(rows[0])
            step.facts.append(self.relation(argument, "==" if near else sign, row))
        return self.add(step)

    def reasons(self, condition: Node, owner: WorkedStep) -> list[Fact]:
        """The least that settles a condition. One that cannot be settled gives none."""
        if type(holds := self.value(condition)) is not bool:
            return []
        match node := self.branch(condition, owner):
            case Operation("and" | "or" as word, operands):
                if holds is (word == "or"):
                    operands = (next(each for each in operands if self.value(each) is holds),)
                return [fact for each in operands for fact in self.reasons(each, owner)]
            case Operation("not", (inner,)):
                return self.reasons(inner, owner)
            case Operation(sign, (left, right)) if sign in COMPARISONS:
                if not isinstance(self.value(left), float):
                    return [self._in_words(side) for side in (left, right) if _names(side)]
                sides = self.reduce(left, owner), self.reduce(right, owner)
                return [self.relation(sides[0], sign if holds else OPPOSITE[sign], sides[1])]
            case Call("given", (Lookup(table),)):
                return [f"the table '{table.definition.label}' has {'a' if holds else 'no'} row"]
            case Call("given", (Reference(Definition(tree=Operation() | Choice()) as step),)):
                return [] if holds else [f"an input is lacking for '{step.label}'"]
            case Call("given", (wanted,)):
                return [f"the design gives {'no ' * (not holds)}{name}" for name in _names(wanted)]
            case Reference(definition) if definition.role == "outcome":
                return [f"{definition.label.removesuffix(': met')}: {'not ' * (not holds)}met"]
            case Reference(definition) if definition.role != "input":
                return [self.step(definition)]
            case Reference():
                return [self._in_words(node)]
        return []

    def _in_words(self, node: Node) -> str:
        return f"{', '.join(_names(node))} is {shown(self.value(node), '')}"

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


def _figures(values: Sequence[float], unit: str) -> str:
    return ", ".join(format_quantity(value, unit) for value in values)


def _has_figures(fact: Fact) -> bool:
    if isinstance(fact, WorkedStep):
        return any(map(_has_figures, fact.facts))
    return isinstance(fact, Relation) or fact.endswith(" met")


def _names(node: Node) -> list[str]:
    def walk(node: Node) -> Iterator[str]:
        if isinstance(node, Reference):
            tree = node.definition.tree
            yield from walk(tree) if isinstance(tree, Reference) else [node.definition.name]
        for child in children(node):
            yield from walk(child)

    return list(dict.fromkeys(walk(node)))


def _asks_if_given(condition: Node) -> bool:
    """A step that only asks for an optional part is not worth denying wherever it is read."""
    tree = condition.definition.tree if isinstance(condition, Reference) else None
    return isinstance(tree, Call) and tree.function == "given"


def _goes_without_saying(condition: Node, taken: Node) -> bool:
    """That a value is given needs no mention where the branch goes on to use it."""
    match condition:
        case Operation("not", (inner,)):
            return _goes_without_saying(inner, taken)
        case Call("given", (wanted,)):
            used = _names(taken)
            return wanted == taken or all(
                any(name == each or each.startswith(f"{name}.") for each in used)
                for name in _names(wanted)
            )
    return False
