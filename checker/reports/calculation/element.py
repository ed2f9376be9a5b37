"""An element's pages: its drawings, inputs and loads, its checks in brief, and their working."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from checker.elements.registry import ELEMENT_TYPES
from checker.engine.results import Checked, Verdict
from checker.model.design import Entry
from checker.reports.calculation.badges import badge, is_quiet
from checker.reports.calculation.check import CheckWriter, anchor_of, detailing_table
from checker.reports.calculation.check_tables import (
    Numbered,
    is_sound_detail,
    sheet_table,
    summary_table,
    titles_of,
)
from checker.reports.calculation.document import (
    Block,
    Heading,
    Link,
    Paragraph,
    ReportSection,
    span,
)
from checker.reports.calculation.figures import diagrams, views
from checker.reports.calculation.inputs import given_keys, input_table, load_table
from checker.reports.calculation.references import References
from checker.reports.element_summary import ElementSummary
from checker.reports.missing_keys import MISSING_KEYS, lacks_only_keys, missing_keys
from checker.reports.order import heading_of, in_force_order
from checker.reports.wording import title_of, waiver_of
from checker.reports.working.checks import Working, work_out
from checker.reports.working.steps import WorkedStep

_UNITS = (
    "Numbers are substituted in N and mm. A value is worked out once for each load, and zero terms "
    "are left out. Sources, such as [1], are listed at the end."
)


class Chapter(NamedTuple):
    """One element's place in a report. With `passes_worked` false, a pass is only listed."""

    number: int
    checked: Checked
    entry: Entry
    verdicts: Sequence[Verdict]
    summary: ElementSummary
    passes_worked: bool

    @property
    def title(self) -> str:
        element = self.entry.element
        return f"{self.number}  {element.id}: {ELEMENT_TYPES[element.type].title}"

    def numbered(self) -> Numbered:
        applying = (each for each in self.verdicts if each.status != "not_applicable")
        ordered = sorted(in_force_order(applying), key=is_sound_detail)
        return [(f"{self.number}.{n}", each) for n, each in enumerate(ordered, 1)]

    def worked(self) -> Numbered:
        lacking = missing_keys(self.checked.design, self.verdicts)
        told = lacking is not None and lacking.rule == MISSING_KEYS
        return [
            (number, each)
            for number, each in self.numbered()
            if (self.passes_worked or not is_quiet(each.status))
            and not (told and lacks_only_keys(each))
        ]

    def headings(self) -> list[Link]:
        """Those of the working, each a stage of the force's path."""
        stages = groupby(self.worked(), lambda each: heading_of(each[1]))
        return [Link(heading, anchor_of(f"{next(own)[0]}.start")) for heading, own in stages]


def _opening(chapter: Chapter) -> Iterator[Block]:
    checked, element = chapter.checked, chapter.entry.element
    standards = "; ".join(s.manifest.title for s in checked.rulesets if s.serves(element))
    about = f"{checked.design.locate(chapter.entry.path)}", standards, element.remarks
    yield Heading(2, chapter.title, [badge(chapter.summary.status)])
    yield Paragraph(["  ·  ".join(filter(None, about))], "small")


def _keys_to_add(chapter: Chapter) -> Iterator[Block]:
    if verdict := missing_keys(chapter.checked.design, chapter.verdicts):
        paste = (span("line", span("key", line)) for line in verdict.paste)
        yield Paragraph([verdict.message, span("line", verdict.help), *paste], verdict.status)


def element_sheet(chapter: Chapter) -> ReportSection:
    """One sheet: the drawing, the loads, the checks, and in words whatever does not pass."""
    verdicts = [verdict for _, verdict in chapter.numbered()]
    blocks = [*_opening(chapter), *views(chapter.entry, verdicts, one_row=True)]
    if loads := load_table(chapter.checked.design, chapter.entry, verdicts):
        blocks.append(replace(loads, style="list tight"))
    blocks += [*sheet_table(verdicts), *_keys_to_add(chapter)]
    for each in verdicts:
        if not (is_quiet(each.status) or lacks_only_keys(each)):
            words = f"{each.message} {waiver_of(each) or each.help}"
            named = words.startswith(title_of(each))
            lead = [] if named else [span("strong", f"{title_of(each)}. ")]
            blocks.append(Paragraph([*lead, words], each.status))
    quiet = not chapter.summary.needs_attention
    return ReportSection(blocks, "sheet", anchor_of(chapter.number), quiet)


