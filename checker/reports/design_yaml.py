"""Writes a design's data as a file, keeping the comments of the file that it came from."""

from typing import Any

from checker.analysis.fix.design_text import DesignText
from checker.analysis.fix.rewrite import rewrite, written_out
from checker.problems import InputError, Location, Problem


def updated_text(original: DesignText | None, data: dict[str, Any], file: str) -> DesignText:
    """Raises InputError unless the new text reads back as `data`."""
    data = _as_read(data)
    if original is None:
        text = DesignText(file, written_out(data), encoding="utf-8")
    elif (old := original.document().data) == data:
        return original
    else:
        text = original._replace(text=rewrite(original.text, old, data))
    try:
        _ = text.content
    except UnicodeEncodeError:
        # A letter was typed that the file's code page lacks.
        text = text._replace(encoding="utf-8")
    if text.document().data != data:
        cause = "The design could not be written so that it reads back the same."
        raise InputError(Problem(Location(file), cause, "Please report it, with the file."))
    return text


def _as_read(value: Any) -> Any:
    """The reader gives every value as text."""
    if isinstance(value, dict):
        return {key: _as_read(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(_as_read, value))
    return str(value).lower() if isinstance(value, bool | int | float) else value
