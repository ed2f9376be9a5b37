"""The rules of one set for one element type, linked and ready to evaluate."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache, partial
from itertools import chain
from pathlib import Path
from typing import Any

from checker.elements.registry import ELEMENT_TYPES
from checker.language import dimensions
from checker.language.parse import parse
from checker.language.tree import (
    TRUTH,
    Constant,
    Definition,
    Operation,
)
from checker.model.design import Entry
from checker.problems import BadValueError, InputError, Location, Problem, quoted, suggestion
from checker.rulesets.derived_loads import DerivedLoads, link_derived_loads, unloaded_expression
from checker.rulesets.library import MANIFEST, RuleSet
from checker.rulesets.linker import Linker, Reported
from checker.rulesets.load_path import link_rule, not_covered_rule
from checker.rulesets.merge import MergedEntry, merge
from checker.rulesets.model import Combination
from checker.rulesets.rule import Inequality, Rule
from checker.units import RATIO, usual_unit

# Parameters that the engine itself reads, to form and compare loads. Each may be zero.
LOAD_ROUNDING = "load_rounding_allowance"
NEGLIGIBLE_ECCENTRICITY = "negligible_eccentricity_mm"
ORTHOGONAL_SHARE = "orthogonal_earthquake_share"
_LOAD_PARAMETERS = (LOAD_ROUNDING, NEGLIGIBLE_ECCENTRICITY, ORTHOGONAL_SHARE)


class Program:
    """A rule set, linked for one element type and ready to evaluate."""

    def __init__(
        self, ruleset: RuleSet, element_type: str, skipped: frozenset[Path] = frozenset()
    ) -> None:
        self.ruleset = ruleset
        self.element_type = element_type
        self.vocabulary = ELEMENT_TYPES[element_type].vocabulary
        self.merged_entries = merge(ruleset, element_type, skipped)
        self.linker = Linker(ruleset, self.merged_entries, self.vocabulary, self._outcome_of)
        self._rules: dict[str, Rule] = {}
        self._outcomes: dict[str, Definition] = {}
        for merged in self.merged_entries.rules.values():
            with suppress(Reported):
                self._rule(merged)
        # Each applies only where its link is loaded and no rule judges it.
        self.links = {
            rule.id: rule
            for rule in self._each(
                self.merged_entries.links.values(), partial(link_rule, self.linker, self._rules)
            )
        }
        # Each applies where its title bears on the element.
        self.not_covered = tuple(
            self._each(self.merged_entries.not_covered, partial(not_covered_rule, self.linker))
        )
        self.derived_loads: dict[str, DerivedLoads] = {}
        for merged in self.merged_entries.derived_loads.values():
            with suppress(Reported), self.linker.reporting(merged.origin):
                self.derived_loads[merged.name] = link_derived_loads(
                    self.linker, self._rules, merged
                )
        self.row_conditions = dict(self._row_conditions())
        if self.linker.problems:
            raise InputError(*dict.fromkeys(self.linker.problems))
        by_family = sorted(self.merged_entries.rules, key=lambda name: name.partition(".")[0])
        self.rules = {name: self._rules[name] for name in by_family}
        every = (*self.rules.values(), *self.links.values(), *self.not_covered)
        repeated = {rule.for_each: None for rule in every if rule.for_each}
        self.collections = tuple(repeated | self.linker.collections)
        wanted = [self.vocabulary.collections[name].parameters for name in self.collections]
        self._figures = {name: self._figure(name) for name in chain(*wanted)}

    def combinations(self, kind: str) -> tuple[Combination, ...]:
        merged = self.merged_entries.combinations.get(kind)
        rows: tuple[Combination, ...] = merged.spec.rows if merged else ()
        return tuple(
            row for row in rows if self.element_type in (row.elements or [self.element_type])
        )

    def _row_conditions(self) -> Iterator[tuple[str, Definition]]:
        for merged in self.merged_entries.combinations.values():
            for index, row in enumerate(merged.spec.rows):
                if row.when:
                    origin = merged.origin_of("rows").inner(index, "when")
                    with suppress(Reported):
                        yield row.when, unloaded_expression(self.linker, row.when, origin, TRUTH)

    def named(self, section: str, name: str) -> Definition | None:
        """A parameter or extra input, whether or not any rule uses it."""
        merged = self.merged_entries.names.get(name)
        if merged is None or merged.section != section:
            return None
        try:
            return self.linker.define(merged, {})
        except Reported:
            raise InputError(*self.linker.problems) from None

    def figure(self, name: str, overrides: Mapping[Definition, Any]) -> float:
        """The value of a parameter that the engine itself reads, outside any formula."""
        if name not in self._figures:
            self._figures[name] = self._figure(name)
        definition, value = self._figures[name]
        return overrides.get(definition, value) if definition else value

    def _figure(self, name: str) -> tuple[Definition | None, float]:
        definition = self.named("parameters", name)
        if definition is None:
            return None, self.ruleset.library.default_figure(name)
        match definition.tree:
            case Constant(float(value), "") if value > 0 or name in _LOAD_PARAMETERS:
                return definition, value
        fault = BadValueError(
            "It must be a plain number, above zero.", "Write one, with no formula."
        )
        raise InputError(self.merged_entries.names[name].origin_of("expression").problem(fault))

    def _rule(self, merged: MergedEntry) -> Rule:
        if merged.name not in self._rules:
            with self.linker.entering(merged), self.linker.reporting(merged.origin):
                self._rules[merged.name] = self._build(merged)
        return self._rules[merged.name]

    def _build(self, merged: MergedEntry) -> Rule:
        spec, linker = merged.spec, self.linker
        citation = linker.citation(merged)
        if not (citation and spec.title and spec.help):
            raise BadValueError("A rule needs a title, a source and help.", "Add what it lacks.")

        def condition(field: str) -> Definition | None:
            text = getattr(spec, field)
            if text is None:
                return None
            return linker.expression(text, merged.origin_of(field), merged.steps, TRUTH)

        when = condition("when")
        test = self._comparison(merged) if spec.check else condition("require")
        if test is None or (spec.check and spec.require):
            raise BadValueError("A rule needs one of 'check' and 'require'.", "Give just one.")
        rule = Rule(
            id=merged.name,
            title=spec.title,
            citation=citation,
            help=spec.help,
            for_each=spec.for_each,
            whole=spec.whole,
            loads=None,
            takes=spec.takes,
            when=when,
            test=test,
            provided=condition("provided"),
            practice_when=condition("practice_when"),
            warn_when=condition("warn_when"),
            advice=spec.advice,
            detailing=spec.detailing,
            formula=spec.formula,
            at=tuple(spec.at.split(".")) if spec.at else (),
            notes=linker.notes(merged, merged.steps),
            merged=merged,
        )
        self._check_formula(merged)
        return self._with_loads(rule, spec.loads)

    def _each(
        self, merged_entries: Iterable[MergedEntry], build: Callable[[MergedEntry], Rule | None]
    ) -> list[Rule]:
        rules = []
        for merged in merged_entries:
            with suppress(Reported), self.linker.reporting(merged.origin):
                if rule := build(merged):
                    rules.append(self._with_loads(rule, getattr(merged.spec, "loads", None)))
        return rules

    def _with_loads(self, rule: Rule, stated: str | None) -> Rule:
        self._check_reach(rule)
        if any(part.uses_load for part in rule.parts()):
            kind = stated or self.ruleset.inherited("loads")
            if kind is None:
                raise BadValueError("Nothing says which loads it uses.", "Add 'loads'.")
            return rule._replace(loads=kind)
        if rule.takes:
            raise BadValueError("It uses no load, so it takes none.", "Remove it.", ("takes",))
        return rule

    def _check_formula(self, merged: MergedEntry) -> None:
        # An office that builds on an abstract set need not have the steps that the editions have.
        if merged.origin_of("formula").ruleset.built_in and not self.ruleset.built_in:
            return
        for name in merged.spec.formula:
            if name not in merged.steps and name not in self.merged_entries.names:
                remedy = suggestion(name, [*merged.steps, *self.merged_entries.names])
                with self.linker.reporting(merged.origin_of("formula")):
                    raise BadValueError(f"There is no step or formula {quoted(name)}.", remedy)

    def _check_reach(self, rule: Rule) -> None:
        collections = self.vocabulary.collections
        if rule.for_each and rule.for_each not in collections:
            cause = f"A {self.element_type} has no {quoted(rule.for_each)} to repeat over."
            raise BadValueError(cause, suggestion(rule.for_each, collections), ("for_each",))
        offered = collections[rule.for_each].offers if rule.for_each else ()
        for part in rule.parts():
            for item in sorted(part.uses_items.difference(offered)):
                raise BadValueError(f"It reads one {item}'s inputs.", f"Add 'for_each: {item}'.")
        keys = [*ELEMENT_TYPES[self.element_type].model.model_fields, *offered]
        if rule.at and rule.at[0] not in keys:
            cause = f"A {self.element_type} has no key {quoted(rule.at[0])}."
            raise BadValueError(cause, suggestion(rule.at[0], keys), ("at",))

    def _comparison(self, merged: MergedEntry) -> Inequality:
        with self.linker.reporting(merged.origin_of("check")):
            tree = parse(merged.spec.check)
            if not isinstance(tree, Operation) or tree.operator not in ("<", "<=", ">", ">="):
                raise BadValueError(
                    "A check compares two values with <, <=, > or >=.",
                    "Use 'require' for a yes-or-no condition.",
                )
            found, limit = (self.linker.unnamed(side, merged.steps) for side in tree.operands)
            dimension = dimensions.numeric(dimensions.common([found.kind, limit.kind], "compare"))
        minimum = tree.operator.startswith(">")
        demand, capacity = (limit, found) if minimum else (found, limit)
        unit = found.unit or usual_unit(dimension)
        return Inequality(
            demand, capacity, minimum, "=" not in tree.operator, unit, merged.spec.check
        )

    def _outcome_of(self, function: str, name: str) -> Definition:
        """What `passes('rule')` or `utilisation('rule')` refers to."""
        call = f"{function}('{name}')"
        if call not in self._outcomes:
            if name not in self.merged_entries.rules:
                remedy = suggestion(name, self.merged_entries.rules)
                raise BadValueError(f"There is no rule {quoted(name)}.", remedy)
            rule = self._rule(self.merged_entries.rules[name])
            if function == "passes":
                if rule.loads:
                    remedy = "Name a rule that does not."
                    raise BadValueError(f"{name} depends on the load.", remedy)
                outcome = Definition(call, "outcome", f"{rule.title}: met", TRUTH)
                outcome.run = lambda scope: scope.subject.passes(rule, scope)
            else:
                if isinstance(rule.test, Definition):
                    raise BadValueError(f"{name} has no utilisation.", "Name a rule with a check.")
                label = f"Utilisation for {rule.title[0].lower()}{rule.title[1:]}"
                outcome = Definition(call, "outcome", label, RATIO)
                outcome.symbol = "U_" + "".join(word[0] for word in re.findall(r"\w+", name)[1:])
                outcome.run = lambda scope: scope.subject.utilisation(rule, scope)
            outcome.depth = 10 + max(part.depth for part in rule.parts())
            self._outcomes[call] = outcome
        return self._outcomes[call]


@lru_cache(maxsize=256)
def program_for(
    ruleset: RuleSet, element_type: str, skipped: frozenset[Path] = frozenset()
) -> Program:
    return Program(ruleset, element_type, skipped)


def program_of(ruleset: RuleSet, entry: Entry) -> Program:
    """Without the files whose `only_with` the element does not meet, to keep start-up short."""
    unmet = (
        paths for keys, paths in ruleset.optional_files.items() if not any(map(entry.has, keys))
    )
    return program_for(ruleset, entry.element.type, frozenset().union(*unmet))


def all_programs(ruleset: RuleSet) -> list[Program]:
    """Every element type's rules, with the set's own unused entries checked too."""
    programs: list[Program] = []
    problems: list[Problem] = []
    for element_type in ruleset.element_types:
        try:
            program = program_for(ruleset, element_type)
        except InputError as error:
            problems += error.problems
            continue
        programs.append(program)
        own: list[tuple[MergedEntry, dict[str, MergedEntry]]] = [
            (d, {}) for d in program.merged_entries.names.values()
        ]
        own += [
            (s, d.steps) for d in program.merged_entries.rules.values() for s in d.steps.values()
        ]
        for merged, local in own:
            if not merged.authors[-1].built_in:
                with suppress(Reported):
                    program.linker.define(merged, local)
        problems += program.linker.problems
    if not problems:
        problems += _idle_replacements(programs)
    where = Location(str(ruleset.folder / MANIFEST))
    if not ruleset.element_types:
        problems.append(Problem(where, "The set serves no element type.", "Add 'elements'."))
    elif programs and not any(program.rules for program in programs):
        problems.append(Problem(where, "The set has no rules.", "Add 'extends', or a rule file."))
    if problems:
        # The same fault turns up once for each element type.
        distinct = {problem.location: problem for problem in reversed(problems)}
        raise InputError(*reversed(distinct.values()))
    return programs


def _idle_replacements(programs: list[Program]) -> Iterator[Problem]:
    """Entries that change something which no element type has."""
    merged_entries = [
        merged
        for program in programs
        for entries in (
            program.merged_entries.names,
            program.merged_entries.rules,
            program.merged_entries.combinations,
            program.merged_entries.derived_loads,
            program.merged_entries.links,
        )
        for merged in entries.values()
    ]
    placed = {
        at.locate() for merged in merged_entries for at in (*merged.replacements, *merged.additions)
    }
    for origin in (origin for program in programs for origin in program.merged_entries.idle):
        if origin.locate() not in placed:
            section, name = origin.path
            known = (merged.name for merged in merged_entries if merged.section == section)
            cause = f"There is nothing of this name among the {section} to change."
            yield origin.problem(BadValueError(cause, suggestion(str(name), known)))
