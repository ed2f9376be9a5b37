"""The tables of a new schedule. Its columns come from the models, and its rows from `init`."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from checker.elements.registry import ELEMENT_TYPES
from checker.readers.schedule.heading_matching import heading_words
from checker.readers.schedule.keys import NAME, NUMBER, ScheduleKey, element_keys, setting_keys
from checker.readers.yaml_tree import read_yaml
from checker.reports.sheets.rows import Value
from checker.rulesets.library import DEFAULT_FAMILY, built_in
from checker.units import in_unit, parse_quantity

# A further tier or column is added by copying its headings with the next number.
_LISTED = 2


class ScheduleField(NamedTuple):
    """One column of a sample schedule."""

    heading: str
    key: ScheduleKey
    # Which tier or column, from 1.
    number: int = 1

    @property
    def choices(self) -> Sequence[str]:
        return ("yes", "no") if self.key.flag else self.key.choices


class SampleTable(NamedTuple):
    """The sample schedule of one element type."""

    name: str
    fields: list[ScheduleField]
    rows: list[list[Value]]


def setting_samples() -> list[tuple[ScheduleField, Value]]:
    design = _template(next(iter(ELEMENT_TYPES)))
    keys = [key for key in setting_keys() if NAME not in key.path and key.name != "format"]
    keys = [_with_codes(key) if key.name.endswith("code") else key for key in keys]
    return [(ScheduleField(key.name, key), design.get(key.name)) for key in keys]


def _with_codes(key: ScheduleKey) -> ScheduleKey:
    family = key.name.removesuffix("code").removesuffix("_") or DEFAULT_FAMILY
    return key._replace(choices=tuple(each.id for each in built_in().of_family(family)))


def table_samples(element_types: Sequence[str]) -> list[SampleTable]:
    """A table for each type, and then one of their loads."""
    elements = {each: _template(each)["elements"][0] for each in element_types}
    tables = []
    for element_type, element in elements.items():
        # What the sample uses comes first, so that the usual columns are in view.
        fields = sorted(_fields(element_type), key=lambda field: _cell(element, field) is None)
        title = ELEMENT_TYPES[element_type].title
        name = f"{title[:1].upper()}{title[1:]}s"
        tables.append(SampleTable(name, fields, [[_cell(element, field) for field in fields]]))
    keys: dict[str, ScheduleKey] = {}
    for key in (key for each in element_types for key in element_keys(each)):
        if key.is_load or key.name == "id":
            keys.setdefault(key.name, key)
    fields = [_field(key) for key in keys.values()]
    rows = [
        [_cell(element, field._replace(number=number)) for field in fields]
        for element in elements.values()
        for number in range(1, len(element.get("loads", ())) + 1)
    ]
    return [*tables, SampleTable("Loads", fields, rows)] if rows else tables


def _template(element_type: str) -> Any:
    path = ELEMENT_TYPES[element_type].template
    return read_yaml(path.read_text(encoding="utf-8"), path.name).data


def _field(key: ScheduleKey, number: int = 1) -> ScheduleField:
    return ScheduleField(
        heading_words(key, number) + (f" ({key.unit})" if key.unit else ""), key, number
    )


def _fields(element_type: str) -> Iterator[ScheduleField]:
    rare = ELEMENT_TYPES[element_type].headings.rare_keys
    keys = [key for key in element_keys(element_type) if key.path[-1] not in (NAME, *rare)]
    rare_parts = tuple(f"{name}." for name in rare)
    keys = [key for key in keys if not (key.is_load or f"{key.name}.".startswith(rare_parts))]
    for holder in dict.fromkeys(key.path[0] for key in keys):
        own = [key for key in keys if key.path[0] == holder]
        for number in range(1, (_LISTED if NUMBER in own[0].path else 1) + 1):
            yield from (_field(key, number) for key in own)


def _has(data: Any, path: Sequence[str]) -> bool:
    """A default in the cell of a part that the sample leaves out would add that part."""
    return not path or (
        isinstance(data, dict) and path[0] in data and _has(data[path[0]], path[1:])
    )


def _cell(element: Any, field: ScheduleField) -> Value:
    value, key = element, field.key
    for step in key.path:
        if isinstance(value, list):
            value = value[field.number - 1] if field.number <= len(value) else None
        elif isinstance(value, dict):
            value = value.get(step)
        elif step != "grade":
            # Only a steel's grade is written without its key.
            value = None
    if value is None and key.is_force:
        return 0.0
    if value is None and NUMBER not in key.path and _has(element, key.path[:-1]):
        value = key.default
    if value in (None, [], {}):
        return None
    if isinstance(value, list):
        return "; ".join(map(str, value))
    if key.flag:
        return "yes" if str(value).lower() == "true" else "no"
    return str(value) if key.unit is None else in_unit(parse_quantity(value, key.unit), key.unit)
