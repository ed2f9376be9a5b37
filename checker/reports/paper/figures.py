"""An element's drawings, and the diagrams of what its loads do."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.design.bases import Base
from checker.design.design import Entry
from checker.engine.results import Verdict
from checker.engine.scope import Scope
from checker.engine.verdicts import key_of
from checker.language.evaluate import ARITHMETIC_ERRORS, evaluator
from checker.language.tree import Call, Choice, Definition, Missing, Node, Reference, children
from checker.reports.drawings.diagrams import beam_diagrams, pressure_diagrams
from checker.reports.drawings.element import views_of
from checker.reports.drawings.labels import Labels
from checker.reports.drawings.view import Drawing
from checker.reports.paper.document import Block, Figure, Figures, Paragraph
from checker.reports.wording import load_of

_SOLVERS = ("plate_contact", "free_beam", "central_patch_beam")


def figures(drawings: Sequence[Drawing]) -> Figures:
    return Figures([Figure(each.svg, round(each.box[2]), each.title) for each in drawings])


def views(entry: Entry, verdicts: Sequence[Verdict]) -> Iterator[Block]:
    failing = [key for verdict in verdicts if verdict.status == "fail" for key in _key(verdict)]
    drawings = views_of(entry.element, Labels(failing))
    yield figures(drawings)
    marked = " ✗ marks what a failing rule points to." * any("✗" in each.body for each in drawings)
    yield Paragraph([f"Drawn to scale, in mm.{marked}"], "small")


def _key(verdict: Verdict) -> Iterator[str]:
    if trace := verdict.trace:
        yield ".".join(map(str, key_of(trace.rule, trace.program, trace.item)))


def diagrams(entry: Entry, verdicts: Sequence[Verdict]) -> Iterator[Block]:
    """For each part, under the load of its worst rule that rests on a solver."""
    drawn = set()
    for verdict in sorted(verdicts, key=lambda verdict: (verdict.part or "", verdict.severity)):
        if verdict.part in drawn or not verdict.load or verdict.utilisation is None:
            continue
        try:
            drawings = _solved(entry, verdict)
        except ARITHMETIC_ERRORS:
            continue
        if drawings:
            drawn.add(verdict.part)
            assert verdict.trace and verdict.trace.case
            where = f"All the beams of {verdict.part} together, under" if verdict.part else "Under"
            load = f"{load_of(verdict)} ({verdict.trace.case.kind})"
            yield figures(drawings)
            yield Paragraph([f"{where} {load}, which governs {verdict.rule}."], "small")


def _solved(entry: Entry, verdict: Verdict) -> list[Drawing]:
    assert verdict.trace is not None
    scope, seen = verdict.trace.scope(), set[Definition]()
    calls = (c for part in verdict.trace.rule.parts() for c in _calls(Reference(part), scope, seen))
    call = next(calls, None)
    values: list[Any] = [evaluator(each)(scope) for each in call.arguments] if call else []
    if call is None or any(type(value) is Missing for value in values):
        return []
    if isinstance(entry.element, Base):
        return pressure_diagrams(entry.element, evaluator(call)(scope), values[-1])
    if verdict.part is None:
        return []
    length, *loads = values
    if call.function == "central_patch_beam":
        loads = [[length / 2], *([value] for value in loads)]
    return beam_diagrams(length, *loads)


def _calls(node: Node, scope: Scope, seen: set[Definition]) -> Iterator[Call]:
    """The solvers that a rule could reach. Of a choice between two, the one taken."""
    match node:
        case Call(name) if name in _SOLVERS:
            yield node
        case Choice(condition, Call(name) as first, Call() as second) if name in _SOLVERS:
            yield first if evaluator(condition)(scope) is True else second
        case Reference(definition) if definition.tree and definition not in seen:
            seen.add(definition)
            yield from _calls(definition.tree, scope, seen)
        case _:
            for child in children(node):
                yield from _calls(child, scope, seen)
