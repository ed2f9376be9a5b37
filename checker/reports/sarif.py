"""SARIF 2.1.0, for code scanning. What stops a pass is a result; the rest are notifications."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from hashlib import sha256
from typing import Any
from urllib.parse import quote

from checker.engine.results import Result, Verdict
from checker.printable import printable
from checker.reports.annotations import (
    blockers,
    remarks,
    repository_path,
    statements,
    status_counts,
)
from checker.reports.formats import Options
from checker.reports.json_result import policy_json, verdict_json
from checker.reports.missing_keys import keys_to_add
from checker.reports.wording import account_of, headline_of
from checker.version import __version__

SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
# GitHub's own key, primaryLocationLineHash, is left to upload-sarif, which objects to ours.
FINGERPRINT = "is800Verdict/v1"
# GitHub refuses a run with more. The notifications on verdicts stop at the same number.
MOST_RESULTS = 25_000
_PROPERTIES = ("element", "part", "code", "status", "load", "support", "utilisation", "basis")

Json = dict[str, Any]


def render(result: Result, options: Options) -> str:
    blocking, noted = blockers(result), remarks(result)
    flagged = blocking[:MOST_RESULTS]
    rules = {verdict.rule: verdict for verdict in reversed(flagged)}
    indices = {rule: index for index, rule in enumerate(sorted(rules))}
    fingerprints = dict(_fingerprints(blocking))
    omitted = [*blocking[MOST_RESULTS:], *noted[MOST_RESULTS:]]
    notifications = [_omission(omitted)] if omitted else []
    notifications += [{"level": "note", "message": _message(text)} for text in statements(result)]
    lacking = [each for checked in result.designs for each in keys_to_add(checked)]
    notifications += [{"level": "note", **_placed(each)} for each in lacking[:MOST_RESULTS]]
    notifications += [
        {"level": "note" if verdict.status == "waived" else "warning", **_placed(verdict)}
        for verdict in noted[:MOST_RESULTS]
    ]
    run = {
        "tool": {
            "driver": {
                "name": "is800",
                "version": __version__,
                "rules": [_rule(rules[rule]) for rule in indices],
            }
        },
        "invocations": [
            {
                "executionSuccessful": result.status != "error",
                "exitCode": result.exit_code,
                "toolExecutionNotifications": notifications,
            }
        ],
        "results": [_result(each, indices[each.rule], fingerprints[id(each)]) for each in flagged],
        "properties": {
            "status": result.status,
            "policy": policy_json(result),
            "omitted": len(omitted),
        },
    }
    log = {"$schema": SCHEMA, "version": "2.1.0", "runs": [run]}
    return json.dumps(log, indent=1, allow_nan=False) + "\n"


def _omission(omitted: Sequence[Verdict]) -> Json:
    text = (
        f"GitHub accepts {MOST_RESULTS:,} results, so the worst are kept. "
        f"Left out: {status_counts(omitted)}. The JSON result has them all."
    )
    return {"level": "warning", "message": _message(text)}


def _rule(verdict: Verdict) -> Json:
    rule = verdict.trace.rule if verdict.trace else None
    return {
        "id": verdict.rule,
        "shortDescription": _message(verdict.title),
        "fullDescription": _message(
            f"{verdict.title}. {(rule.citation if rule else verdict).clause}."
        ),
        "help": _message(rule.help if rule else "Correct the input, as the message says."),
    }


def _result(verdict: Verdict, rule_index: int, fingerprint: str) -> Json:
    record = verdict_json(verdict)
    return {
        "ruleId": verdict.rule,
        "ruleIndex": rule_index,
        "level": "warning" if verdict.status == "unchecked" else "error",
        **_placed(verdict),
        "partialFingerprints": {FINGERPRINT: fingerprint},
        "properties": {key: value for key, value in record.items() if key in _PROPERTIES},
    }


def _placed(verdict: Verdict) -> Json:
    location = verdict.location
    path = repository_path(location.file)
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="replace")
    lines = [f"{verdict.status.upper()} {headline_of(verdict)}.", *account_of(verdict)]
    if location.sheet or location.cell:
        lines.append(f"At: {location}")
    physical = {"artifactLocation": {"uri": uri}, "region": {"startLine": location.line or 1}}
    return {"message": _message(*lines), "locations": [{"physicalLocation": physical}]}


def _message(*lines: str) -> Json:
    """In SARIF, braces mark a placeholder, and `[words](target)` is a link."""
    text = "\n".join(map(printable, lines))
    return {"text": text.replace("{", "{{").replace("}", "}}").replace("](", "] (")}


def _fingerprints(flagged: Sequence[Verdict]) -> Iterator[tuple[int, str]]:
    """By what a verdict is about: no line, figure, load or edition goes in."""
    seen: Counter[str] = Counter()
    for verdict in sorted(flagged, key=lambda verdict: verdict.location.line or 0):
        # An element can have several input errors, which their words tell apart.
        words = "" if verdict.trace else re.sub(r"'[^']*'|[\d.]+", "", verdict.message)
        path = repository_path(verdict.location.file).as_posix()
        about = json.dumps([path, verdict.element, verdict.part, verdict.rule, words])
        seen[about] += 1
        yield id(verdict), f"{sha256(about.encode()).hexdigest()[:32]}:{seen[about]}"
