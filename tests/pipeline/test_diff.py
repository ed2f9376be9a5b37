import json
from pathlib import Path

import pytest

from tests.support import is800, template, write_design

pytestmark = pytest.mark.usefixtures("here")


def saved(name, covers, *flags):
    elements = [template("pocket_base", id=id_, end_cover=cover) for id_, cover in covers.items()]
    is800("check", write_design("d.yaml", *elements), "-o", name, *flags)
    return name


def diff(old, new, *flags):
    run = is800("diff", saved("a.json", old), saved("b.json", new, *flags), "--format", "json")
    changes = json.loads(run.stdout)["changes"]
    return run.exit_code, {(each["element"], each["kind"]) for each in changes}


@pytest.mark.parametrize(
    ("before", "after", "exit_code", "kind"),
    [
        (200, 150, 1, "broken"),
        (200, None, 1, "broken"),
        (150, 100, 1, "worse"),
        (150, 200, 0, "mended"),
        (100, 150, 0, "changed"),
        (200, 250, 0, "changed"),
    ],
)
def test_a_change_is_named_for_what_it_means(before, after, exit_code, kind):
    assert diff({"A": before, "B": 200}, {"B": 200, "A": after}) == (exit_code, {("A", kind)})


def test_an_old_failure_is_no_change():
    assert diff({"A": 100}, {"A": 100}) == (0, set())


def test_a_failure_that_is_removed_or_ignored_is_not_mended():
    assert diff({"A": 100, "B": 200}, {"B": 200}) == (3, {("A", "vanished")})
    assert diff({"A": 100}, {"A": 100}, "--ignore", "pocket.end-cover") == (3, {("A", "vanished")})


def test_the_text_gives_both_utilisations_and_a_change_of_edition():
    old, new = saved("a.json", {"A": 250}), saved("b.json", {"A": 160}, "--code", "is800_1984")
    text = is800("diff", old, new).stdout
    for words in ("0.800", "1.250", "is800_2007", "is800_1984"):
        assert words in text


@pytest.mark.parametrize("text", ["", "[]", '{"format": 1}', '{"format": 9, "verdicts": []}', "{"])
def test_what_is_not_a_result_is_refused(text):
    Path("b.json").write_text(text)
    run = is800("diff", saved("a.json", {"A": 200}), "b.json")
    assert (run.exit_code, run.stderr.startswith("error: b.json")) == (2, True)
