"""What the manual shows is what the product does."""

import re
import shlex
import shutil

import pytest

from tests.support import EXAMPLES, ROOT, is800

PAGES = [ROOT / "README.md", EXAMPLES / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(name), re.DOTALL)


@pytest.fixture
def with_examples(here):
    shutil.copytree(EXAMPLES, "examples")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_leads_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(target), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


@pytest.mark.usefixtures("with_examples")
def test_every_command_on_an_example_runs():
    found = (re.findall(r"is800 (\w+ examples/[^`\n]+)", text_of(page)) for page in PAGES)
    commands = sorted({command for each in found for command in each})
    assert len(commands) > 10
    assert [each for each in commands if is800(*shlex.split(each)).exit_code > 1] == []


@pytest.mark.usefixtures("with_examples")
def test_the_readmes_output_is_real():
    command, *shown = re.split(r"\n(?:\.\.\.\n)", blocks("README.md", "console")[0])
    output = is800(*command.split()[2:]).stdout.replace("\\", "/")
    assert [part for part in shown if part not in output] == []


def test_the_sample_design_passes():
    assert is800("check", "-", stdin=blocks("docs/design-file.md", "yaml")[0]).exit_code == 0


@pytest.mark.usefixtures("with_examples")
def test_the_sample_waiver_applies(here):
    (here / "w.yaml").write_text(blocks("docs/pipeline.md", "yaml")[0])
    assert is800("check", "examples/grillage-2900kN.yaml", "--waivers", "w.yaml").exit_code == 0


@pytest.mark.usefixtures("with_examples")
def test_the_python_sample_runs():
    names = {}
    exec(blocks("docs/python.md", "python")[0], names)
    assert "Selected: only practice" in names["page"]
    exec(blocks("docs/python.md", "python")[1], names)
    assert "Ignored: practice" in names["summary"]
