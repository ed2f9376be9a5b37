"""A report as blocks of content. The HTML and PDF templates only lay these out.

Every string is plain text. Whatever is `quiet` needs no attention, and a filter may hide it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, is_dataclass
from typing import Any, NamedTuple, TypeAlias

from checker.printable import printable
from checker.reports.paths import from_folder


class Math(NamedTuple):
    """A token with `text`, or a layout of `parts`.

    Tokens: number, letter, word, sign, bracket, unit, gap. Layouts: row, fraction, root, power,
    index, stack, and fence, whose text is its two brackets.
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
    """A chain of terms, joined by equals signs."""

    terms: tuple[EquationTerm, ...]


@dataclass(frozen=True)
class Span:
    """Text in one style.

    `style` is strong, muted, key, alert or aside; or line or note, which start a new line.
    """

    style: str
    parts: "Text"


@dataclass(frozen=True)
class Link:
    """Words that lead to an anchor."""

    text: str
    target: str


@dataclass(frozen=True)
class PageNumber:
    """The page on which an anchor falls. It is empty in a format that has no pages."""

    target: str


@dataclass(frozen=True)
class Badge:
    """A status, shown by a sign and a word as well as by its colour."""

    status: str
    sign: str
    text: str


@dataclass(frozen=True)
class Bar:
    """A utilisation as a bar. `filled` and `limit` are shares of the bar's length."""

    status: str
    text: str
    filled: float
    limit: float


Inline: TypeAlias = str | Equation | Span | Link | PageNumber | Badge | Bar
Text: TypeAlias = Sequence[Inline]


def span(style: str, *parts: Inline) -> Span:
    return Span(style, parts)


def joined(texts: Iterable[Text], between: str) -> list[Inline]:
    return [part for text in texts for part in (between, *text)][1:]


@dataclass(frozen=True)
class Heading:
    """A heading, from level 1 for the report's title to level 4 for a check."""

    level: int
    text: str
    # What stands at its right, such as a result.
    aside: Text = ()


@dataclass(frozen=True)
class Paragraph:
    """A run of text, which may stand in a box."""

    text: Text
    # small, or a status for a boxed statement.
    style: str = ""


@dataclass(frozen=True)
class Bullets:
    """A list of short items."""

    items: Sequence[Text]
    # `columns` sets short items side by side, and `references` does so with no bullets.
    style: str = ""


@dataclass(frozen=True)
class TableOfContents:
    """The report's headings. One that stands under another is marked as inner."""

    entries: Sequence[tuple[Link, bool]]


@dataclass(frozen=True)
class TableColumn:
    """A column's title, and its share of the table's width."""

    title: str
    share: float = 1.0
    numeric: bool = False


@dataclass(frozen=True)
class TableRow:
    """The text of each cell in one row."""

    cells: Sequence[Text]
    quiet: bool = False


@dataclass(frozen=True)
class ReportTable:
    """Rows of text under columns.

    `style` is list or signatures, which have a heading row, or else facts or working. A list may
    also be tight.
    """

    columns: Sequence[TableColumn]
    rows: Sequence[TableRow]
    style: str = "list"


@dataclass(frozen=True)
class Figure:
    """A drawing, with its width in px."""

    svg: str
    width: float
    caption: str


@dataclass(frozen=True)
class Figures:
    """Drawings side by side, at one scale."""

    figures: Sequence[Figure]
    # Their size on paper, as a share of their size on a screen.
    scale: float = 0.75


@dataclass(frozen=True)
class ReportSection:
    """Blocks that belong together.

    `style` is page, which starts a new one; sheet, which also fits on one; check; or nothing.
    """

    blocks: Sequence["Block"]
    style: str = ""
    anchor: str = ""
    quiet: bool = False


Block: TypeAlias = (
    Heading | Paragraph | Bullets | TableOfContents | ReportTable | Figures | ReportSection
)


@dataclass(frozen=True)
class PageHeader:
    """The title block. Each row has its fields' names and values. `logo` is SVG, or empty."""

    rows: Sequence[Sequence[tuple[str, str]]] = ()
    logo: str = ""


@dataclass(frozen=True)
class Report:
    """A whole report, ready to be laid out.

    The sections of `body` are made one at a time, as a long report would not fit in memory.
    Each starts with one heading of level 2. Paths are printed from `folder`.
    """

    title: str
    footer: str
    header: PageHeader
    front: Sequence[Block]
    body: Iterable[ReportSection]
    folder: str = ""


def plain(content: Any, folder: str = "") -> Any:
    """As JSON's types, for a template. Each block says what `kind` it is."""
    if isinstance(content, str):
        return printable(from_folder(content, folder))
    if isinstance(content, Math):
        return [content.tag, printable(content.text), list(map(plain, content.parts))]
    if is_dataclass(content):
        fields = {name: plain(value, folder) for name, value in vars(content).items()}
        return {"kind": type(content).__name__, **fields}
    if isinstance(content, list | tuple):
        return [plain(each, folder) for each in content]
    return content
