"""Changes the values in a YAML or JSON text, and leaves every other character as it was."""

import json
import re
from difflib import SequenceMatcher
from typing import Any

from checker.analysis.fix.text_positions import TextSpan, spans_of

_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d*[1-9])?")
_PLAIN = re.compile(r"(?!(null|Null|NULL)$)-?\w([\w .@/+()-]*[\w)])?")
_LONGEST_INLINE = 90
_LINE_END = re.compile(r"\r\n|\r|\n")


def rewrite(text: str, old: Any, new: Any) -> str:
    """`old` is the data that the text holds, and `new` what it is to hold."""
    editor = _Editor(text)
    editor.match(spans_of(text), old, new)
    pieces, position = [], 0
    for start, end, words in sorted(editor.edits, key=lambda edit: edit[:2]):
        pieces += [text[position:start], words]
        position = end
    return "".join([*pieces, text[position:]])


def written_out(data: dict[str, Any]) -> str:
    """A new YAML text, laid out as the examples are."""
    return _Editor("").block(data, 0) + "\n"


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


def _can_edit(span: TextSpan, old: dict[str, Any], new: dict[str, Any]) -> bool:
    """A mapping is written afresh if no key of it stays, or it loses one that `<<` may bring."""
    own = {key.text for key in span.keys}
    return bool(own & {*new, "<<"}) and ("<<" not in own or old.keys() <= new.keys())


