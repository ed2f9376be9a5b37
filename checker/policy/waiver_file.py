"""Reads a waivers file. schemas/waivers.schema.json is generated from the models here."""

from pathlib import Path
from typing import Annotated, NamedTuple

from checker.model.design import format_reader
from checker.model.fields import Measure, Model, Text, needed, optional
from checker.problems import InputError, Location, Problem
from checker.readers.files import decode, read_from_disk
from checker.readers.validation import validate
from checker.readers.yaml_tree import LARGEST_FILE, read_yaml

WAIVERS_FORMAT = 1


class Waiver(Model):
    """A deviation that has been accepted."""

    element: Text = needed("Id of the element")
    rule: Text = needed("Id of the rule, in full")
    reason: Text = needed("Why the deviation is accepted, and by whom. Every output prints it")
    # The range stops 106 from being taken for 106 %.
    utilisation: Annotated[float, Measure("", 0.01, 50)] | None = optional(
        "Greatest utilisation accepted. Only a yes-or-no rule goes without"
    )
    part: Text | None = optional("One part, such as 'tier 2'; every part unless stated")
    file: Text | None = optional("The design, relative to this file; needed if ids repeat")
    code: Text | None = optional("The one rule set under which it holds")


class WaiverFile(Model):
    """The contents of a file of waivers."""

    format: Annotated[int, format_reader(WAIVERS_FORMAT)] = needed("Version of the format")
    waivers: tuple[Waiver, ...] = needed("The accepted deviations")


class LocatedWaiver(NamedTuple):
    """A waiver, where it is written, and the design that it names, if it names one."""

    waiver: Waiver
    location: Location
    design: Path | None


def read_waivers(file: str) -> list[LocatedWaiver]:
    document = read_yaml(decode(read_from_disk(Path(file), LARGEST_FILE), file), file)
    if not isinstance(document.data, dict):
        cause = "The file is empty." if document.data is None else "It is not a waivers file."
        remedy = "Begin with 'format: 1' and 'waivers:', then list them."
        raise InputError(Problem(document.locate(()), cause, remedy))
    data = {key: value for key, value in document.data.items() if key != "$schema"}
    if data.get("waivers", ()) is None:
        # The key is left bare once the last waiver is removed.
        data["waivers"] = []
    model, problems = validate(WaiverFile, data, document)
    problems += [problem for _, problem in document.problems]
    located = [
        LocatedWaiver(
            waiver,
            document.locate(("waivers", index)),
            (Path(file).parent / waiver.file.replace("\\", "/")).resolve() if waiver.file else None,
        )
        for index, waiver in enumerate(model.waivers if model else ())
    ]
    first: dict[object, LocatedWaiver] = {}
    for each in located:
        waiver = each.waiver
        key = (waiver.element, waiver.rule, squeezed(waiver.part), each.design, waiver.code)
        if first.setdefault(key, each) is not each:
            cause = f"The same deviation is already waived on line {first[key].location.line}."
            problems.append(Problem(each.location, cause, "Keep one of them."))
    if problems:
        raise InputError(*problems)
    return located


def squeezed(part: str | None) -> str:
    """`Tier2` is `tier 2`."""
    return "".join((part or "").lower().split())
