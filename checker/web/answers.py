"""The editions side by side, the rating and the fix: of one element, or of the whole design."""

from typing import Any

import checker
from checker.analysis.compare.editions import ComparedRule
from checker.analysis.fix.notation import with_notation_kept
from checker.engine.results import STATUSES
from checker.reports.analysis_text import bad_input
from checker.reports.fixes import weight_change
from checker.reports.rating import headline, rated_loads
from checker.web.page_design import DesignReader
from checker.web.verdicts import page_verdict, page_verdicts

_MOST_COMPARED = 500


def comparison_view(reader: DesignReader) -> dict[str, Any]:
    comparison = checker.compare(
        reader.read(), rules=reader.library, progress=reader.workspace.progress
    )
    several = len(comparison.design.entries) > 1
    rows = [row for row in comparison.rows if _is_wanted(row, several)]
    rows.sort(key=lambda row: min(STATUSES.index(each.status) for each in row.verdicts if each))
    return {
        "editions": [
            {"code": code, "title": each.ruleset.manifest.title, "status": status}
            for each, (code, status) in zip(
                comparison.editions, comparison.statuses.items(), strict=True
            )
        ],
        "baseline": comparison.baseline,
        "rows": list(map(_compared, rows[:_MOST_COMPARED])),
        "more_rows": len(rows[_MOST_COMPARED:]),
        "several": several,
        "notes": comparison.notes,
        "findings": page_verdicts(comparison.findings),
    }


def _is_wanted(row: ComparedRule, only_for_attention: bool) -> bool:
    statuses = {verdict.status for verdict in row.verdicts if verdict} - {"not_applicable"}
    # A warning on the whole design is the same under each edition, and is shown with its reading.
    if row.element is None and statuses == {"warning"}:
        return False
    return bool(statuses - {"pass"} if only_for_attention else statuses)


def _compared(row: ComparedRule) -> dict[str, Any]:
    return {
        "element": row.element,
        "title": row.title,
        "part": row.part,
        "verdicts": [verdict and page_verdict(verdict) for verdict in row.verdicts],
        "differences": [
            {
                "codes": each.codes,
                "against": each.against,
                "reasons": [r.text for r in each.reasons],
            }
            for each in row.differences
        ],
    }


def rating_view(reader: DesignReader) -> dict[str, Any]:
    code, progress = reader.workspace.settings.code, reader.workspace.progress
    rating = checker.rate(reader.read(), code, rules=reader.library, progress=progress)
    ranked = sorted(rating.elements, key=lambda each: (not each.incurable, each.at_most or 0.0))
    return {
        "findings": page_verdicts(bad_input(rating.checked)),
        "elements": [
            {
                "element": rated.element,
                "headline": headline(rated),
                "at_least": rated.at_least,
                "limit": rated.limit and page_verdict(rated.limit),
                "loads": list(rated_loads(rated)),
                "incurable": page_verdicts(rated.incurable),
                "unchecked": page_verdicts(rated.unchecked),
                "warnings": page_verdicts(rated.warnings),
            }
            for rated in ranked
        ],
    }


def fix_view(reader: DesignReader) -> dict[str, Any]:
    code, progress = reader.workspace.settings.code, reader.workspace.progress
    fix = checker.fix(reader.read(), code, rules=reader.library, progress=progress)
    before = fix.before.design
    corrected = with_notation_kept(before, fix.after.design.data)["elements"]
    pairs = zip(reader.indices, before.typed["elements"], corrected, strict=True)
    return {
        "corrected": {index: new for index, old, new in pairs if new != old},
        "findings": page_verdicts(bad_input(fix.before)),
        "unchecked": sum(verdict.status == "unchecked" for verdict in fix.after.verdicts),
        "elements": [
            {
                "element": proposal.element,
                "failures": page_verdicts(proposal.failures),
                "changes": [{"key": c.key, "old": c.old, "new": c.new} for c in proposal.changes],
                "weight": weight_change(proposal),
                "obstacles": [
                    {**page_verdict(each.verdict), "reason": each.reason}
                    for each in proposal.obstacles
                ],
            }
            for proposal in fix.proposals
        ],
    }
