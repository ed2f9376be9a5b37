"""An element's inputs, as they were given and as they were understood."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any
from unicodedata import normalize

from checker.analysis.fix.values import typed_at
from checker.engine.results import Verdict
from checker.model.design import Design, Entry
from checker.model.edits import value_at
from checker.model.fields import Model, Notation
from checker.model.loads import CONTENTS, FORCE_UNITS, Forces, LoadCase
from checker.readers.schedule.keys import NAME, NUMBER, ScheduleKey, element_keys
from checker.readers.yaml_tree import KeyPath
from checker.reports.calculation.document import (
    Inline,
    ReportTable,
    TableColumn,
    TableRow,
    Text,
    joined,
    span,
)
from checker.reports.working.typeset import symbol_alone
from checker.units import format_number, in_unit


def _paths(holder: Any, steps: tuple[str, ...]) -> Iterator[tuple[KeyPath, Any]]:
    """Each place that a key has in the element, with its value, where what holds it is given."""
    if not steps:
        yield (), holder
    elif holder is not None:
        step, inner = steps[0], {steps[0]: getattr(holder, steps[0], None)}
        places = dict(enumerate(holder)) if step == NUMBER else holder if step == NAME else inner
        for place, value in places.items():
            yield from (((place, *path), found) for path, found in _paths(value, steps[1:]))


def _as_given(typed: Any) -> str:
    if isinstance(typed, dict):
        return ", ".join(f"{key}: {_as_given(value)}" for key, value in typed.items())
    if isinstance(typed, list | tuple):
        nested = any(isinstance(each, list | tuple) for each in typed)
        return ("; " if nested else ", ").join(map(_as_given, typed))
    return str(typed).lower() if isinstance(typed, bool) else str(typed)


def _understood(value: Any, key: ScheduleKey, unit: bool = True) -> str:
    if isinstance(value, Notation):
        return value.as_understood()
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        parts = [_understood(each, key, False) for each in value]
        text = ("; " if isinstance(value[0], tuple) else ", ").join(parts)
    elif isinstance(value, float):
        # Only a grade of concrete is a number with no unit of its own.
        figure = format_number(in_unit(value, key.unit or ""), 8)
        text = f"M{figure}" if key.unit is None else figure
    else:
        text = str(value)
    return f"{text} {key.unit}" if unit and key.unit else text


def given_keys(entry: Entry) -> set[str]:
    """The names of the figures that the table of inputs shows."""
    return {
        key.name
        for key in element_keys(entry.element.type)
        if NUMBER not in key.path
        and any(isinstance(value, float | int) for _, value in _paths(entry.element, key.path))
    }


def input_table(
    design: Design, entry: Entry, verdicts: Sequence[Verdict], symbols: Mapping[str, Sequence[str]]
) -> ReportTable:
    """A row for each part. `symbols` are those that the working has for each key."""
    stated = {value.partition(" = ")[0] for verdict in verdicts for value in verdict.stated}
    data, element = typed_at(design.data, entry.path), entry.as_built or entry.element
    given: dict[KeyPath, list[Text]] = {}
    defaults: dict[KeyPath, list[Text]] = {}
    for key in element_keys(entry.element.type):
        if key.is_load or key.name in ("id", "type", "remarks"):
            continue
        for path, value in _paths(element, key.path):
            holder = value_at(element, path[:-1])
            part = path[:2] if path[1:] and isinstance(path[1], int) else path[:-1][:1]
            name = _in_words(path[len(part) :])
            if path[-1] in getattr(holder, "model_fields_set", path if value else ()):
                if not isinstance(holder, Notation) or isinstance(typed_at(data, path[:-1]), dict):
                    typed = typed_at(data, path)
                    # An element takes the file's settings where it gives none of its own.
                    typed = typed_at(design.data, path) if typed is None else typed
                    left = value_at(entry.element, path) if entry.as_built else value
                    words = _input(
                        name,
                        symbols.get(key.name, ()),
                        _understood(left, key),
                        typed if left == value else None,
                    )
                    if left != value:
                        words.append(span("alert", f" left of {_understood(value, key)}"))
                    if key.name in stated:
                        words.append(span("alert", " stated in place of the code's"))
                    given.setdefault(part, []).append(words)
            elif key.fallback and isinstance(holder, Model) and holder.uses_default(key.path[-1]):
                given.setdefault(part, [])
                unit = f" {key.unit}" if key.unit and _is_number(key.fallback) else ""
                fallback = key.fallback.removesuffix(".0") + unit
                words = _input(f"{name}:", symbols.get(key.name, ()), fallback, None)
                defaults.setdefault(part, []).append(words)
    rows = []
    for part, inputs in sorted(given.items(), key=lambda each: bool(each[0])):
        text = joined(inputs, ";  ")
        if part in defaults:
            lead = ".  By default, " if inputs else "By default, "
            text.append(span("muted", lead, *joined(defaults[part], ";  ")))
        rows.append(TableRow([[span("strong", _part_name(part))], text]))
    return ReportTable([TableColumn("", 1), TableColumn("", 8)], rows, "facts")


def _in_words(path: KeyPath) -> str:
    return " ".join(str(step + 1 if isinstance(step, int) else step) for step in path).replace(
        "_", " "
    )


def _part_name(part: KeyPath) -> str:
    if part[1:]:
        part = str(part[0]).removesuffix("s"), part[1]
    return _in_words(part).capitalize() or "General"


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"[\d.]+", text))


def _input(name: str, symbols: Sequence[str], understood: str, typed: Any) -> list[Inline]:
    """What was typed is repeated only where it says something else."""
    # Without a colon, `painted no` and `end plate` would not read as a key and its value.
    colon = understood.replace(" ", "").isalpha() and not name.endswith(":")
    words: list[Inline] = [f"{name}: " if colon else f"{name} "]
    if symbols:
        words = [f"{name.removesuffix(':')} "]
        words += (each for symbol in symbols for each in (symbol_alone(symbol), "\xa0=\xa0"))
    words.append(re.sub(r"(?<=\d) (?=\w+$)", "\xa0", understood))
    if typed is not None and not isinstance(typed, bool):
        given = _as_given(typed)
        said, meant = (normalize("NFKC", each.lower()) for each in (given, understood))
        if not meant.startswith((f"{said} ", f"{said},")) and said not in (meant, "true", "false"):
            words.append(span("muted", f" (given as {given})"))
    return words


def load_table(design: Design, entry: Entry, verdicts: Sequence[Verdict]) -> ReportTable | None:
    """The loads typed, and then each other load that governs a rule."""
    typed = entry.typed_cases
    governing = (v.trace.case for v in verdicts if v.load and v.trace and v.trace.case)
    cases = list(dict.fromkeys((*typed, *governing)))
    if not cases:
        return None
    if cases[0].uniform:
        return _uniform_load_table(cases, typed, cases[0].uniform.unit)
    used = [name for name in Forces._fields if any(_has(case, name) for case in cases)] or ["axial"]
    rows = []
    for index, case in enumerate(cases):
        given = (case in typed and typed_at(design.data, (*entry.path, "loads", index))) or {}
        shares = list(zip(entry.element.column_ids(), case.by_column, strict=False))
        cells = [_force(case.forces, shares, name, given.get(name)) for name in used]
        rows.append(TableRow([_load_name(case), [_origin(case, case in typed)], *cells]))
    titles = [f"{_force_title(name)}, {FORCE_UNITS[name]}" for name in used]
    columns = [
        TableColumn("Load", 3),
        TableColumn("Kind", 3.6),
        *(TableColumn(title, max(1, len(title) / 10), True) for title in titles),
    ]
    return ReportTable(columns, rows)


def _force_title(name: str) -> str:
    return " ".join(reversed(name.split("_"))).capitalize()


def _uniform_load_table(cases: list[LoadCase], typed: Sequence[LoadCase], unit: str) -> ReportTable:
    rows = [
        TableRow(
            [
                _load_name(case),
                [_origin(case, case in typed)],
                [format_number(in_unit(case.uniform.intensity, unit), 6)],
            ]
        )
        for case in cases
        if case.uniform
    ]
    title = f"Uniform load, without own weight, {unit}"
    return ReportTable(
        [TableColumn("Load", 2.4), TableColumn("Kind", 2), TableColumn(title, 3, True)], rows
    )


def _has(case: LoadCase, force: str) -> bool:
    return any(getattr(forces, force) for forces in (case.forces, *case.by_column))


def _force(total: Forces, shares: list[tuple[str, Forces]], name: str, given: Any) -> list[Inline]:
    def figure(forces: Forces) -> str:
        return format_number(in_unit(getattr(forces, name), FORCE_UNITS[name]), 6)

    cell: list[Inline] = [figure(total)]
    if shares[1:]:
        cell.append(span("note", ", ".join(f"{id_}: {figure(each)}" for id_, each in shares)))
    unit = FORCE_UNITS[name].replace("·", ".?")
    if given is not None and not re.fullmatch(rf"{cell[0]} ?({unit})?", _as_given(given)):
        cell.append(span("note", f"given {_as_given(given)}"))
    return cell


def _load_name(case: LoadCase) -> list[Inline]:
    support = f"at support {case.support}" if case.support else ""
    return [case.name, *(span("aside", f" {words}") for words in (case.title, support) if words)]


def _origin(case: LoadCase, typed: bool) -> str:
    held = [word for word in CONTENTS if getattr(case.contents, word)]
    words = [case.kind, *([f"with {' and '.join(held)}"] if held else [])]
    if case.contents.converted:
        words.append("by load_factor")
    elif not typed:
        words += ["from the reactions"] if case.support else []
    return ", ".join(words)
