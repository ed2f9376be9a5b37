import subprocess
import sys

import pytest

from checker.language.parse import parse
from tests.support import ROOT
from tools.mutations import mutations, written


def test_a_seeded_sample_of_spoiled_rules_is_caught():
    command = [sys.executable, "-m", "tools.mutate_rules", "--sample", "150", "--seed", "800"]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
    assert "150 mutants" in run.stdout


def test_constants_comparisons_and_conditions_are_each_spoiled():
    found = mutations(parse("gap >= 75 mm and n > 0"), "when")
    assert {written(tree) for _, tree in found} == {
        "n > 0",
        "gap >= 75 mm",
        "(gap < 75 mm) and (n > 0)",
        "(gap >= 82.5 mm) and (n > 0)",
        "(gap >= 75 mm) and (n <= 0)",
        "true",
    }


@pytest.mark.parametrize("text", ["-a^2 / (b - 3 kN)", "min(a, b) if not t == 'bolt' else 0"])
def test_a_tree_is_written_back_with_its_meaning(text):
    assert parse(written(parse(text))) == parse(text)
