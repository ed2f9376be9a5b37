"""The report as a PDF. Typst is given the content as data, so no text is ever read as markup.

Typst holds all of a document in memory, so a long report is set in parts, which are then joined.
"""

import io
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.util import find_spec
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from checker.analysis.compare.editions import Comparison
from checker.engine.results import Result
from checker.problems import InputError, Location, Problem
from checker.reports.calculation.comparison import comparison_report
from checker.reports.calculation.compose import report_of
from checker.reports.calculation.document import Report, plain
from checker.reports.formats import Options

TEMPLATE = Path(__file__).with_name("report.typ")
# Characters of JSON that are set at one time. They make about 25 pages of working.
LARGEST_PART = 1_200_000


class _Section(NamedTuple):
    """A section of the report's body, as JSON."""

    anchor: str
    content: str


def render(result: Result, options: Options) -> bytes:
    return _typeset(report_of(result, options))


def render_comparison(comparison: Comparison, options: Options) -> bytes:
    return _typeset(comparison_report(comparison, options))


def _typeset(report: Report) -> bytes:
    if not (find_spec("typst") and find_spec("pypdf")):
        cause = "A PDF needs Typst and pypdf, which are not both installed."
        remedy = "Install is800-checker with its extra 'pdf', or print the HTML report."
        raise InputError(Problem(Location("--format pdf"), cause, remedy))
    typesetter = _Typesetter(report)
    front = [_json(plain(block, report.folder)) for block in report.front]
    parts = _parts(_Section(s.anchor, _json(plain(s, report.folder))) for s in report.body)
    first, second = next(parts, []), next(parts, None)
    if second is None:
        return typesetter.pdf([*front, *(section.content for section in first)])
    return _joined(typesetter, front, chain([first, second], parts))


def _json(content: Any) -> str:
    return json.dumps(content, ensure_ascii=False, separators=(",", ":"))


def _parts(sections: Iterable[_Section]) -> Iterator[list[_Section]]:
    part: list[_Section] = []
    for section in sections:
        size = sum(len(each.content) for each in (*part, section))
        if part and size > LARGEST_PART:
            yield part
            part = []
        part.append(section)
    yield part


class _Typesetter:
    """Sets a report's blocks, or some of them, under its title block."""

    def __init__(self, report: Report) -> None:
        self._frame = {name: plain(getattr(report, name)) for name in ("title", "footer", "header")}

    def pdf(
        self, blocks: Sequence[str], first_page: int = 1, pages: Mapping[str, int] | None = None
    ) -> bytes:
        """`pages` is given for a part, and has the page of each anchor that another part holds."""
        import typst

        frame = _json({**self._frame, "first_page": first_page, "pages": pages})
        inputs = {"frame": frame, "blocks": f"[{','.join(blocks)}]"}
        content: bytes = typst.compile(str(TEMPLATE), sys_inputs=inputs)
        return content


def _joined(typesetter: _Typesetter, front: list[str], parts: Iterable[list[_Section]]) -> bytes:
    """The front is set first to learn its length, and again once every page is known."""
    from pypdf import PdfReader, PdfWriter

    def read(content: bytes) -> PdfReader:
        return PdfReader(io.BytesIO(content))

    pages: dict[str, int] = {}
    done, contents = len(read(typesetter.pdf(front, 1, pages)).pages), []
    for part in parts:
        contents.append(typesetter.pdf([section.content for section in part], done + 1, {}))
        reader = read(contents[-1])
        starts = [mark for mark in reader.outline if not isinstance(mark, list)]
        for section, mark in zip(part, starts, strict=True):
            pages[section.anchor] = done + 1 + (reader.get_destination_page_number(mark) or 0)
        done += len(reader.pages)
    opening = read(typesetter.pdf(front, 1, {**pages, "last": done}))
    writer = PdfWriter()
    writer.append(opening)
    writer.add_metadata(opening.metadata or {})
    while contents:
        reader = read(contents.pop(0))
        writer.append(reader)
        # Frees the part, of which the writer has made its own copy.
        writer.reset_translation(reader)
    whole = io.BytesIO()
    writer.write(whole)
    return whole.getvalue()
