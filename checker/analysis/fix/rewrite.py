"""Changes the values in a YAML or JSON text, and leaves every other character as it was."""

import json
import re
from typing import Any

from checker.analysis.fix.text_positions import TextSpan, spans_of

_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d*[1-9])?")
_PLAIN = re.compile(r"(?!(null|Null|NULL)$)-?\w([\w .@/+()-]*[\w)])?")
_LINE_END = re.compile(r"\r\n|\r|\n")


def rewrite(text: str, old: Any, new: Any) -> str:
    """`old` is the data that the text holds, and `new` what it is to hold."""
    editor = _Editor(text)
    editor.match(spans_of(text), old, new)
    pieces, position = [], 0
    for start, end, words in sorted(editor.edits, key=lambda edit: edit[0]):
        pieces += [text[position:start], words]
        position = end
    return "".join([*pieces, text[position:]])


def typed(data: Any) -> Any:
    """Read data, with numbers and flags as such wherever their text comes back unchanged."""
    if isinstance(data, dict):
        return {key: each if key in _NAMES else typed(each) for key, each in data.items()}
    if isinstance(data, list | tuple):
        return [typed(each) for each in data]
    if isinstance(data, str) and _NUMBER.fullmatch(data) and str(json.loads(data)) == data:
        return json.loads(data)
    return {"true": True, "false": False}.get(data, data) if isinstance(data, str) else data


# Keys whose values are names, however much they look like numbers.
_NAMES = frozenset(("id", "name", "grade", "project", "remarks"))


def _is_json(text: str) -> bool:
    try:
        json.loads(text)
    except ValueError:
        return False
    return True


class _Editor:
    """An anchor is changed where it stands. An alias that must now differ is written out."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.json = _is_json(text)
        self.newline = found[0] if (found := _LINE_END.search(text)) else "\n"
        self.edits: list[tuple[int, int, str]] = []
        # What each anchor held, and what it now holds.
        self.anchors: dict[str | None, tuple[Any, Any]] = {}

    def match(self, span: TextSpan, old: Any, new: Any) -> None:
        if span.kind == "alias":
            if self.anchors[span.anchor][1] != new:
                self.edits.append((span.start, span.end, self.inline(new)))
            return
        if span.kind == "mapping" and isinstance(new, dict) and old.keys() <= new.keys():
            self._mapping(span, old, new)
        elif span.kind == "list" and isinstance(new, list):
            self._list(span, old, new)
        elif old != new:
            self._forget(span)
            words = self.inline(new, span.style if span.kind == "scalar" else "")
            self.edits.append(
                (span.start, span.end, f"&{span.anchor} " * bool(span.anchor) + words)
            )
        self.anchors[span.anchor] = old, new

    def _forget(self, span: TextSpan) -> None:
        """Anchors inside a value that is replaced go with it."""
        for inner in span.items:
            self._forget(inner)
            if inner.kind != "alias":
                self.anchors[inner.anchor] = None, None

    def _mapping(self, span: TextSpan, old: dict[str, Any], new: dict[str, Any]) -> None:
        present: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for key, value in zip(span.keys, span.items, strict=True):
            if key.text == "<<" and "<<" not in old:
                for source in value.items if value.kind == "list" else [value]:
                    merged = self._merged(source) | merged
            elif key.text in old and key.text not in present:
                self.match(value, old[key.text], new[key.text])
                present[key.text] = new[key.text]
        for name, value in new.items():
            needed = merged[name] != value if name in merged else name not in old
            if needed and name not in present:
                label = json.dumps(name) if self.json else name
                self._append(span, f"{label}: {self.inline(value)}", span.keys[0].column)

    def _merged(self, source: TextSpan) -> dict[str, Any]:
        """What `<<` brings in from an anchor, or from a mapping written in place."""
        if source.kind == "alias":
            return dict(self.anchors[source.anchor][1])
        held = self._held(source)
        self.match(source, held, held)
        return dict(held)

    def _held(self, span: TextSpan) -> Any:
        if span.kind == "alias":
            return self.anchors[span.anchor][0]
        if span.kind == "scalar":
            return span.text
        values = [self._held(each) for each in span.items]
        if span.kind == "list":
            return values
        return {key.text: value for key, value in zip(span.keys, values, strict=True)}

    def _list(self, span: TextSpan, old: list[Any], new: list[Any]) -> None:
        for item, was, now in zip(span.items, old, new, strict=False):
            self.match(item, was, now)
        for value in new[len(old) :]:
            dash = self.text.rfind("-", 0, span.items[-1].start)
            column = dash - max(self.text.rfind(end, 0, dash) for end in "\r\n") - 1
            self._append(span, "- " * (not span.style) + self.inline(value), column)

    def _append(self, span: TextSpan, words: str, column: int) -> None:
        end = span.items[-1].end
        if span.style:
            last = (span.keys or span.items)[-1]
            own_line = _LINE_END.search(self.text, span.start, last.start)
            words = "," + (self.newline + " " * last.column if own_line else " ") + words
        else:
            # After the last value's comment.
            found = _LINE_END.search(self.text, end)
            end, words = (
                found.start() if found else len(self.text),
                f"{self.newline}{' ' * column}{words}",
            )
        self.edits.append((end, end, words))

    def inline(self, value: Any, quote: str = "") -> str:
        if isinstance(value, dict):
            pairs = (f"{self.inline(key)}: {self.inline(each)}" for key, each in value.items())
            return f"{{{', '.join(pairs)}}}"
        if isinstance(value, list):
            return f"[{', '.join(map(self.inline, value))}]"
        if quote == "'":
            return "'{}'".format(value.replace("'", "''"))
        if value is None or quote == '"':
            return json.dumps(value, ensure_ascii=False)
        bare = not isinstance(typed(value), str) if self.json else _PLAIN.fullmatch(value)
        return str(value) if bare else json.dumps(value, ensure_ascii=False)
