"""The evidence to list a rule with: the best that any of its verdicts can have."""

from functools import cache

from checker.language.tree import (
    EVIDENCE,
    Applied,
    Call,
    Choice,
    Citation,
    Definition,
    Lookup,
    Node,
    Operation,
    Reference,
    Table,
    children,
)
from checker.rulesets.rule import Rule


def _weakness(citation: Citation | None) -> int:
    return EVIDENCE.index(citation.evidence) if citation else 0


def best_evidence(rule: Rule) -> str:
    """The weakest that the rule rests on whichever branches it takes."""

    @cache
    def of_step(definition: Definition) -> int:
        own = _weakness(definition.citation)
        return max(own, of_node(definition.tree)) if definition.tree else own

    def of_node(node: Node) -> int:
        match node:
            case Reference(definition):
                return of_step(definition)
            case Choice(condition, if_true, if_false):
                taken = (each for each in (if_true, if_false) if not _is_unchecked(each))
                return max(of_node(condition), min(map(of_node, taken), default=0))
            case Operation("and" | "or", (first, _)):
                return of_node(first)
            case Call("given"):
                return 0
            case Applied(formula) | Lookup(Table(formula)):
                return max(_weakness(formula.citation), *map(of_node, children(node)))
        return max(map(of_node, children(node)), default=0)

    return EVIDENCE[max(_weakness(rule.citation), *map(of_step, rule.parts()))]


def _is_unchecked(node: Node) -> bool:
    return isinstance(node, Call) and node.function == "unchecked"
