"""Resolves each name in an expression, and checks its dimensions, before anything is evaluated."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from checker.elements.rule_inputs import Vocabulary
from checker.language import dimensions
from checker.language.branches import Branch, branches_of, key_of, parse_value, split
from checker.language.functions import FUNCTIONS, LIST_OF
from checker.language.parse import parse
from checker.language.tree import (
    ANYTHING,
    TEXT,
    TRUTH,
    ZERO,
    Applied,
    Call,
    Choice,
    Citation,
    Constant,
    Definition,
    Field,
    Kind,
    Lookup,
    Missing,
    Name,
    Node,
    Operation,
    Record,
    Reference,
    Remark,
    Table,
)
from checker.problems import BadValueError, Problem, quoted, suggestion
from checker.rulesets.citations import cite
from checker.rulesets.library import RuleSet
from checker.rulesets.merge import MergedEntries, MergedEntry, Origin
from checker.rulesets.tables import build_table, key_kind
from checker.units import RATIO, Dimension, parse_unit, usual_unit

# With formulas written out, and counting down through every step.
LARGEST_TREE = 5000
DEEPEST_CHAIN = 120

_ROLES = {"parameters": "parameter", "tables": "table", "formulas": "formula", "steps": "step"}
_CALLED = ("tables", "formulas")


class Reported(Exception):
    """The fault is already among the linker's problems, so what depends on it stays quiet."""


class Linked(NamedTuple):
    """An expression whose names have been resolved, with its kind."""

    node: Node
    kind: Kind
    size: int = 1
    depth: int = 1


class Context(NamedTuple):
    """What an expression can see while it is linked.

    `owner` gathers what the expression depends on. `local` are the steps of a rule.
    """

    owner: Definition
    local: Mapping[str, MergedEntry]
    arguments: Mapping[str, Linked]


