"""Validates part of a document against a model, and words each fault for its author."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from checker.problems import BadValueError, Problem, quoted, suggestion
from checker.readers.yaml_tree import Document, KeyPath

M = TypeVar("M", bound=BaseModel)

_SHAPES = {
    "model_type": ("needs keys and values", "Write it as {key: value, ...}."),
    "dict_type": ("needs keys and values", "Write it as {key: value, ...}."),
    "tuple_type": ("needs a list", "Write it as [first, second], or one '- ' item to a line."),
    "too_short": ("has too few items", "Add what is missing, or remove the key."),
    "too_long": ("has too many items", "Remove the extra ones."),
    "string_type": ("needs text", "Put it in quotes."),
}


def dotted(path: KeyPath) -> str:
    """`tiers[2].width`, counting from 1 as an engineer does."""
    words = (f"[{step + 1}]" if isinstance(step, int) else f".{step[:60]}" for step in path)
    return "".join(words).lstrip(".")


def located(document: Document, base: KeyPath, fault: BadValueError) -> Problem:
    cause = f"{dotted(fault.at)}: {fault.cause}" if fault.at else fault.cause
    return Problem(document.locate((*base, *fault.at)), cause, fault.remedy)


def validate(
    model: type[M], data: Any, document: Document, base: KeyPath = (), context: Any = None
) -> tuple[M | None, list[Problem]]:
    """The model, or else every fault in `data`, which sits at `base` in the document."""
    blanks = list(_blanks(data, ()))
    faults = [
        BadValueError("It has no value.", "Give one, or remove the key.", path) for path in blanks
    ]
    try:
        value = model.model_validate(data, context=context)
    except ValidationError as error:
        details = error.errors(include_url=False)
        unknown = {detail["loc"] for detail in details if detail["type"] == "extra_forbidden"}
        faults = [fault for fault in faults if fault.at not in unknown]
        paths = [detail["loc"] for detail in details]
        faults += [
            _fault(model, detail)
            for detail, path in zip(details, paths, strict=True)
            if (path in unknown or not any(path[: len(blank)] == blank for blank in blanks[:50]))
            # A list whose items are all faulty is also reported as too short.
            and not (detail["type"] == "too_short" and detail["input"])
        ] or ([] if faults else [_fault(model, details[0])])
    else:
        if not faults:
            return value, []
    return None, [located(document, base, fault) for fault in faults]


def _blanks(data: Any, path: KeyPath) -> Iterator[KeyPath]:
    """A key with nothing after it is a slip, so it never stands for a default."""
    if len(path) < 12:
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            if value is None:
                yield (*path, key)
            elif isinstance(value, (dict, list)):
                yield from _blanks(value, (*path, key))


def _fault(model: type[BaseModel], detail: Mapping[str, Any]) -> BadValueError:
    path: KeyPath = tuple(detail["loc"])
    raised = detail.get("ctx", {}).get("error")
    if isinstance(raised, BadValueError):
        return BadValueError(raised.cause, raised.remedy, (*path, *raised.at))
    if detail["type"] == "extra_forbidden":
        remedy = suggestion(str(path[-1]), _keys_at(model, path[:-1]))
        return BadValueError(f"The key {quoted(path[-1])} is not known here.", remedy, path)
    if detail["type"] == "missing":
        return missing_fault(path)
    if detail["type"] in _SHAPES:
        cause, remedy = _SHAPES[detail["type"]]
        return BadValueError(f"It {cause}.", remedy, path)
    return BadValueError(f"{detail['msg']}.", "Correct it.", path)


def missing_fault(path: KeyPath) -> BadValueError:
    return BadValueError("It is required, and missing.", "Add it.", path)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    for step in path:
        # List indices and the names in a mapping match no field, and are stepped over.
        field = {each.alias or name: each for name, each in model.model_fields.items()}.get(
            str(step)
        )
        model = (field and model_in(field.annotation)) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def model_in(annotation: Any) -> type[BaseModel] | None:
    """The model that a field holds, however it is wrapped."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(model_in, get_args(annotation))), None)