def element_pages(chapter: Chapter, references: References, everything: bool) -> ReportSection:
    """With `everything`, the rules that do not apply are named too."""
    design, entry = chapter.checked.design, chapter.entry
    numbered, worked, headings = chapter.numbered(), chapter.worked(), chapter.headings()
    brief = {number for number, verdict in worked if is_sound_detail(verdict)}
    workings = work_out(worked, brief)
    tabled = _tabled(entry, workings)
    symbols = defaultdict[str, list[str]](list)
    for step in tabled:
        if step.symbol not in symbols[step.key]:
            symbols[step.key].append(step.symbol)

    blocks = [*_opening(chapter), *views(entry, chapter.verdicts), Heading(3, "Inputs")]
    blocks.append(input_table(design, entry, chapter.verdicts, symbols))
    if loads := load_table(design, entry, [verdict for _, verdict in numbered]):
        blocks += [Heading(3, "Loads"), loads]
    in_full, details = dict(worked).keys() - brief, headings[-1].target if brief else ""
    blocks += [Heading(3, "Checks"), *summary_table(numbered, in_full, details)]
    blocks += [*_keys_to_add(chapter), *diagrams(entry, numbered)]
    blocks += _not_applicable(chapter.verdicts) if everything else ()

    writer = CheckWriter(references, _unambiguous(tabled))
    stages = groupby(zip(worked, workings, strict=True), lambda each: heading_of(each[0][1]))
    for heading, (_, own) in zip(headings, stages, strict=True):
        checks = [(number, verdict, working) for (number, verdict), working in own]
        stage: list[Block] = [Heading(3, heading.text)]
        stage += (
            [Paragraph([_UNITS], "small")] if (heading, chapter.number) == (headings[0], 1) else []
        )
        stage += _stage(writer, checks)
        quiet = all(is_quiet(verdict.status) for _, verdict, _ in checks)
        blocks.append(ReportSection(stage, "stage", heading.target, quiet))
    quiet = not chapter.summary.needs_attention
    style = "page" if chapter.number == 1 else ""
    return ReportSection(blocks, style, anchor_of(chapter.number), quiet)


def _stage(writer: CheckWriter, checks: Sequence[tuple[str, Verdict, Working]]) -> Iterator[Block]:
    for brief, run in groupby(checks, lambda check: is_sound_detail(check[1])):
        if brief:
            numbers, verdicts, workings = zip(*run, strict=True)
            rows = map(writer.detailing_row, numbers, titles_of(verdicts), verdicts, workings)
            yield detailing_table(list(rows))
        else:
            yield from (writer.calculation(*check) for check in run)


def _tabled(entry: Entry, workings: Sequence[Working]) -> list[WorkedStep]:
    """The values that are read from the table of inputs, where their symbols are printed."""
    keys = given_keys(entry)
    given = (step for working in workings for step in working.given)
    return [step for step in given if step.key in keys and not step.stated]


def _unambiguous(tabled: Sequence[WorkedStep]) -> set[WorkedStep]:
    """Where a plate and a footing both have a length L, a check must say which it reads."""
    values = defaultdict[str, set[float]](set)
    for step in tabled:
        values[step.symbol].add(step.value)
    return {step for step in tabled if len(values[step.symbol]) == 1}


def _not_applicable(verdicts: Sequence[Verdict]) -> Iterator[Block]:
    applying = {each.rule for each in verdicts if each.status != "not_applicable"}
    if names := dict.fromkeys(each.rule for each in verdicts if each.rule not in applying):
        yield Paragraph([f"Rules that do not apply: {', '.join(names)}."], "small")
