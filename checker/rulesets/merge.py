"""Lays a set's entries over those that it inherits, for one element type."""

import keyword
import re
from pathlib import Path
from typing import Any, NamedTuple

from checker.model.fields import Model
from checker.problems import BadValueError, InputError, Location, Problem, quoted
from checker.readers.yaml_tree import Document, KeyPath
from checker.rulesets.library import RuleSet
from checker.rulesets.model import Example, Replaceable, RuleSpec, Source
from checker.rulesets.reserved_names import is_reserved

_NAMED = ("inputs", "parameters", "tables", "formulas", "steps")
_UNNAMED = ("combinations", "derived_loads", "links")
_RULE_ID = re.compile(r"[a-z][a-z0-9_-]*(\.[a-z0-9][a-z0-9_-]*)+")


class Origin(NamedTuple):
    """The place in a rule set where an entry is written."""

    ruleset: RuleSet
    document: Document
    path: KeyPath

    def inner(self, *steps: str | int) -> "Origin":
        return Origin(self.ruleset, self.document, self.path + steps)

    def locate(self) -> Location:
        return self.document.locate(self.path)

    def problem(self, fault: BadValueError) -> Problem:
        name = self.path[1] if isinstance(self.path[1], str) else self.path[0]
        return Problem(self.inner(*fault.at).locate(), f"{name}: {fault.cause}", fault.remedy)


class MergedEntry:
    """An entry after every replacement. Each field remembers who last wrote it."""

    def __init__(self, name: str, section: str, spec: Model, origin: Origin) -> None:
        self.name = name
        self.section = section
        self.spec: Any = spec
        # The expression that the built-in rules rely on, where an office has replaced it.
        self.relied_on: str | None = None
        self.origin = origin
        self.origins: dict[str, Origin] = {}
        self.replacements: list[Origin] = []
        # Entries that add examples to a rule, and change nothing.
        self.additions: list[Origin] = []
        self.steps: dict[str, MergedEntry] = {}
        self.examples: list[tuple[Example, Origin]] = []
        self._take_parts(spec, origin)

    @property
    def authors(self) -> list[RuleSet]:
        return [origin.ruleset for origin in (self.origin, *self.replacements)]

    def origin_of(self, field: str) -> Origin:
        return self.origins.get(field, self.origin).inner("is" if field == "expression" else field)

    def replace(self, spec: Replaceable, origin: Origin) -> None:
        changed = spec.model_fields_set - {"replaces", "elements", "examples", "steps"}
        update = {field: getattr(spec, field) for field in changed}
        if "expression" in changed and self.authors[-1].built_in and not origin.ruleset.built_in:
            self.relied_on = self.spec.expression
        # Symbols describe one formula, and would mislabel another.
        if "expression" in changed:
            update = {"symbols": {}} | update
        # A rule has a check or a requirement, and a new one ousts either.
        if changed & {"check", "require"}:
            update = {"check": None, "require": None} | update
        if "rows" in update and "unconfirmed" not in update:
            # The inherited doubts may name rows that the new table does not have.
            doubted = getattr(self.spec, "unconfirmed", ())
            update["unconfirmed"] = tuple(key for key in doubted if key in update["rows"])
        self.spec = self.spec.model_copy(update=update)
        self.origins |= dict.fromkeys(changed, origin)
        self.replacements.append(origin)
        self._take_parts(spec, origin)

    def add_examples(self, spec: Replaceable, origin: Origin) -> None:
        self.additions.append(origin)
        self._take_parts(spec, origin)

    def _take_parts(self, spec: Model, origin: Origin) -> None:
        if not isinstance(spec, RuleSpec):
            return
        for name, step in spec.steps.items():
            self.steps[name] = MergedEntry(name, "steps", step, origin.inner("steps", name))
        for index, example in enumerate(spec.examples):
            self.examples.append((example, origin.inner("examples", index)))


class MergedEntries(NamedTuple):
    """All the entries of a set for one element type, by name."""

    names: dict[str, MergedEntry]
    rules: dict[str, MergedEntry]
    combinations: dict[str, MergedEntry]
    links: dict[str, MergedEntry]
    not_covered: list[MergedEntry]
    # Replacements of entries that this element type does not have; another type may.
    idle: list[Origin]
    # Built-in entries whose names an office also uses for its own. Built-in rules keep to these.
    kept_apart: dict[str, MergedEntry]
    derived_loads: dict[str, MergedEntry]
    # How reports print the rules, as the sections of these names give it.
    order: dict[str, tuple[str, ...]]
    symbols: dict[str, str]
    opposites: dict[str, str]


