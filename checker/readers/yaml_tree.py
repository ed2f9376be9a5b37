"""Reads YAML or JSON as plain data, with the line of every value.

Scalars stay as the text that was typed, since YAML's own typing reads 8.10 as 8.1, 010 as 8 and
`no` as false. The models decide what each text means.
"""

import re
import sys
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

import yaml
from yaml import events

from checker.problems import InputError, Location, Problem, quoted

LARGEST_FILE = 20 << 20
DEEPEST_NESTING = 30
MOST_VALUES = 2_000_000

KeyPath = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_BLANKS = frozenset(("", "~", "null", "Null", "NULL"))
_SURROGATE_PAIR = r"(?<!\\)\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w"
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_SYNTAX_REMEDY = "Check the indentation (spaces, not tabs), brackets, quotes and colons."


class DictWithLines(dict[str, Any]):
    """A mapping that knows the line of each key."""

    __slots__ = ("lines",)
    lines: dict[str, int]


class ListWithLines(list[Any]):
    """A list that knows the line of each item."""

    __slots__ = ("lines",)
    lines: list[int]


_WITH_LINES = DictWithLines | ListWithLines | None


class Document(NamedTuple):
    """A file's plain data, with the location of every value.

    `problems` are faults, such as a repeated key, that leave the rest readable.
    """

    file: str
    data: Any
    problems: tuple[tuple[KeyPath, Problem], ...] = ()
    # Where the data did not come from YAML: the place of each value.
    places: Mapping[KeyPath, Location] | None = None
    # Where the data was rewritten from another document's: what finds each value there.
    place_of: Callable[[KeyPath], Location] | None = None

    def locate(self, path: KeyPath) -> Location:
        """The place of the value, or else of the nearest thing that holds it."""
        if self.place_of:
            return self.place_of(path)
        if self.places is not None:
            known = (path[:end] for end in range(len(path), -1, -1))
            return next((self.places[p] for p in known if p in self.places), Location(self.file))
        node, line = self.data, 1
        for step in path:
            if type(node) is DictWithLines and step not in node:
                break
            try:
                node, line = node[step], node.lines[step]
            except (LookupError, TypeError, AttributeError):
                break
        numbered = isinstance(self.data, _WITH_LINES)
        return Location(self.file, line if numbered else None)


def read_yaml(text: str, file: str) -> Document:
    def refusal(line: int, cause: str, remedy: str) -> InputError:
        return InputError(Problem(Location(file, line), cause, remedy))

    if control := _CONTROL.search(text):
        raise refusal(
            text.count("\n", 0, control.start()) + 1,
            f"The file holds a control character (U+{ord(control[0]):04X}), or is not text.",
            "Remove it, and save the file as UTF-8 text.",
        )
    if text.lstrip().startswith("{"):
        import json

        # JSON writes one emoji as two escapes, which YAML refuses.
        text = re.sub(_SURROGATE_PAIR, lambda pair: json.loads(f'"{pair[0]}"'), text)
    try:
        return _DocumentBuilder(text, file).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        start = error.context_mark.line + 1 if error.context_mark else line
        within = f" {error.context} from line {start}" if start != line else ""
        cause = f"The file is not valid YAML or JSON: {error.problem}{within}."
        lines = text.split("\n")
        line = min(line, len(lines))
        raise refusal(
            line, cause, _remedy_for(lines[max(min(start, line) - 2, 0) : line])
        ) from None
    except (yaml.YAMLError, ValueError):
        raise refusal(1, "The file is not valid YAML or JSON.", _SYNTAX_REMEDY) from None


def _remedy_for(lines: list[str]) -> str:
    """Pasting from a word processor, a chat or a web page brings these."""
    if any("\xa0" in line for line in lines):
        return "Replace the non-breaking spaces with ordinary ones."
    if re.match(r" *\t", lines[-1]):
        return "Indent with spaces, not tabs."
    return "Remove the ``` lines." if lines[-1].startswith("```") else _SYNTAX_REMEDY


