"""The output formats. Each is the `render(result, options)` of one module, imported when used."""

from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from checker.engine.results import Result


class Options(NamedTuple):
    """How much a report shows."""

    # Nothing is left out to keep the output short.
    everything: bool = False
    # A report has one sheet for each element, and no working.
    short: bool = False


class OutputWarning(UserWarning):
    """An output was written, but a reader should be told of a flaw in it."""


class Format(NamedTuple):
    """An output format, and the module that writes it."""

    module: str
    suffix: str
    binary: bool = False


FORMATS = {
    "text": Format("text", ".txt"),
    "json": Format("json_result", ".json"),
    "html": Format("calculation.html", ".html"),
    "pdf": Format("calculation.pdf", ".pdf", binary=True),
    "xlsx": Format("sheets.workbook", ".xlsx", binary=True),
    "csv": Format("sheets.csv_table", ".csv"),
    "sarif": Format("sarif", ".sarif"),
    "junit": Format("junit", ".xml"),
    "github": Format("github", ".log"),
    "markdown": Format("markdown", ".md"),
}


def format_of(path: Path | None) -> str:
    suffix = path.suffix.lower() if path else ""
    return next((name for name, known in FORMATS.items() if known.suffix == suffix), "text")


def render(name: str, result: Result, options: Options = Options()) -> str | bytes:  # noqa: B008
    content: str | bytes = import_module(f"checker.reports.{FORMATS[name].module}").render(
        result, options
    )
    return content
