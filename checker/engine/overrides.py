"""Reads a design's own values for a rule set: overridden parameters and extra inputs."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from checker.engine.results import Verdict, finding
from checker.engine.scope import Subject
from checker.language.tree import TEXT, TRUTH, Definition, describe
from checker.model.design import Design, Entry
from checker.model.fields import read_flag
from checker.problems import BadValueError, InputError, Problem, quoted, suggestion
from checker.rulesets.library import RuleSet
from checker.rulesets.merge import merge
from checker.rulesets.program import Program
from checker.units import Dimension, parse_quantity


def read_value(definition: Definition, text: str) -> Any:
    if definition.kind == TRUTH:
        return read_flag(text)
    if definition.kind == TEXT:
        return text
    if isinstance(definition.kind, Dimension):
        return parse_quantity(text, definition.unit)
    raise BadValueError(f"It is {describe(definition.kind)}, and cannot be set.", "Remove it.")


class DesignValues:
    """The values that a design gives in place of a rule set's own, each read once."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self._parameters: dict[Program, dict[Definition, Any]] = {}

    def parameters(self, program: Program) -> dict[Definition, Any]:
        if program not in self._parameters:
            given = self.design.settings.parameters
            self._parameters[program] = self._read(program, "parameters", given, None)
        return self._parameters[program]

    def values(self, program: Program, entry: Entry) -> dict[Definition, Any]:
        """The parameters, and the element's `extra` inputs."""
        return self.parameters(program) | self._read(program, "extra", entry.element.extra, entry)

    def _read(
        self, program: Program, key: str, given: Mapping[str, str], entry: Entry | None
    ) -> dict[Definition, Any]:
        values, problems = {}, []
        for name, text in given.items():
            definition = _extra(program, name) if entry else program.named(key, name)
            if definition is None:
                continue
            try:
                values[definition] = _in_range(program, definition, text)
            except BadValueError as fault:
                place = self.design.locate((*(entry.path if entry else ()), key, name))
                cause, element = f"{key}.{name}: {fault.cause}", entry.element.id if entry else None
                problems.append(Problem(place, cause, fault.remedy, element))
        if problems:
            raise InputError(*problems)
        return values


def _extra(program: Program, name: str) -> Definition | None:
    return program.named("inputs", f"extra.{name}")


def _in_range(program: Program, definition: Definition, text: str) -> Any:
    value = read_value(definition, text)
    if isinstance(value, float):
        bounds = program.merged_entries.names[definition.name].spec.range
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
        for element_type in library.sets[code].element_types
        for name, merged in merge(library.sets[code], element_type).names.items()
        if merged.section == "parameters"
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


def unread_extras(
    design: Design, entry: Entry, rulesets: Sequence[RuleSet], subjects: Sequence[Subject]
) -> Iterator[Verdict]:
    """A warning, if some of the element's `extra` inputs are read by no rule."""
    programs = [subject.program for subject in subjects]
    if unread := [n for n in entry.element.extra if not any(_extra(p, n) for p in programs)]:
        codes = " or ".join(ruleset.id for ruleset in rulesets)
        problem = Problem(
            design.locate((*entry.path, "extra", unread[0])),
            f"No rule of {codes} reads the extra input {', '.join(map(quoted, unread))}.",
            "Check its spelling, and give --rules for the set that reads it.",
            entry.element.id,
        )
        yield finding("input.unused", "warning", "Every input is used", problem, rulesets[0].id)
