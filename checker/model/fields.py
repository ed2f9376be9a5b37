"""The kinds of value that a model's field takes, read from text as engineers type it."""

import re
from collections.abc import Callable, Mapping
from typing import Annotated, Any, Protocol, runtime_checkable

from pydantic import BaseModel, ConfigDict, Field, ValidationError
from pydantic_core import core_schema

from checker.model.concrete_grades import concrete_strength
from checker.problems import BadValueError, quoted, suggestion
from checker.units import format_quantity, parse_quantity, parse_unit

JsonSchema = dict[str, Any]


class Model(BaseModel):
    """The base of every model: frozen, and refusing unknown keys."""

    # Building a validator is slow, so only the models that a file uses are built.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def uses_default(self, key: str) -> bool:
        """Whether the key's default means anything here, and so is worth showing in a report."""
        return True


@runtime_checkable
class Notation(Protocol):
    """A value that engineers write as one phrase, such as the name of a section."""

    def as_understood(self) -> str:
        """In full, for a report's table of inputs."""

    def as_typed(self, old: object) -> str:
        """As a design would give it, in the manner of `old`, which it replaces."""


def needed(description: str, **options: Any) -> Any:
    return Field(description=description, **options)


def optional(description: str, default: Any = None, **options: Any) -> Any:
    return Field(default, description=description, **options)


class Reader:
    """Marks a field that is read by a function of ours, with its JSON Schema."""

    def __init__(self, read: Callable[[Any], Any], schema: JsonSchema) -> None:
        self.read = read
        self.schema = schema

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> JsonSchema:
        return dict(self.schema)


class Measure(Reader):
    """A quantity. Its range, in `unit`, is far wider than practice: it catches a slip of units."""

    def __init__(self, unit: str, least: float, most: float, whole: bool = False) -> None:
        bare = {"x-unit": unit} if unit else {}
        super().__init__(
            self.measure, {"type": ["integer" if whole else "number", "string"], **bare}
        )
        self.unit = unit
        self.whole = whole
        size = parse_unit(unit).size
        self.least, self.most = least * size, most * size

    def measure(self, given: object) -> float:
        value = parse_quantity(given, self.unit)
        if self.whole and not value.is_integer():
            raise BadValueError(f"{quoted(given)} is not a whole number.", "Write a whole number.")
        if self.least <= value <= self.most:
            return value
        if value <= 0 < self.least:
            raise BadValueError(f"{quoted(given)} is not above zero.", "Give its real size.")
        span = " to ".join(format_quantity(end, self.unit) for end in (self.least, self.most))
        remedy = "Check the number and its unit." if self.unit else "Check the number."
        if self.unit and re.fullmatch(r"[-+\d.,eE ]+", str(given)):
            remedy = f"A bare number is in {self.unit}: add the unit that you mean."
            if self.unit == "mm" and self.least <= value * 1000 <= self.most:
                remedy = f"A bare number is in mm: write '{given} m' if you mean metres."
        raise BadValueError(f"{quoted(given)} is outside the range of {span}.", remedy)


def _squeezed(text: str) -> str:
    return re.sub(r"[\s_-]", "", text).lower()


class OneOf(Reader):
    """A word from a list, in any letter case and spacing."""

    def __init__(self, *choices: str, also: Mapping[str, str] | None = None) -> None:
        numbers = [float(choice) for choice in choices if choice[0].isdigit()]
        listed = {"enum": [*choices, *numbers]}
        super().__init__(self.choose, {"anyOf": [listed, {"type": "string"}]} if also else listed)
        self.choices = choices
        self.also = also or {}

    def choose(self, given: object) -> str:
        if isinstance(given, str) and given in self.choices:
            return given
        word = read_text(given)
        for spelling, choice in (*((name, name) for name in self.choices), *self.also.items()):
            if _squeezed(spelling) == _squeezed(word):
                return choice
        # A near miss among grades is another grade, so they are listed, not suggested.
        graded = any(character.isdigit() for character in self.choices[0])
        remedy = suggestion("" if graded else word, self.choices)
        raise BadValueError(f"{quoted(given)} is not one of the choices.", remedy)


def read_text(given: object) -> str:
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        raise BadValueError("Text is needed here.", "Write one word or phrase, in quotes.")
    if not str(given).strip():
        raise BadValueError("The text is empty.", "Write something, or remove the key.")
    return str(given).strip()


def read_flag(given: object) -> bool:
    word = str(given).strip().lower()
    if word not in ("true", "yes", "y", "false", "no", "n"):
        raise BadValueError(f"{quoted(given)} is not true or false.", "Write true or false.")
    return word in ("true", "yes", "y")


class Grade(Reader):
    """A grade of concrete or grout, held as its characteristic strength."""

    unit = "MPa"


TEXT_READER = Reader(read_text, {"type": ["string", "number"]})
FLAG_READER = Reader(read_flag, {"type": "boolean"})

Text = Annotated[str, TEXT_READER]
Flag = Annotated[bool, FLAG_READER]
Concrete = Annotated[
    float,
    Grade(
        lambda given: concrete_strength(read_text(given)),
        {"type": "string", "examples": ["M15", "M20", "M25", "M30", "M40"]},
    ),
]
Count = Annotated[float, Measure("", 1, 1000, whole=True)]
Thickness = Annotated[float, Measure("mm", 2, 500)]
Diameter = Annotated[float, Measure("mm", 6, 150)]
Distance = Annotated[float, Measure("mm", 5, 10_000)]
Size = Annotated[float, Measure("mm", 25, 20_000)]
Span = Annotated[float, Measure("mm", 100, 100_000)]
Offset = Annotated[float, Measure("mm", -10_000, 10_000)]
SteelStrength = Annotated[float, Measure("MPa", 100, 1500)]
Friction = Annotated[float, Measure("", 0.01, 1)]
FORCE_READER = Measure("kN", -1e7, 1e7)
MOMENT_READER = Measure("kN·m", -1e7, 1e7)


class Shorthand:
    """Lets a lone value stand for `{key: value}`, as `steel: E250` does."""

    def __init__(self, key: str, schema: JsonSchema) -> None:
        self.key = key
        self.schema = schema

    def expand(self, given: object, validate: Callable[[object], Any]) -> Any:
        if isinstance(given, dict):
            return validate(given)
        try:
            return validate({self.key: given})
        except ValidationError as error:
            # The author wrote no inner key, so the fault is reported without one.
            raise error.errors()[0].get("ctx", {}).get("error", error) from None

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_wrap_validator_function(self.expand, handler(source))

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> JsonSchema:
        return {"anyOf": [self.schema, handler(schema)]}


class OneOrMany:
    """Lets a lone value stand for a list of one."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(
            lambda given: given if isinstance(given, list | tuple) else [given], handler(source)
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> JsonSchema:
        many = handler(schema)
        return {"anyOf": [many["items"], many]}
