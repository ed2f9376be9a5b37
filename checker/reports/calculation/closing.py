"""The last pages: what was not checked, and what the report rests on."""

from collections.abc import Iterator, Sequence
from hashlib import sha256

from checker.engine.results import Checked, Result
from checker.reports.annotations import nothing_checked
from checker.reports.calculation.badges import verdict_list
from checker.reports.calculation.document import (
    Block,
    Bullets,
    Heading,
    Paragraph,
    ReportSection,
    ReportTable,
    TableColumn,
    TableRow,
    span,
)
from checker.reports.calculation.references import References
from checker.reports.missing_keys import for_readers
from checker.reports.wording import RESPONSIBILITY, assumptions_of
from checker.version import __version__

LIMITS, LIMITS_ANCHOR = "Limits and sources", "limits"
_SOURCES = (
    "A source is followed by its basis and its evidence. The basis is 'code', or 'practice' for "
    "an established rule that the edition is not known to hold. The evidence is the weakest that "
    "the result rests on: read in the standard; a secondary source, such as a textbook; or "
    "unconfirmed, where no source was seen."
)


def assumptions(designs: Sequence[Checked]) -> Iterator[Block]:
    lines = [
        (f"{checked.design.file}: " if designs[1:] else "") + line.removeprefix("Note: ")
        for checked in designs
        for line in (*_settings(checked), *assumptions_of(checked))
    ]
    if lines:
        yield Heading(3, "Stated values and assumptions")
        yield Bullets([[line] for line in lines])


def _settings(checked: Checked) -> Iterator[str]:
    design = checked.design
    if any(element.uses_section_table for element in design.elements):
        default = "" if design.settings.sections else ", by default"
        yield f"Rolled sections are from the table {design.sections}{default}."
    if factor := design.settings.load_factor:
        yield f"A factored load is {factor:g} times a service load, where only one kind is given."


def closing(
    result: Result, designs: Sequence[Checked], references: References | None = None
) -> ReportSection:
    blocks: list[Block] = [Heading(2, LIMITS), Heading(3, "Not checked")]
    folded = for_readers(result).verdicts
    undone = [each for each in folded if each.status in ("error", "unchecked")]
    undone += nothing_checked(result)
    blocks += [verdict_list(undone, details=False)] if undone else []
    blocks += [Bullets([[line] for line in result.policy])] if result.policy else []
    if not undone and not result.left_out:
        blocks.append(Paragraph(["Every rule that applies was checked."]))
    rulesets = (ruleset for checked in designs for ruleset in checked.rulesets)
    cautions = dict.fromkeys(filter(None, (each.inherited("caution") for each in rulesets)))
    blocks += [Heading(3, "Sources"), Paragraph([" ".join((_SOURCES, *cautions))], "small")]
    blocks += references.listed() if references else []
    blocks += [
        Heading(3, "Record"),
        Paragraph([f"Made by is800-checker {__version__}. {RESPONSIBILITY}"]),
    ]
    if digests := dict.fromkeys(each for checked in designs for each in _digests(checked)):
        rows = [TableRow([[name], [span("key", digest)]]) for name, digest in digests]
        blocks.append(ReportTable([TableColumn("Input", 4), TableColumn("SHA-256", 8)], rows))
    return ReportSection(blocks, anchor=LIMITS_ANCHOR)


def _digests(checked: Checked) -> Iterator[tuple[str, str]]:
    design, contents = checked.design, dict(checked.design.contents)
    if design.file not in contents:
        # It was not read from a file, so its values stand in for its bytes.
        contents = {design.file: repr(design.data).encode(errors="replace"), **contents}
    yield from ((name, sha256(content).hexdigest()) for name, content in contents.items())
    yield from ((f"Rule set {each.id}", each.digest) for each in checked.rulesets)
