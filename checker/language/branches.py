"""The list form of an expression: several branches, of which the first that applies is taken."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.language.parse import parse
from checker.language.tree import Choice, Node
from checker.problems import BadValueError

MOST_BRANCHES = 30


class Branch(NamedTuple):
    """One branch, as text. The last has no condition."""

    when: str | None
    then: str
    label: str | None = None


class BranchList(str):
    """A list of branches. As text, it is the chain `x if c else y` that means the same."""

    branches: tuple[Branch, ...]

    @classmethod
    def of(cls, branches: Sequence[Branch]) -> "BranchList":
        chain = cls(
            " else ".join(
                _enclosed(then) + (f" if {_enclosed(when)}" if when else "")
                for when, then, _ in branches
            )
        )
        chain.branches = tuple(branches)
        return chain


def _enclosed(text: str) -> str:
    return f"({text})" if "if" in text.split() else text


def branches_of(text: str) -> tuple[Branch, ...]:
    return text.branches if isinstance(text, BranchList) else ()


def key_of(index: int, branch: Branch, condition: bool = False) -> tuple[int, str]:
    """Where a branch's value, or its condition, stands in the list."""
    return index, "when" if condition else "then" if branch.when else "otherwise"


def parse_value(text: str) -> Node:
    """The tree of an expression or of a list of branches. A fault says which branch it is in."""
    if not isinstance(text, BranchList):
        return parse(text)
    *others, (last, branch) = enumerate(text.branches)
    tree = _parse_at(branch.then, key_of(last, branch))
    for index, branch in reversed(others):
        condition = _parse_at(str(branch.when), key_of(index, branch, condition=True))
        tree = Choice(condition, _parse_at(branch.then, key_of(index, branch)), tree)
    return tree


def _parse_at(text: str, key: tuple[int, str]) -> Node:
    try:
        return parse(text)
    except BadValueError as fault:
        raise BadValueError(fault.cause, fault.remedy, key) from None


def split(tree: Node, count: int) -> list[tuple[Node | None, Node]]:
    """The condition and value of each branch, from the tree of a list of `count` branches."""
    parts: list[tuple[Node | None, Node]] = []
    for _ in range(count - 1):
        assert isinstance(tree, Choice)
        parts.append((tree.condition, tree.if_true))
        tree = tree.if_false
    return [*parts, (None, tree)]
