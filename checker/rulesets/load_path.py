"""Turns a set's `links` and `not_covered` into rules, so that the engine can ask each load."""

from collections.abc import Iterator, Mapping, Sequence

from checker.language.tree import (
    TRUTH,
    Call,
    Choice,
    Citation,
    Constant,
    Definition,
    Node,
    Operation,
    Reference,
)
from checker.problems import BadValueError
from checker.rulesets.linker import Linker
from checker.rulesets.merge import MergedEntry
from checker.rulesets.rule import Rule

# Its basis is code, so that selecting the code's rules cannot drop a force that nothing carries.
_LOAD_PATH = Citation("Completeness of the load path", "code", "unconfirmed")


def link_rule(linker: Linker, rules: Mapping[str, Rule], link: MergedEntry) -> Rule | None:
    """A rule that is unchecked wherever the link is loaded and none of its own rules applies.

    None where that cannot happen, since one of them applies always, or under the same condition.
    """
    spec = link.spec
    if not (spec.title and spec.when):
        raise BadValueError("A link needs a title and 'when'.", "Add what it lacks.")
    loaded = linker.expression(spec.when, link.origin_of("when"), {}, TRUTH)
    conditions = [rule.when for rule in _judging(linker, rules, link)]
    if any(each is None or each.tree == loaded.tree for each in conditions):
        return None
    collection = linker.vocabulary.collections.get(spec.for_each)
    items = set(collection.offers if collection else ())
    return Rule(
        id=link.name,
        title=spec.title[:1].upper() + spec.title[1:],
        citation=linker.citation(link) or _LOAD_PATH,
        merged=link,
        for_each=spec.for_each,
        when=_unless_any(
            loaded, [each for each in conditions if each and each.uses_items <= items]
        ),
        test=linker.unnamed(Call("unchecked", (Constant(f"no rule judges {spec.title}"),)), {}),
        at=tuple(spec.at.split(".")) if spec.at else (),
    )


def _judging(linker: Linker, rules: Mapping[str, Rule], link: MergedEntry) -> Iterator[Rule]:
    """Those of the link's rules that this set has for this type. Advice judges nothing."""
    apart = linker.merged_entries.kept_apart if link.origin_of("rules").ruleset.built_in else {}
    for name in link.spec.rules:
        rule = rules.get(apart[name].name if name in apart else name)
        if rule and not rule.advice:
            yield rule


def _unless_any(loaded: Definition, conditions: Sequence[Definition]) -> Definition:
    """A rule whose condition lacks an input says so itself, and so counts as applying."""
    tree: Node = Reference(loaded)
    for each in reversed(conditions):
        unjudged = Operation("not", (Reference(each),))
        known = Choice(Call("given", (Reference(each),)), unjudged, Constant(False))
        tree = Operation("and", (known, tree))
    definition = Definition("", "step", "", TRUTH)
    definition.tree, definition.text = tree, loaded.text
    for each in (loaded, *conditions):
        definition.uses_load |= each.uses_load
        definition.uses_items |= each.uses_items
    return definition


def not_covered_rule(linker: Linker, item: MergedEntry) -> Rule:
    """A rule that applies wherever the item bears on an element. Its id is the item's text."""
    return Rule(
        id=item.name,
        title=item.name,
        citation=_LOAD_PATH,
        merged=item,
        for_each=item.spec.for_each,
        when=linker.expression(item.spec.when, item.origin_of("when"), {}, TRUTH),
        test=linker.unnamed(Constant(True), {}),
    )
