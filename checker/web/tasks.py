"""The requests that the page can make, by name, and how a fault in one is answered."""

import traceback
from collections.abc import Callable
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

import checker
from checker.elements.registry import type_name
from checker.problems import BadValueError, InputError
from checker.reports.calculation.excerpt import STYLE_SHEET
from checker.web import answers, downloads
from checker.web.building_view import building_view
from checker.web.catalogue import catalogue, element_form
from checker.web.element_view import element_view
from checker.web.messages import Reply, json_reply, refusal
from checker.web.opening import example_files, file_json, open_files
from checker.web.page_design import DesignReader, PageDesign
from checker.web.schedule_answers import ScheduleAnswers
from checker.web.served_file import ChangedOnDiskError
from checker.web.uploads import NotUploadedError
from checker.web.workspace import Workspace

_MOST_PROBLEMS = 20


class TaskArguments(BaseModel):
    """The body of a request. Each task reads the keys that it needs."""

    design: PageDesign | None = None
    # Of a type or an example, or the key of the verdict whose working is wanted.
    name: str = ""
    files: dict[str, str] = {}
    answers: ScheduleAnswers = ScheduleAnswers()
    format: Literal["pdf", "html", "xlsx"] = "html"
    short: bool = False
    everything: bool = False


def _served(workspace: Workspace, _: TaskArguments) -> object:
    if workspace.served is None:
        raise BadValueError("The command was given no file.")
    return [file_json(workspace.served.path.name, workspace.served.content())]


def _save(reader: DesignReader, _: TaskArguments) -> object:
    if reader.served is None or reader.page.source is None or reader.schedule:
        cause = "Only the design file that was named to 'is800 serve' can be saved in place."
        raise BadValueError(cause, "Download the design instead.")
    content = downloads.design_file(reader)
    reader.served.save(content, reader.page.source)
    return file_json(reader.served.path.name, content)


def _report(reader: DesignReader, given: TaskArguments) -> object:
    options = checker.Options(everything=given.everything, short=given.short)
    return downloads.report_file(reader, given.format, options)


_GENERAL: dict[str, Callable[[Workspace, TaskArguments], object]] = {
    "catalogue": lambda workspace, _: catalogue(workspace),
    "form": lambda _, given: element_form(type_name(given.name)),
    "style": lambda *_: STYLE_SHEET.read_text(encoding="utf-8"),
    "example": lambda workspace, given: example_files(workspace, given.name),
    "served": _served,
    "open": lambda workspace, given: open_files(workspace, given.files),
}
_ON_A_DESIGN: dict[str, Callable[[DesignReader, TaskArguments], object]] = {
    "element": lambda reader, given: element_view(reader, given.name),
    "building": lambda reader, _: building_view(reader),
    "reread": lambda reader, given: reader.read_again(given.answers),
    "compare": lambda reader, _: answers.comparison_view(reader),
    "rate": lambda reader, _: answers.rating_view(reader),
    "fix": lambda reader, _: answers.fix_view(reader),
    "design": lambda reader, _: downloads.design_file(reader),
    "schedule": lambda reader, _: downloads.schedule_file(reader),
    "report": _report,
    "save": _save,
}


def perform(workspace: Workspace, task: str, body: bytes) -> Reply:
    """Never raises: whatever stops a task becomes sentences for the page to show."""
    if task == "upload":
        return json_reply(workspace.uploads.add(body))
    if task not in _GENERAL and task not in _ON_A_DESIGN:
        return refusal("There is no such request.", status=404)
    try:
        given = TaskArguments.model_validate_json(body or b"{}")
    except ValidationError:
        return refusal("The request is not one that the page makes.")
    try:
        answer = _answer(workspace, task, given)
        if isinstance(answer, bytes):
            return Reply(answer, media_type="application/octet-stream")
        return json_reply(answer)
    except NotUploadedError as error:
        return refusal("A file must be sent again.", status=410, missing=error.args)
    except ChangedOnDiskError as error:
        return refusal(*error.problems, status=409)
    except InputError as error:
        return refusal(*error.problems[:_MOST_PROBLEMS])
    except BadValueError as error:
        return refusal(str(error))
    except Exception as error:
        traceback.print_exc()
        cause = f"is800 has a fault, and nothing was decided ({type(error).__name__}: {error})."
        return refusal(cause, "Please report it, with what the command printed.", status=500)


def _answer(workspace: Workspace, task: str, given: TaskArguments) -> Any:
    if task in _GENERAL:
        return _GENERAL[task](workspace, given)
    if given.design is None:
        raise BadValueError("The request holds no design.")
    reader = DesignReader(workspace, given.design)
    with reader.confined():
        return _ON_A_DESIGN[task](reader, given)
