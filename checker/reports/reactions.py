"""What was read from a reaction file, for a terminal and as JSON."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence

import click

from checker.engine.results import RESULT_FORMAT
from checker.readers.linking.name_matching import names_as_ranges
from checker.readers.reactions.model import COMPONENTS, Reaction, ReactionTable
from checker.readers.reactions.rows import ReactionRows
from checker.reports.terminal import cut, table, wrapped
from checker.reports.wording import plural
from checker.units import format_number, parse_unit

MOST_CASES = 40
_ROWS_IN_A_PIECE = 10_000
_UNITS = {name: "kN" if name.startswith("f") else "kN·m" for name in COMPONENTS}
_SIZES = [parse_unit(unit).size for unit in _UNITS.values()]


def _forces(row: Reaction) -> dict[str, float]:
    """In kN and kN·m, without the noise that converting them leaves."""
    pairs = zip(COMPONENTS, row.components, _SIZES, strict=True)
    return {name: float(f"{force / size:.12g}") + 0 for name, force, size in pairs}


def reactions_json(reactions: ReactionTable) -> Iterator[str]:
    """The text in pieces, since a file may have a million rows."""
    head = {
        "format": RESULT_FORMAT,
        "file": reactions.file,
        "layout": reactions.layout,
        "vertical": reactions.vertical,
        "units": list(reactions.units),
        "notes": list(_notes(reactions)),
        "doubts": [each.doubt.cause for each in reactions.doubts],
        "supports": reactions.supports,
        "cases": [{"case": case, "title": reactions.titles.get(case)} for case in reactions.cases],
    }
    yield json.dumps(head, indent=2).removesuffix("\n}") + ',\n  "rows": ['
    rows = reactions.rows_as_read
    for start in range(0, len(rows), _ROWS_IN_A_PIECE):
        lines = map(_row_json, rows[start : start + _ROWS_IN_A_PIECE])
        yield ("," if start else "") + ",".join(f"\n    {line}" for line in lines)
    yield "\n  ]\n}\n"


def _row_json(row: Reaction) -> str:
    step = {"step": row.step} if row.step else {}
    return json.dumps({"support": row.support, "case": row.case, **step, **_forces(row)})


def _notes(reactions: ReactionTable) -> Iterator[str]:
    yield from filter(None, (reactions.assumption, *reactions.notes))
    if not reactions.vertical:
        yield "The file does not show which axis is up, so a design must give reactions.vertical."


def reactions_text(reactions: ReactionTable, everything: bool) -> str:
    rows, supports = ReactionRows.of(reactions.rows_as_read), reactions.supports
    up = f"; {reactions.vertical.upper()} is up" if reactions.vertical else ""
    counts = plural(len(supports), "support"), plural(len(reactions.cases), "case")
    heading = [
        click.style(wrapped(f"{reactions.file}: {reactions.layout}", "", "  "), bold=True),
        wrapped(f"{', '.join(counts)}, {plural(len(rows), 'row')}{up}."),
        wrapped(f"Units in the file: {', '.join(reactions.units)}. Here: kN and kN·m."),
        wrapped(
            f"Supports: {names_as_ranges(supports, len(supports) if everything else 60)}", "", "  "
        ),
        *(wrapped(f"Note: {note}", "", "  ") for note in _notes(reactions)),
        *(wrapped(f"Doubt: {each.doubt.cause}", "", "  ") for each in reactions.doubts),
    ]
    blocks = [heading, _cases(reactions, rows, everything), _extremes(rows)]
    if everything:
        blocks.append(_rows(rows))
    return "\n\n".join("\n".join(block) for block in blocks)


def _case(row: Reaction) -> str:
    return f"{row.case} ({row.step})" if row.step else row.case


def _cases(reactions: ReactionTable, rows: ReactionRows, everything: bool) -> list[str]:
    """The total is the weight on the ground, which an engineer can check against the model."""
    vertical = f"f{reactions.vertical}"
    counts = Counter(rows.cases)
    steps = Counter(case for case, _ in set(zip(rows.cases, rows.column("step"), strict=True)))
    totals = dict.fromkeys(counts, 0.0)
    if reactions.vertical:
        for case, force in zip(rows.cases, rows.column(vertical), strict=True):
            totals[case] += force
    lines = [("case", "title", "rows", f"total {vertical.upper()}" if reactions.vertical else "")]
    for case, count in list(counts.items())[: None if everything else MOST_CASES]:
        summable = reactions.vertical and steps[case] == 1
        total = f"{totals[case] / _SIZES[0]:z.2f}" if summable else ""
        name = cut(case, 18 if reactions.titles else 44)
        lines.append((name, cut(reactions.titles.get(case), 36), f"{count:,}", total))
    more = len(counts) + 1 - len(lines)
    rest = [f"... and {plural(more, 'more case')}, which --all lists."] if more else []
    return table(lines, right=(2, 3)) + rest


def _extremes(rows: ReactionRows) -> list[str]:
    lines = [["", "least", "support", "case", "greatest", "support", "case"]]
    for name in COMPONENTS:
        cells = []
        for extreme in (min, max):
            row = rows[rows.column(name).index(extreme(rows.column(name)))]
            cells += [
                format_number(_forces(row)[name], 6),
                cut(row.support, 8),
                cut(_case(row), 16),
            ]
        lines.append([name.upper(), *cells])
    return table(lines, right=(1, 4))


def _rows(rows: Sequence[Reaction]) -> list[str]:
    lines = [["support", "case", *map(str.upper, COMPONENTS)]]
    lines += [[r.support, _case(r), *(f"{f:z.2f}" for f in _forces(r).values())] for r in rows]
    return table(lines, right=range(2, 8))
