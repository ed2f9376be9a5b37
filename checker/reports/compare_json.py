"""A comparison as JSON."""

import json

from checker.analysis.compare.editions import ComparedRule, Comparison
from checker.engine.results import Checked, Result
from checker.reports.formats import Options
from checker.reports.json_result import RESULT_FORMAT, design_json, verdict_json
from checker.version import __version__


def render_comparison(comparison: Comparison, options: Options) -> str:
    document = {
        "format": RESULT_FORMAT,
        "version": __version__,
        "baseline": comparison.baseline,
        "editions": [_edition(edition) for edition in comparison.editions],
        "notes": comparison.notes,
        "findings": [verdict_json(verdict) for verdict in comparison.findings],
        "rules": [_row(row, comparison.codes) for row in comparison.rows],
    }
    return json.dumps(document, indent=2, allow_nan=False) + "\n"


def _edition(edition: Checked) -> dict[str, object]:
    result = Result((edition,))
    return {
        **design_json(edition),
        "title": edition.title,
        "status": result.status,
        "counts": result.counts,
    }


def _row(row: ComparedRule, codes: tuple[str, ...]) -> dict[str, object]:
    return {
        "element": row.element,
        "part": row.part,
        "rule": row.rule,
        "title": row.title,
        "verdicts": {
            code: verdict and verdict_json(verdict)
            for code, verdict in zip(codes, row.verdicts, strict=True)
        },
        "differences": [
            {
                "codes": difference.codes,
                "against": difference.against,
                "reasons": [reason._asdict() for reason in difference.reasons],
            }
            for difference in row.differences
        ],
    }
