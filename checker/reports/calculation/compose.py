"""Puts a result's report together."""

from checker.engine.results import Result
from checker.reports.calculation.badges import is_quiet, verdict_list
from checker.reports.calculation.closing import assumptions, closing
from checker.reports.calculation.cover import (
    check_stops,
    element_table,
    outcome,
    project_of,
    report_title,
    signatures,
    title_block,
)
from checker.reports.calculation.document import Block, Heading, Paragraph, Report, ReportSection
from checker.reports.calculation.element import anchor_of, element_pages
from checker.reports.element_summary import element_summaries
from checker.reports.formats import Options
from checker.reports.missing_keys import for_readers
from checker.reports.wording import plural
from checker.version import __version__

# Past this many elements, and without --all, the report takes its short form.
MOST_WORKED = 25
# Past this many, the lines to sign on come first, so that they stay on the first page.
_FITS_A_PAGE = 12


def framed(title: str, project: str, blocks: list[Block]) -> Report:
    name = f"{title}: {project}" if project else title
    return Report(name, f"{project[:70] or title}  ·  is800-checker {__version__}", blocks)


def report_of(result: Result, options: Options) -> Report:
    ranked = element_summaries(result)
    entries = {
        (checked.design.file, entry.element.id): (checked, entry)
        for checked in result.designs
        for entry in checked.design.entries
    }
    short = options.short or (len(entries) > MOST_WORKED and not options.everything)
    summary = {(each.file, each.element): each for each in ranked}
    wanted = [
        key
        for key, each in summary.items()
        if key in entries and (each.needs_attention or not short)
    ]
    chosen = set(wanted[: None if options.everything else MOST_WORKED])
    numbers = {key: n for n, key in enumerate(filter(chosen.__contains__, entries), 1)}

    anchors = {key: anchor_of(number) for key, number in numbers.items()}
    heading = report_title(result.designs, "calculation report")
    blocks = [*title_block(heading, result.designs), *outcome(result), *check_stops(result.designs)]
    if short:
        blocks.append(Paragraph([_short_form(len(chosen), len(wanted))], "small"))
    table = [element_table(ranked, anchors, len(result.designs) > 1)] * bool(ranked)
    blocks += [*table, signatures()] if len(ranked) <= _FITS_A_PAGE else [signatures(), *table]
    blocks += assumptions(result.designs)
    if others := [
        verdict
        for file, verdicts in (
            ("", result.findings),
            *((checked.design.file, checked.verdicts) for checked in for_readers(result).designs),
        )
        for verdict in verdicts
        if not is_quiet(verdict.status) and (file, verdict.element) not in numbers
    ]:
        others.sort(key=lambda verdict: verdict.severity)
        title = "Findings that have no working" if numbers else "Findings"
        blocks.append(ReportSection([Heading(2, title), verdict_list(others)], anchor="findings"))
    blocks += (element_pages(n, *entries[key], summary[key], short) for key, n in numbers.items())
    return framed(heading, project_of(result.designs), [*blocks, closing(result, result.designs)])


def _short_form(worked: int, wanted: int) -> str:
    words = "This is the short form: a rule that passes is not worked out."
    if worked < wanted:
        words += f" Of {plural(wanted, 'element')} that need attention, the worst {worked} are"
        words += " worked out, and every finding on the others is listed."
    return words
