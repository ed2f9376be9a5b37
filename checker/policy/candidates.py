"""What a rule says under every load, since a verdict shows only the one that governs.

When a policy sets the governing outcome aside, it must not lose those that stood behind it.
"""

from collections.abc import Iterator

from checker.engine.results import Verdict
from checker.engine.scope import Loading, Scope, Subject, Trace


def scopes_behind(verdict: Verdict) -> Iterator[Scope]:
    """One for each load and item that the verdict stands for."""
    if trace := verdict.trace:
        for entry in trace.slices or (trace.entry,):
            subject = Subject(trace.program, entry, trace.fixed, trace.load_factor)
            yield from _scopes(subject, trace, verdict.part)


def _scopes(subject: Subject, trace: Trace, part: str | None) -> Iterator[Scope]:
    rule, derived = trace.rule, trace.derived_loads
    items = [
        item
        for item in subject.items(rule)
        if not item or rule.whole or (derived.part(item.part) if derived else item.part) == part
    ]
    cases = subject.cases(rule.loads) if rule.loads else []
    for loading in [Loading(rule.loads, case) for case in cases] or [Loading(rule.loads, None)]:
        for item in items:
            yield Scope(subject, item, loading)
