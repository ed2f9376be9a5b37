"""The report as a PDF. Typst is given the content as data, so no text is ever read as markup."""

import json
from pathlib import Path

from checker.analysis.compare.editions import Comparison
from checker.engine.results import Result
from checker.problems import InputError, Location, Problem
from checker.reports.calculation.comparison import comparison_report
from checker.reports.calculation.compose import report_of
from checker.reports.calculation.document import Report, plain
from checker.reports.formats import Options


def render(result: Result, options: Options) -> bytes:
    return _typeset(report_of(result, options))


def render_comparison(comparison: Comparison, options: Options) -> bytes:
    return _typeset(comparison_report(comparison, options))


def _typeset(report: Report) -> bytes:
    try:
        import typst
    except ImportError:
        cause = "A PDF needs Typst, which is not installed."
        remedy = "Install is800-checker with its extra 'pdf', or print the HTML report."
        raise InputError(Problem(Location("--format pdf"), cause, remedy)) from None
    template = Path(__file__).with_name("report.typ")
    content: bytes = typst.compile(str(template), sys_inputs={"report": json.dumps(plain(report))})
    return content
