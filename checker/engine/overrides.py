"""Reads a design's own values for a rule set: overridden parameters and extra inputs."""

from collections.abc import Iterator
from typing import Any

from checker.design.design import Design, Entry
from checker.design.element import ELEMENT_TYPES
from checker.design.fields import read_flag
from checker.engine.results import Verdict, finding
from checker.language.tree import TEXT, TRUTH, Definition, describe
from checker.problems import BadValueError, InputError, Problem, quoted, suggestion
from checker.rulesets.library import RuleSet
from checker.rulesets.merge import merge
from checker.rulesets.program import Program, program_for
from checker.units import Dimension, parse_quantity


def read_value(definition: Definition, text: str) -> Any:
    if definition.kind == TRUTH:
        return read_flag(text)
    if definition.kind == TEXT:
        return text
    if isinstance(definition.kind, Dimension):
        return parse_quantity(text, definition.unit)
    raise BadValueError(f"It is {describe(definition.kind)}, and cannot be set.", "Remove it.")


def parameter_values(design: Design, program: Program) -> dict[Definition, Any]:
    values, problems = {}, []
    for name, text in design.settings.parameters.items():
        if definition := program.named("parameters", name):
            try:
                values[definition] = _in_range(program, definition, text)
            except BadValueError as fault:
                place = design.locate(("parameters", name))
                problems.append(Problem(place, f"parameters.{name}: {fault.cause}", fault.remedy))
    if problems:
        raise InputError(*problems)
    return values


def _in_range(program: Program, definition: Definition, text: str) -> Any:
    value = read_value(definition, text)
    if isinstance(value, float):
        bounds = program.drafts.names[definition.name].spec.range
        if bounds:
            least, most = (read_value(definition, bound) for bound in bounds)
            if not least <= value <= most:
                cause = f"{quoted(text)} is outside the range of {bounds[0]} to {bounds[1]}."
                raise BadValueError(cause, "Check the number and its unit.")
        elif value <= 0 and definition.role == "parameter":
            raise BadValueError(f"{quoted(text)} is not above zero.", "Check it.")
    return value


def idle_parameters(design: Design, ruleset: RuleSet, names: list[str]) -> Iterator[Verdict]:
    """Warns of overrides that these elements do not have. One that no set has is an error."""
    library = ruleset.library
    known = {
        name
        for code in library.codes()
        for element_type in ELEMENT_TYPES
        for name, draft in merge(library.sets[code], element_type).names.items()
        if draft.section == "parameters"
    }

    def problem(name: str, cause: str, remedy: str) -> Problem:
        return Problem(design.locate(("parameters", name)), cause, remedy)

    if unknown := [name for name in names if name not in known]:
        raise InputError(
            *(
                problem(name, f"There is no parameter {quoted(name)}.", suggestion(name, known))
                for name in unknown
            )
        )
    for name in names:
        cause = f"The parameter {name} has no effect on these elements under {ruleset.id}."
        idle = problem(name, cause, "Remove it, unless it is meant for another edition.")
        yield finding("input.unused", "warning", "Every override is used", idle, ruleset.id)


def extra_values(
    design: Design, entry: Entry, ruleset: RuleSet
) -> tuple[dict[Definition, Any], list[Verdict]]:
    """The element's `extra` inputs, and a warning if no rule reads some of them."""
    program = program_for(ruleset, entry.element.type)
    values, problems, unread = {}, [], []
    for name, text in entry.element.extra.items():
        definition = program.named("inputs", f"extra.{name}")
        if definition is None:
            unread.append(name)
            continue
        try:
            values[definition] = _in_range(program, definition, text)
        except BadValueError as fault:
            place = design.locate((*entry.path, "extra", name))
            cause = f"extra.{name}: {fault.cause}"
            problems.append(Problem(place, cause, fault.remedy, entry.element.id))
    if problems:
        raise InputError(*problems)
    if not unread:
        return values, []
    problem = Problem(
        design.locate((*entry.path, "extra", unread[0])),
        f"No rule of {ruleset.id} reads the extra input {', '.join(map(quoted, unread))}.",
        "Check its spelling, and give --rules for the set that reads it.",
        entry.element.id,
    )
    return values, [finding("input.unused", "warning", "Every input is used", problem, ruleset.id)]
