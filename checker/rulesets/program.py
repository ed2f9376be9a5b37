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
        self.drafts = merge(ruleset, element_type, skipped)
        self.linker = Linker(ruleset, self.drafts, self.vocabulary, self._outcome_of)
        self._rules: dict[str, Rule] = {}
        self._outcomes: dict[str, Definition] = {}
        for draft in self.drafts.rules.values():
            with suppress(Reported):
                self._rule(draft)
        # Each applies only where its link is loaded and no rule judges it.
        self.links = {
            rule.id: rule
            for rule in self._each(
                self.drafts.links.values(), partial(link_rule, self.linker, self._rules)
            )
        }
        # Each applies where its title bears on the element.
        self.not_covered = tuple(
            self._each(self.drafts.not_covered, partial(not_covered_rule, self.linker))
        )
        self.derived_loads: dict[str, DerivedLoads] = {}
        for draft in self.drafts.derived_loads.values():
            with suppress(Reported), self.linker.reporting(draft.origin):
                self.derived_loads[draft.name] = link_derived_loads(self.linker, self._rules, draft)
        self.row_conditions = dict(self._row_conditions())
        if self.linker.problems:
            raise InputError(*dict.fromkeys(self.linker.problems))
        by_family = sorted(self.drafts.rules, key=lambda name: name.partition(".")[0])
        self.rules = {name: self._rules[name] for name in by_family}
        every = (*self.rules.values(), *self.links.values(), *self.not_covered)
        repeated = {rule.for_each: None for rule in every if rule.for_each}
        self.collections = tuple(repeated | self.linker.collections)
        wanted = [self.vocabulary.collections[name].parameters for name in self.collections]
        self._figures = {name: self._figure(name) for name in chain(*wanted)}

    def combinations(self, kind: str) -> tuple[Combination, ...]:
        draft = self.drafts.combinations.get(kind)
        rows: tuple[Combination, ...] = draft.spec.rows if draft else ()
        return tuple(
            row for row in rows if self.element_type in (row.elements or [self.element_type])
        )

    def _row_conditions(self) -> Iterator[tuple[str, Definition]]:
        for draft in self.drafts.combinations.values():
            for index, row in enumerate(draft.spec.rows):
                if row.when:
                    origin = draft.origin_of("rows").inner(index, "when")
                    with suppress(Reported):
                        yield row.when, unloaded_expression(self.linker, row.when, origin, TRUTH)

    def named(self, section: str, name: str) -> Definition | None:
        """A parameter or extra input, whether or not any rule uses it."""
        draft = self.drafts.names.get(name)
        if draft is None or draft.section != section:
            return None
        try:
            return self.linker.define(draft, {})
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
        raise InputError(self.drafts.names[name].origin_of("expression").problem(fault))

    def _rule(self, draft: MergedEntry) -> Rule:
        if draft.name not in self._rules:
            with self.linker.entering(draft), self.linker.reporting(draft.origin):
                self._rules[draft.name] = self._build(draft)
        return self._rules[draft.name]

    def _build(self, draft: MergedEntry) -> Rule:
        spec, linker = draft.spec, self.linker
        citation = linker.citation(draft)
        if not (citation and spec.title and spec.help):
            raise BadValueError("A rule needs a title, a source and help.", "Add what it lacks.")

        def condition(field: str) -> Definition | None:
            text = getattr(spec, field)
            if text is None:
                return None
            return linker.expression(text, draft.origin_of(field), draft.steps, TRUTH)

        when = condition("when")
        test = self._comparison(draft) if spec.check else condition("require")
        if test is None or (spec.check and spec.require):
            raise BadValueError("A rule needs one of 'check' and 'require'.", "Give just one.")
        rule = Rule(
            id=draft.name,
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
            notes=linker.notes(draft, draft.steps),
            draft=draft,
        )
        self._check_formula(draft)
        return self._with_loads(rule, spec.loads)

    def _each(
        self, drafts: Iterable[MergedEntry], build: Callable[[MergedEntry], Rule | None]
    ) -> list[Rule]:
        rules = []
        for draft in drafts:
            with suppress(Reported), self.linker.reporting(draft.origin):
                if rule := build(draft):
                    rules.append(self._with_loads(rule, getattr(draft.spec, "loads", None)))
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

    def _check_formula(self, draft: MergedEntry) -> None:
        # An office that builds on an abstract set need not have the steps that the editions have.
        if draft.origin_of("formula").ruleset.built_in and not self.ruleset.built_in:
            return
        for name in draft.spec.formula:
            if name not in draft.steps and name not in self.drafts.names:
                remedy = suggestion(name, [*draft.steps, *self.drafts.names])
                with self.linker.reporting(draft.origin_of("formula")):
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

    def _comparison(self, draft: MergedEntry) -> Inequality:
        with self.linker.reporting(draft.origin_of("check")):
            tree = parse(draft.spec.check)
            if not isinstance(tree, Operation) or tree.operator not in ("<", "<=", ">", ">="):
                raise BadValueError(
                    "A check compares two values with <, <=, > or >=.",
                    "Use 'require' for a yes-or-no condition.",
                )
            found, limit = (self.linker.unnamed(side, draft.steps) for side in tree.operands)
            dimension = dimensions.numeric(dimensions.common([found.kind, limit.kind], "compare"))
        minimum = tree.operator.startswith(">")
        demand, capacity = (limit, found) if minimum else (found, limit)
        unit = found.unit or usual_unit(dimension)
        return Inequality(
            demand, capacity, minimum, "=" not in tree.operator, unit, draft.spec.check
        )

    def _outcome_of(self, function: str, name: str) -> Definition:
        """What `passes('rule')` or `utilisation('rule')` refers to."""
        call = f"{function}('{name}')"
        if call not in self._outcomes:
            if name not in self.drafts.rules:
                remedy = suggestion(name, self.drafts.rules)
                raise BadValueError(f"There is no rule {quoted(name)}.", remedy)
            rule = self._rule(self.drafts.rules[name])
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
            (d, {}) for d in program.drafts.names.values()
        ]
        own += [(s, d.steps) for d in program.drafts.rules.values() for s in d.steps.values()]
        for draft, local in own:
            if not draft.authors[-1].built_in:
                with suppress(Reported):
                    program.linker.define(draft, local)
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
    drafts = [
        draft
        for program in programs
        for entries in (
            program.drafts.names,
            program.drafts.rules,
            program.drafts.combinations,
            program.drafts.derived_loads,
            program.drafts.links,
        )
        for draft in entries.values()
    ]
    placed = {at.locate() for draft in drafts for at in (*draft.replacements, *draft.additions)}
    for origin in (origin for program in programs for origin in program.drafts.idle):
        if origin.locate() not in placed:
            section, name = origin.path
            known = (draft.name for draft in drafts if draft.section == section)
            cause = f"There is nothing of this name among the {section} to change."
            yield origin.problem(BadValueError(cause, suggestion(str(name), known)))
