import pytest

from tools.fuzz import TARGETS, attempt


@pytest.mark.parametrize("target", TARGETS)
def test_a_seeded_sample_of_spoiled_input_ends_in_verdicts_or_located_errors(target, tmp_path):
    findings = []
    for seed in range(60):
        try:
            attempt(target, seed, tmp_path)
        except Exception as error:
            findings.append((seed, error))
    assert findings == []
