"""The report as one HTML file, which needs no network and runs no script."""

from collections.abc import Sequence
from functools import cache
from html import escape
from itertools import chain
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup

from checker.analysis.compare.editions import Comparison
from checker.engine.results import Result
from checker.printable import printable
from checker.reports.calculation.comparison import comparison_report
from checker.reports.calculation.compose import report_of
from checker.reports.calculation.document import Block, Report, plain
from checker.reports.formats import Options

_TOKENS = {
    "number": "<mn>{}</mn>",
    "letter": "<mi>{}</mi>",
    "word": "<mtext>{}</mtext>",
    "sign": '<mo form="infix">{}</mo>',
    "bracket": '<mo lspace="0" rspace="0" stretchy="false">{}</mo>',
    "unit": '<mtext class="unit">&#8201;{}</mtext>',
    "gap": '<mspace width=".17em"></mspace>',
}
_LAYOUTS = {"row": "mrow", "fraction": "mfrac", "root": "msqrt", "power": "msup", "index": "msub"}


def render(result: Result, options: Options) -> str:
    return _page(report_of(result, options))


def render_comparison(comparison: Comparison, options: Options) -> str:
    return _page(comparison_report(comparison, options))


def render_blocks(blocks: Sequence[Block], folder: str = "") -> str:
    """The markup of these blocks alone, with no page around it."""
    macros: Any = _template("blocks.html.jinja").module
    return str(macros.blocks(plain(blocks, folder)))


def _page(report: Report) -> str:
    parts = chain([report.front], ([section] for section in report.body))
    page = _template("report.html.jinja").render(
        title=printable(report.title),
        footer=printable(report.footer),
        header=plain(report.header),
        parts=(Markup(render_blocks(blocks, report.folder)) for blocks in parts),
    )
    return page + "\n"


@cache
def _template(name: str) -> Template:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["mathml"] = lambda math: Markup(_mathml(*math))
    return environment.get_template(name)


def _mathml(tag: str, text: str, parts: list[Any]) -> str:
    if tag in _TOKENS:
        return _TOKENS[tag].format(escape(text))
    inner = [_mathml(*part) for part in parts]
    if tag == "fence":
        tall = any(mark in inner[0] for mark in ("<mfrac", "<mtable", "<msqrt"))
        mark = '<mo fence="true" lspace="0" rspace="0" stretchy="{}">{}</mo>'
        opening, closing = (mark.format(str(tall).lower(), each) for each in text)
        return f"<mrow>{opening}{inner[0]}{closing}</mrow>"
    if tag == "stack":
        rows = "".join(f"<mtr><mtd>{each}</mtd></mtr>" for each in inner)
        return f'<mtable displaystyle="true">{rows}</mtable>'
    return f"<{_LAYOUTS[tag]}>{''.join(inner)}</{_LAYOUTS[tag]}>"
