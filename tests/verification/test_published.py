import pytest

import checker
from tests.support import CODES, EXAMPLES, ROOT, is800
from tools.verification_doc import published, verdicts, verification_files

PUBLISHED = published()

# Under 1962, 1984, 2007 and Section 11. 3 is a load of the wrong kind, with no load_factor.
EXIT_CODES = {
    "bases-auditorium.yaml": (1, 1, 1, 1),
    "concrete-auditorium.yaml": (1, 1, 1, 1),
    "grillage-2000kN.yaml": (0, 0, 1, 1),
    "grillage-2900kN.yaml": (1, 1, 1, 1),
    "grillage-auditorium.yaml": (1, 1, 1, 1),
    "grillage-two-columns.yaml": (0, 0, 1, 1),
    "gusseted-bolted-2500kN.yaml": (3, 3, 0, 3),
    "gusseted-riveted-2900kN.yaml": (1, 1, 1, 1),
    "mill-audit.yaml": (1, 0, 1, 1),
    "peb-pinned-base.yaml": (0, 0, 0, 0),
    "pocket-750kN.yaml": (0, 0, 3, 0),
    "rc-columns.yaml": (1, 1, 1, 1),
    "rc-pedestals.yaml": (1, 1, 1, 1),
    "rc-footings.yaml": (1, 1, 1, 1),
    "slab-1500kN.yaml": (3, 3, 0, 3),
    "slab-2000kN.yaml": (1, 1, 1, 1),
    "slab-effective-area.yaml": (3, 3, 1, 3),
    "slab-with-anchors.yaml": (1, 1, 1, 1),
    # Its weld needs 107 MPa, which only 1984 allows in working stress.
    "slab-with-moment.yaml": (1, 0, 3, 1),
    "splices.yaml": (1, 1, 1, 1),
    "stiffened-moment-base.yaml": (0, 0, 0, 0),
}


@pytest.mark.parametrize("figure", PUBLISHED.figures, ids=lambda figure: figure.what)
def test_a_printed_figure_agrees_or_has_a_reason(figure):
    agrees = figure.ours == pytest.approx(figure.printed, rel=PUBLISHED.tolerance)
    assert agrees == (not figure.why), figure.ours
    if figure.why:
        assert figure.ours == pytest.approx(figure.separate, rel=5e-4)


@pytest.mark.parametrize("example", PUBLISHED.examples, ids=lambda example: example.title)
def test_a_published_design_fails_the_listed_rules_and_no_others(example):
    def names(found):
        return {(each.element, each.part, each.rule) for each in found}

    failing = [each for each in verdicts(example.design, example.code) if each.status == "fail"]
    assert names(failing) == names(failure.verdict for failure in example.failures)


@pytest.mark.parametrize("name", EXIT_CODES)
def test_an_example_exits_as_expected_under_each_edition(name):
    design = checker.load(EXAMPLES / name)
    assert tuple(checker.check(design, code).exit_code for code in CODES) == EXIT_CODES[name]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_an_example_and_the_index_say_how_the_command_exits(path):
    exit_code = is800("check", path).exit_code
    assert path.name in EXIT_CODES
    assert f"# Expect exit {exit_code}" in path.read_text(encoding="utf-8")
    assert f"({path.name}) | {exit_code} |" in (EXAMPLES / "README.md").read_text(encoding="utf-8")


def test_the_verification_page_is_up_to_date():
    for name, text in verification_files().items():
        assert (ROOT / name).read_text(encoding="utf-8") == text, "Run 'python tasks.py generate'."
