"""Sets the checker's results beside the published figures, for the tests and the manual."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import starmap
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

import yaml

import checker
from checker.engine.results import Verdict
from checker.units import format_number
from tools.ordinary_bases import BASES, ordinary_findings, outcomes
from tools.plate_results import BEARINGS, saved_results, thickness_asked

ROOT = Path(__file__).parent.parent
DATA = "tests/verification/published.yaml"
PARTS = "tests/verification/parts.yaml"
PAGE = "docs/verification.md"

INTRODUCTION = """\
# Verification

<!-- Generated from {data} by 'python tasks.py generate'. -->

This page sets the checker's results beside {count} published figures. {agreeing} agree within
{percent:g} %. Each of the other {differing} has a reason, and agrees with a separate calculation.
The tests assert every row, and every failure listed.

Where a text prints a moment, a count or an area and the verdict holds a stress or a ratio, ours is
scaled by the text's own section properties and counts. Each design file says what had to be
assumed. Agreement with a text confirms the arithmetic, not that the text read the standard rightly.
"""

SINGLE_VALUES = f"""\
## Single values

Source: Quoted. The elements are in [parts.yaml](../{PARTS}). The two figures
of the classical cubic are corrected ones: its sheet has a wrong term, and prints a bearing length
of 170 mm for 116.6.
"""

ORDINARY_BASES = """\
## Ordinary bases

Twenty bases, each with its pedestal and footing, measure how strict the checker is. A model wrote
them as Indian offices detail them, and sized them by hand methods before it ran the checker. They
are not real drawings. Run `is800 check {path}`.

By the worst verdict of each, {fail} fail, {unchecked} are unchecked, {warning} can pass with
warnings and {passed} pass with none. A conservative method causes a failure in {by_method}, and
is the only cause of failure in {only_method}. The table gives every verdict that is not a pass,
and a test holds the checker to it. "Input" means that a key is missing.
"""

PLATE_MODEL = """\
## Base plates against a plate model

{count} seeded random bases were set against a model of plastic collapse: a thin plate on a mesh of
about 2,200 nodes, with von Mises' criterion. They have every outline of column, ribs at the ends,
at the sides or both, or welded gussets. Each is loaded to between 0.55 and 0.97 of its bearing
limit or its anchors' strength, under `is800_2007`. The model joins the plate to the steel over the
whole footprint, and leaves out welds, holes and membrane action. It approaches a collapse load from
above.

The plastic thickness is the one that just collapses under the rigid plate's pressure and anchor
forces. The table gives the thickness that the bending rules ask for, over that one.
"""

PLATE_FINDINGS = """\
The first two rows take the bearing alone, against `slab.thickness`. The factor of 1.25 on the
panels' moments, and the lengths added for open edges, were fitted to the bases of the first row.
The second row was drawn afterwards. Those under 1.1 are plain overhangs, beside a tube or across
the gap between two channels.

A ratio under 1 is not yet a collapse, since the concrete can bear harder close to the steel. So
wherever the thinnest plate that the rules accept was under the plastic thickness, the model was run
again on that plate, with the bearing free to redistribute. The least thicknesses of detailing were
left out.
"""

PLATE_FILES = """\
`tools/plate_study.py` runs the model, which is not part of this project. Its results are kept in
`tests/verification/plate_model.jsonl`, and `test_plate_collapse.py` holds the rules to them.
"""
# The panels' formulas were fitted to the bases up to this number.
_LAST_FITTED = 126

OTHER_TESTS = """\
## Tests without a published source

They are in `tests/verification/`.

| File | What it shows |
|---|---|
| `test_pinned_base.py`, `test_moment_base.py` | Two everyday bases agree with a written-out calculation |
| `test_columns.py` | The column's rules, Section 12 and the capacity loads agree with a separate calculation |
| `test_known_faults.py` | Faults seen in other programs do not occur |
| `test_properties.py` | On seeded random designs, units, mirroring and the way loads are given change nothing; utilisations rise with a concentric load, and do not jump with a moment |
| `test_no_false_pass.py` | Leaving out an input does not hide a failure, and extreme loads and layouts are judged rightly |

More axial load can lower a utilisation where there is also moment or shear: it relieves the anchors
and adds friction. So the property is tested for concentric load only.

Leaving out a part, such as the stiffeners, describes another structure, which may pass. Leaving out
the fasteners' gauge skips the check of it, and the verdict says so.
"""  # noqa: E501


class Figure(NamedTuple):
    """A printed value, and where the checker's own stands."""

    design: str
    code: str
    what: str
    rule: str
    printed: float
    unit: str = ""
    element: str | None = None
    part: str | None = None
    field: str = "demand"
    times: float = 1
    separate: float | None = None
    why: str = ""

    @property
    def ours(self) -> float:
        found = find(self.design, self.code, self.rule, self.element, self.part)
        return float(getattr(found, self.field)) * self.times


class Failure(NamedTuple):
    """A rule that a published design fails."""

    design: str
    code: str
    rule: str
    note: str
    element: str | None = None
    part: str | None = None

    @property
    def verdict(self) -> Verdict:
        return find(self.design, self.code, self.rule, self.element, self.part)


class Example(NamedTuple):
    title: str
    source: str
    design: str
    code: str
    figures: list[Figure]
    failures: list[Failure]
    where: str = ""
    remark: str = ""


class Published(NamedTuple):
    tolerance: float
    sources: dict[str, str]
    examples: list[Example]
    values: list[Figure]

    @property
    def figures(self) -> list[Figure]:
        return [*(each for example in self.examples for each in example.figures), *self.values]


@cache
def verdicts(design: str, code: str) -> tuple[Verdict, ...]:
    return checker.check(ROOT / design, code).verdicts


