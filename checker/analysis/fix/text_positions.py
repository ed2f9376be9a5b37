"""Where each value stands in a design file's text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml
from yaml import events

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# The parser refuses these, which a design may hold in a name. Their length is kept.
_SURROGATES = re.compile(r"\\u[dD][89a-fA-F]\w\w|[\ud800-\udfff]")


@dataclass
class TextSpan:
    """The place of one value in a YAML text.

    `kind` is scalar, alias, list or mapping. `anchor` is the one that it sets, or refers to.
    """

    kind: str
    start: int
    end: int
    column: int
    anchor: str | None
    # The quote of a scalar; for a list or mapping, "flow" if it is in brackets.
    style: str = ""
    text: str = ""
    items: list["TextSpan"] = field(default_factory=list)
    keys: list["TextSpan"] = field(default_factory=list)


def spans_of(text: str) -> TextSpan:
    """Of a text that has already been read as a design."""
    stream = iter(_LOADER(_SURROGATES.sub(lambda found: "_" * len(found[0]), text)).get_event, None)
    first = next(event for event in stream if isinstance(event, events.MappingStartEvent))
    return _span(first, stream, text)


def _span(event: Any, stream: Iterator[Any], text: str) -> TextSpan:
    start, end = event.start_mark, event.end_mark.index
    span = TextSpan("alias", start.index, end, start.column, event.anchor)
    if isinstance(event, events.ScalarEvent):
        span.kind, span.style, span.text = "scalar", event.style or "", event.value
        # A block of text ends with the blank lines after it.
        span.end = span.start + len(text[span.start : end].rstrip())
    elif isinstance(event, events.CollectionStartEvent):
        span.kind = "mapping" if isinstance(event, events.MappingStartEvent) else "list"
        span.style = "flow" if event.flow_style else ""
        while not isinstance(inner := next(stream), events.CollectionEndEvent):
            if span.kind == "list":
                span.items.append(_span(inner, stream, text))
            else:
                _add(span, _span(inner, stream, text), _span(next(stream), stream, text))
        closing: Any = inner
        span.end = closing.end_mark.index if span.style else span.items[-1].end
    return span


def _add(mapping: TextSpan, key: TextSpan, value: TextSpan) -> None:
    last = mapping.items[-1] if mapping.items else None
    if last and value.start == value.end and key.start == last.end + 1 and key.text[:1].isdigit():
        # Inside braces, YAML cuts 1,200 mm at its comma, and the reader joins it again.
        last.end = key.end
    else:
        mapping.keys.append(key)
        mapping.items.append(value)
