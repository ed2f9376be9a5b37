"""The keys that a cell can hold, taken from the models' JSON Schemas."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from checker.elements.registry import ELEMENT_TYPES
from checker.model.design import Settings
from checker.model.fields import JsonSchema, Model
from checker.model.loads import Forces

# Steps of a key's path that a heading fills in: a place in a list, and a name of the user's own.
NUMBER, NAME = "#", "*"


class ScheduleKey(NamedTuple):
    """A key of a design file that a cell can give, with the kind of value that it takes."""

    path: tuple[str, ...]
    description: str
    required: bool = False
    default: Any = None
    # None where the value is not a number, and "" where it is a plain one.
    unit: str | None = None
    choices: tuple[str, ...] = ()
    examples: tuple[str, ...] = ()
    flag: bool = False
    # 1 for a list, and 2 for a list of pairs.
    depth: int = 0
    # It may be given for each of a grillage's columns.
    by_column: bool = False
    # It is a size or a call-up of bolts, which is written out later.
    phrase: bool = False

    @property
    def name(self) -> str:
        return ".".join(step for step in self.path if step != NUMBER)

    @property
    def is_load(self) -> bool:
        return self.path[0] == "loads"

    @property
    def is_force(self) -> bool:
        return self.is_load and self.path[-1] in Forces._fields

    @property
    def fallback(self) -> str | None:
        """What stands in where the key is left out, in words."""
        if self.default not in (None, [], {}):
            return {"True": "yes", "False": "no"}.get(str(self.default), str(self.default))
        last = self.description.rpartition("; ")[2]
        return last.removesuffix(" unless stated") if last.endswith(" unless stated") else None


@cache
def element_keys(element_type: str) -> tuple[ScheduleKey, ...]:
    keys = _keys_of(ELEMENT_TYPES[element_type].model)
    return tuple(k._replace(choices=tuple(ELEMENT_TYPES)) if k.name == "type" else k for k in keys)


@cache
def notation_keys(element_type: str) -> tuple[ScheduleKey, ...]:
    """The keys that only the notation of drawings has, such as `plate.size`."""
    headings = ELEMENT_TYPES[element_type].headings
    units = {(*filter(None, name.split(".")), "size"): "mm" for name in headings.sizes}
    units |= {(name, "size"): "mm" for name in headings.bolts}
    units |= {(name, plate): "mm" for name in headings.plated for plate in ("web", "flange")}
    figures: dict[tuple[str, ...], str] = {("edge_thickness",): "mm"} if headings.may_slope else {}
    if "anchors" in headings.bolts:
        units["anchors", "spacing"] = "mm"
        figures["anchors", "count"] = ""
        figures |= {("anchors", name): "mm" for name in ("gauge", "pitch", "edge", "hole_diameter")}
    return (
        *(ScheduleKey(path, "", unit=unit, phrase=True) for path, unit in units.items()),
        *(ScheduleKey(path, "", unit=unit) for path, unit in figures.items()),
    )


@cache
def setting_keys() -> tuple[ScheduleKey, ...]:
    return _keys_of(Settings)


def _keys_of(model: type[Model]) -> tuple[ScheduleKey, ...]:
    schema = model.model_json_schema()
    return tuple(_walk(schema, ScheduleKey((), "", required=True), schema.get("$defs", {})))


def _walk(schema: JsonSchema, key: ScheduleKey, definitions: JsonSchema) -> Iterator[ScheduleKey]:
    values, holders = [], []
    for form in _forms(schema, definitions):
        items = form.get("items") or {}
        if "properties" in form or form.get("type") == "object":
            holders.append(form)
        elif any("properties" in item for item in _forms(items, definitions)):
            yield from _walk(items, key._replace(path=(*key.path, NUMBER)), definitions)
        else:
            values.append(form)
    inner = [child for form in holders for child in _children(form, key, definitions)]
    if not values:
        yield from inner
        return
    named = [child._replace(required=False) for child in inner if child.path[-1] != NAME]
    lone = _value_key(key._replace(by_column=len(named) < len(inner)), values, definitions)
    # A shorthand, such as `steel: E250`, says nothing that a key within it cannot.
    if not any((child.unit, child.choices) == (lone.unit, lone.choices) for child in named):
        yield lone
    yield from named


def _children(form: JsonSchema, key: ScheduleKey, definitions: JsonSchema) -> Iterator[ScheduleKey]:
    if "properties" not in form:
        yield ScheduleKey((*key.path, NAME), key.description)
    for name, inner in form.get("properties", {}).items():
        required = key.required and name in form.get("required", ())
        child = ScheduleKey(
            (*key.path, name), inner.get("description", ""), required, inner.get("default")
        )
        yield from _walk(inner, child, definitions)


def _forms(schema: JsonSchema, definitions: JsonSchema) -> Iterator[JsonSchema]:
    if "$ref" in schema:
        yield from _forms(definitions[schema["$ref"].rpartition("/")[2]], definitions)
    elif "anyOf" in schema:
        for form in schema["anyOf"]:
            yield from _forms(form, definitions)
    elif schema and schema.get("type") != "null":
        yield schema


def _value_key(key: ScheduleKey, forms: list[JsonSchema], definitions: JsonSchema) -> ScheduleKey:
    if lists := [form for form in forms if form.get("type") == "array"]:
        item = lists[0].get("items") or lists[0].get("prefixItems", [{}])[0]
        deeper = key._replace(depth=key.depth + 1)
        return _value_key(deeper, list(_forms(item, definitions)), definitions)
    form = forms[0] if forms else {}
    numeric = form.get("type") in (["number", "string"], ["integer", "string"])
    return key._replace(
        unit=form.get("x-unit", "") if numeric else None,
        choices=tuple(choice for choice in form.get("enum", ()) if isinstance(choice, str)),
        examples=tuple(map(str, form.get("examples", ()))),
        flag=form.get("type") == "boolean",
    )
