"""Checks a design both ways: as columns, and one case at a time."""

import checker
from checker.engine import governing
from checker.engine.batch import governing as batch
from checker.engine.judge import judge


def both_ways(monkeypatch, design, **options):
    calls = []
    monkeypatch.setattr(batch, "judge", lambda *given: calls.append(1) or judge(*given))
    monkeypatch.setattr(governing, "FEWEST_ROWS", 1)
    together = checker.check(design, **options)
    assert calls, together.verdicts[0].message

    monkeypatch.setattr(governing, "FEWEST_ROWS", float("inf"))
    calls.clear()
    alone = checker.check(design, **options)
    assert not calls
    return together, alone


def whole(result):
    """Every word and digit, and the case and item that the working is printed for."""
    return [
        (repr(each._replace(trace=None)), each.trace and (each.trace.case, each.trace.item))
        for each in result.verdicts
    ]