def find(design: str, code: str, rule: str, element: str | None, part: str | None) -> Verdict:
    (found,) = (
        each
        for each in verdicts(design, code)
        if (each.rule, each.part) == (rule, part) and element in (None, each.element)
    )
    return found


def _example(given: dict[str, Any]) -> Example:
    run = given["design"], given["code"]
    figures = [Figure(*run, **each) for each in given.pop("figures")]
    failures = [Failure(*run, **each) for each in given.pop("failures", ())]
    return Example(**given, figures=figures, failures=failures)


def published() -> Published:
    data = yaml.safe_load((ROOT / DATA).read_bytes())
    return Published(
        data["tolerance"],
        data["sources"],
        [_example(each) for each in data["examples"]],
        [Figure(PARTS, **each) for each in data["values"]],
    )


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(row)} |\n" for row in (headings, *rows)]
    return "".join([lines[0], "|---" * len(headings) + "|\n", *lines[1:]])


def _figure_row(figure: Figure) -> tuple[str, ...]:
    return figure.what, f"{figure.printed:g}", format_number(figure.ours), figure.unit, figure.why


def _failure_row(failure: Failure) -> tuple[str, ...]:
    ratio = failure.verdict.utilisation
    return (
        ", ".join(filter(None, (failure.element, failure.part))),
        f"`{failure.rule}`",
        f"{ratio:.3f}" if ratio else "",
        failure.note,
    )


_FIGURE_HEADINGS = ("Figure", "Printed", "Ours", "Unit", "Reason for a difference")


def _section(example: Example) -> Iterator[str]:
    source = ", ".join(filter(None, (example.source, example.where)))
    design = f"[{Path(example.design).name}](../{example.design})"
    yield f"## {example.title}\n"
    yield f"Source: {source}. {design} under `{example.code}`. {example.remark}".strip() + "\n"
    yield _table(_FIGURE_HEADINGS, map(_figure_row, example.figures))
    if example.failures:
        yield "The checker fails this design:\n"
        yield _table(("Where", "Rule", "Utilisation", "Note"), map(_failure_row, example.failures))
    else:
        yield "No rule fails.\n"


def _ordinary_bases() -> Iterator[str]:
    findings, counts = ordinary_findings(), outcomes(verdicts(BASES, "is800_2007"))
    failures = [each for each in findings if each.status == "fail"]
    by_method = {base for each in failures if each.cause == "Method" for base in each.bases}
    by_others = {base for each in failures if each.cause != "Method" for base in each.bases}
    yield ORDINARY_BASES.format(
        path=BASES,
        fail=counts["fail"],
        unchecked=counts["unchecked"],
        warning=counts["warning"],
        passed=counts["pass"],
        by_method=len(by_method),
        only_method=len(by_method - by_others),
    )
    rows = (
        (
            each.status,
            ", ".join(map("`{}`".format, each.rules)),
            str(len(each.bases)),
            each.cause,
            each.why,
        )
        for each in findings
    )
    yield _table(("Verdict", "Rules", "Bases", "Cause", "Why"), rows)


def _spread_row(name: str, ratios: list[float]) -> tuple[str, ...]:
    spread = min(ratios), median(ratios), max(ratios)
    return name, str(len(ratios)), *(f"{ratio:.2f}" for ratio in spread)


def _plate_model() -> Iterator[str]:
    results = saved_results()
    panels: dict[str, list[float]] = {}
    plates: dict[str, list[float]] = {}
    for each in results:
        element = each["element"]
        number, _, ribs, load = element["id"].split(", ")
        if "plastic_in_bearing" in each:
            name = "Panels, fitted" if int(number) <= _LAST_FITTED else "Panels, not fitted"
            asked = thickness_asked(element, ("slab.thickness",))
            panels.setdefault(name, []).append(asked / each["plastic_in_bearing"])
        kind = {"none": "Plain plates", "gussets": "Gusseted plates"}.get(ribs, "Ribbed plates")
        under = {"axial": "axial load", "uplift": "uplift"}.get(load, "moment")
        ratio = thickness_asked(element) / each["plastic"]
        plates.setdefault(f"{kind} under {under}", []).append(ratio)
    yield PLATE_MODEL.format(count=len(results))
    rows = [*panels.items(), *sorted(plates.items())]
    yield _table(("Bases", "Count", "Least", "Median", "Greatest"), starmap(_spread_row, rows))
    yield PLATE_FINDINGS
    trials = []
    for bearing, refused in BEARINGS.items():
        factors = [factor for each in results for _, at, factor in each["trials"] if at == bearing]
        accepted = "passes with no warning" if "warning" in refused else "passes"
        trials.append((accepted, f"{bearing} fck", str(len(factors)), f"{min(factors):.2f}"))
    headings = (
        "Thinnest plate that",
        "Concrete bears",
        "Plates tried",
        "Least collapse load over load",
    )
    yield _table(headings, trials)
    yield PLATE_FILES


def _blocks(data: Published) -> Iterator[str]:
    count, differing = len(data.figures), sum(bool(figure.why) for figure in data.figures)
    yield INTRODUCTION.format(
        data=DATA,
        count=count,
        agreeing=count - differing,
        differing=differing,
        percent=100 * data.tolerance,
    )
    yield _table(("Source", "What it is"), data.sources.items())
    for example in data.examples:
        yield from _section(example)
    yield SINGLE_VALUES
    rows = ((f"`{figure.code}`", *_figure_row(figure)) for figure in data.values)
    yield _table(("Edition", *_FIGURE_HEADINGS), rows)
    yield from _ordinary_bases()
    yield from _plate_model()
    yield OTHER_TESTS


def verification_files() -> dict[str, str]:
    return {PAGE: "\n".join(_blocks(published()))}