def merge(
    ruleset: RuleSet, element_type: str, skipped: frozenset[Path] = frozenset()
) -> MergedEntries:
    merged_entries = MergedEntries({}, {}, {}, {}, [], [], {}, {}, {}, {}, {})
    problems = []
    for author in ruleset.lineage:
        sources: dict[str, Origin] = {}
        for file, document in author.files(element_type, skipped):
            for name, source in file.sources.items():
                origin = Origin(author, document, ("sources", name))
                try:
                    _add_source(sources, name, source, origin)
                except BadValueError as fault:
                    problems.append(origin.problem(fault))
            if file.elements and element_type not in file.elements:
                continue
            merged_entries.symbols.update(file.symbols)
            merged_entries.opposites.update(file.opposites)
            for heading, rules in file.order.items():
                merged_entries.order[heading] = (*merged_entries.order.get(heading, ()), *rules)
            for index, item in enumerate(file.not_covered):
                origin = Origin(author, document, ("not_covered", index))
                merged_entries.not_covered.append(
                    MergedEntry(item.say, "not_covered", item, origin)
                )
            for section in (*_NAMED, "rules", "combinations", "derived_loads", "links"):
                for name, spec in getattr(file, section).items():
                    if spec.elements and element_type not in spec.elements:
                        continue
                    origin = Origin(author, document, (section, name))
                    try:
                        _add(merged_entries, section, name, spec, origin, element_type)
                    except BadValueError as fault:
                        problems.append(origin.problem(fault))
    if problems:
        raise InputError(*problems)
    return merged_entries


def check_source(source: Source, author: RuleSet, at: KeyPath = ()) -> None:
    # Else a number from one edition could be printed under the name of another.
    if source.clause and not (source.standard or author.manifest.standard):
        raise BadValueError("A clause number needs its standard.", "Add 'standard'.", at)
    if not source.clause and not source.topic:
        raise BadValueError("A source needs a clause or a topic.", "Add one.", at)


def _add_source(known: dict[str, Origin], name: str, source: Source, origin: Origin) -> None:
    if name in known:
        raise BadValueError(f"It is also defined at {known[name].locate()}.", "Keep one.")
    known[name] = origin
    check_source(source, origin.ruleset)


def _add(
    merged_entries: MergedEntries,
    section: str,
    name: str,
    spec: Replaceable,
    origin: Origin,
    element_type: str,
) -> None:
    entries: dict[str, MergedEntry] = (
        merged_entries.names if section in _NAMED else getattr(merged_entries, section)
    )
    if section in ("rules", "links") and not _RULE_ID.fullmatch(name):
        raise BadValueError("It is not a rule id.", "Write it as family.what-it-checks.")
    if section in _NAMED and (not name.isidentifier() or keyword.iskeyword(name)):
        raise BadValueError("It is not a usable name.", "Use letters, digits and underscores.")
    key = f"extra.{name}" if section == "inputs" else name
    earlier = entries.get(key)
    only_examples = section == "rules" and spec.model_fields_set - {"elements"} == {"examples"}
    if earlier is None and (spec.replaces or only_examples):
        merged_entries.idle.append(origin)
    elif earlier is None:
        entries[key] = MergedEntry(key, section, spec, origin)
    elif only_examples:
        earlier.add_examples(spec, origin)
    elif _is_coincidence(earlier, spec, origin.ruleset, element_type):
        merged_entries.kept_apart[key], entries[key] = (
            earlier,
            MergedEntry(key, section, spec, origin),
        )
        if section == "rules":
            earlier.name = f"{name}.built-in"
            entries[earlier.name] = earlier
    else:
        _check_replacement(earlier, section, spec, origin.ruleset)
        earlier.replace(spec, origin)


def _is_coincidence(
    earlier: MergedEntry, spec: Replaceable, author: RuleSet, element_type: str
) -> bool:
    """An office's set may be older than a built-in name, and must go on meaning what it did."""
    return (
        not (spec.replaces or author.built_in or earlier.section in _UNNAMED)
        and earlier.authors[-1].built_in
        and not is_reserved(earlier.name, author, element_type)
    )


def _check_replacement(
    earlier: MergedEntry, section: str, spec: Replaceable, author: RuleSet
) -> None:
    if author in earlier.authors:
        raise BadValueError(f"It is also defined at {earlier.origin.locate()}.", "Keep one.")
    if section != earlier.section:
        raise BadValueError(f"It is inherited under '{earlier.section}'.", "Move or rename it.")
    # Where a set extends two that know nothing of each other, the later one prevails.
    inherited = [ruleset.id for ruleset in earlier.authors if ruleset in author.lineage]
    holders = [
        ruleset.id
        for ruleset in author.lineage[:-1]
        if any(ancestor in earlier.authors for ancestor in ruleset.lineage)
    ]
    if inherited and spec.replaces not in holders:
        said = f"It is not in {quoted(spec.replaces)}, but" if spec.replaces else "It is already"
        raise BadValueError(
            f"{said} in {inherited[-1]}.", f"Add 'replaces: {inherited[-1]}', or rename it."
        )
    new_figure = spec.model_fields_set & {"expression", "rows"}
    if new_figure and earlier.spec.source and not spec.source:
        raise BadValueError("A new figure cannot keep the old one's source.", "Give its source.")
