"""The report as a PDF. Typst is given the content as data, so no text is ever read as markup.

Typst holds all of a document in memory, and keeps it after it is done. So a long report is set in
parts, each by a process of its own, and the parts are then joined.
"""

import io
import json
import subprocess
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.util import find_spec
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from checker.analysis.compare.editions import Comparison
from checker.engine.results import Result
from checker.problems import InputError, Location, Problem
from checker.reports.calculation import typesetting
from checker.reports.calculation.comparison import comparison_report
from checker.reports.calculation.compose import report_of
from checker.reports.calculation.document import Report, ReportSection, plain
from checker.reports.calculation.fonts import font_warning
from checker.reports.formats import Options, OutputWarning

# Characters of JSON that are set at one time. They make about 35 pages of working.
LARGEST_PART = 1_200_000


class _Section(NamedTuple):
    """A section of the report's body, as JSON."""

    anchor: str
    # The anchors of the sections that it ends with, each under a heading of level 3.
    inner: list[str]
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
    parts = _parts(_section(each, report.folder) for each in report.body)
    first, second = next(parts, []), next(parts, None)
    if second is None:
        blocks = [*front, *(section.content for section in first)]
        typesetter.check_fonts(blocks)
        return typesetter.pdf(blocks)
    with TemporaryDirectory() as folder:
        return _joined(typesetter, front, chain([first, second], parts), Path(folder))


def _json(content: Any) -> str:
    return json.dumps(content, ensure_ascii=False, separators=(",", ":"))


def _section(section: ReportSection, folder: str) -> _Section:
    inner = [each.anchor for each in section.blocks if isinstance(each, ReportSection)]
    return _Section(section.anchor, inner, _json(plain(section, folder)))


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
        self._letters: set[str] = set()
        self._warning = ""

    def check_fonts(self, blocks: Sequence[str] = ()) -> None:
        """Of these blocks, and all that were set before. The first page repeats the warning."""
        self._letters.update(_json(self._frame), *blocks)
        self._warning = font_warning(self._letters)
        if self._warning:
            warnings.warn(self._warning, OutputWarning, stacklevel=2)

    def pdf(
        self, blocks: Sequence[str], first_page: int = 1, pages: Mapping[str, int] | None = None
    ) -> bytes:
        """`pages` is given for a part, and has the page of each anchor that another part holds."""
        self._letters.update(*blocks)
        place = {"first_page": first_page, "pages": pages, "warning": self._warning}
        frame = _json(self._frame | place)
        inputs = {"frame": frame, "blocks": f"[{','.join(blocks)}]"}
        if pages is None:
            return typesetting.typeset(inputs)
        # With -P, this folder's html.py does not hide Python's own.
        command = [sys.executable, "-P", typesetting.__file__]
        given = json.dumps(inputs).encode()
        done = subprocess.run(command, input=given, capture_output=True, check=False)
        if done.returncode:
            reason = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            cause = f"Part of the PDF could not be set: {reason or 'its process was stopped'}."
            raise InputError(Problem(Location("--format pdf"), cause, "Try the HTML report."))
        return done.stdout


def _anchor_pages(reader: Any, part: list[_Section]) -> Iterator[tuple[str, int]]:
    """From the bookmarks, where a list of those under a heading follows that heading."""
    headings: list[list[Any]] = []
    for mark in reader.outline:
        if isinstance(mark, list):
            headings[-1] += (each for each in mark if not isinstance(each, list))
        else:
            headings.append([mark])
    for section, (first, *inner) in zip(part, headings, strict=True):
        marks = [first, *inner[len(inner) - len(section.inner) :]]
        for anchor, mark in zip([section.anchor, *section.inner], marks, strict=True):
            yield anchor, reader.get_destination_page_number(mark)


def _joined(
    typesetter: _Typesetter, front: list[str], parts: Iterable[list[_Section]], folder: Path
) -> bytes:
    """The front is set first to learn its length, and again once every page is known."""
    from pypdf import PdfReader, PdfWriter

    pages: dict[str, int] = {}
    files: list[Path] = []
    done = len(PdfReader(io.BytesIO(typesetter.pdf(front, 1, pages))).pages)
    for part in parts:
        files.append(folder / f"{len(files)}.pdf")
        files[-1].write_bytes(typesetter.pdf([section.content for section in part], done + 1, {}))
        with PdfReader(files[-1]) as reader:
            pages |= {anchor: done + 1 + page for anchor, page in _anchor_pages(reader, part)}
            done += len(reader.pages)
    typesetter.check_fonts()
    opening = PdfReader(io.BytesIO(typesetter.pdf(front, 1, {**pages, "last": done})))
    writer = PdfWriter()
    writer.append(opening)
    writer.add_metadata(opening.metadata or {})
    for file in files:
        with PdfReader(file) as reader:
            writer.append(reader)
            # Frees the part, of which the writer has made its own copy.
            writer.reset_translation(reader)
    writer.write(folder / "whole.pdf")
    return (folder / "whole.pdf").read_bytes()
