"""One design under several rule sets, rule by rule."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.analysis.compare.reasons import Reason, reasons_between
from checker.engine.results import EXIT_CODES, Checked, Verdict, overall_status
from checker.engine.run import Progress, check_design
from checker.model.design import Design
from checker.model.loads import COMBINED_KINDS
from checker.problems import BadValueError, InputError, Location, Problem
from checker.rulesets.choice import families_of, named_sets, usable
from checker.rulesets.library import DEFAULT_FAMILY, Library, RuleSet

_Key = tuple[str | None, str | None, str, int]


class Difference(NamedTuple):
    """Why the verdict under each of `codes` is not the one under `against`."""

    codes: tuple[str, ...]
    against: str
    reasons: tuple[Reason, ...]


class ComparedRule(NamedTuple):
    """One rule on one element or part. A verdict is None where an edition lacks the rule."""

    element: str | None
    part: str | None
    rule: str
    title: str
    verdicts: tuple[Verdict | None, ...]
    differences: tuple[Difference, ...]

    @property
    def matters(self) -> bool:
        """The editions disagree, and not only in that some have no use for a rule that passes."""
        return bool(self.differences) and any(
            _status(verdict) not in ("pass", "not_applicable") for verdict in self.verdicts
        )


class Comparison(NamedTuple):
    """One design's verdicts under several editions.

    Each row's verdicts are in the order of `editions`. `baseline` is one of their codes.
    """

    design: Design
    editions: tuple[Checked, ...]
    baseline: str
    rows: tuple[ComparedRule, ...]
    # Faults of the input, which no edition could check past.
    findings: tuple[Verdict, ...]
    notes: tuple[str, ...]

    @property
    def codes(self) -> tuple[str, ...]:
        return tuple(edition.ruleset.id for edition in self.editions)

    @property
    def statuses(self) -> dict[str, str]:
        return {each.ruleset.id: overall_status(each.verdicts) for each in self.editions}

    @property
    def exit_code(self) -> int:
        """That of the baseline: the other editions only say what would be."""
        statuses = self.statuses
        return EXIT_CODES["error" if "error" in statuses.values() else statuses[self.baseline]]


def compare_design(
    design: Design, names: Sequence[str], library: Library, progress: Progress | None = None
) -> Comparison:
    """Each column varies one family's set. Any other family keeps the one that the design names."""
    own = named_sets(design, library)
    families = families_of(design, library) or [next(iter(own), DEFAULT_FAMILY)]
    for family in families:
        if usual := own.get(family) or library.default_of(family):
            own[family] = usual
    rulesets = _columns(design, names, library, families, own)
    baseline = next((own[f] for f in families if own.get(f) in rulesets), rulesets[0])

    def with_others(ruleset: RuleSet) -> list[RuleSet]:
        others = (family for family in families if family != ruleset.family)
        return [ruleset, *(own.get(each) or library.of_family(each)[0] for each in others)]

    def checked(number: int, ruleset: RuleSet) -> Checked:
        def report(done: int, total: int) -> None:
            if progress:
                progress(number * total + done, len(rulesets) * total)

        return check_design(design, usable(with_others(ruleset)), report)

    editions = tuple(checked(*each) for each in enumerate(rulesets))
    codes = [ruleset.id for ruleset in rulesets]
    by_key = [_keyed(edition) for edition in editions]
    places = {element.id: place for place, element in enumerate(design.elements)}
    keys = sorted(
        {key: None for verdicts in by_key for key in verdicts},
        key=lambda key: (
            places.get(key[0] or "", -1),
            (len(key[1] or ""), key[1] or ""),
            key[2].partition(".")[0],
        ),
    )
    rows = (_row([each.get(key) for each in by_key], codes, baseline.id) for key in keys)
    errors = {
        (verdict.location, verdict.message): verdict._replace(code=None)
        for edition in editions
        for verdict in edition.verdicts
        if verdict.is_bad_input
    }
    notes = dict.fromkeys([*_load_notes(editions), *_shared_notes(editions)])
    return Comparison(
        design, editions, baseline.id, tuple(rows), tuple(errors.values()), tuple(notes)
    )