class _DocumentBuilder:
    """Builds a document from the YAML parser's events, applying limits before aliases expand."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.events: Iterator[Any] = yaml.parse(text, _LOADER)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0
        self.problems: list[tuple[KeyPath, Problem]] = []

    def document(self) -> Document:
        data = None
        for event in self.events:
            if isinstance(event, events.DocumentStartEvent):
                value = self.value(next(self.events), ())
                if data is not None and value is not None:
                    raise self.refusal(
                        event, "A second document starts here.", "Put each in a file of its own."
                    )
                data = data if value is None else value
        return Document(self.file, data, tuple(self.problems))

    def refusal(self, event: Any, cause: str, remedy: str) -> InputError:
        return InputError(Problem(Location(self.file, event.start_mark.line + 1), cause, remedy))

    def value(self, event: Any, path: KeyPath) -> Any:
        before = self.count
        self.count += 1
        kind = type(event)
        result: Any
        if kind is events.AliasEvent:
            if event.anchor not in self.anchors:
                cause = f"The alias {quoted('*' + event.anchor)} has no complete anchor above it."
                raise self.refusal(event, cause, "Define it first, or put the text in quotes.")
            result, size = self.anchors[event.anchor]
            self.count += size
        elif event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self.refusal(event, f"The tag {quoted(event.tag)} is not read.", "Remove it.")
        elif kind is events.ScalarEvent:
            # A large design repeats its keys and values, and one copy of each is enough.
            result = None if event.value in _BLANKS and not event.style else sys.intern(event.value)
        elif len(path) >= DEEPEST_NESTING:
            raise self.refusal(event, f"Nesting passes {DEEPEST_NESTING} levels.", "Flatten it.")
        elif kind is events.MappingStartEvent:
            result = self.mapping(path, bool(event.flow_style))
        else:
            result = self.sequence(path)
        if self.count > MOST_VALUES:
            cause = f"The file holds over {MOST_VALUES:,} values, counting aliases in full."
            raise self.refusal(event, cause, "Split it, or remove the aliases.")
        if event.anchor and kind is not events.AliasEvent:
            self.anchors[event.anchor] = (result, self.count - before)
        return result

    def sequence(self, path: KeyPath) -> ListWithLines:
        items = ListWithLines()
        items.lines = []
        while type(event := next(self.events)) is not events.SequenceEndEvent:
            items.lines.append(event.start_mark.line + 1)
            items.append(self.value(event, (*path, len(items))))
        return items

    def mapping(self, path: KeyPath, inline: bool) -> DictWithLines:
        entries = DictWithLines()
        entries.lines = {}
        lines = entries.lines
        last_key, last_end = "", -2
        while type(key_event := next(self.events)) is not events.MappingEndEvent:
            if not hasattr(key_event, "value"):
                raise self.refusal(key_event, "A key must be a plain word.", _SYNTAX_REMEDY)
            key, start = sys.intern(key_event.value), key_event.start_mark
            event = next(self.events)
            value = self.value(event, (*path, key))
            if value is None and start.index == last_end + 1 and key[:1].isdigit():
                # Inside braces, YAML cuts 15,00,000 N at its commas.
                entries[last_key] += "," + key
                last_end = key_event.end_mark.index
                continue
            if key in entries:
                cause = f"The key {quoted(key)} is repeated; the first is on line {lines[key]}."
                problem = Problem(Location(self.file, start.line + 1), cause, "Keep one of them.")
                self.problems.append(((*path, key), problem))
                last_end = -2
                continue
            entries[key], lines[key] = value, start.line + 1
            joinable = inline and type(event) is events.ScalarEvent and value and not event.style
            last_key, last_end = key, event.end_mark.index if joinable else -2
        if "<<" in entries:
            _merge(entries)
        return entries


def _merge(entries: DictWithLines) -> None:
    """YAML's `<<: *other`. Anything else under `<<` stays, to be reported as an unknown key."""
    sources = entries["<<"] if isinstance(entries["<<"], list) else [entries["<<"]]
    if all(isinstance(source, DictWithLines) for source in sources):
        del entries["<<"]
        for source in sources:
            for key, value in source.items():
                entries.setdefault(key, value)
                entries.lines.setdefault(key, source.lines[key])
