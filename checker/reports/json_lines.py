"""Encodes many verdicts as JSON. What a rule's records have in common is encoded only once."""

import json
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from json.encoder import encode_basestring_ascii
from math import isfinite
from operator import itemgetter
from typing import Any

from checker.engine.results import Verdict

encode = json.JSONEncoder(allow_nan=False).encode

_FIGURES = ("demand", "capacity", "utilisation")
# The keys whose values differ from one element to the next. A record has them in this order.
_OWN = ("element", "load", *_FIGURES, "message", "line", "cell", "support")
_APART = (*_OWN, "location", "notes", "trace")
_SHARED = itemgetter(*(at for at, name in enumerate(Verdict._fields) if name not in _APART))
# Marks the place of such a value. JSON text never holds it unescaped.
_GAP = "\0"


def verdict_lines(
    verdicts: Iterable[Verdict], record_of: Callable[[Verdict], Mapping[str, Any]]
) -> list[str]:
    """The same as encoding each verdict's record."""
    patterns: dict[object, list[Any]] = {}
    name, lines = cache(encode), []
    for each in verdicts:
        file, line, sheet, cell = each.location
        shared = _SHARED(each), file, sheet, not cell, each.support is None
        if (pieces := patterns.get(shared)) is None:
            pieces = patterns[shared] = _pieces(record_of(each))
        own = [
            name(each.element),
            name(each.load),
            _number(each.demand),
            _number(each.capacity),
            _number(each.utilisation),
            encode_basestring_ascii(each.message),
            name(line),
        ]
        if cell:
            own.append(encode_basestring_ascii(cell))
        if each.support is not None:
            own.append(name(each.support))
        pieces[1::2] = own
        lines.append("".join(pieces))
    return lines


def _pieces(record: Mapping[str, Any]) -> list[Any]:
    """The record's text, with every other piece a gap."""
    return [piece for text in _with_gaps(record).split(_GAP) for piece in (_GAP, text)][1:]


def _with_gaps(record: Mapping[str, Any]) -> str:
    def text(key: str, value: Any) -> str:
        return _GAP if key in _OWN else _with_gaps(value) if key == "location" else encode(value)

    return "{" + ", ".join(f'"{key}": {text(key, value)}' for key, value in record.items()) + "}"


def _number(value: float | None) -> str:
    if value is None:
        return "null"
    return repr(value) if type(value) is float and isfinite(value) else encode(value)
