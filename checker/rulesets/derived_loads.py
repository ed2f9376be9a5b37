"""Loads that a rule set forms from others, and under which it runs some of its rules again."""

from collections.abc import Mapping
from typing import NamedTuple

from checker.language.tree import TRUTH, Definition, Kind
from checker.model.loads import ALL_KINDS, COMBINED_KINDS, FORCE_UNITS, OVERSTRENGTH
from checker.problems import BadValueError, quoted, suggestion
from checker.rulesets.linker import Linker
from checker.rulesets.merge import MergedEntry, Origin
from checker.rulesets.rule import Rule
from checker.units import parse_unit


class RaisedForces(NamedTuple):
    """The least size of some forces, by their names, where `when` holds."""

    name: str
    when: Definition
    least: Mapping[str, Definition]


class DerivedLoads(NamedTuple):
    """Loads that a rule set makes from the design's own.

    `name` is the kind of the loads, and the part of the verdicts that they give.
    """

    name: str
    # They are selected, ignored and waived with it. If it uses no load, it must also pass.
    rule: Rule
    source_kind: str
    includes: str | None
    raised: tuple[RaisedForces, ...]
    # Further kinds of load that join them whole, each where its condition holds.
    added: Mapping[str, Definition]
    only: tuple[str, ...]
    excepted: tuple[str, ...]
    # Where this does not hold under a load, its verdict would only repeat the rule's own.
    when: Definition | None

    def repeats(self, rule: Rule) -> bool:
        named = rule.id.startswith(self.only or "") and not rule.id.startswith(self.excepted)
        return rule.loads == self.source_kind and named

    def part(self, own: str | None) -> str:
        return f"{own}, {self.name}" if own else self.name


def link_derived_loads(
    linker: Linker, rules: Mapping[str, Rule], merged: MergedEntry
) -> DerivedLoads:
    spec = merged.spec
    if merged.name in ALL_KINDS:
        raise BadValueError("It is already a kind of load.", "Rename it.")
    if (rule := rules.get(spec.rule)) is None:
        cause = f"There is no rule {quoted(spec.rule or '')}."
        raise BadValueError(cause, suggestion(spec.rule or "", rules), ("rule",))
    # Derived loads may join others only if none joins them, so that no circle can form.
    derived = linker.merged_entries.derived_loads
    kinds = [*COMBINED_KINDS, OVERSTRENGTH]
    kinds += (name for name, each in derived.items() if derived.keys().isdisjoint(each.spec.added))
    for kind in spec.added.keys() - kinds:
        raise BadValueError(
            f"There are no loads {quoted(kind)}.", suggestion(kind, kinds), ("added",)
        )
    collection = linker.vocabulary.collections.get(rule.for_each or "")
    items = set(collection.offers if collection else ())

    def linked(text: str, origin: Origin, kind: Kind = TRUTH) -> Definition:
        definition = unloaded_expression(linker, text, origin, kind)
        if not definition.uses_items <= items:
            raise BadValueError(f"It reads inputs that {rule.id} cannot.", "Give that a for_each.")
        return definition

    raised = []
    for index, each in enumerate(spec.raised):
        origin = merged.origin_of("raised").inner(index)
        least = {
            force: linked(
                text, origin.inner("least", force), parse_unit(FORCE_UNITS[force]).dimension
            )
            for force, text in each.least.items()
        }
        raised.append(RaisedForces(each.name, linked(each.when, origin.inner("when")), least))
    added = {
        kind: linked(text, merged.origin_of("added").inner(kind))
        for kind, text in spec.added.items()
    }
    return DerivedLoads(
        name=merged.name,
        rule=rule,
        source_kind=spec.loads or linker.ruleset.inherited("loads"),
        includes=spec.includes,
        raised=tuple(raised),
        added=added,
        only=spec.only,
        excepted=spec.excepted,
        when=spec.when and linker.expression(spec.when, merged.origin_of("when"), {}, TRUTH),
    )


def unloaded_expression(linker: Linker, text: str, origin: Origin, kind: Kind) -> Definition:
    """An expression that helps to form loads, and so cannot read one."""
    definition = linker.expression(text, origin, {}, kind)
    if definition.uses_load:
        with linker.reporting(origin):
            raise BadValueError("It depends on the load.", "Use only the element's own keys.")
    return definition
