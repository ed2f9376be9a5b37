"""The parts of a vocabulary: inputs, and the collections that a rule repeats over."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import Any, NamedTuple, get_args

from pydantic import BaseModel

from checker.language.tree import TEXT, TRUTH, Kind, Missing
from checker.model.fields import FLAG_READER, TEXT_READER, Grade, Measure, OneOf
from checker.model.loads import LoadCase
from checker.units import parse_unit

# For `Input.of_loads`: the loads of every kind, before any are combined.
AS_GIVEN = "given"


class Item(NamedTuple):
    """One tier, anchor, panel or the like. `path` leads to it from its element."""

    name: str
    part: str | None
    path: tuple[str | int, ...]
    values: Mapping[str, Any]


class Situation(NamedTuple):
    """What an input's value is read from. `cases` are all those of the same kind as `case`."""

    element: Any
    item: Item | None
    case: LoadCase | None
    cases: Sequence[LoadCase]
    load_factor: float | None = None


class Input(NamedTuple):
    """A value that rules can read from an element, an item or a load."""

    kind: Kind
    label: str
    read: Callable[[Any], Any]
    unit: str = ""
    uses_load: bool = False
    # The word before the dot, where the input belongs to an item.
    item: str | None = None
    # The texts that the input can hold, so that a misspelt one is caught.
    choices: tuple[str, ...] = ()
    # It reads the load case and nothing else, so many elements' cases can be read at once.
    of_case_alone: bool = False
    # It is missing unless the load was combined from unfactored cases.
    of_combination: bool = False
    # The rule set's parameters that its value is worked out from.
    parameters: tuple[str, ...] = ()
    # It is read from all the loads of this kind, whichever kind the rule uses, if any.
    of_loads: str | None = None


class Collection(NamedTuple):
    """The tiers, anchors or the like that a rule can repeat over.

    `offers` names the items whose inputs the rule can then read. `items` is called with the
    element, and then the values of the rule set's `parameters`.
    """

    items: Callable[..., Sequence[Item]]
    offers: tuple[str, ...]
    parameters: tuple[str, ...] = ()


class Vocabulary(NamedTuple):
    """The inputs that rules can read, and the collections that they can repeat over, by name."""

    inputs: dict[str, Input]
    collections: dict[str, Collection]


def joined(*vocabularies: Vocabulary) -> Vocabulary:
    """One vocabulary from several. Where a name repeats, the last one counts."""
    return Vocabulary(
        {name: each for part in vocabularies for name, each in part.inputs.items()},
        {name: each for part in vocabularies for name, each in part.collections.items()},
    )


def lacking(name: str, value: Any) -> Any:
    return Missing((name,)) if value is None else value


def item_inputs(item: str, **declared: tuple[Kind, str]) -> dict[str, Input]:
    def reader(name: str) -> Callable[[Any], Any]:
        return lambda at: at.item.values[name]

    return {
        f"{item}.{key}": Input(kind, label, reader(f"{item}.{key}"), item=item)
        for key, (kind, label) in declared.items()
    }


def item_values(item: str, **values: Any) -> dict[str, Any]:
    return {f"{item}.{key}": value for key, value in values.items()}


def follow(model: Any, path: Sequence[str]) -> Any:
    """The value at a path of fields, or Missing with the name of the first that is absent."""
    for depth, key in enumerate(path, 1):
        model = getattr(model, key)
        if model is None:
            return Missing((".".join(path[:depth]),))
    return model


def field_inputs(model: type[BaseModel], prefix: tuple[str, ...] = ()) -> dict[str, Input]:
    """An input for each number, word and flag in a model, and one to ask if each part is given."""

    def reader(path: tuple[str, ...]) -> Callable[[Any], Any]:
        direct = attrgetter(".".join(("element", *path)))

        def read(at: Any) -> Any:
            try:
                value = direct(at)
            except AttributeError:
                value = None
            return follow(at.element, path) if value is None else value

        return read

    inputs = {}
    for key, field in model.model_fields.items():
        path, label = (*prefix, key), (field.description or key).partition(";")[0]
        name, read = ".".join(path), reader(path)
        for annotated in (*field.metadata, *annotations_of(field.annotation)):
            if isinstance(annotated, Measure | Grade):
                inputs[name] = Input(
                    parse_unit(annotated.unit).dimension, label, read, annotated.unit
                )
            elif isinstance(annotated, OneOf):
                inputs[name] = Input(TEXT, label, read, choices=annotated.choices)
            elif annotated is FLAG_READER or annotated is TEXT_READER:
                inputs[name] = Input(TRUTH if annotated is FLAG_READER else TEXT, label, read)
            elif isinstance(annotated, type) and issubclass(annotated, BaseModel):
                inputs[name] = Input(f"the part '{name}'", label, read)
                inputs |= field_inputs(annotated, path)
    return inputs


def annotations_of(annotation: Any, within_lists: bool = False) -> Iterator[Any]:
    """The types and marks in `Annotated[X, mark] | None`."""
    if within_lists or getattr(annotation, "__name__", "") not in ("tuple", "dict"):
        yield annotation
        for inner in get_args(annotation):
            yield from annotations_of(inner, within_lists)
