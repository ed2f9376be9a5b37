"""Reads a result that `is800 check --format json` saved."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

from pydantic import ConfigDict, Field

from checker.engine.results import EXIT_CODES, INPUT_CLAUSE, RESULT_FORMAT, STATUSES
from checker.model.design import format_reader
from checker.model.fields import Model, OneOf
from checker.problems import InputError, Location, Problem
from checker.readers.files import MEGABYTE, decode, read_bytes
from checker.readers.validation import validate
from checker.readers.yaml_tree import Document, read_yaml

LARGEST_RESULT = 500 * MEGABYTE
_MOST_PROBLEMS = 20
_REMEDY = "Save one with 'is800 check DESIGN -o result.json'."

Figure = Annotated[float, Field(strict=True, allow_inf_nan=False)]


class Saved(Model):
    """The base of the models that read a saved result."""

    # A later version may add keys.
    model_config = ConfigDict(extra="ignore")


class SavedLocation(Saved):
    """The place of a saved verdict."""

    file: str = ""
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None


class SavedWaiver(Saved):
    """The waiver on a saved verdict."""

    reason: str
    utilisation: Figure | None = None


class SavedVerdict(Saved):
    """A verdict, as read from a saved result."""

    rule: str
    status: Annotated[str, OneOf(*STATUSES)]
    element: str | None = None
    part: str | None = None
    code: str | None = None
    load: str | None = None
    support: str | None = None
    demand: Figure | None = None
    capacity: Figure | None = None
    unit: str | None = None
    utilisation: Figure | None = None
    margin: Figure | None = None
    clause: str = ""
    message: str = ""
    waiver: SavedWaiver | None = None
    location: SavedLocation = SavedLocation()

    @property
    def place(self) -> Location:
        return Location(**self.location.model_dump())

    @property
    def on_input(self) -> bool:
        """A finding on the input, which has no `pass` to turn into: mended, it is gone."""
        return self.clause == INPUT_CLAUSE


class SavedDesign(Saved):
    """A design's settings, as read from a saved result."""

    file: str
    code: str
    sections: str | None = None
    load_factor: Figure | None = None
    parameters: dict[str, str] = Field(default_factory=dict)


class SavedLeftOut(Saved):
    """A rule that a saved run's selection left out."""

    rule: str


class SavedPolicy(Saved):
    """The selection, margin and waivers of a saved run."""

    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    max_utilisation: Figure | None = None
    strict: bool = False
    waivers: str | None = None
    left_out: tuple[SavedLeftOut, ...] = ()
    statements: tuple[str, ...] = ()


class SavedResult(Saved):
    """A result that `check` saved as JSON."""

    format: Annotated[int, format_reader(RESULT_FORMAT)]
    status: Annotated[str, OneOf(*EXIT_CODES)]
    verdicts: tuple[SavedVerdict, ...]
    version: str | None = None
    counts: dict[str, int] | None = None
    policy: SavedPolicy = SavedPolicy()
    designs: tuple[SavedDesign, ...] = ()


def read_result(file: str) -> SavedResult:
    text = decode(read_bytes(Path(file), LARGEST_RESULT), file)
    data = _parse(text, file)
    if not isinstance(data, dict) or "verdicts" not in data:
        cause = "The file is not a result of 'is800 check': it has no verdicts."
        raise InputError(Problem(Location(file, 1), cause, _REMEDY))
    result, problems = validate(SavedResult, data, Document(file, data))
    if result is None:
        # The reader that keeps lines is slower, so it is used only to place faults.
        with suppress(InputError):
            problems = validate(SavedResult, data, read_yaml(text, file))[1]
        raise InputError(*problems[:_MOST_PROBLEMS])
    if result.counts is not None and sum(result.counts.values()) != len(result.verdicts):
        cause = "The result's counts do not add up to its verdicts, so some were added or removed."
        raise InputError(Problem(Location(file), cause, _REMEDY))
    return result


def _parse(text: str, file: str) -> Any:
    try:
        return json.loads(text, object_hook=_without_nulls)
    except json.JSONDecodeError as error:
        line, cause = error.lineno, f"The file is not JSON, or is cut short: {error.msg}."
    except (ValueError, RecursionError):
        line, cause = 1, "The file is not a result that can be read."
    raise InputError(
        Problem(Location(file, line), cause if text.strip() else "It is empty.", _REMEDY)
    )


def _without_nulls(record: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in record.items() if value is not None}
