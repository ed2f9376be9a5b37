"""Describes what the product offers, in the form of the files under offered/."""

import dataclasses
import inspect
import json
from pathlib import Path

import click
import yaml

import checker
from tests.support import ROOT, is800, main

SAVED = Path(__file__).parent / "saved"


def offered(name):
    text = (Path(__file__).parent / "offered" / f"{name}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, yaml.CSafeLoader)


def command_words(name):
    """A command's flags, choices and arguments. `...` repeats, and `!` is required."""
    command = main.get_command(click.Context(main), name) if name else main
    words, arguments = [], 0
    for parameter in command.get_params(click.Context(main, **main.context_settings)):
        names = [*parameter.opts, *parameter.secondary_opts]
        if isinstance(parameter, click.Argument):
            arguments += 1
            names = [f"argument{arguments}"]
        for each in names:
            takes_value = isinstance(parameter, click.Option) and not parameter.is_flag
            words.append(f"{each}=" if takes_value else each)
            words += [f"{each}={choice}" for choice in getattr(parameter.type, "choices", ())]
            words += [f"{each}..."] * (parameter.multiple or parameter.nargs == -1)
            words += [f"{each}!"] * parameter.required
    return words


def json_keys(command_line):
    """The keys of a command's JSON and their types, by the path of the object that has them."""
    result = is800(*command_line.split(), "--format", "json")
    assert result.exit_code != 2, result.output
    found = {}

    def visit(value, path):
        if isinstance(value, list):
            for each in value:
                visit(each, path)
        elif isinstance(value, dict):
            for key, each in value.items():
                kind = "float" if type(each) is int else type(each).__name__
                found.setdefault(path, {})[key] = None
                if each is not None:
                    found[path][f"{key}:{kind}"] = None
                visit(each, f"{path}.{key}")

    visit(json.loads(result.stdout), "$")
    return {path: list(keys) for path, keys in found.items()}


def schema_keys(name):
    """A schema's keys and choices, by the path of the object that has them. `!` is required."""
    schema = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    found = {}

    def visit(node, path, within):
        if not isinstance(node, dict):
            return
        if (reference := node.get("$ref")) and reference not in within:
            visit(schema["$defs"][reference.rpartition("/")[2]], path, (*within, reference))
        properties = node.get("properties", {})
        if path == "$.elements" and "if" in node:
            path = node["if"]["properties"]["type"]["const"]
        holder, _, key = path.rpartition(".")
        for choice in node.get("enum", ()):
            found.setdefault(holder, {})[f"{key}={choice}".replace(" ", "_")] = None
        for key, each in properties.items():
            found.setdefault(path, {})[key] = None
            if key in node.get("required", ()):
                found[path][f"{key}!"] = None
            visit(each, f"{path}.{key}", within)
        for word in ("anyOf", "oneOf", "allOf"):
            for each in node.get(word, ()):
                visit(each, path, within)
        for word in ("items", "then"):
            visit(node.get(word), path, within)
        visit(node.get("additionalProperties"), f"{path}.*", within)

    visit(schema, "$", ())
    return {path: list(keys) for path, keys in found.items()}


def parameters_of(function):
    """As in `def`, without annotations or values: `design code= * rules=`."""
    words = []
    for each in inspect.signature(function).parameters.values():
        if each.kind is each.KEYWORD_ONLY and not any(word[0] == "*" for word in words):
            words.append("*")
        stars = {each.VAR_POSITIONAL: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "")
        words.append(stars + each.name + "=" * (each.default is not each.empty))
    return words


def fields_of(value):
    if dataclasses.is_dataclass(value):
        return [field.name for field in dataclasses.fields(value)]
    return list(getattr(value, "_fields", ()))


def api_objects():
    """What the API's calls give for the saved designs, by the names in offered/api.yaml."""
    thin = SAVED / "thin.yaml"
    try:
        checker.load(SAVED / "no-such-design.yaml")
    except checker.InputError as caught:
        error = caught
    return {
        "design": checker.load(SAVED / "design.yaml"),
        "linked": checker.load(SAVED / "linked.csv"),
        "result": checker.check(thin),
        "comparison": checker.compare(thin, ["is800_2007", "is800_2007_wsm"]),
        "rating": checker.rate(thin),
        "fix": checker.fix(thin),
        "options": checker.Options(),
        "error": error,
    }