def _removed_items(old: list[Any], new: list[Any]) -> set[int]:
    """Items are told apart by their ids or names, so that each keeps its comments."""

    def label(item: Any) -> str:
        return str(item.get("id") or item.get("name") or item) if isinstance(item, dict) else ""

    labels = [list(map(label, items)) for items in (old, new)]
    if labels[0] == labels[1]:
        return set()
    steps = SequenceMatcher(None, labels[0], labels[1], autojunk=False).get_opcodes()
    return {i for _, start, end, low, high in steps for i in range(start + high - low, end)}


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
        editable = span.kind == "mapping" and isinstance(new, dict) and _can_edit(span, old, new)
        if editable and not self._merges_a_lost_anchor(span):
            self._mapping(span, old, new)
        elif span.kind == "list" and isinstance(new, list) and old and new:
            self._list(span, old, new)
        elif old != new or editable:
            self._forget(span)
            words = self.inline(new, span.style if span.kind == "scalar" else "")
            words = f"&{span.anchor} {words}" if span.anchor else words
            # A key with no value, or a list at its key's own indent, leaves no room for the words.
            if span.start == span.end or (span.kind == "list" and not span.style):
                words = f" {words}"
            self.edits.append((span.start, span.end, words))
        self.anchors[span.anchor] = old, new

    def _merges_a_lost_anchor(self, span: TextSpan) -> bool:
        pairs = zip(span.keys, span.items, strict=True)
        merged = (value for key, value in pairs if key.text == "<<")
        sources = (each for value in merged for each in (value, *value.items))
        return any(
            each.kind == "alias" and self.anchors.get(each.anchor) == (None, None)
            for each in sources
        )

    def _forget(self, span: TextSpan) -> None:
        """Anchors inside a value that is replaced go with it."""
        for inner in span.items:
            self._forget(inner)
            if inner.kind != "alias":
                self.anchors[inner.anchor] = None, None

    def _mapping(self, span: TextSpan, old: dict[str, Any], new: dict[str, Any]) -> None:
        present: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        self._remove(span, {i for i, k in enumerate(span.keys) if k.text not in (*new, "<<")})
        for key, value in zip(span.keys, span.items, strict=True):
            if key.text == "<<" and "<<" not in old:
                for source in value.items if value.kind == "list" else [value]:
                    merged = self._merged(source) | merged
            elif key.text in new and key.text not in present:
                self.match(value, old[key.text], new[key.text])
                present[key.text] = new[key.text]
        for name, value in new.items():
            needed = merged[name] != value if name in merged else name not in old
            if needed and name not in present:
                column = span.keys[0].column
                if span.style:
                    words = f"{self._label(name)}: {self.inline(value)}"
                else:
                    words = self.block({name: value}, column)
                self._append(span, words, column)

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
        removed = _removed_items(old, new)
        self._remove(span, removed)
        kept = [index for index in range(len(old)) if index not in removed]
        for index, now in zip(kept, new, strict=False):
            self.match(span.items[index], old[index], now)
        for value in new[len(kept) :]:
            dash = self.text.rfind("-", 0, span.items[-1].start)
            column = dash - max(self.text.rfind(end, 0, dash) for end in "\r\n") - 1
            words = self.inline(value) if span.style else self._item(value, column)
            self._append(span, words, column)

    def _remove(self, span: TextSpan, removed: set[int]) -> None:
        """Takes out keys or items, with the comments on their own lines. At least one is kept."""
        heads = span.keys or span.items
        last_kept = max(set(range(len(heads))) - removed)
        for index in sorted(removed):
            self._forget(span.items[index])
            self.anchors[span.items[index].anchor] = None, None
            start, end = heads[index].start, span.items[index].end
            if span.style and index < last_kept:
                end = heads[index + 1].start
            elif span.style:
                start = span.items[index - 1].end
            else:
                start = start if span.keys else self.text.rfind("-", 0, start)
                line = self.text[:start].rstrip(" ")
                start = len(line.removesuffix("\n").removesuffix("\r"))
                end = self._line_end(end)
            self.edits.append((start, end, ""))

    def _line_end(self, position: int) -> int:
        found = _LINE_END.search(self.text, position)
        return found.start() if found else len(self.text)

    def _append(self, span: TextSpan, words: str, column: int) -> None:
        end = span.items[-1].end
        if span.style:
            last = (span.keys or span.items)[-1]
            own_line = _LINE_END.search(self.text, span.start, last.start)
            words = "," + (self.newline + " " * last.column if own_line else " ") + words
        else:
            # After the last value's comment.
            end, words = self._line_end(end), f"{self.newline}{' ' * column}{words}"
        self.edits.append((end, end, words))

    def block(self, mapping: dict[str, Any], column: int) -> str:
        """A key to a line. The caller indents the first line to `column`."""
        lines = []
        deeper = self.newline + " " * (column + 2)
        for key, value in mapping.items():
            if isinstance(value, list) and any(isinstance(item, dict) for item in value):
                words = "".join(deeper + self._item(item, column + 2) for item in value)
            elif self._is_long(value):
                words = deeper + self.block(value, column + 2)
            else:
                words = f" {self.inline(value)}"
            lines.append(f"{self._label(key)}:{words}")
        return (self.newline + " " * column).join(lines)

    def _item(self, value: Any, column: int) -> str:
        return f"- {self.block(value, column + 2) if self._is_long(value) else self.inline(value)}"

    def _is_long(self, value: Any) -> bool:
        return isinstance(value, dict) and len(self.inline(value)) > _LONGEST_INLINE

    def _label(self, key: str) -> str:
        return json.dumps(key) if self.json else self.inline(key)

    def inline(self, value: Any, quote: str = "") -> str:
        if isinstance(value, dict):
            pairs = (f"{self.inline(key)}: {self.inline(each)}" for key, each in value.items())
            return f"{{{', '.join(pairs)}}}"
        if isinstance(value, list):
            return f"[{', '.join(map(self.inline, value))}]"
        if quote == "'" and isinstance(value, str) and value.isprintable():
            return "'{}'".format(value.replace("'", "''"))
        if value is None or quote == '"':
            return json.dumps(value, ensure_ascii=False)
        bare = not isinstance(typed(value), str) if self.json else _PLAIN.fullmatch(str(value))
        return str(value) if bare else json.dumps(value, ensure_ascii=False)
