"""Holds the values of steps for one element, item and load, each worked out once."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

from checker.elements.rule_inputs import AS_GIVEN, Input, Item, Situation
from checker.engine.cases import cases_of_kind
from checker.engine.judge import FAIL, PASS, UNCHECKED, judge
from checker.engine.raised_cases import DerivedFigures, raised_cases
from checker.language.evaluate import ARITHMETIC_ERRORS, Evaluator, evaluator, merge_missing
from checker.language.tree import Definition, Missing
from checker.model.design import Entry
from checker.model.edits import value_at
from checker.model.element import Element
from checker.model.loads import COMBINED_KINDS, LoadCase
from checker.problems import InputError, Location, Problem, quoted
from checker.rulesets.derived_loads import DerivedLoads
from checker.rulesets.model import Combination
from checker.rulesets.program import ORTHOGONAL_SHARE, Program
from checker.rulesets.rule import Rule

# Each step's value, with the bits of the definitions that it rests on.
Values = dict[Definition, tuple[Any, int]]


NOT_COMBINED = Missing(("the unfactored cases",))


class Loading:
    """One load case, with the values that depend on it."""

    def __init__(self, kind: str | None, case: LoadCase | None) -> None:
        self.kind = kind
        self.case = case
        self.values: Values = {}
        self.item_values: dict[int, Values] = defaultdict(dict)


class Subject:
    """An element under a program. `fixed` values stand in for their definitions' own."""

    def __init__(
        self,
        program: Program,
        entry: Entry | None,
        fixed: Mapping[Definition, Any],
        load_factor: float | None = None,
    ) -> None:
        self.program = program
        self.entry = entry
        self.fixed = fixed
        self.load_factor = load_factor
        self.unloaded = Loading(None, None)
        self._items: dict[str, Sequence[Item]] = {}
        self._cases: dict[str, Sequence[LoadCase]] = {}
        self._loadings: dict[tuple[str, int], Loading] = {}

    @cached_property
    def kinds(self) -> frozenset[str]:
        """Of the loads as given."""
        return frozenset([case.kind for case in self.entry.sample_cases] if self.entry else ())

    def likeness(self) -> Hashable:
        """The same for subjects whose cases can be judged in one batch."""
        collections = map(self.items_of, self.program.collections)
        parts = [tuple([item and item.part for item in items]) for items in collections]
        return self.program, self.kinds, *self.derived, *parts

    @cached_property
    def derived(self) -> dict[str, DerivedFigures]:
        """For each kind of derived load that can be formed for this element, its figures."""
        known = dict(self._cases)
        found = {name: self._figures(each) for name, each in self.program.derived_loads.items()}
        # Every element is asked this before any is checked, so its combinations are not kept.
        self._cases = known
        return {name: figures for name, figures in found.items() if figures}

    def _figures(self, loads: DerivedLoads) -> DerivedFigures | None:
        """None unless their rule passes. That rule's own verdict says why it does not."""
        scope = self.unloaded_scope(next(iter(self.items(loads.rule)), None))
        try:
            if not loads.rule.loads and judge(loads.rule, scope).rank != PASS:
                return None
        except ARITHMETIC_ERRORS:
            return None
        least = {
            each.name: {force: _known(scope, size) for force, size in each.least.items()}
            for each in loads.raised
            if _known(scope, each.when)
        }
        added = tuple(kind for kind, when in loads.added.items() if _known(scope, when))
        return DerivedFigures(least, added, scope.used) if least or added else None

    def repeats(self, rule: Rule) -> list[tuple[DerivedLoads, Rule]]:
        """The rule as it runs again under each kind of derived load."""
        formed = (self.program.derived_loads[name] for name in self.derived)
        return [(each, rule._replace(loads=each.name)) for each in formed if each.repeats(rule)]

    def with_element(
        self, element: Element, cases: Mapping[str, list[LoadCase]] | None = None
    ) -> "Subject":
        """Another version of the element, under the same loads or these `cases` of each kind."""
        assert self.entry is not None
        entry = self.entry._replace(element=element)
        other = Subject(self.program, entry, self.fixed, self.load_factor)
        # Derived loads depend on the element, and so are formed afresh.
        derived = self.program.derived_loads
        same = {kind: each for kind, each in self._cases.items() if kind not in derived}
        other.kinds, other._cases = self.kinds, {**same, **(cases or {})}
        return other

    def forget(self) -> None:
        """Frees what has been worked out."""
        self.unloaded = Loading(None, None)
        self._cases.clear()
        self._loadings.clear()

    def loading(self, kind: str, index: int) -> Loading:
        if (kind, index) not in self._loadings:
            self._loadings[kind, index] = Loading(kind, self.cases(kind)[index])
        return self._loadings[kind, index]

    def unloaded_scope(self, item: Item | None) -> "Scope":
        return Scope(self, item, self.unloaded)

    def items(self, rule: Rule) -> Sequence[Item | None]:
        return self.items_of(rule.for_each)

    def items_of(self, collection: str | None) -> Sequence[Item | None]:
        if collection is None or self.entry is None:
            return (None,)
        if collection not in self._items:
            offered = self.program.vocabulary.collections[collection]
            figures = [self.program.figure(name, self.fixed) for name in offered.parameters]
            self._items[collection] = offered.items(self.entry.element, *figures)
        return self._items[collection]

    def cases(self, kind: str) -> Sequence[LoadCase]:
        if kind not in self._cases:
            given = self.entry.cases if self.entry else ()
            if self.kinds == {kind}:
                self._cases[kind] = list(given)
            elif kind in self.program.derived_loads:
                self._cases[kind] = self._derived_cases(self.program.derived_loads[kind])
            else:
                table, share = self._rows(kind), self._orthogonal_share()
                self._cases[kind] = cases_of_kind(given, kind, table, self.load_factor, share)
        return self._cases[kind]

    def _derived_cases(self, loads: DerivedLoads) -> list[LoadCase]:
        if (figures := self.derived.get(loads.name)) is None:
            return []
        cases = list(
            raised_cases(self.cases(loads.source_kind), loads.includes, figures, loads.name)
        )
        held = {loads.includes: True} if loads.includes else {}
        return cases + [
            case._replace(kind=loads.name, contents=case.contents._replace(**held))
            for kind in figures.added
            for case in self.cases(kind)
        ]

    def _rows(self, kind: str) -> list[Combination]:
        """A row whose condition cannot be settled is kept, since a further load is safe."""
        conditions, scope = self.program.row_conditions, self.unloaded_scope(None)
        rows = self.program.combinations(kind)
        return [
            row for row in rows if not row.when or scope.value(conditions[row.when]) is not False
        ]

    def _orthogonal_share(self) -> float:
        wanted = self.entry and value_at(self.entry.element, ("seismic", "orthogonal"))
        return self.program.figure(ORTHOGONAL_SHARE, self.fixed) if wanted else 0.0

    def no_load(self, kind: str | None) -> Missing:
        if kind and kind not in COMBINED_KINDS:
            return Missing((f"loads of kind {kind}",))
        if not self.kinds.isdisjoint(COMBINED_KINDS):
            return Missing((f"a {kind} load or load_factor",))
        return Missing(("loads",))

    def passes(self, rule: Rule, asker: "Scope") -> bool | Missing:
        """Whether a rule that uses no load holds for every part."""
        outcomes = []
        for item in self.items(rule):
            scope = self.unloaded_scope(item)
            outcomes.append(judge(rule, scope))
            asker.used |= scope.used
        if any(outcome.rank == FAIL for outcome in outcomes):
            return False
        unknown = [outcome.missing for outcome in outcomes if outcome.rank == UNCHECKED]
        return merge_missing(*unknown) if unknown else True

    def utilisation(self, rule: Rule, asker: "Scope") -> float | Missing:
        """A rule's greatest, over its parts and its own loads; 0 where it does not apply."""
        loadings = [self.unloaded]
        if kind := rule.loads:
            count = len(self.cases(kind))
            loadings = [self.loading(kind, i) for i in range(count)] or [Loading(kind, None)]
        greatest = 0.0
        for item, loading in product(self.items(rule), loadings):
            scope = Scope(self, item, loading)
            outcome = judge(rule, scope)
            asker.used |= scope.used
            if outcome.rank == UNCHECKED and outcome.demand is None:
                return outcome.missing
            greatest = max(greatest, outcome.ratio)
        return greatest