class Linker:
    """Resolves the names in a set's expressions, and checks their dimensions."""

    def __init__(
        self,
        ruleset: RuleSet,
        merged_entries: MergedEntries,
        vocabulary: Vocabulary,
        outcome_of: Callable[[str, str], Definition],
    ) -> None:
        self.ruleset = ruleset
        self.merged_entries = merged_entries
        self.vocabulary = vocabulary
        self.outcome_of = outcome_of
        self.problems: list[Problem] = []
        # Those with a bit, in the order of their bits.
        self.marked: list[Definition] = []
        self.definitions: dict[MergedEntry, Definition] = {}
        self.inputs = {"pi": _pi()}
        # Those that a formula repeats over.
        self.collections: dict[str, None] = {}
        self._tables: dict[Definition, Table] = {}
        self._open: list[MergedEntry] = []
        self._failed: set[MergedEntry] = set()
        self._in_built_in = False
        self._nesting = 0
        self._work = 0

    @contextmanager
    def reporting(self, origin: Origin) -> Iterator[None]:
        outer, self._in_built_in = self._in_built_in, origin.ruleset.built_in
        try:
            yield
        except BadValueError as fault:
            problem = origin.problem(fault)
            if origin.ruleset.built_in and not self.ruleset.built_in:
                remedy = f"Check the entries that {self.ruleset.id} replaces, which this rests on."
                problem = problem._replace(remedy=remedy)
            self.problems.append(problem)
            raise Reported from None
        finally:
            self._in_built_in = outer

    def entry(self, name: str) -> MergedEntry | None:
        """The entry that a name means to the set whose expression is being linked."""
        merged = self.merged_entries.names.get(name)
        if merged and self._in_built_in and not merged.origin.ruleset.built_in:
            return (
                None
                if name in self.vocabulary.inputs
                else self.merged_entries.kept_apart.get(name, merged)
            )
        return merged

    @contextmanager
    def entering(self, merged: MergedEntry) -> Iterator[None]:
        if merged in self._open:
            circle = [step.name for step in self._open[self._open.index(merged) :]]
            cause = f"It depends on itself: {' > '.join([*circle, merged.name])}."
            raise BadValueError(cause, "Break the circle.")
        if merged in self._failed:
            raise Reported
        self._open.append(merged)
        try:
            yield
        except Reported:
            self._failed.add(merged)
            raise
        finally:
            self._open.pop()

    def expression(
        self,
        text: str,
        origin: Origin,
        local: Mapping[str, MergedEntry],
        wanted: Kind | None = None,
    ) -> Definition:
        """A part of a rule that has no name, such as its condition."""
        with self.reporting(origin):
            definition = self.unnamed(parse(text), local)
            if wanted:
                dimensions.require(definition.kind, wanted, "The condition")
        definition.text = text
        return definition

    def unnamed(self, tree: Node, local: Mapping[str, MergedEntry]) -> Definition:
        definition = Definition("", "step", "")
        self._fill(definition, tree, local)
        return definition

    def notes(self, merged: MergedEntry, local: Mapping[str, MergedEntry]) -> tuple[Remark, ...]:
        remarks = []
        for index, note in enumerate(merged.spec.notes):
            origin, figure = merged.origin_of("notes").inner(index), None
            if note.figure:
                with self.reporting(origin):
                    figure = self.unnamed(parse(note.figure), local)
            condition = self.expression(note.when, origin, local, TRUTH)
            remarks.append(Remark(condition, note.say, figure))
        return tuple(remarks)

    def citation(self, merged: MergedEntry) -> Citation | None:
        if merged.spec.source is None:
            return None
        with self.reporting(merged.origins.get("source", merged.origin)):
            return cite(merged, self.ruleset)

    def define(self, merged: MergedEntry, local: Mapping[str, MergedEntry]) -> Definition:
        if merged not in self.definitions:
            with self.entering(merged), self.reporting(merged.origin):
                definition = self._build(merged, local)
            self.definitions[merged] = definition
            # After the step itself, so that a note may mention it.
            if vars(merged.spec).get("notes"):
                definition.notes = self.notes(merged, local)
        return self.definitions[merged]

    def _build(self, merged: MergedEntry, local: Mapping[str, MergedEntry]) -> Definition:
        spec = merged.spec
        definition = Definition(merged.name, _ROLES.get(merged.section, "input"), spec.label or "")
        definition.symbol = self.merged_entries.symbols.get(merged.name, merged.name)
        definition.citation = self.citation(merged)
        definition.unit = spec.unit or ""
        declared = parse_unit(definition.unit).dimension
        if merged.section in ("parameters", "tables") and not spec.source:
            raise BadValueError("It has no source.", "Add source: {topic: ..., evidence: ...}.")
        if merged.section == "inputs":
            definition.kind = {"flag": TRUTH, "text": TEXT}.get(spec.type, declared)
            definition.run = lambda scope: Missing((merged.name,))
        elif merged.section == "tables":
            definition.kind = declared
            doubt = Definition(merged.name, "table", spec.label)
            doubt.citation = Citation("", "code", "unconfirmed")
            with self.reporting(merged.origins.get("rows", merged.origin)):
                self._tables[definition] = build_table(spec, definition, self._mark(doubt))
        else:
            self._build_step(definition, merged, local)
        if not definition.label:
            if not isinstance(definition.tree, Reference):
                raise BadValueError("It has no label.", "Say what it is, as 'label'.")
            definition.label = definition.tree.definition.label
        if spec.source or definition.stated or vars(spec).get("notes"):
            self._mark(definition)
        return definition

    def _build_step(
        self, definition: Definition, merged: MergedEntry, local: Mapping[str, MergedEntry]
    ) -> None:
        spec = merged.spec
        if spec.expression is None:
            raise BadValueError("It has no value.", "Give it as 'is'.")
        if bool(spec.of) != (merged.section == "formulas"):
            raise BadValueError("Formulas, and only they, have 'of'.", "Move it, or change that.")
        definition.text, definition.stated = spec.expression, spec.stated
        definition.symbol = spec.symbol or definition.symbol
        with self.reporting(merged.origin_of("expression")):
            tree = parse_value(spec.expression)
            if spec.of:
                return
            self._fill(definition, tree, local)
            if merged.relied_on:
                before = self.unnamed(parse_value(merged.relied_on), local).kind
                if before not in (ZERO, ANYTHING):
                    dimensions.require(definition.kind, before, "The value")
            if spec.unit:
                declared = parse_unit(spec.unit).dimension
                dimensions.require(definition.kind, declared, "The value")
                definition.kind, definition.unit = declared, spec.unit

    def _mark(self, definition: Definition) -> Definition:
        definition.bit = 1 << len(self.marked)
        self.marked.append(definition)
        return definition

    def _fill(self, definition: Definition, tree: Node, local: Mapping[str, MergedEntry]) -> None:
        outer, self._work = self._work, 0
        try:
            linked = self._link_value(tree, definition.text, Context(definition, local, {}))
        finally:
            self._work = outer
        definition.tree, definition.kind, definition.depth = linked.node, linked.kind, linked.depth
        if definition.name and linked.kind == ZERO:
            definition.kind = RATIO if not definition.unit else ZERO
        match linked.node:
            case Constant(unit=unit) | Reference(Definition(unit=unit)) if unit:
                definition.unit = unit
            case _ if isinstance(linked.kind, Dimension):
                definition.unit = usual_unit(linked.kind)

    def _link_value(self, tree: Node, text: str, context: Context) -> Linked:
        """Links a list of branches one by one, so that a fault is placed on its own line."""
        if not (branches := branches_of(text)):
            return self._link(tree, context)
        linked: list[tuple[Linked | None, Linked]] = []
        kind: Kind = ANYTHING
        for index, (when, then) in enumerate(split(tree, len(branches))):
            condition = None
            if when is not None:
                with _within(index, branches[index], condition=True):
                    condition = self._link(when, context)
                    dimensions.require(condition.kind, TRUTH, "The condition")
            with _within(index, branches[index]):
                value = self._link(then, context)
                kind = dimensions.common([kind, value.kind], "choose between")
            linked.append((condition, value))
        rest = linked[-1][1]
        for condition, value in reversed(linked):
            if condition is not None:
                choice = Choice(condition.node, value.node, rest.node)
                rest = _joined(choice, kind, [condition, value, rest])
        if rest.depth > DEEPEST_CHAIN or rest.size > LARGEST_TREE:
            raise _too_large()
        return rest

    def _link(self, node: Node, context: Context) -> Linked:
        self._nesting += 1
        self._work += 1
        try:
            if self._nesting > DEEPEST_CHAIN or self._work > LARGEST_TREE:
                raise _too_large()
            if type(node) is Name:
                linked = context.arguments.get(node.text) or self._name(node.text, context)
            elif type(node) is Constant:
                linked = Linked(node, dimensions.of_constant(node))
            else:
                linked = self._link_node(node, context)
        finally:
            self._nesting -= 1
        if linked.depth > DEEPEST_CHAIN or linked.size > LARGEST_TREE:
            raise _too_large()
        return linked

    def _link_node(self, node: Node, context: Context) -> Linked:
        match node:
            case Operation():
                operator, operands = node
                parts = [self._link(operand, context) for operand in operands]
                nodes = tuple(part.node for part in parts)
                kind = dimensions.of_operation(operator, nodes, [part.kind for part in parts])
                if operator in ("==", "!="):
                    self._check_spelling(nodes)
                return _joined(Operation(operator, nodes), kind, parts)
            case Choice():
                parts = [self._link(part, context) for part in node]
                dimensions.require(parts[0].kind, TRUTH, "The condition after 'if'")
                kind = dimensions.common([parts[1].kind, parts[2].kind], "choose between")
                return _joined(Choice(*(part.node for part in parts)), kind, parts)
            case Call("each" | "greatest" as name, arguments) if not self.entry(name):
                return self._over_items(name, arguments, context)
            case Call(name, arguments):
                return self._call(name, [self._link(each, context) for each in arguments], context)
        raise TypeError(f"{node} is already linked")

    def _over_items(self, name: str, arguments: tuple[Node, ...], context: Context) -> Linked:
        """The result is the same for every item, so it does not make its owner depend on one."""
        match arguments:
            case (Constant(str(collection)), Name(text)):
                step = self.lookup(text, context.local)
            case _:
                cause = f"{name}() takes a collection in quotes, and the name of a step."
                raise BadValueError(cause, f"Write {name}('anchor', T_i).")
        if collection not in (known := self.vocabulary.collections):
            cause = f"There is no {quoted(collection)} to repeat over."
            raise BadValueError(cause, suggestion(collection, known))
        for item in sorted(step.uses_items.difference(known[collection].offers)):
            raise BadValueError(f"{text} reads one {item}'s inputs.", f"Repeat over '{item}'.")
        kind: Kind = dimensions.numeric(step.kind)
        if name == "each":
            if kind not in LIST_OF:
                raise BadValueError("A list holds lengths, forces or moments.", "Name such a step.")
            kind = LIST_OF[kind]
        self.collections[collection] = None
        context.owner.uses_load |= step.uses_load
        return Linked(Call(name, (arguments[0], Reference(step))), kind, 2, step.depth + 2)

    def _check_spelling(self, operands: tuple[Node, ...]) -> None:
        """`type == 'bolts'` could never hold, and would quietly switch a rule off."""
        match operands:
            case (Reference(named), Constant(str(word))) | (Constant(str(word)), Reference(named)):
                known = self.vocabulary.inputs.get(named.name)
                if known and known.choices and word not in known.choices:
                    cause = f"{named.name} is never {quoted(word)}."
                    raise BadValueError(cause, suggestion(word, known.choices))

    def lookup(self, name: str, local: Mapping[str, MergedEntry]) -> Definition:
        if name in local:
            return self.define(local[name], local)
        if merged := self.entry(name):
            return self.define(merged, {})
        if name not in self.inputs:
            if name not in self.vocabulary.inputs:
                known = [*local, *self.merged_entries.names, *self.vocabulary.inputs]
                raise BadValueError(f"The name {quoted(name)} is unknown.", suggestion(name, known))
            self.inputs[name] = self._input(name)
        return self.inputs[name]

    def _input(self, name: str) -> Definition:
        offered = self.vocabulary.inputs[name]
        definition = Definition(name, "input", offered.label, offered.kind)
        definition.symbol = self.merged_entries.symbols.get(name, name)
        if isinstance(offered.kind, Dimension):
            definition.unit = offered.unit or usual_unit(offered.kind)
        definition.uses_load = offered.uses_load
        definition.uses_items = frozenset([offered.item] if offered.item else [])
        definition.run = lambda scope: scope.read(name, offered)
        return definition

    def _name(self, text: str, context: Context) -> Linked:
        head, _, field = text.partition(".")
        is_step = head in context.local or self.entry(head)
        if field and is_step and text not in self.vocabulary.inputs:
            record = self._name(head, context)
            fields = record.kind.fields if isinstance(record.kind, Record) else {}
            if field not in fields or not isinstance(record.node, Reference):
                raise BadValueError(f"{head} has no {quoted(field)}.", suggestion(field, fields))
            return _joined(Field(record.node, field), fields[field][0], [record])
        if self._left_to_edition and not (
            is_step or text in self.vocabulary.inputs or text == "pi"
        ):
            return self._undefined(text)
        definition = self.lookup(text, context.local)
        if definition.role in ("table", "formula"):
            raise BadValueError(f"{text} is a {definition.role}.", f"Call it, as {text}(...).")
        linked = _referring(definition, context.owner)
        offered = self.vocabulary.inputs.get(text) if definition.role == "input" else None
        for name in offered.parameters if offered else ():
            # So that a verdict shows the parameter's evidence, and says if a design overrides it.
            if name in self.merged_entries.names:
                linked = linked._replace(node=Applied(self.lookup(name, {}), linked.node))
        return linked

    @property
    def _left_to_edition(self) -> bool:
        """An office's own edition may be older than a name that the shared rules now ask of it."""
        return self._in_built_in and not self.ruleset.built_in

    def _undefined(self, name: str) -> Linked:
        reason = f"The rule set {self.ruleset.id} does not define {quoted(name)}"
        return Linked(Call("unchecked", (Constant(reason),)), ANYTHING)

    def _call(self, name: str, parts: list[Linked], context: Context) -> Linked:
        nodes = tuple(part.node for part in parts)
        merged = self.entry(name)
        if name in FUNCTIONS and (self._in_built_in or not merged or merged.section not in _CALLED):
            kind = dimensions.of_call(name, [part.kind for part in parts])
            return _joined(Call(name, nodes), kind, parts)
        match name, nodes:
            case "given", (_,):
                return _joined(Call(name, nodes), TRUTH, parts)
            case "unchecked", (Constant(str()),):
                return Linked(Call(name, nodes), ANYTHING)
            case "passes" | "utilisation", (Constant(str(rule)),) if name == "passes" or not merged:
                apart = self.merged_entries.kept_apart.get(rule) if self._in_built_in else None
                return _referring(
                    self.outcome_of(name, apart.name if apart else rule), context.owner
                )
            case "given" | "unchecked" | "passes", _:
                what = "one value" if name == "given" else "one text in quotes"
                raise BadValueError(f"{name}() takes {what}.", "Correct the call.")
        if merged is None or merged.section not in _CALLED:
            if name == "utilisation":
                raise BadValueError(f"{name}() takes one text in quotes.", "Correct the call.")
            if self._left_to_edition and merged is None:
                return self._undefined(name)
            known = [
                key for key, other in self.merged_entries.names.items() if other.section in _CALLED
            ]
            remedy = suggestion(name, [*known, *FUNCTIONS, "given", "default", "passes"])
            raise BadValueError(f"There is no function, formula or table {quoted(name)}.", remedy)
        return self._apply(merged, parts, context.owner)

    def _apply(self, merged: MergedEntry, parts: list[Linked], owner: Definition) -> Linked:
        definition = self.define(merged, {})
        if merged.section == "tables":
            dimensions.check_count(merged.name, len(parts), 1)
            dimensions.require(parts[0].kind, key_kind(merged.spec), f"The key of {merged.name}()")
            return _joined(Lookup(self._tables[definition], parts[0].node), definition.kind, parts)
        dimensions.check_count(merged.name, len(parts), len(merged.spec.of))
        arguments = dict(zip(merged.spec.of, parts, strict=True))
        with self.entering(merged), self.reporting(merged.origin_of("expression")):
            tree = parse_value(definition.text)
            body = self._link_value(tree, definition.text, Context(owner, {}, arguments))
            if definition.unit:
                dimensions.require(body.kind, parse_unit(definition.unit).dimension, "The value")
        return _joined(Applied(definition, body.node), body.kind, [body])


@contextmanager
def _within(index: int, branch: Branch, condition: bool = False) -> Iterator[None]:
    try:
        yield
    except BadValueError as fault:
        raise BadValueError(fault.cause, fault.remedy, key_of(index, branch, condition)) from None


def _joined(node: Node, kind: Kind, parts: list[Linked]) -> Linked:
    size, depth = 1, 0
    for part in parts:
        size, depth = size + part.size, max(depth, part.depth)
    return Linked(node, kind, size, depth + 1)


def _referring(definition: Definition, owner: Definition) -> Linked:
    owner.uses_load |= definition.uses_load
    owner.uses_items |= definition.uses_items
    return Linked(Reference(definition), definition.kind, 1, definition.depth + 1)


def _too_large() -> BadValueError:
    return BadValueError("The formula is too large, or its steps too many.", "Simplify it.")


def _pi() -> Definition:
    definition = Definition(
        "pi", "constant", "Ratio of a circle's circumference to its diameter", RATIO
    )
    definition.run = lambda scope: math.pi
    return definition
