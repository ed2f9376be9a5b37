"""The JSON Schemas, generated from the models."""

import json
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from checker.elements.registry import ELEMENT_TYPES
from checker.model.design import Settings
from checker.policy.waiver_file import WaiverFile
from checker.reports.json_result import ResultJson
from checker.rulesets.library import built_in
from checker.rulesets.model import Manifest, RuleFile

Schema = dict[str, Any]


class ForEditors(GenerateJsonSchema):
    """A blank value is an error, so no key is offered as null."""

    def nullable_schema(self, schema: Any) -> Schema:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: Any) -> Schema:
        if schema.get("default") in (None, (), {}):
            return self.generate_inner(schema["schema"])
        return super().default_schema(schema)

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def sort(self, value: Schema, parent_key: str | None = None) -> Schema:
        return value


def _design() -> Schema:
    models = [Settings, *(each.model for each in ELEMENT_TYPES.values())]
    _, whole = models_json_schema(
        [(model, "validation") for model in models], schema_generator=ForEditors
    )
    definitions = whole["$defs"]
    design = definitions.pop("Settings")
    type_key = {"description": "Type of element", "enum": list(ELEMENT_TYPES)}
    for model in models[1:]:
        definitions[model.__name__]["properties"]["type"] = type_key
    # Unlike oneOf, if/then makes an editor complete and fault the keys of the type that is named.
    element = {
        "type": "object",
        "required": ["id", "type"],
        "properties": {"type": type_key},
        "allOf": [
            {
                "if": {"properties": {"type": {"const": name}}, "required": ["type"]},
                "then": {"$ref": f"#/$defs/{ELEMENT_TYPES[name].model.__name__}"},
            }
            for name in ELEMENT_TYPES
        ],
    }
    design["properties"]["code"]["examples"] = built_in().codes()
    design["properties"] |= {
        "$schema": {"type": "string"},
        "elements": {"description": "What is to be checked", "type": "array", "items": element},
    }
    description = "A bare number is in the unit that 'x-unit' gives. Text may carry its own unit."
    return design | {"description": description, "required": ["elements"], "$defs": definitions}


def _of(model: Any) -> Schema:
    return TypeAdapter(model).json_schema(schema_generator=ForEditors)


def schema_files() -> dict[str, str]:
    schemas = {
        "design": ("Design file", _design()),
        "ruleset": ("Manifest of a rule set", _of(Manifest)),
        "rules": ("Rule file", _of(RuleFile)),
        "waivers": ("Waivers", _of(WaiverFile)),
        "result": ("Result of a check", TypeAdapter(ResultJson).json_schema()),
    }
    return {
        f"schemas/{name}.schema.json": json.dumps(
            {"$schema": ForEditors.schema_dialect, **schema, "title": f"is800-checker: {title}"},
            indent=1,
            ensure_ascii=False,
        )
        + "\n"
        for name, (title, schema) in schemas.items()
    }
