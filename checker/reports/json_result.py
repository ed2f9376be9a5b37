"""The result as JSON. schemas/result.schema.json is generated from the types here."""

import json
from collections import Counter
from collections.abc import Iterator
from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict

from checker.engine.results import RESULT_FORMAT as RESULT_FORMAT
from checker.engine.results import Checked, Result, Verdict
from checker.model.doubts import Doubt
from checker.problems import Location
from checker.reports.formats import Options
from checker.reports.missing_keys import keys_to_add
from checker.version import __version__


class LocationJson(TypedDict):
    """A place in a file, in the JSON result."""

    file: str
    line: int | None
    sheet: NotRequired[str]
    cell: NotRequired[str]


class WaiverJson(TypedDict):
    """A verdict's waiver, in the JSON result."""

    reason: str
    utilisation: float | None


class SettingJson(TypedDict):
    """A value for the key at `path` in the design. A list adds to the items that are there."""

    path: list[str | int]
    value: Any


class AnswerJson(TypedDict):
    """One way to settle a doubt."""

    label: str
    settings: list[SettingJson]


class DoubtJson(TypedDict):
    """What a `load.doubtful` verdict doubts about the loads, and the ways to settle it."""

    name: str
    aspect: str
    answers: list[AnswerJson]


class VerdictJson(TypedDict):
    """One rule on one element or part, at its governing load. Figures are in `unit`."""

    element: str | None
    part: str | None
    code: str | None
    rule: str
    status: Literal["pass", "fail", "not_applicable", "unchecked", "error", "waived", "warning"]
    load: str | None
    support: NotRequired[str]
    demand: float | None
    capacity: float | None
    unit: str | None
    utilisation: float | None
    clause: str
    basis: Literal["code", "practice"]
    evidence: Literal["text", "secondary", "unconfirmed"]
    title: str
    message: str
    help: NotRequired[str]
    missing: NotRequired[list[str]]
    stated: NotRequired[list[str]]
    margin: NotRequired[float]
    waiver: NotRequired[WaiverJson]
    doubt: NotRequired[DoubtJson]
    location: LocationJson


class MissingKeysJson(TypedDict):
    """All that one element lacks. `paste` holds lines that would add it, with example values."""

    element: str | None
    keys: list[str]
    message: str
    paste: list[str]


class DesignJson(TypedDict):
    """A design's settings, in the JSON result."""

    file: str
    project: str | None
    code: str
    codes: NotRequired[list[str]]
    sections: str
    load_factor: float | None
    parameters: dict[str, str]
    notes: list[str]
    not_covered: list[str]
    missing_keys: NotRequired[list[MissingKeysJson]]


class LeftOutJson(TypedDict):
    """A count of verdicts that the selection left out, in the JSON result."""

    rule: str
    status: str
    count: int


class PolicyJson(TypedDict):
    """What the run left out or tightened. `statements` say the same in words."""

    select: list[str]
    ignore: list[str]
    max_utilisation: float | None
    strict: bool
    waivers: str | None
    config: str | None
    left_out: list[LeftOutJson]
    statements: list[str]


class ResultJson(TypedDict):
    """The whole JSON result."""

    format: int
    status: Literal["pass", "fail", "unchecked", "error"]
    version: str
    counts: dict[str, int]
    policy: PolicyJson
    designs: list[DesignJson]
    verdicts: list[VerdictJson]


def location_json(location: Location) -> LocationJson:
    place: LocationJson = {"file": location.file, "line": location.line}
    if location.sheet:
        place["sheet"] = location.sheet
    if location.cell:
        place["cell"] = location.cell
    return place


def doubt_json(doubt: Doubt) -> DoubtJson:
    answers: list[AnswerJson] = [
        {"label": label, "settings": [{"path": list(at), "value": values[at]} for at in values]}
        for label, values in doubt.answers
    ]
    return {"name": doubt.name, "aspect": doubt.aspect, "answers": answers}


