"""A report as blocks of content. The HTML and PDF templates only lay these out.

Every string is plain text. Whatever is `quiet` needs no attention, and a filter may hide it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, is_dataclass
from typing import Any, NamedTuple, TypeAlias

from checker.printable import printable


class Math(NamedTuple):
    """A token with `text`, or a layout of `parts`.

    Tokens: number, letter, word, sign, unit, gap. Layouts: row, fraction, root, power, index,
    stack, and fence, whose text is its two brackets.
    """

    tag: str
    text: str = ""
    parts: tuple["Math", ...] = ()


@dataclass(frozen=True)
class EquationTerm:
    """The symbol, formula, substitution or result of an equation. Lines break between `runs`."""

    role: str
    runs: tuple[Math, ...]
    # Below 1 where the widest run would not fit its column.
    size: float = 1.0


@dataclass(frozen=True)
class Equation:
    terms: tuple[EquationTerm, ...]


@dataclass(frozen=True)
class Span:
    """`style` is strong, muted, key or alert; or line or note, which start a line of their own."""

    style: str
    parts: "Text"


@dataclass(frozen=True)
class Link:
    text: str
    target: str


@dataclass(frozen=True)
class Badge:
    status: str
    sign: str
    text: str


@dataclass(frozen=True)
class Bar:
    """`filled` and `limit` are shares of the bar's length."""

    status: str
    text: str
    filled: float
    limit: float


Inline: TypeAlias = str | Equation | Span | Link | Badge | Bar
Text: TypeAlias = Sequence[Inline]


def span(style: str, *parts: Inline) -> Span:
    return Span(style, parts)


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    badge: Badge | None = None


@dataclass(frozen=True)
class Paragraph:
    text: Text
    # small, or a status for a boxed statement.
    style: str = ""


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]


@dataclass(frozen=True)
class Symbols:
    """Each symbol with its value, and what it stands for."""

    items: Sequence[tuple[Equation, Text]]


@dataclass(frozen=True)
class TableColumn:
    title: str
    share: float = 1.0
    numeric: bool = False


@dataclass(frozen=True)
class TableRow:
    cells: Sequence[Text]
    quiet: bool = False


@dataclass(frozen=True)
class ReportTable:
    """`style` is list, which has a heading row, or else facts, working or signatures."""

    columns: Sequence[TableColumn]
    rows: Sequence[TableRow]
    style: str = "list"


@dataclass(frozen=True)
class Figure:
    svg: str
    width: float
    caption: str


@dataclass(frozen=True)
class Figures:
    """Side by side, at one scale."""

    figures: Sequence[Figure]


@dataclass(frozen=True)
class ReportSection:
    """`style` is page, which starts a new one, or check, or nothing."""

    blocks: Sequence["Block"]
    style: str = ""
    anchor: str = ""
    quiet: bool = False


Block: TypeAlias = Heading | Paragraph | Bullets | Symbols | ReportTable | Figures | ReportSection


@dataclass(frozen=True)
class Report:
    title: str
    footer: str
    blocks: Sequence[Block]


def plain(content: Any) -> Any:
    """As JSON's types, for a template. Each block says what `kind` it is."""
    if isinstance(content, str):
        return printable(content)
    if is_dataclass(content):
        fields = {name: plain(value) for name, value in vars(content).items()}
        return {"kind": type(content).__name__, **fields}
    return list(map(plain, content)) if isinstance(content, list | tuple) else content
