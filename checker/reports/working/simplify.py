"""Takes out of a working what nobody would write: renaming steps, zero terms and factors of one.

No value changes. A step that drops out hands its reasons and sources to the line that uses it.
"""

from collections.abc import Hashable
from itertools import filterfalse

from checker.language.tree import Call, Constant, Node, Operation, Reference
from checker.reports.working.steps import Fact, Relation, WorkedStep, value_of, worked
from checker.reports.working.symbols import is_symbol

_ZERO, _ONE = Constant(0.0), Constant(1.0)


class Simplifier:
    """Rewrites the steps of one element, each once."""

    def __init__(self) -> None:
        self._standing_for: dict[WorkedStep, WorkedStep] = {}
        self._givens: dict[Hashable, WorkedStep] = {}
        self._lines: dict[Hashable, WorkedStep] = {}

    def step(self, step: WorkedStep, user: WorkedStep) -> WorkedStep:
        """The step that is printed for this one: itself, unless it only renames another."""
        if step not in self._standing_for:
            self._standing_for[step] = step
            self._rewrite(step)
            self._standing_for[step] = self._renamed(step)
        target = self._standing_for[step]
        if target is not step:
            user.needs += step.needs
            user.facts += step.facts
            # A source that stood on a given value is of that value, wherever it is used.
            (target if target.role == "given" else user).sources += step.sources
            step.facts, step.sources = [], []
        return target

    def _rewrite(self, step: WorkedStep) -> None:
        facts, needs, step.facts, step.needs = step.facts, step.needs, [], []
        own = [self._fact(fact, step) for fact in facts]
        # What a rule asks, or a balance shows, is stated however evident it is.
        asked = {"check": len(own), "balance": len(own), "comparison": 1}.get(step.role, 0)
        step.facts = [*own[:asked], *filterfalse(_is_evident, own[asked:]), *step.facts]
        if (tree := step.tree) is not None:
            step.tree = self._tree(tree, step)
            if step.tree in (_ZERO, _ONE) and not isinstance(tree, Constant):
                # It is made of what is left out, so the choice of formula makes no difference.
                step.facts, step.origin = [], ""
        step.facts[asked:] = _tightest(step.facts[asked:])
        for need in needs:
            # What a solver's own lines hand on has no place on its heading.
            user = WorkedStep("", "", None, "")
            target = self.step(need, user)
            step.needs += user.needs + ([] if _is_left_out(target) else [target])

    def _renamed(self, step: WorkedStep) -> WorkedStep:
        if step.role == "given" and not step.stated:
            return self._givens.setdefault((step.symbol, step.label, step.value), step)
        match step.tree:
            case Reference(WorkedStep() as target) if step.role == "line":
                if not is_symbol(target.symbol) and step.symbol:
                    target.symbol = step.symbol
                target.stated |= step.stated
                return target
        return self._first_alike(step)

    def _first_alike(self, step: WorkedStep) -> WorkedStep:
        """A line that another part or load would only repeat, word for word, is printed once."""
        if step.role != "line" or not step.symbol or not step.operands():
            return step
        notes = step.origin, step.stated, *step.facts, *step.sources, *step.needs
        first = self._lines.setdefault((step.symbol, step.label, step.tree, notes), step)
        if first is not step:
            step.facts, step.sources, step.needs = [], [], []
        return first

    def _fact(self, fact: Fact, user: WorkedStep) -> Fact:
        if isinstance(fact, WorkedStep):
            return self.step(fact, user)
        if not isinstance(fact, Relation):
            return fact
        left, right = self.step(fact.left, user), self.step(fact.right, user)
        for side in (left, right):
            if not side.label:
                user.needs += side.needs
                user.facts += side.facts
                user.sources += side.sources
        if right.role == "line" and _is_plain(right, 1.0):
            right = worked("", "", _ONE, "")
        return Relation(left, fact.sign, right)

    def _tree(self, node: Node, user: WorkedStep) -> Node:
        match node:
            case Reference(WorkedStep() as named):
                step = self.step(named, user)
                return Constant(step.value) if _is_left_out(step) else Reference(step)
            case Operation(operator, operands):
                parts = [self._tree(each, user) for each in operands]
                return _operation(operator, parts, user)
            case Call("power", (base, exponent)):
                return self._tree(Operation("^", (base, exponent)), user)
            case Call(name, arguments):
                return _call(name, [self._tree(each, user) for each in arguments])
        return node


def _is_plain(step: WorkedStep, value: float) -> bool:
    """Whether the step has this value, and no figures went into it."""
    if not isinstance(step.value, float) or step.value != value or step.stated:
        return False
    return not (step.operands() or _has_figures(step) or (value and step.origin))


def _is_left_out(step: WorkedStep) -> bool:
    return _is_plain(step, 0.0) or (step.role != "given" and _is_plain(step, 1.0))


