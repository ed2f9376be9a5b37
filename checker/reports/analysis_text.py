"""Lines that compare, rate and fix print alike."""

import click

from checker.engine.results import Checked, Verdict
from checker.printable import printable
from checker.reports.terminal import coloured, wrapped


def bad_input(checked: Checked) -> list[Verdict]:
    return [verdict for verdict in checked.verdicts if verdict.status == "error"]


def design_heading(checked: Checked) -> str:
    title = f"{checked.design.file}: {checked.title}"
    lines = [click.style(wrapped(title), bold=True)]
    if checked.parameters:
        overrides = ", ".join(map(" = ".join, checked.parameters.items()))
        lines.append(wrapped(f"Overridden by the design: {overrides}", "", "  "))
    return "\n".join([*lines, *(wrapped(f"Note: {note}", "", "  ") for note in checked.notes)])


def problem_lines(verdict: Verdict) -> str:
    word = coloured(verdict.status.upper(), verdict.status)
    words = wrapped(f"{verdict.message} {verdict.help}", "  ")
    return f"{word} {printable(str(verdict.location))}\n{words}"


def verdict_line(verdict: Verdict, indent: str) -> str:
    where = f", {verdict.part}" if verdict.part else ""
    return wrapped(f"{verdict.rule}{where}: {verdict.message}", indent, indent + "  ")
