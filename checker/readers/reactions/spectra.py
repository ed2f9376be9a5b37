"""Gives a spectrum case, and each combination that holds one, the bounds of its forces.

A spectrum's results are sizes. STAAD.Pro adds them to a combination as though they had signs, so
the part that they make is taken out, and put back with either sign on each force.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from checker.readers.reactions.analysis_model import AnalysisModel
from checker.readers.reactions.doubts import confirmable
from checker.readers.reactions.envelopes import bounds
from checker.readers.reactions.model import ParsedReactions, Reaction, short_list
from checker.readers.reactions.rows import ReactionRows

_Factors = dict[str, float]
# The forces under each case at one support.
_Printed = dict[str, Sequence[float]]
# Gives the middle of each force's range, and how far the force swings to either side.
_Split = Callable[[_Printed], tuple[Sequence[float], Sequence[float]]]
_DEEPEST = 20


class _Parts(NamedTuple):
    """A case as factors on cases that have signs, and on cases that have none."""

    signed: _Factors
    unsigned: _Factors


def bound_spectra(rows: Sequence[Reaction], reading: ParsedReactions) -> Sequence[Reaction]:
    """The rows, with Max and Min rows in place of each one that holds a spectrum."""
    model = reading.model
    if not reading.adds_spectra or not any(
        case.spectrum or case.unsigned_terms for case in model.cases.values()
    ):
        return rows
    table = ReactionRows.of(rows)
    parts = {case: _parts(model, case, {}) for case in dict.fromkeys(table.cases)}
    splits = {case: _split(case, parts) for case in parts if parts[case].unsigned}
    for case in splits:
        if _holds_sizes_of_static_loads(model, parts[case]):
            splits[case] = None
    result = ReactionRows()
    unbounded = {case: None for case, split in splits.items() if not split}
    for spans in table.spans().values():
        own = list(table.within(spans, parts))
        result += list(_bounded(own, splits, unbounded))
    if bounded := short_list(case for case in splits if case not in unbounded):
        reading.notes.append(
            f"These cases hold a spectrum, whose forces have no signs: {bounded}. "
            "Each of its forces is taken with either sign."
        )
    if unbounded:
        cause = (
            f"These cases hold spectrum, SRSS or ABS results, which have no signs, and the file "
            f"does not show how much of each force those make: {short_list(unbounded)}."
        )
        remedy = "Combine with plain LOAD COMB, and add the spectrum cases to the LOAD LIST."
        place = model.cases[next(iter(unbounded))].location
        when = "the signs printed are the worst"
        doubt = confirmable("spectrum signs", "sign", place, cause, remedy, when)
        reading.doubt(doubt, cases=unbounded)
    return result


def _bounded(
    rows: list[Reaction], splits: dict[str, _Split | None], unbounded: dict[str, None]
) -> Iterator[Reaction]:
    printed: _Printed = {row.case: row.components for row in rows}
    for row in rows:
        if not (split := splits.get(row.case)):
            yield row
            continue
        try:
            yield from bounds(row, *split(printed))
        except KeyError:
            # Another table printed the case that is needed, and left out this support.
            unbounded[row.case] = None
            yield row


def _parts(model: AnalysisModel, name: str, known: dict[str, _Parts], depth: int = 0) -> _Parts:
    if name in known:
        return known[name]
    case, parts = model.cases.get(name), _Parts({}, {})
    if case and (case.spectrum or case.unsigned_terms):
        # What is left of an SRSS combination besides its signed terms is never printed.
        parts.unsigned[f"rest of {name}" if case.terms else name] = 1.0
    elif not case or not case.terms or depth > _DEEPEST:
        parts.signed[name] = 1.0
    for member, factor in case.terms if case and depth <= _DEEPEST else ():
        for own, more in zip(parts, _parts(model, member, known, depth + 1), strict=True):
            for each, size in more.items():
                if factor * size:
                    own[each] = own.get(each, 0.0) + factor * size
    known[name] = parts
    return parts


def _holds_sizes_of_static_loads(model: AnalysisModel, parts: _Parts) -> bool:
    """Dead load that is taken by its size would be turned into uplift."""
    sized = (model.cases.get(name.removeprefix("rest of ")) for name in parts.unsigned)
    terms = [term for case in sized if case for term in case.unsigned_terms]
    primaries = (model.cases.get(name) for term in terms for name in model.primary_factors(term))
    return not all(case and (case.spectrum or case.load_type == "earthquake") for case in primaries)


def _total(factors: _Factors, printed: _Printed) -> list[float]:
    return [sum(f * printed[case][at] for case, f in factors.items()) for at in range(6)]


def _split(case: str, parts: dict[str, _Parts]) -> _Split | None:
    """The first way that the printed cases allow: by the spectra, the rest, or a mirror image."""
    signed, unsigned = parts[case]

    def by_spectra(printed: _Printed) -> tuple[list[float], list[float]]:
        added = _total(unsigned, printed)
        swing = [sum(abs(f * printed[c][at]) for c, f in unsigned.items()) for at in range(6)]
        return [whole - part for whole, part in zip(printed[case], added, strict=True)], swing

    def about(middle: _Factors) -> _Split:
        def split(printed: _Printed) -> tuple[list[float], list[float]]:
            centre = _total(middle, printed)
            return centre, [abs(a - b) for a, b in zip(printed[case], centre, strict=True)]

        return split

    if unsigned.keys() <= parts.keys():
        return by_spectra
    mirror = _Parts(signed, {name: -factor for name, factor in unsigned.items()})
    same_way = _Parts(signed, {name: abs(factor) for name, factor in unsigned.items()})
    if same_way not in (parts[case], mirror):
        # Spectra with opposite factors partly cancel. Their sum, if printed, has the same bounds.
        twin = next((other for other in parts if parts[other] == same_way), None)
        return _split(twin, parts) if twin else None
    if signed.keys() <= parts.keys():
        return about(signed)
    image = next((other for other in parts if parts[other] == mirror), None)
    return about({case: 0.5, image: 0.5}) if image else None