def verdict_json(verdict: Verdict) -> VerdictJson:
    record: VerdictJson = {
        "element": verdict.element,
        "part": verdict.part,
        "code": verdict.code,
        "rule": verdict.rule,
        "status": verdict.status,  # type: ignore[typeddict-item]
        "load": verdict.load,
        "demand": verdict.demand,
        "capacity": verdict.capacity,
        "unit": verdict.unit,
        "utilisation": verdict.utilisation,
        "clause": verdict.clause,
        "basis": verdict.basis,  # type: ignore[typeddict-item]
        "evidence": verdict.evidence,  # type: ignore[typeddict-item]
        "title": verdict.title,
        "message": verdict.message,
        "location": location_json(verdict.location),
    }
    if verdict.support is not None:
        record["support"] = verdict.support
    if verdict.help and verdict.status != "pass":
        record["help"] = verdict.help
    if verdict.missing:
        record["missing"] = list(verdict.missing)
    if verdict.stated:
        record["stated"] = list(verdict.stated)
    if verdict.margin is not None:
        record["margin"] = verdict.margin
    if verdict.waiver is not None:
        record["waiver"] = {"reason": verdict.waiver, "utilisation": verdict.accepted}
    if verdict.doubt:
        record["doubt"] = doubt_json(verdict.doubt)
    return record


def design_json(checked: Checked) -> DesignJson:
    design = checked.design
    record: DesignJson = {
        "file": design.file,
        "project": design.settings.project,
        "code": checked.ruleset.id,
        "codes": [ruleset.id for ruleset in checked.rulesets],
        "sections": design.sections,
        "load_factor": design.settings.load_factor,
        "parameters": dict(checked.parameters),
        "notes": list(checked.notes),
        "not_covered": list(checked.not_covered),
    }
    if lacking := keys_to_add(checked):
        record["missing_keys"] = [
            {
                "element": each.element,
                "keys": list(each.missing),
                "message": each.message,
                "paste": list(each.paste),
            }
            for each in lacking
        ]
    return record


def policy_json(result: Result) -> PolicyJson:
    policy = result.applied
    left_out = Counter((verdict.rule, verdict.status) for verdict in result.left_out)
    return {
        "select": list(policy.select),
        "ignore": list(policy.ignore),
        "max_utilisation": policy.max_utilisation,
        "strict": policy.strict,
        "waivers": policy.waivers,
        "config": policy.config,
        "left_out": [
            {"rule": rule, "status": status, "count": count}
            for (rule, status), count in sorted(left_out.items())
        ],
        "statements": list(result.policy),
    }


def _without_verdicts(result: Result) -> ResultJson:
    return {
        "format": RESULT_FORMAT,
        "status": result.status,  # type: ignore[typeddict-item]
        "version": __version__,
        "counts": result.counts,
        "policy": policy_json(result),
        "designs": [design_json(checked) for checked in result.designs],
        "verdicts": [],
    }


def result_json(result: Result) -> ResultJson:
    return {**_without_verdicts(result), "verdicts": list(map(verdict_json, result.verdicts))}


def render(result: Result, options: Options) -> str:
    """The result's JSON, with one verdict to a line so that it reads and diffs well."""
    return "".join(_pieces(result))


def _pieces(result: Result) -> Iterator[str]:
    """Each verdict is encoded as it is made, since a building's would take much memory at once."""
    encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode
    members = {**_without_verdicts(result), "verdicts": map(verdict_json, result.verdicts)}
    for number, (key, value) in enumerate(members.items()):
        yield f'{"," if number else "{"}\n "{key}": '
        if isinstance(value, list | map):
            before = "["
            for item in value:
                yield f"{before}\n  {encode(item)}"
                before = ","
            yield "[]" if before == "[" else "\n ]"
        else:
            yield encode(value)
    yield "\n}\n"