def _columns(
    design: Design,
    names: Sequence[str],
    library: Library,
    families: Sequence[str],
    own: Mapping[str, RuleSet],
) -> list[RuleSet]:
    """The sets named, a lone one beside the design's own; or else all that could stand for it."""
    if not names:
        first, *others = map(library.of_family, families)
        return first + [each for sets in others for each in sets if each != own.get(each.family)]
    try:
        named = [library.find(name) for name in names]
    except BadValueError as fault:
        raise InputError(Problem(Location(design.file), fault.cause, fault.remedy)) from None
    beside = [own[named[0].family]] if len(named) == 1 and named[0].family in own else []
    return list(dict.fromkeys([*beside, *named]))


def _keyed(edition: Checked) -> dict[_Key, Verdict]:
    """Findings on the input can repeat for an element, so each is numbered."""
    seen: Counter[tuple[str | None, str | None, str]] = Counter()
    keyed = {}
    for verdict in edition.verdicts:
        if not verdict.is_bad_input:
            name = verdict.element, verdict.part, verdict.rule
            seen[name] += 1
            keyed[*name, seen[name]] = verdict
    return keyed


def _status(verdict: Verdict | None) -> str:
    return verdict.status if verdict else "not_applicable"


def _row(verdicts: list[Verdict | None], codes: list[str], baseline: str) -> ComparedRule:
    under = dict(zip(codes, verdicts, strict=True))
    # Where the baseline has nothing to say, the first edition that has takes its place.
    silent = ("unchecked", "not_applicable")
    against = min(
        (baseline, *codes),
        key=lambda code: (_status(under[code]) in silent, _status(under[code]) == silent[1]),
    )
    alike: dict[tuple[str, tuple[Reason, ...]], list[str]] = {}
    for code, verdict in under.items():
        reference = under[against]
        if reference and _status(verdict) != reference.status:
            reasons = reasons_between(verdict, reference)
            alike.setdefault((_status(verdict), reasons), []).append(code)
    first = next(filter(None, verdicts))
    differences = (Difference(tuple(same), against, key[1]) for key, same in alike.items())
    return ComparedRule(
        first.element, first.part, first.rule, first.title, tuple(verdicts), tuple(differences)
    )


def _load_notes(editions: Sequence[Checked]) -> Iterator[str]:
    for kind in COMBINED_KINDS:
        lacking = [
            verdict
            for edition in editions
            for verdict in edition.verdicts
            if verdict.trace
            and verdict.trace.rule.loads == kind
            and verdict.trace.case is None
            and verdict.status == "unchecked"
            and verdict.trace.entry
            and verdict.trace.entry.cases
        ]
        if lacking:
            codes = ", ".join(dict.fromkeys(str(verdict.code) for verdict in lacking))
            yield (
                f"Rules of {codes} need {kind} loads. Where an element has none they are "
                "unchecked, since the design has no load_factor and none is assumed. "
                f"Add load_factor, or give {kind} loads, or dead and live cases."
            )


def _shared_notes(editions: Sequence[Checked]) -> Iterator[str]:
    design = editions[0].design
    if any(element.uses_section_table for element in design.elements):
        yield f"Every edition uses the design's section table, {design.sections}."
    yield from editions[0].notes
    # An edition that lacks a parameter shows it as typed, and one that has it as understood.
    overrides = {name: value for each in editions for name, value in each.parameters.items()}
    if overrides:
        yield f"Overridden by the design: {', '.join(map(' = '.join, overrides.items()))}"
    stated = {value: None for each in editions for v in each.verdicts for value in v.stated}
    if rest := [value for value in stated if value.partition(" = ")[0] not in overrides]:
        yield f"Stated by the design: {', '.join(rest)}"
