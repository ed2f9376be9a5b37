"""An element's drawings, and the diagrams of what its loads do."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from checker.drawing.labels import Labels
from checker.drawing.view import Diagram, Drawing
from checker.elements.registry import ELEMENT_TYPES
from checker.engine.results import Verdict
from checker.engine.scope import Scope, Trace
from checker.engine.verdicts import key_of
from checker.language.evaluate import ARITHMETIC_ERRORS, evaluator
from checker.language.tree import (
    Call,
    Choice,
    Definition,
    Missing,
    Node,
    Record,
    Reference,
    children,
)
from checker.model.design import Entry
from checker.reports.calculation.document import Block, Figure, Figures, Paragraph
from checker.reports.wording import load_of

_VIEW_SCALE, _DIAGRAM_SCALE = 0.7, 0.66


def figures(drawings: Sequence[Drawing], note: str = "") -> list[Figure]:
    return [Figure(each.svg, round(each.box[2]), each.title + note) for each in drawings]


def views(entry: Entry, verdicts: Sequence[Verdict], one_row: bool = False) -> Iterator[Block]:
    """For `one_row`, the first two views and the last."""
    element_type = ELEMENT_TYPES[entry.element.type]
    if element_type.draw is None:
        yield Paragraph([f"There is no drawing for a {element_type.title}."], "small")
        return
    failing = [key for verdict in verdicts if verdict.status == "fail" for key in _key(verdict)]
    drawings = element_type.draw(entry.element, Labels(failing))
    drawings = [*drawings[:2], *drawings[2:][-1:]] if one_row else drawings
    yield Figures(figures(drawings), _VIEW_SCALE)
    marked = any("✗" in each.body for each in drawings)
    legend = " ✗ marks what a failing rule points to." if marked else ""
    yield Paragraph([f"Drawn to scale, in mm.{legend}"], "small")


def _key(verdict: Verdict) -> Iterator[str]:
    if trace := verdict.trace:
        yield ".".join(map(str, key_of(trace.rule, trace.program, trace.item)))


def diagrams(entry: Entry, numbered: Sequence[tuple[str, Verdict]]) -> list[Block]:
    """For each part, solver and kind of load: under the load of the worst rule that rests on it."""
    drawn: dict[object, tuple[int, list[Figure]]] = {}
    for place, (number, verdict) in sorted(enumerate(numbered), key=lambda n: n[1][1].severity):
        if not (verdict.load and verdict.trace) or verdict.utilisation is None:
            continue
        for call in _solver_calls(entry, verdict.trace):
            subject = verdict.part, call.function, verdict.trace.rule.loads
            try:
                diagram = None if subject in drawn else _diagram(entry, verdict, call)
            except ARITHMETIC_ERRORS:
                continue
            if diagram:
                where = f"check\xa0{number}" if number else load_of(verdict)
                where = ", ".join(filter(None, (verdict.part, where)))
                drawn[subject] = place, figures(diagram.drawings, f" ({where})")
    in_turn = sorted(drawn.values(), key=lambda each: each[0])
    every = [figure for _, each in in_turn for figure in each]
    return [Figures(every, _DIAGRAM_SCALE)] if every else []


def _solver_calls(entry: Entry, trace: Trace) -> list[Call]:
    """The first solver that the rule could reach, and any other that it did use."""
    drawn = ELEMENT_TYPES[entry.element.type].diagrams
    scope, parts = trace.scope(), list(map(Reference, trace.rule.parts()))
    seen, followed = set[Definition](), set[Definition]()
    try:
        first = next((call for part in parts for call in _calls(part, drawn, scope, seen)), None)
        if first is None:
            return []
        used = [call for part in parts for call in _calls_taken(part, scope, followed)]
    except ARITHMETIC_ERRORS:
        return []
    return [first, *(call for call in used if call.function in drawn)]


def _calls_taken(node: Node, scope: Scope, seen: set[Definition]) -> Iterator[Call]:
    match node:
        case Call(name) if name not in ("min", "max"):
            yield node
        case Choice(condition, if_true, if_false):
            taken = if_true if evaluator(condition)(scope) is True else if_false
            yield from _calls_taken(taken, scope, seen)
        case Reference(definition) if definition.tree and definition not in seen:
            seen.add(definition)
            yield from _calls_taken(definition.tree, scope, seen)
        case _:
            for child in children(node):
                yield from _calls_taken(child, scope, seen)


def _diagram(entry: Entry, verdict: Verdict, call: Call) -> Diagram | None:
    assert verdict.trace is not None
    scope = verdict.trace.scope()
    values: list[Any] = [evaluator(each)(scope) for each in call.arguments]
    if any(type(value) is Missing for value in values):
        return None
    draw = ELEMENT_TYPES[entry.element.type].diagrams[call.function]
    return draw(entry.element, verdict.part, *values)


def _calls(
    node: Node, solvers: Collection[str], scope: Scope, seen: set[Definition]
) -> Iterator[Call]:
    """The solvers that a rule could reach. Of a choice between two, the one taken."""
    match node:
        case Call(name) if name in solvers:
            yield node
        case Choice(condition, Call(name) as first, Call() as second) if name in solvers:
            yield first if evaluator(condition)(scope) is True else second
        case Choice(condition, Reference(Definition(kind=Record())) as first, second):
            taken = first if evaluator(condition)(scope) is True else second
            yield from _calls(taken, solvers, scope, seen)
        case Reference(definition) if definition.tree and definition not in seen:
            seen.add(definition)
            yield from _calls(definition.tree, solvers, scope, seen)
        case _:
            for child in children(node):
                yield from _calls(child, solvers, scope, seen)
