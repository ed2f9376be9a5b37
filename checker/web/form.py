"""Describes the form for a model, from its JSON Schema. No type of element is known here."""

from collections.abc import Iterator
from typing import Any

from checker.model.fields import JsonSchema, Model

FormNode = dict[str, Any]


def form_of(model: type[Model], sample: Any) -> list[FormNode]:
    """A node for each key. Those that `sample` uses are `usual`, and come first in its order.

    A node has `fields` if it can be a group of keys, `items` if it is a list of groups, and `value`
    if it can be typed as one line. It may have both `fields` and `value`.
    """
    schema = model.model_json_schema()
    return _FormBuilder(schema.get("$defs", {})).fields(schema, sample)


def sentence_case(key: str) -> str:
    words = key.replace("_", " ")
    return words[:1].upper() + words[1:]


class _FormBuilder:
    """Walks one schema, with the definitions that it refers to."""

    def __init__(self, definitions: JsonSchema) -> None:
        self.definitions = definitions

    def fields(self, schema: JsonSchema, sample: Any) -> list[FormNode]:
        used = sample if isinstance(sample, dict) else {}
        properties, required = schema["properties"], schema.get("required", ())
        order = dict.fromkeys(key for key in (*used, *required, *properties) if key in properties)
        return [
            {
                "key": key,
                "label": sentence_case(key),
                "help": properties[key].get("description", ""),
                "default": properties[key].get("default"),
                "required": key in required,
                "usual": key in used or key in required or not (used or required),
                **self._shapes(properties[key], used.get(key)),
            }
            for key in order
        ]

    def _shapes(self, schema: JsonSchema, sample: Any) -> FormNode:
        node: FormNode = {}
        lines = []
        for form in self._forms(schema):
            groups = [each for each in self._forms(form.get("items")) if "properties" in each]
            if "properties" in form:
                node["fields"] = self.fields(form, sample)
            elif groups:
                items = [each for each in sample or () if isinstance(each, dict)]
                node["items"] = self.fields(groups[0], {k: v for i in items for k, v in i.items()})
            else:
                lines.append(form)
        if lines:
            node["value"] = self._value(lines)
            node["as_group"] = "fields" in node and isinstance(sample, dict)
        return node

    def _value(self, forms: list[JsonSchema]) -> FormNode:
        """One line of text. It may hold a `single` value, a `list`, or a `map` of names."""
        value: FormNode = {}
        for form in forms:
            if form.get("type") == "array":
                item = form.get("items") or form.get("prefixItems", [{}])[0]
                value["list"] = self._value(list(self._forms(item)))
            elif form.get("type") == "object":
                value["map"] = self._value(list(self._forms(form.get("additionalProperties"))))
            else:
                value["single"] = True
                value |= _single(form, value)
        return value

    def _forms(self, schema: Any) -> Iterator[JsonSchema]:
        if not isinstance(schema, dict):
            return
        if "$ref" in schema:
            yield from self._forms(self.definitions[schema["$ref"].rpartition("/")[2]])
        elif "anyOf" in schema:
            for form in schema["anyOf"]:
                yield from self._forms(form)
        elif schema.get("type") != "null":
            yield schema


def _single(form: JsonSchema, so_far: FormNode) -> FormNode:
    if form.get("type") == "boolean":
        return {"flag": True}
    if "enum" in form:
        return {"choices": list(dict.fromkeys(map(str, form["enum"])))}
    # Where other text is taken too, the choices are only suggestions.
    examples = [*so_far.pop("choices", ()), *map(str, form.get("examples", ()))]
    found = {"unit": form.get("x-unit"), "examples": examples}
    return {key: each for key, each in found.items() if each}
