"""Ordinary bases meet the listed findings, and no others. A new one may be a false alarm."""

import pytest

from tools.ordinary_bases import BASES, ordinary_findings
from tools.verification_doc import verdicts


def test_every_finding_in_the_ordinary_bases_has_a_known_cause():
    findings = ordinary_findings()
    found = [v for v in verdicts(BASES, "is800_2007") if v.status not in ("pass", "not_applicable")]
    unexplained = [v for v in found if not any(finding.covers(v) for finding in findings)]
    assert [(v.element, v.rule, v.status) for v in unexplained] == []
    for finding in findings:
        covered = list(filter(finding.covers, found))
        assert {v.element for v in covered} == set(finding.bases), finding.rules
        assert {"capacity" if v.part == "capacity" else v.rule for v in covered} == {*finding.rules}
        first = {v.element: v.utilisation for v in covered if v.rule == finding.rules[0]}
        for base, figure in (finding.figures or {}).items():
            assert first[base] == pytest.approx(figure, abs=1e-3), base
