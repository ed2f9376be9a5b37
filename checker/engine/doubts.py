"""Turns the doubts that readers raise into verdicts, or into notes once they are confirmed."""

from collections.abc import Iterator

from checker.engine.results import Verdict, finding
from checker.model.design import Design, Entry
from checker.model.doubts import ASSUMPTION, Doubt, plain_name
from checker.problems import Problem, quoted


def doubt_findings(design: Design, entry: Entry, code: str) -> Iterator[Verdict]:
    name = entry.element.id
    for doubt in _unsettled(design):
        if doubt.aspect != ASSUMPTION and doubt.concerns(name):
            problem = Problem(doubt.location, doubt.cause, doubt.remedy, name)
            title = "The loads are whole and rightly read"
            yield finding("load.doubtful", "unchecked", title, problem, code)._replace(doubt=doubt)


def assumption_findings(design: Design, code: str) -> Iterator[Verdict]:
    for doubt in _unsettled(design):
        if doubt.aspect == ASSUMPTION:
            problem = Problem(doubt.location, doubt.cause, doubt.remedy)
            title = "Nothing is assumed"
            yield finding("input.assumed", "warning", title, problem, code)._replace(doubt=doubt)


def _unsettled(design: Design) -> Iterator[Doubt]:
    return (doubt for doubt in design.doubts if not doubt.is_among(design.settings.confirmed))


def confirmation_notes(design: Design) -> Iterator[str]:
    for doubt in design.doubts:
        if doubt.is_among(design.settings.confirmed) and doubt.name not in design.settings.assumed:
            yield f"The design confirms {quoted(doubt.name)}, in spite of this: {doubt.cause}"


def idle_confirmations(design: Design) -> Iterator[Problem]:
    """A confirmation that settles nothing today would hide the doubt if it arose later."""
    raised = {plain_name(doubt.name) for doubt in design.doubts}
    for index, name in enumerate(design.settings.confirmed):
        if plain_name(name) not in raised and not design.problems:
            cause = f"confirmed: There is no doubt named {quoted(name)}."
            yield Problem(design.locate(("confirmed", index)), cause, "Remove it.")
