"""One rule's page of working: its source, its symbols, each step, and the verdict."""

from collections.abc import Iterator

from checker.engine.results import Verdict
from checker.language.tree import Missing
from checker.reports.calculation.badges import badge, is_quiet
from checker.reports.calculation.document import (
    Block,
    Heading,
    Inline,
    Paragraph,
    ReportSection,
    ReportTable,
    Symbols,
    TableColumn,
    TableRow,
    span,
)
from checker.reports.wording import load_of, source_of, waiver_of
from checker.reports.working.checks import Working
from checker.reports.working.steps import Fact, Relation, WorkedStep
from checker.reports.working.typeset import comparison, equation


def calculation(number: str, verdict: Verdict, working: Working, anchor: str) -> ReportSection:
    blocks = list(_blocks(number, verdict, working))
    return ReportSection(blocks, "check", anchor, is_quiet(verdict.status))


def _blocks(number: str, verdict: Verdict, working: Working) -> Iterator[Block]:
    title = ", ".join(filter(None, (verdict.title, verdict.part)))
    yield Heading(4, f"{number}  {title}", badge(verdict.status))
    about = [source_of(verdict.clause, verdict.basis, verdict.evidence)] * bool(verdict.trace)
    about += [f"Load: {load_of(verdict)}"] * bool(verdict.load)
    yield Paragraph([span("key", verdict.rule), *(f"  ·  {each}" for each in about)], "small")

    given = [step for step in working.steps if step.role == "given"]
    symbols = [(equation(step, False), _meaning(step, step.origin)) for step in given]
    symbols += [(equation(s, False), _meaning(s, f"see {s.home}", False)) for s in working.earlier]
    if symbols:
        yield Symbols(symbols)
    if lines := [_line(step) for step in working.steps if step.role != "given"]:
        yield ReportTable([TableColumn("", 2.7), TableColumn("", 9.3)], lines, "working")

    words: list[Inline] = [verdict.message]
    remedy = verdict.help if not is_quiet(verdict.status) else ""
    words += [span("line", line) for line in (waiver_of(verdict) or remedy,) if line]
    yield Paragraph(words, verdict.status)


def _meaning(step: WorkedStep, origin: str, whole: bool = True) -> list[Inline]:
    words: list[Inline] = [step.label, *[span("muted", f" ({origin})")] * bool(origin)]
    words += [span("alert", " stated by the design")] * step.stated
    return [*words, *_reasons(step), *_sources(step)] if whole else words


def _sources(step: WorkedStep) -> list[Inline]:
    return [span("note", source_of(*source)) for source in dict.fromkeys(step.sources)]


def _fact(fact: Fact) -> list[Inline]:
    if isinstance(fact, Relation):
        return list(comparison(fact))
    if isinstance(fact, WorkedStep):
        denial = "" if fact.value else "it is not so that "
        return [f"{denial}{fact.label[:1].lower()}{fact.label[1:].partition(';')[0]}"]
    return [fact]


def _facts(step: WorkedStep) -> list[Inline]:
    facts = dict.fromkeys(tuple(_fact(fact)) for fact in step.facts)
    return [part for fact in facts for part in ("; ", *fact)][1:]


def _reasons(step: WorkedStep) -> list[Inline]:
    return [span("note", "since ", *facts)] if (facts := _facts(step)) else []


def _line(step: WorkedStep) -> TableRow:
    label: list[Inline] = [span("strong", step.label) if step.role == "check" else step.label]
    body: list[Inline]
    if step.value is None:
        body = [span("muted", step.origin)]
    elif isinstance(step.value, bool):
        answer = {"balance": ("holds", "DOES NOT HOLD")}.get(step.role, ("yes", "no"))
        body = [*_facts(step), "  ", span("strong", f"→ {answer[not step.value]}")]
    elif type(step.value) is Missing:
        body = [*_facts(step), "  ", span("strong", "→ not known")]
    else:
        body = [equation(step), *[span("note", step.origin)] * bool(step.origin), *_reasons(step)]
    return TableRow([[*label, *_sources(step)], body])
