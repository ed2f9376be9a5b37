"""What leaves the page: the design as a file or a schedule, and its reports."""

from collections.abc import Collection

import checker
from checker import api
from checker.engine.results import Result, input_errors
from checker.model.design import Design
from checker.problems import InputError, Location, Problem
from checker.readers.yaml_tree import Document
from checker.reports.sheets.design_schedule import design_schedule
from checker.web.page_design import DesignReader


def design_file(reader: DesignReader) -> bytes:
    _refuse_to_hide_findings(reader)
    return reader.text().content


def schedule_file(reader: DesignReader) -> bytes:
    _refuse_to_hide_findings(reader)
    return design_schedule(_plain(reader), reader.library.sections_for)


def report_file(reader: DesignReader, format_: str, options: checker.Options) -> bytes:
    try:
        result = reader.workspace.check(reader.read_for_report())
    except InputError as error:
        result = Result(findings=input_errors(error.problems))
    content = checker.render(format_, result, options)
    return content.encode(errors="replace") if isinstance(content, str) else content


def _plain(reader: DesignReader) -> Design:
    return api.read(Document(reader.file, reader.page.data), reader.library)


def _refuse_to_hide_findings(reader: DesignReader) -> None:
    """A new file has no trace of what a schedule's reader refused or doubted, and might pass."""
    if not reader.schedule:
        return
    design, plain = reader.read(), _plain(reader)
    if hidden := [each for each in _findings(design) if each not in _findings(plain)]:
        cause = f"A new file would hide this: {hidden[0]}"
        raise InputError(Problem(Location(reader.file), cause, "Settle or correct it first."))


def _findings(design: Design) -> Collection[str]:
    doubts = (each for each in design.doubts if not each.is_among(design.settings.confirmed))
    return dict.fromkeys([*(p.cause for p in design.problems), *(each.cause for each in doubts)])
