"""Puts a result's report together."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence

from checker.engine.results import Checked, Result, Verdict
from checker.reports.building_plan import building_plan
from checker.reports.calculation.badges import is_quiet, verdict_list
from checker.reports.calculation.check import anchor_of
from checker.reports.calculation.closing import LIMITS, LIMITS_ANCHOR, assumptions, closing
from checker.reports.calculation.cover import (
    check_stops,
    opening,
    outcome,
    page_header,
    report_title,
    schedule_of_marks,
    signatures,
)
from checker.reports.calculation.document import (
    Block,
    Figures,
    Heading,
    Link,
    Paragraph,
    Report,
    ReportSection,
    TableOfContents,
)
from checker.reports.calculation.element import Chapter, element_pages, element_sheet
from checker.reports.calculation.figures import figures
from checker.reports.calculation.references import References
from checker.reports.element_summary import ElementSummary, element_summaries
from checker.reports.formats import Options
from checker.reports.missing_keys import for_readers
from checker.reports.paths import common_folder
from checker.reports.title_fields import title_fields
from checker.reports.wording import plural
from checker.version import __version__

# Past this many elements, and without --all, only what needs attention is worked out.
MOST_WORKED = 25
# Past this many, the schedule of marks has a section of its own, and the contents name no stages.
_FEW = 6
# Past this many, the contents leave the elements to the schedule, which gives their pages.
_MOST_LISTED = 40
_PLAN_CAPTION = (
    "Each support has its mark, and that mark's greatest utilisation at any support. "
    "Distances are from the lower left corner."
)


def framed(
    title: str, designs: Sequence[Checked], front: list[Block], body: Iterable[ReportSection]
) -> Report:
    project = title_fields(designs)["Project"]
    name = f"{title}: {project}" if project else title
    folder = common_folder(checked.design.file for checked in designs)
    footer = f"{title}  ·  is800-checker {__version__}"
    return Report(name, footer, page_header(designs), front, body, folder)


def report_of(result: Result, options: Options) -> Report:
    designs, ranked = result.designs, element_summaries(result)
    chapters, extent = _chapters(result, ranked, options)
    anchors = {(c.summary.file, c.summary.element): anchor_of(c.number) for c in chapters}
    title = report_title(designs, "calculation report")
    front = [*opening(title, designs), *outcome(result), *check_stops(designs)]
    front += [Paragraph([extent], "small")] if extent else []
    marks: list[Block] = [schedule_of_marks(ranked, designs, anchors)] if ranked else []
    sections, plans = [], list(_plans(result))
    if len(ranked) <= _FEW:
        front += [Heading(3, "Schedule of marks"), *marks] if marks else []
    else:
        sections.append(_section("Schedule of marks", "marks", marks))
    if plans:
        sections.append(_section("Plan of the supports", "plan", plans))
    if others := _not_worked(result, anchors):
        heading = "Findings that have no working" if chapters else "Findings"
        sections.append(_section(heading, "findings", [verdict_list(others)]))
    front += [signatures(designs), *assumptions(designs)]
    if options.short:
        # It has no sources to list, and so shares the first sheets.
        sections.append(closing(result, designs))
    if chapters[1:] or not options.short:
        front += [Heading(3, "Contents"), _contents(sections, chapters, options.short)]
    return framed(title, designs, [*front, *sections], _body(result, chapters, options))


def _section(heading: str, anchor: str, blocks: list[Block]) -> ReportSection:
    return ReportSection([Heading(2, heading), *blocks], anchor=anchor)


def _plans(result: Result) -> Iterator[Block]:
    for checked in result.designs:
        if plan := building_plan(checked, result):
            source = f"{checked.design.file}. " if result.designs[1:] else ""
            yield Figures(figures([plan._replace(title=source + _PLAN_CAPTION)]), 0.85)


def _chapters(
    result: Result, ranked: Sequence[ElementSummary], options: Options
) -> tuple[list[Chapter], str]:
    """The elements that have pages of their own, and a sentence on anything that is left out."""
    entries = {
        (checked.design.file, entry.element.id): (checked, entry)
        for checked in result.designs
        for entry in checked.design.entries
    }
    summaries = {key: each for each in ranked if (key := (each.file, each.element)) in entries}
    chosen, extent = set(summaries), ""
    large = len(entries) > MOST_WORKED and not (options.everything or options.short)
    if options.short:
        extent = "This is the short form: one sheet for each element, with no working."
    elif large:
        wanted = [key for key, each in summaries.items() if each.needs_attention]
        chosen = set(wanted[:MOST_WORKED])
        extent = "This is a large run, so a rule that passes is not worked out."
        if len(chosen) < len(wanted):
            extent += f" Of {plural(len(wanted), 'element')} that need attention, the worst"
            extent += f" {len(chosen)} are worked out, and every finding on the others is listed."
    verdicts = defaultdict[tuple[str, str | None], list[Verdict]](list)
    for checked in result.designs:
        for verdict in checked.verdicts:
            verdicts[checked.design.file, verdict.element].append(verdict)
    chapters = [
        Chapter(number, *entries[key], verdicts[key], summaries[key], not large)
        for number, key in enumerate((key for key in entries if key in chosen), 1)
    ]
    return chapters, extent


def _not_worked(result: Result, worked: Container[object]) -> list[Verdict]:
    """What needs attention, and has no element's pages to stand on."""
    others = [verdict for verdict in result.findings if not is_quiet(verdict.status)]
    for checked in for_readers(result).designs:
        others += (
            verdict
            for verdict in checked.verdicts
            if not is_quiet(verdict.status) and (checked.design.file, verdict.element) not in worked
        )
    return sorted(others, key=lambda verdict: verdict.severity)


def _contents(
    sections: list[ReportSection], chapters: list[Chapter], short: bool
) -> TableOfContents:
    entries = [
        (Link(heading.text, section.anchor), False)
        for section in sections
        if isinstance(heading := section.blocks[0], Heading)
    ]
    if len(chapters) > _MOST_LISTED:
        entries.append((Link(f"1 to {len(chapters)}  The elements", anchor_of(1)), False))
    else:
        for chapter in chapters:
            entries.append((Link(chapter.title, anchor_of(chapter.number)), False))
            if len(chapters) <= _FEW and not short:
                entries += ((heading, True) for heading in chapter.headings())
    return TableOfContents(entries if short else [*entries, (Link(LIMITS, LIMITS_ANCHOR), False)])


def _body(result: Result, chapters: list[Chapter], options: Options) -> Iterator[ReportSection]:
    if options.short:
        yield from map(element_sheet, chapters)
        return
    references = References()
    yield from (element_pages(each, references, options.everything) for each in chapters)
    yield closing(result, result.designs, references)
