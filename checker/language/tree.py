"""The one tree of an expression. It is what is checked, evaluated and printed."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from checker.units import Dimension

TRUTH = "yes or no"
TEXT = "text"
# A bare 0 suits any dimension, and `unchecked(...)` any kind at all.
ZERO = "zero"
ANYTHING = "anything"
POINTS = "a list of positions"
LENGTHS = "a list of lengths"
FORCES = "a list of forces"


class Record(NamedTuple):
    """The kind of a solver's result: each field with its dimension and label."""

    name: str
    fields: Mapping[str, tuple[Dimension, str]]


# Other strings name values that only a function can use, such as a list of points.
Kind: TypeAlias = Dimension | Record | str

EVIDENCE = ("text", "secondary", "unconfirmed")


class Citation(NamedTuple):
    """The source of a figure, with its basis and the strength of its evidence."""

    clause: str
    basis: str
    evidence: str


class Missing(NamedTuple):
    """A value that cannot be known: inputs are absent, or the method does not reach the case."""

    inputs: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()


class Definition:
    """Anything with a name: an input, parameter, step, table or formula."""

    def __init__(self, name: str, role: str, label: str, kind: Kind = ANYTHING) -> None:
        self.name = name
        self.role = role
        self.label = label
        self.kind = kind
        self.symbol = name
        self.unit = ""
        self.citation: Citation | None = None
        # The expression as its author wrote it, and as linked.
        self.text = ""
        self.tree: Node | None = None
        self.depth = 0
        self.uses_load = False
        # The repeated things (tier, anchor, ...) on which the value depends.
        self.uses_items: frozenset[str] = frozenset()
        # The designer's own figure, in place of the code's.
        self.stated = False
        self.notes: tuple[Remark, ...] = ()
        # Non-zero where a verdict must say that it rests on this definition.
        self.bit = 0
        self.run: Callable[[Any], Any] | None = None

    def __repr__(self) -> str:
        return f"<{self.role} {self.name}>"


class Constant(NamedTuple):
    """A number, text or truth value that is written in an expression."""

    value: float | str | bool
    unit: str = ""


class Name(NamedTuple):
    """A name as parsed. Linking turns it into a `Reference`."""

    text: str


class Reference(NamedTuple):
    """A name, linked to its definition."""

    definition: Definition


class Field(NamedTuple):
    """One field of a solver's result."""

    record: Reference
    name: str


class Operation(NamedTuple):
    """Arithmetic (+ - * / ^ neg), a comparison, or `and`, `or`, `not`."""

    operator: str
    operands: tuple["Node", ...]


class Choice(NamedTuple):
    """An expression of the form `a if condition else b`."""

    condition: "Node"
    if_true: "Node"
    if_false: "Node"


class Call(NamedTuple):
    """A call of a built-in function."""

    function: str
    arguments: tuple["Node", ...]


class Table(NamedTuple):
    """Rows in rising order of key. `doubtful` keys rest on the weaker source of `doubt`."""

    definition: Definition
    lookup: str
    rows: Mapping[float | str, float]
    key_unit: str
    doubtful: frozenset[float | str]
    doubt: Definition | None


class Lookup(NamedTuple):
    """A value that is read from a table."""

    table: Table
    key: "Node"


class Applied(NamedTuple):
    """A named formula, with the caller's arguments written into its body."""

    formula: Definition
    body: "Node"


Node: TypeAlias = Constant | Name | Reference | Field | Operation | Choice | Call | Lookup | Applied

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Operation():
            return node.operands
        case Call():
            return node.arguments
        case Choice():
            return tuple(node)
        case Field():
            return (node.record,)
        case Lookup():
            return (node.key,)
        case Applied():
            return (node.body,)
    return ()


def indices_of(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest


def describe(kind: Kind) -> str:
    if isinstance(kind, Dimension):
        return kind.describe()
    return kind.name if isinstance(kind, Record) else kind


class Remark(NamedTuple):
    """Words that a verdict adds where the condition holds, perhaps ending with a figure."""

    condition: Definition
    words: str
    figure: Definition | None