def _tightest(facts: list[Fact]) -> list[Fact]:
    """Of several bounds on one value, as a ladder of choices gives, the nearest on each side."""

    def bound(fact: Relation) -> Hashable:
        return fact.left if fact.left.label else fact.left.tree, fact.sign[0]

    relations = [fact for fact in facts if isinstance(fact, Relation)]
    figures = [each for each in relations if not each.right.label and not each.right.operands()]
    figures.sort(key=lambda each: -abs(each.left.value - each.right.value))
    nearest = list({bound(each): each for each in figures}.values())
    kept = [fact for fact in facts if fact not in figures or fact in nearest]
    for met in (each for each in nearest if each.left.value == each.right.value):
        # A value that stands on one of its two bounds is simply that value.
        if others := [each for each in nearest if each.left is met.left and each is not met]:
            equal = met._replace(sign="==")
            kept = [equal if fact is met else fact for fact in kept if fact not in others]
    return kept


def _has_figures(step: WorkedStep) -> bool:
    conditions = (fact for fact in step.facts if isinstance(fact, WorkedStep))
    return bool(step.relations()) or any(map(_has_figures, conditions))


def _is_evident(fact: Fact) -> bool:
    """A comparison that the values themselves show: a value's sign, or a thing against itself."""
    if not isinstance(fact, Relation):
        return False
    left, sign, right = fact
    if left is right or not any(side.label or side.operands() for side in (left, right)):
        return True
    left_out = any(_is_plain(side, 0.0) for side in (left, right))
    return left_out or all(map(_is_left_out, (left, right))) or _is_count(left, sign, right)


def _is_count(left: WorkedStep, sign: str, right: WorkedStep) -> bool:
    """A number of things that the design gives, set against one, two, or what it is not."""
    figure = not right.label and not right.operands()
    small = figure and (right.value in (1.0, 2.0) or sign == "!=")
    return small and left.role == "given" and not left.unit and left.value.is_integer()


def _equals(node: Node, value: float) -> bool:
    return isinstance(node, Constant) and node.value == value


def _is_nothing(term: Node, user: WorkedStep) -> bool:
    """A term that is zero for a reason leaves its line behind, so that the reason is seen."""
    match term:
        case Reference(WorkedStep(value=0.0) as step):
            user.needs.append(step)
            return True
    return _equals(term, 0.0)


def _negated(node: Node) -> Node:
    match node:
        case Constant(0.0):
            return node
        case Operation("neg", (inner,)):
            return inner
    return Operation("neg", (node,))


def _operation(operator: str, parts: list[Node], user: WorkedStep) -> Node:
    if operator == "neg":
        return _negated(parts[0])
    left, right = parts
    if operator in ("+", "-"):
        if _is_nothing(right, user):
            return left
        if _is_nothing(left, user):
            return right if operator == "+" else _negated(right)
        if operator == "-" and _equals(left, 2.0) and _equals(right, 1.0):
            return _ONE
        if isinstance(right, Operation) and right.operator == "neg":
            return Operation("-" if operator == "+" else "+", (left, right.operands[0]))
    elif operator in ("*", "/", "^"):
        if _equals(right, 1.0):
            return left
        if operator == "*" and _equals(left, 1.0):
            return right
        if operator == "*" and (power := _power_of(left, right)):
            return power
        if operator == "^" and (_equals(left, 1.0) or value_of(right) == 0):
            return _ONE
        if _is_nothing(left, user) or (operator == "*" and _is_nothing(right, user)):
            return _ZERO
    return Operation(operator, (left, right))


def _power_of(left: Node, right: Node) -> Node | None:
    """A value times itself, or times its own square."""
    if isinstance(left, Reference):
        for exponent, factor in ((2.0, left), (3.0, Operation("^", (left, Constant(2.0))))):
            if right == factor:
                return Operation("^", (left, Constant(exponent)))
    return None


def _call(name: str, arguments: list[Node]) -> Node:
    match name, arguments:
        case "abs", [value] if value_of(value) >= 0:
            return value
        case "abs", [Operation("neg", (value,))]:
            return _call(name, [value])
        case "sqrt", [Operation("^", (value, Constant(2.0)))]:
            return _call("abs", [value])
        case "sqrt", [Constant(0.0 | 1.0) as value]:
            return value
        case "max", [Operation("neg", (Reference(),)) as value, Constant(0.0)] if (
            value_of(value) < 0
        ):
            return _ZERO
        case "min" | "max", _:
            result = value_of(Call(name, tuple(arguments)))
            # A floor of zero that is not reached is left out.
            kept = [each for each in dict.fromkeys(arguments) if not (result and _equals(each, 0))]
            if all(isinstance(each, Constant) for each in kept):
                return next(each for each in kept if _equals(each, result))
            return Call(name, tuple(kept)) if kept[1:] else kept[0]
    return Call(name, tuple(arguments))
