"""The difference between two results, as JSON."""

from checker.analysis.diff.changes import Diff, VerdictChange
from checker.analysis.diff.saved import SavedResult, SavedVerdict
from checker.engine.results import RESULT_FORMAT


def diff_json(diff: Diff) -> dict[str, object]:
    return {
        "format": RESULT_FORMAT,
        "status": diff.status,
        "counts": diff.counts,
        "old": _run(diff.old_file, diff.old),
        "new": _run(diff.new_file, diff.new),
        "settings": [change._asdict() for change in diff.settings],
        "elements": [change._asdict() for change in diff.elements],
        "changes": [_change(change) for change in diff.changes],
    }


def _run(file: str, result: SavedResult) -> dict[str, object]:
    return {"file": file, "status": result.status, "policy": list(result.policy.statements)}


def _change(change: VerdictChange) -> dict[str, object]:
    verdict = change.verdict
    return {
        "kind": change.kind,
        "element": verdict.element,
        "part": verdict.part,
        "rule": verdict.rule,
        "reason": change.reason or None,
        "old": _side(change.old),
        "new": _side(change.new),
    }


def _side(verdict: SavedVerdict | None) -> dict[str, object] | None:
    if verdict is None:
        return None
    return verdict.model_dump(exclude={"element", "part", "rule"})