def _known(scope: "Scope", definition: Definition) -> Any:
    """A figure for derived loads. Their rule has passed, so only a faulty set lacks one."""
    try:
        value = scope.value(definition)
    except ARITHMETIC_ERRORS:
        value = Missing()
    if type(value) is Missing:
        cause = f"The derived loads need {quoted(definition.text)}, which cannot be worked out."
        where = Location(str(scope.subject.program.ruleset.folder))
        raise InputError(Problem(where, cause, "Make their rule require it."))
    return value


def runner(definition: Definition) -> Evaluator:
    if definition.run is None:
        assert definition.tree is not None
        definition.run = evaluator(definition.tree)
    return definition.run


class Scope:
    """The values of steps for one element, item and load."""

    __slots__ = ("_of_element", "_of_item", "item", "loading", "subject", "used")

    def __init__(self, subject: Subject, item: Item | None, loading: Loading) -> None:
        self.subject = subject
        self.item = item
        self.loading = loading
        self.used = 0
        unloaded, key = subject.unloaded, id(item)
        # The stores for what uses no load, and for what does.
        self._of_element = unloaded.values, loading.values
        self._of_item = unloaded.item_values[key], loading.item_values[key]

    def value(self, definition: Definition) -> Any:
        stores = self._of_item if definition.uses_items else self._of_element
        store = stores[definition.uses_load]
        if definition in store:
            value, used = store[definition]
            self.used |= used
            return value
        outer, self.used = self.used, definition.bit
        try:
            if definition in self.subject.fixed:
                value = self.subject.fixed[definition]
            else:
                value = (definition.run or runner(definition))(self)
            store[definition] = value, self.used
            outer |= self.used
        finally:
            self.used = outer
        return value

    def for_items(self, collection: str) -> list["Scope"]:
        subject = self.subject
        return [Scope(subject, item, self.loading) for item in subject.items_of(collection)]

    def read(self, name: str, offered: Input) -> Any:
        entry, loading = self.subject.entry, self.loading
        if entry is None or (offered.item and self.item is None):
            return Missing((name,))
        if kind := offered.of_loads:
            loads = entry.cases if kind == AS_GIVEN else self.subject.cases(kind)
            if not loads and kind != AS_GIVEN:
                return self.subject.no_load(kind)
            return offered.read(Situation(entry.element, None, None, loads))
        if offered.uses_load and loading.case is None:
            return self.subject.no_load(loading.kind)
        if offered.of_combination and loading.case and not loading.case.contents.combined:
            return NOT_COMBINED
        cases = self.subject.cases(loading.kind) if offered.uses_load and loading.kind else ()
        factor = self.subject.load_factor
        return offered.read(Situation(entry.element, self.item, loading.case, cases, factor))


class Trace(NamedTuple):
    """Enough to evaluate a verdict's steps again, for printing."""

    rule: Rule
    program: Program
    entry: Entry | None
    fixed: Mapping[Definition, Any]
    load_factor: float | None
    item: Item | None
    case: LoadCase | None
    # Where `entry` holds only some of the element's supports: it under each share of them.
    slices: Sequence[Entry] = ()

    @property
    def derived_loads(self) -> DerivedLoads | None:
        """Those under which the rule ran again to give this verdict, if it did."""
        return self.program.derived_loads.get(self.rule.loads or "")

    def scope(self) -> Scope:
        subject = Subject(self.program, self.entry, self.fixed, self.load_factor)
        return Scope(subject, self.item, Loading(self.rule.loads, self.case))
