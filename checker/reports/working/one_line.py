"""Folds the steps of a detailing rule into its comparison, so that it takes one line."""

from checker.language.tree import Call, Node, Operation, Reference, children
from checker.reports.working.steps import BranchLabel, Relation, WorkedStep

# A formula of more parts than this is not folded: its own operands are printed as figures.
_MOST_PARTS = 45


def in_one_line(check: WorkedStep) -> WorkedStep:
    """A copy of the check in brief, whose sides rest only on what is printed elsewhere."""
    line = WorkedStep("", check.label, check.value, "", check.role)
    facts = check.facts[:1] if check.role == "comparison" else check.facts
    for fact in facts:
        if isinstance(fact, Relation):
            line.facts.append(Relation(_side(fact.left), fact.sign, _side(fact.right)))
        elif isinstance(fact, WorkedStep):
            line.facts += in_one_line(fact).relations() or [fact.label]
        else:
            line.facts.append(fact)
    sides = (side for each in check.relations()[:1] for side in (each.left, each.right))
    reasons = (fact for side in sides if not side.home for fact in side.facts)
    line.facts += (fact for fact in reasons if isinstance(fact, BranchLabel))
    return line


def _side(side: WorkedStep) -> WorkedStep:
    if side.home or side.role == "given":
        return side
    folded = WorkedStep("", "", side.value, side.unit)
    if side.tree is not None:
        tree = _folded(side.tree)
        folded.tree = tree if _size(tree) <= _MOST_PARTS else _as_figures(side.tree)
    return folded


def _folded(node: Node) -> Node:
    match node:
        case Reference(WorkedStep(home="") as step) if step.tree is not None:
            return _folded(step.tree)
        case Operation(operator, operands):
            return Operation(operator, tuple(map(_folded, operands)))
        case Call(name, arguments):
            return Call(name, tuple(map(_folded, arguments)))
    return _as_figures(node)


def _as_figures(node: Node) -> Node:
    match node:
        case Reference(WorkedStep(home="") as step) if step.role != "given":
            return Reference(WorkedStep("", step.label, step.value, step.unit, "given"))
        case Operation(operator, operands):
            return Operation(operator, tuple(map(_as_figures, operands)))
        case Call(name, arguments):
            return Call(name, tuple(map(_as_figures, arguments)))
    return node


def _size(node: Node) -> int:
    return 1 + sum(map(_size, children(node)))
