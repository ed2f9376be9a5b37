"""Tells a reader once which keys an element lacks, with a line to paste.

The formats for programs keep every verdict as it is, and give the message beside them.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any

import checker.elements
from checker.elements.registry import ELEMENT_TYPES
from checker.engine.results import Checked, Result, Verdict, finding
from checker.model.design import Design, Entry
from checker.problems import Problem
from checker.readers.yaml_tree import KeyPath, read_yaml

MISSING_KEYS = "input.missing"
_OWN_VALUES = "with the design's own values in place of these examples"
# Stands for a value of which there is no example. A design that keeps it is refused.
_NO_SAMPLE = "..."
_LINE_WIDTH = 74
# A key's path, with an example of its value.
Sample = tuple[tuple[str, ...], Any]


def lacks_only_keys(verdict: Verdict) -> bool:
    """One that has a further reason keeps its own words."""
    if verdict.status != "unchecked" or not (verdict.missing and verdict.trace):
        return False
    return verdict.message.startswith(f"Not checked: it needs {', '.join(verdict.missing)}.")


def for_readers(result: Result) -> Result:
    """The result with each element's missing keys in one verdict. Its counts are not the run's."""
    return result._replace(designs=tuple(map(_folded, result.designs)))


def keys_to_add(checked: Checked) -> list[Verdict]:
    """One verdict for each element that lacks keys."""
    if not any(map(attrgetter("missing"), checked.verdicts)):
        return []
    runs = groupby(checked.verdicts, attrgetter("element"))
    return list(filter(None, (missing_keys(checked.design, list(run)) for _, run in runs)))


def in_one_line(verdict: Verdict) -> str:
    """For a cell or a note, which cannot keep the lines to paste apart."""
    lines = (f"{line[2:]}:" if line.startswith("# ") else line.strip() for line in verdict.paste)
    return " ".join([verdict.message, verdict.help, *lines])


def _folded(checked: Checked) -> Checked:
    if not any(map(attrgetter("missing"), checked.verdicts)):
        return checked
    verdicts: list[Verdict] = []
    for _, run in groupby(checked.verdicts, attrgetter("element")):
        own = list(run)
        verdicts += filter(None, [missing_keys(checked.design, own)])
        verdicts += (verdict for verdict in own if not lacks_only_keys(verdict))
    return checked._replace(verdicts=tuple(verdicts))


def missing_keys(design: Design, verdicts: Sequence[Verdict]) -> Verdict | None:
    """One verdict that stands for those of an element which lack keys, if any do."""
    if not (lacking := list(filter(lacks_only_keys, verdicts))):
        return None
    first = lacking[0]
    assert first.trace is not None
    assert first.trace.entry is not None
    entry = first.trace.entry
    names = _least(list(dict.fromkeys(name for each in lacking for name in each.missing)))
    if samples := list(_samples(entry, names)):
        in_schedule = design.locate(entry.path).cell is not None
        lines = _as_columns(entry, samples) if in_schedule else _as_yaml(design, entry, samples)
        what = "these columns" if in_schedule else "this"
        first = first._replace(help=f"Add {what}, {_OWN_VALUES}.", paste=tuple(lines))
    if not lacking[1:]:
        return first
    rules = ", ".join(dict.fromkeys(each.rule for each in lacking))
    cause = f"Not checked: {len(lacking)} checks need {', '.join(names)}. They are of {rules}."
    problem = Problem(first.location, cause, first.help, first.element)
    whole = finding(MISSING_KEYS, "unchecked", "Every key that is needed is given", problem)
    return whole._replace(code=first.code, missing=tuple(names), paste=first.paste)


def _least(names: Sequence[str]) -> list[str]:
    """A part is not named beside its own keys."""
    return [name for name in names if not any(each.startswith(f"{name}.") for each in names)]


@cache
def _read(path: Path) -> Any:
    return read_yaml(path.read_text(encoding="utf-8"), path.name).data


def _at(data: Any, path: KeyPath) -> Any:
    for step in path:
        if isinstance(data, list | tuple) and isinstance(step, int):
            data = data[step] if step < len(data) else None
        else:
            data = data.get(step) if isinstance(data, dict) else None
    return data


def _samples(entry: Entry, names: Sequence[str]) -> Iterator[Sample]:
    """For the names that are keys of the element. Others, such as a kind of load, have none."""
    element_type = ELEMENT_TYPES[entry.element.type]
    template = _read(element_type.template)["elements"][0]
    shared = _read(Path(checker.elements.__file__).with_name("sample_values.yaml"))
    for name in names:
        path = tuple(name.split("."))
        is_key = path[0] in element_type.model.model_fields and all(map(str.isidentifier, path))
        if is_key and not isinstance(_at(template, path[:1]), list if path[1:] else ()):
            yield path, _at(template, path) or shared.get(name, _NO_SAMPLE)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return str(value)


def _as_yaml(design: Design, entry: Entry, samples: Sequence[Sample]) -> Iterator[str]:
    """The keys under each mapping that the design has, in that mapping's own style."""
    typed = _at(design.data, entry.path)
    added: dict[tuple[str, ...], dict[str, Any]] = {}
    for path, value in samples:
        depth = max(n for n in range(len(path)) if not n or isinstance(_at(typed, path[:n]), dict))
        inner = added.setdefault(path[:depth], {})
        for key in path[depth:-1]:
            inner = inner.setdefault(key, {})
        inner[path[-1]] = value
    for holder, keys in added.items():
        place = (*entry.path, *holder)
        siblings = [design.locate((*place, key)).line for key in _at(typed, holder) or ()]
        in_braces = len({*siblings}) < len(siblings) or (
            bool(holder) and design.locate(place).line in siblings
        )
        pairs = [f"{key}: {_flow(value)}" for key, value in keys.items()]
        name = ".".join(holder) or "the element"
        if in_braces:
            yield f"# after the {{ of {name}"
            yield from _broken_at_commas(", ".join(pairs) + ",")
        else:
            yield f"# within {name}"
            for pair in pairs:
                yield from _broken_at_commas(pair)


def _broken_at_commas(text: str) -> list[str]:
    """YAML lets a line within braces or brackets go on after any comma."""
    first, *rest = text.split(", ")
    lines = [first]
    for piece in rest:
        if len(f"{lines[-1]}, {piece},") <= _LINE_WIDTH:
            lines[-1] += f", {piece}"
        else:
            lines[-1] += ","
            lines.append(f"  {piece}")
    return lines


def _as_columns(entry: Entry, samples: Sequence[Sample]) -> Iterator[str]:
    """A row of headings and a row of values, as in a CSV file."""
    from checker.readers.schedule.heading_matching import heading_words
    from checker.readers.schedule.keys import element_keys

    cells = {}
    for path, value in samples:
        for key in element_keys(entry.element.type):
            if key.path[: len(path)] == path and not key.is_load:
                rest = key.path[len(path) :]
                # A lone value is short for a weld's size, or a steel's grade.
                short = {"size": value, "grade": value}
                own = _at(value if isinstance(value, dict) else short, rest)
                if cell := own if rest else value:
                    heading = heading_words(key, 1) + (f" ({key.unit})" if key.unit else "")
                    cells[heading] = "; ".join(cell) if isinstance(cell, list) else str(cell)
    yield from (",".join(row) for row in (cells, cells.values()) if cells)
