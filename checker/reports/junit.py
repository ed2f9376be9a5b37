"""JUnit XML: a suite for each design, and a case for each verdict.

An unchecked rule is an `error`, since a viewer shows a run with skipped cases as a pass.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.engine.results import Checked, Result, Verdict
from checker.printable import printable
from checker.reports.annotations import nothing_checked
from checker.reports.formats import Options
from checker.reports.missing_keys import in_one_line, keys_to_add
from checker.reports.wording import account_of, assumptions_of, status_word, waiver_of

_TAGS = {
    "fail": "failure",
    "error": "error",
    "unchecked": "error",
    "waived": "skipped",
    "not_applicable": "skipped",
}


def render(result: Result, options: Options) -> str:
    tags = {**_TAGS, "warning": "failure"} if result.applied.strict else _TAGS
    policy = [("policy", statement) for statement in result.policy]
    root = Element("testsuites", name="is800")
    if findings := (*result.findings, *nothing_checked(result)):
        root.append(_suite("is800", findings, policy, tags))
    for checked in result.designs:
        root.append(_suite(checked.design.file, checked.verdicts, policy + _facts(checked), tags))
    for count in ("tests", "failures", "errors"):
        root.set(count, str(sum(int(suite.attrib[count]) for suite in root)))
    indent(root, " ")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _facts(checked: Checked) -> list[tuple[str, str]]:
    return [
        ("code", checked.ruleset.id),
        *(("assumption", text) for text in assumptions_of(checked)),
        *(
            ("missing_keys", f"{each.element}: {in_one_line(each)}")
            for each in keys_to_add(checked)
        ),
        *(("not_covered", text) for text in checked.not_covered),
    ]


def _suite(
    name: str, verdicts: Sequence[Verdict], facts: list[tuple[str, str]], tags: dict[str, str]
) -> Element:
    counts = Counter(tags.get(verdict.status) for verdict in verdicts)
    suite = Element(
        "testsuite",
        name=printable(name),
        tests=str(len(verdicts)),
        failures=str(counts["failure"]),
        errors=str(counts["error"]),
        skipped=str(counts["skipped"]),
    )
    properties = SubElement(suite, "properties")
    for key, value in facts:
        SubElement(properties, "property", name=key, value=printable(value))
    seen: Counter[tuple[str, str]] = Counter()
    for verdict in verdicts:
        group = ".".join(filter(None, (verdict.location.file, verdict.element)))
        case = verdict.rule + (f" ({verdict.part})" if verdict.part else "")
        # A viewer keeps only one of the cases that share a name.
        seen[group, case] += 1
        case += f" #{seen[group, case]}" if seen[group, case] > 1 else ""
        _fill(SubElement(suite, "testcase", classname=printable(group), name=case), verdict, tags)
    # Few viewers show properties.
    SubElement(suite, "system-out").text = _lines(f"{key}: {value}" for key, value in facts)
    return suite


def _fill(case: Element, verdict: Verdict, tags: dict[str, str]) -> None:
    word = status_word(verdict.status).upper()
    tag = tags.get(verdict.status)
    if tag is None:
        outcome = SubElement(case, "system-out")
    else:
        message = printable(waiver_of(verdict) or verdict.message)
        outcome = SubElement(case, tag, type=verdict.status, message=message)
    if verdict.status != "not_applicable":
        outcome.text = _lines([f"{word} at {verdict.location}", *account_of(verdict)])


def _lines(lines: Iterable[str]) -> str:
    # Jenkins and GitLab attach the file that [[ATTACHMENT|path]] names.
    return "\n".join(map(printable, lines)).replace("[[ATTACHMENT|", "[ [ATTACHMENT|")
