"""Parts of the report by themselves, for the page: an element's views, and one check's working."""

from collections.abc import Sequence
from pathlib import Path

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing
from checker.elements.registry import ELEMENT_TYPES
from checker.engine.results import Verdict
from checker.engine.verdicts import key_of
from checker.model.design import Entry
from checker.reports.calculation.check import CheckWriter
from checker.reports.calculation.figures import diagrams
from checker.reports.calculation.html import render_blocks
from checker.reports.calculation.references import References
from checker.reports.working.checks import work_out

STYLE_SHEET = Path(__file__).with_name("report.css")


def drawn_key(verdict: Verdict) -> str:
    """The key, such as `tiers.0.width`, of the part that a verdict points to. It may be empty."""
    trace = verdict.trace
    return ".".join(map(str, key_of(trace.rule, trace.program, trace.item))) if trace else ""


def views_of(entry: Entry, verdicts: Sequence[Verdict]) -> list[Drawing]:
    """Each label names its keys, and is marked where a failing rule points to it."""
    draw = ELEMENT_TYPES[entry.element.type].draw
    failing = [drawn_key(verdict) for verdict in verdicts if verdict.status == "fail"]
    return draw(entry.element, Labels(failing, tagged=True)) if draw else []


def working_html(entry: Entry, verdict: Verdict) -> str:
    """Every step that the verdict rests on, as markup for `STYLE_SHEET`."""
    # The number is not printed. It marks the steps that are already listed.
    (working,) = work_out([("1", verdict)])
    references = References()
    check = CheckWriter(references).calculation("", verdict, working)
    return render_blocks([check, *references.listed(), *diagrams(entry, [("", verdict)])])
