"""A rating, for a terminal and as JSON."""

from collections.abc import Iterator, Sequence
from decimal import ROUND_DOWN, Context

import click

from checker.analysis.rate import LARGEST, ElementRating, Rating
from checker.engine.results import Result, Verdict
from checker.model.loads import FORCE_UNITS, LoadCase
from checker.reports.analysis_text import bad_input, design_heading, problem_lines, verdict_line
from checker.reports.json_result import RESULT_FORMAT, design_json, verdict_json
from checker.reports.terminal import table, wrapped
from checker.reports.text import MOST_ELEMENTS, MOST_SUMMARY_ROWS, check_stops, summary_line
from checker.reports.wording import load_of, plural, source_of
from checker.units import format_number, in_unit
from checker.version import __version__

_TOWARD_ZERO = Context(prec=5, rounding=ROUND_DOWN)


def rating_json(rating: Rating) -> dict[str, object]:
    return {
        "format": RESULT_FORMAT,
        "status": Result((rating.checked,)).status,
        "version": __version__,
        **design_json(rating.checked),
        "findings": [verdict_json(verdict) for verdict in bad_input(rating.checked)],
        "elements": [_element_json(element) for element in rating.elements],
    }


def _element_json(rated: ElementRating) -> dict[str, object]:
    return {
        "element": rated.element,
        "multiplier": rated.multiplier,
        "rule": rated.rule,
        "at_most": rated.at_most,
        "at_least": rated.at_least,
        "limit": rated.limit and verdict_json(rated.limit),
        "loads": [{"name": case.name, "kind": case.kind, **_forces(case)} for case in rated.loads],
        "incurable": [verdict_json(verdict) for verdict in rated.incurable],
        "unchecked": [verdict_json(verdict) for verdict in rated.unchecked],
        "warnings": [verdict_json(verdict) for verdict in rated.warnings],
    }


def _forces(case: LoadCase) -> dict[str, float]:
    """In the units of `_unit`, never rounded up."""
    forces = {**case.forces._asdict(), "uniform": case.uniform and case.uniform.intensity}
    return {
        name: float(_TOWARD_ZERO.create_decimal(f"{in_unit(force, _unit(case, name)):.12g}"))
        for name, force in forces.items()
        if force
    }


def _unit(case: LoadCase, force: str) -> str:
    return case.uniform.unit if case.uniform and force == "uniform" else FORCE_UNITS[force]


def rating_text(rating: Rating, everything: bool) -> str:
    blocks = [design_heading(rating.checked), *map(problem_lines, bad_input(rating.checked))]
    if len(rating.elements) > MOST_ELEMENTS and not everything:
        blocks.append(_summary(rating.elements))
    else:
        blocks += ["\n".join(_element_lines(element)) for element in rating.elements]
    outcome = ["Under the loads as given:", summary_line(Result((rating.checked,)))]
    return "\n\n".join([*blocks, "\n".join([*check_stops([rating.checked]), *outcome])])


def headline(rated: ElementRating) -> str:
    if rated.at_most == 0:
        return "passes under no multiple of its loads"
    if rated.at_most is None:
        if rated.unchecked:
            return "cannot be rated: no rule that could be checked limits the load"
        return f"has no rating: no rule stops it at up to {LARGEST:,.0f} times its loads"
    figure = format_number(rated.at_most, 5)
    if rated.multiplier is None:
        return f"is not rated: it carries at most {figure} times its loads, and perhaps less"
    proviso = ", but fails whatever the load" if rated.incurable else ""
    return f"rates at {figure} times its loads{proviso}"


def rated_loads(rated: ElementRating) -> Iterator[str]:
    """Each typed load, times the factor."""
    for case in rated.loads:
        forces = [
            f"{name} {value:.10g} {_unit(case, name)}" for name, value in _forces(case).items()
        ]
        total = ", all columns together" if case.by_column else ""
        yield f"{case.name} ({case.kind}{total}): {', '.join(forces) or 'no force'}"


def _element_lines(rated: ElementRating) -> Iterator[str]:
    yield click.style(wrapped(f"{rated.element} {headline(rated)}.", "", "  "), bold=True)
    if rated.limit:
        yield from _limit_lines(rated.limit)
    if rated.at_least:
        least = format_number(rated.at_least, 5)
        yield wrapped(f"Lighter loads fail too: the factor must be at least {least}.", "  ", "    ")
    for words in rated_loads(rated):
        yield wrapped(f"at that factor, {words}", "  ", "    ")
    for title, verdicts in (
        ("No load would cure these:", rated.incurable),
        ("Unchecked:", rated.unchecked),
        ("The factor may not hold for every load:", rated.warnings),
    ):
        if verdicts:
            yield f"  {title}"
            yield from (verdict_line(verdict, "    ") for verdict in verdicts)


def _limit_lines(limit: Verdict) -> Iterator[str]:
    where = f", {limit.part}" if limit.part else ""
    yield wrapped(f"stopped by: {limit.rule}{where} ({limit.title})", "  ", "    ")
    if limit.status != "fail":
        yield wrapped(f"under more load: {limit.message}", "  ", "    ")
    elif limit.notes:
        yield wrapped(" ".join(limit.notes), "    ")
    if limit.load:
        yield wrapped(f"load: {load_of(limit)}", "  ", "    ")
    yield wrapped(f"source: {source_of(limit.clause, limit.basis, limit.evidence)}", "  ", "    ")


def _summary(elements: Sequence[ElementRating]) -> str:
    """Those that fail whatever the load come first, then the weakest."""
    ranked = sorted(elements, key=lambda each: (not each.incurable, each.at_most or 0.0))
    rows = [("element", "factor", "stopped by", "")]
    for rated in ranked[:MOST_SUMMARY_ROWS]:
        figure = "none" if rated.at_most is None else format_number(rated.at_most, 5)
        bound = "at most " if rated.multiplier is None and rated.at_most is not None else ""
        marks = ("!" if rated.incurable else "") + ("?" if rated.unchecked else "")
        rows.append((rated.element, bound + figure, rated.rule or "", marks))
    lines = table(rows, right=(1,))
    if rest := ranked[MOST_SUMMARY_ROWS:]:
        lines.append(f"... and {plural(len(rest), 'more element')}. --all gives each in full.")
    for mark, words, count in (
        ("!", "a failure that no load would cure", sum(bool(e.incurable) for e in elements)),
        ("?", "something unchecked", sum(bool(e.unchecked) for e in elements)),
    ):
        if count:
            lines.append(f"{mark} {words}: {plural(count, 'element')}")
    return "\n".join(lines)
