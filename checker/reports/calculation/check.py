"""One check as it is printed: its source, the values that it reads, each step, and the verdict."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import groupby

from checker.engine.results import Verdict
from checker.engine.verdicts import notes_on_load
from checker.language.tree import Citation, Missing
from checker.reports.calculation.badges import badge, bar, is_quiet
from checker.reports.calculation.document import (
    Block,
    Heading,
    Inline,
    Paragraph,
    ReportSection,
    ReportTable,
    TableColumn,
    TableRow,
    Text,
    joined,
    span,
)
from checker.reports.calculation.references import References
from checker.reports.wording import load_of, lowered, source_of, title_of, waiver_of
from checker.reports.working.checks import Working
from checker.reports.working.steps import SOLVED, BranchLabel, Fact, MinorFact, Relation, WorkedStep
from checker.reports.working.typeset import comparison, equation, symbol_alone, width_of

_COLUMNS = TableColumn("", 3.15), TableColumn("", 8.1), TableColumn("", 0.85, True)
_DETAILING_COLUMNS = (
    TableColumn("No.", 0.5),
    TableColumn("Rule", 3.7),
    TableColumn("Working", 5.6),
    TableColumn("Source", 1.15),
    TableColumn("Ratio", 0.6, True),
    TableColumn("Result", 0.8),
)
# In characters, of its column of working.
_DETAILING_WIDTH = 66


def anchor_of(number: object) -> str:
    return f"s{number}".replace(".", "-")


def detailing_table(rows: Sequence[TableRow]) -> ReportTable:
    return ReportTable(_DETAILING_COLUMNS, rows)


class CheckWriter:
    """Writes one element's checks in turn. A given value is explained the first time only.

    `tabled` are the values that the table of inputs already shows.
    """

    def __init__(self, references: References, tabled: Collection[WorkedStep] = ()) -> None:
        self._references = references
        self._tabled = tabled
        self._explained: set[tuple[str, str]] = set()
        # Values that only a detailing rule reads, whose symbols are nowhere explained.
        self._in_rows: set[WorkedStep] = set()
        # The reasons that the check in hand has already given.
        self._said: set[object] = set()
        self._described: set[object] = set()

    def calculation(self, number: str, verdict: Verdict, working: Working) -> ReportSection:
        blocks = list(self._blocks(number, verdict, working))
        anchor = anchor_of(number) if number else ""
        return ReportSection(blocks, "check", anchor, is_quiet(verdict.status))

    def detailing_row(
        self, number: str, title: Text, verdict: Verdict, working: Working
    ) -> TableRow:
        """A rule that passes, on one line. It has symbols if they fit, and are all known."""
        self._in_rows.update(step for step in working.given if step not in self._tabled)
        known = self._in_rows.isdisjoint([*working.given, *working.earlier])
        texts: list[Text] = []
        for fact in (fact for line in working.lines for fact in line.facts):
            if isinstance(fact, Relation):
                sides = comparison(fact, flat=True)
                if not known or sum(map(width_of, sides)) > _DETAILING_WIDTH:
                    sides = comparison(fact, flat=True, symbols=False)
                texts.append(sides)
            elif isinstance(fact, BranchLabel):
                texts.append([span("aside", fact.words)])
            else:
                texts += filter(None, [_in_words(fact, asked=True)])
        words = joined(texts, "; ")
        if verdict.stated:
            words.append(span("alert", f" with {', '.join(verdict.stated)}, as stated"))
        source = self._citations([Citation(verdict.clause, verdict.basis, verdict.evidence)])
        cells = [number], title, words, [span("aside", source)]
        return TableRow([*cells, [verdict.printed_utilisation], [badge(verdict.status)]], True)

    def _blocks(self, number: str, verdict: Verdict, working: Working) -> Iterator[Block]:
        self._said = set()
        title = f"{number}  {title_of(verdict)}".strip()
        yield Heading(4, title, [*bar(verdict), " ", badge(verdict.status)])
        about = [f"Load: {load_of(verdict)}"] if verdict.load else []
        about += (
            [source_of(verdict.clause, verdict.basis, verdict.evidence)] if verdict.trace else []
        )
        words: list[Inline] = [*(f"{each}  ·  " for each in about), span("key", verdict.rule)]
        if values := [*self._given(working.given), *self._earlier(working.earlier)]:
            words.append(span("line", span("values", *joined(values, ";  "))))
        yield Paragraph(words, "small")
        if working.lines:
            yield ReportTable(_COLUMNS, list(self._lines(working.lines)), "working")
        if not is_quiet(verdict.status) or not working.lines:
            remedy = waiver_of(verdict) or ("" if is_quiet(verdict.status) else verdict.help)
            lines = [span("line", remedy)] if remedy else []
            yield Paragraph([verdict.message, *lines], verdict.status)
        elif notes := self._new_notes(verdict):
            yield Paragraph([" ".join(notes)], "small")

    def _new_notes(self, verdict: Verdict) -> list[str]:
        """A load is described under the first check that it governs, and not again."""
        trace, known = verdict.trace, []
        if trace and trace.case:
            if trace.case in self._described:
                known = list(notes_on_load(trace.case, trace.load_factor))
            self._described.add(trace.case)
        return [each for each in verdict.notes if each not in known]

    def _given(self, steps: Iterable[WorkedStep]) -> Iterator[Text]:
        for step in steps:
            if step in self._tabled:
                continue
            words: list[Inline] = []
            if (step.symbol, step.label) not in self._explained:
                self._explained.add((step.symbol, step.label))
                words.append(span("muted", f"{_short(step.label)}, "))
            words.append(equation(step, False))
            words += [span("alert", " stated by the design")] if step.stated else []
            reasons = self._facts(step.facts)
            about = [step.origin], ["since ", *reasons] if reasons else []
            if remarks := joined(filter(any, about), ", "):
                words.append(span("muted", " (", *remarks, ")"))
            if source := self._cite(step):
                words.append(span("muted", f" {source}" if source[0] == "[" else f" by {source}"))
            yield words

    def _earlier(self, steps: Iterable[WorkedStep]) -> Iterator[Text]:
        by_check: dict[str, dict[str, Text]] = {}
        for step in steps:
            if step not in self._tabled:
                by_check.setdefault(step.home, {})[step.symbol] = [symbol_alone(step.symbol)]
        for home, symbols in by_check.items():
            yield [*joined(symbols.values(), ", "), span("muted", f" from\xa0{home}")]

    def _citations(self, sources: Iterable[Citation]) -> str:
        return " ".join(map(self._references.cite, dict.fromkeys(sources)))

    def _cite(self, step: WorkedStep) -> str:
        return self._citations(step.sources)

    def _facts(self, facts: Iterable[Fact], asked: bool = False) -> list[Inline]:
        """Each is given once in a check, unless it is the very thing that is `asked`."""
        texts = []
        for fact in facts:
            text = _in_words(fact, asked)
            if text and (asked or text not in self._said) and text not in texts:
                self._said.add(text)
                texts.append(text)
        return joined(texts, "; ")

    def _since(self, facts: Sequence[Fact]) -> list[Inline]:
        """Where the rule has words for the branch taken, only the figures are added to them."""
        branches = [fact.words for fact in facts if isinstance(fact, BranchLabel)]
        reasons = self._facts(f for f in facts if not branches or isinstance(f, Relation))
        parts = (
            [f"({'; '.join(branches)})"] if branches else [],
            ["since ", *reasons] if reasons else [],
        )
        words = joined(filter(None, parts), " ")
        return [span("aside", "  ", *words)] if words else []

    def _statement(self, step: WorkedStep) -> list[Inline]:
        if step.role == "comparison" and type(step.value) is not Missing:
            return [*self._facts(step.facts[:1], True), *self._since(step.facts[1:])]
        return self._facts(step.facts, step.role in ("check", "comparison", "balance")) or (
            self._facts(step.relations(), True)
        )

    def _lines(self, steps: Sequence[WorkedStep]) -> Iterator[TableRow]:
        """A solver's answers share one line."""
        for solved, run in groupby(steps, lambda step: step.origin == SOLVED):
            if solved:
                answers: list[Text] = [
                    [span("aside", f"{_short(s.label)} "), equation(s)] for s in run
                ]
                yield TableRow([[SOLVED], joined(answers, ";  "), []])
            else:
                yield from map(self._line, run)

    def _line(self, step: WorkedStep) -> TableRow:
        label: Inline = step.label or step.origin
        if step.role in ("check", "comparison"):
            label = span("strong", step.label)
        body: list[Inline]
        if step.value is None:
            body = [span("aside", step.origin)]
        elif isinstance(step.value, float):
            origin = [span("aside", f"  {lowered(step.origin)}")] if step.origin else []
            body = [equation(step), *origin, *self._since(step.facts)]
            body += [span("alert", " stated by the design")] if step.stated else []
        else:
            body = [*self._statement(step), *_answer(step)]
            self._said.add(_in_words(step, False))
        return TableRow([[label], body, [span("aside", self._cite(step))]])


def _short(label: str) -> str:
    """A label without its remarks, to stand before a symbol."""
    return lowered(re.sub(r";.*| \(.*\)$", "", label))


def _in_words(fact: Fact, asked: bool) -> tuple[Inline, ...]:
    if isinstance(fact, Relation):
        return tuple(comparison(fact, flat=True))
    if isinstance(fact, MinorFact | BranchLabel):
        return (fact.words,) if asked else ()
    words = lowered(fact.label) if isinstance(fact, WorkedStep) else fact
    return (words,) if words else ()


def _answer(step: WorkedStep) -> list[Inline]:
    """A condition's label already says what is so. Only a check needs an answer."""
    if type(step.value) is Missing:
        return [span("strong", "  →\xa0not known")]
    if step.role == "balance":
        return [span("strong", "  →\xa0holds" if step.value else "  →\xa0DOES NOT HOLD")]
    if step.role in ("check", "comparison"):
        return [span("strong", "  →\xa0met" if step.value else "  →\xa0NOT MET")]
    return []
