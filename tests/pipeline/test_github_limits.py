"""Outputs stay within what GitHub accepts, keep the worst, and say what they leave out."""

import json

import pytest

import checker
from checker.reports import sarif
from tests.support import check_element, template, verdict

EVERYTHING = checker.Options(everything=True)


@pytest.fixture(scope="module")
def failing():
    return check_element(template("pocket_base", end_cover=100))


def with_failures(result, count, **changes):
    """Each is worse than the one before."""
    first = verdict(result, "pocket.end-cover")._replace(**changes)
    verdicts = (first._replace(element=f"P{n}", utilisation=2 + n) for n in range(count))
    return result._replace(designs=(result.designs[0]._replace(verdicts=tuple(verdicts)),))


def test_sarif_keeps_the_worst_results(failing, monkeypatch):
    assert sarif.MOST_RESULTS == 25_000
    monkeypatch.setattr(sarif, "MOST_RESULTS", 100)
    (run,) = json.loads(checker.render("sarif", with_failures(failing, 102)))["runs"]
    kept = [each["properties"]["element"] for each in run["results"]]
    assert (len(kept), kept[0], kept[-1]) == (100, "P101", "P2")
    notice = run["invocations"][0]["toolExecutionNotifications"][0]
    assert "Left out: 2 fail." in notice["message"]["text"]
    assert run["properties"]["omitted"] == 2


def test_sarif_leaves_the_line_hash_to_the_uploader(failing):
    (result,) = json.loads(checker.render("sarif", failing))["runs"][0]["results"]
    assert list(result["partialFingerprints"]) == ["is800Verdict/v1"]


def test_a_summary_of_everything_is_whole_if_it_fits(failing):
    text = checker.render("markdown", with_failures(failing, 300), EVERYTHING)
    assert text.count("| **fail** |") == 300


def test_a_summary_stays_within_1_mib_counted_in_bytes(failing):
    result = with_failures(failing, 400, message="स" * 1000)._replace(policy=("स" * 400_000,))
    text = checker.render("markdown", result, EVERYTHING)
    assert len(text.encode()) <= 1024 * 1024
    assert "| **fail** | P399 |" in text
    assert f"And {400 - text.count('| **fail** |')} more, left out for GitHub's limit" in text


@pytest.mark.parametrize("name", ["P", "%" * 5000, "\U0001f3d7" * 3000], ids=["P", "%", "astral"])
def test_what_an_annotation_has_no_room_for_follows_in_the_log(name):
    result = check_element(template("pocket_base", end_cover=100))
    long = verdict(result, "pocket.end-cover")._replace(element=name)
    policy = (*(f"Statement {n}." for n in range(500)), "::error::forged")
    lines = checker.render("github", checker.Result((), (long,), policy)).splitlines()
    commands = [line for line in lines if line.startswith("::")]
    assert len(commands) == 2
    for command in commands:
        assert len(command.split("::", 2)[2].encode("utf-16-le")) <= 2 * 4096
    assert commands[0].endswith("follows in the job's log.")
    assert "Statement 499." in lines
    assert any(f"FAIL {name}" in line for line in lines)
