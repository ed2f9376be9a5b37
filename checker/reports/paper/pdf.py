"""The report as a PDF. Typst is given the content as data, so no text is ever read as markup."""

import json
from pathlib import Path

from checker.engine.compare import Comparison
from checker.engine.results import Result
from checker.problems import InputError, Location, Problem
from checker.reports.formats import Options
from checker.reports.paper.comparison import comparison_report
from checker.reports.paper.compose import report_of
from checker.reports.paper.document import Report, plain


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
