"""Turns the files that a user gives into a design for the page."""

from base64 import b64encode
from contextlib import suppress
from pathlib import Path
from typing import Any

from checker.api import draft, is_schedule
from checker.policy.config import CONFIG_NAME
from checker.problems import InputError, Location, Problem
from checker.readers.files import decode, only_given_files, within_limit
from checker.readers.linking import table_in
from checker.readers.schedule import holds_results, may_hold_elements
from checker.readers.spreadsheet import parse_spreadsheet
from checker.readers.yaml_tree import LARGEST_FILE, read_yaml
from checker.web.catalogue import examples
from checker.web.page_design import base_name
from checker.web.schedule_answers import ScheduleAnswers
from checker.web.served_file import files_named_by
from checker.web.workspace import Workspace

_DESIGN_SUFFIXES = (".yaml", ".yml", ".json")


def file_json(name: str, content: bytes) -> dict[str, str]:
    return {"name": name, "base64": b64encode(content).decode()}


def example_files(workspace: Workspace, name: str) -> list[dict[str, str]]:
    """An example and the files that it names, for the page to open as if they were dropped."""
    if (path := examples().get(name)) is None:
        raise InputError(Problem(Location(name), "There is no such example."))
    paths = [path, *files_named_by(path, workspace.settings.library)]
    return [file_json(each.name, each.read_bytes()) for each in paths if each.is_file()]


def open_files(workspace: Workspace, files: dict[str, str]) -> dict[str, Any]:
    """The one design or schedule among the files. The others go with it.

    An analysis file by itself gives `draft`, a design file for the page to open with it.
    """
    digests = {base_name(name): digest for name, digest in files.items()}
    contents = {name: workspace.uploads[digest] for name, digest in digests.items()}
    if CONFIG_NAME in map(str.casefold, contents):
        cause = "The office's settings are read when the page is started, and cannot be dropped."
        remedy = "Put the file above the design, and start the page on that design."
        raise InputError(Problem(Location(CONFIG_NAME), cause, remedy))
    designs = [name for name, content in contents.items() if _is_design(workspace, name, content)]
    if not designs and len(contents) == 1:
        return {"draft": _draft(workspace, *contents.popitem())}
    if len(designs) != 1:
        cause = f"{'Several' if designs else 'None'} of these files are designs or schedules."
        remedy = "Give one, with the reaction file that it names; or one analysis file alone."
        raise InputError(Problem(Location(", ".join(designs or contents)), cause, remedy))
    name = designs[0]
    source = digests.pop(name)
    return {
        "name": name,
        "data": _data_of(workspace, name, contents[name]),
        "source": source,
        "files": digests,
        "schedule": is_schedule(name),
    }


def _draft(workspace: Workspace, name: str, content: bytes) -> dict[str, str]:
    settings = workspace.settings
    with only_given_files(lambda path: content if path.name == name else None):
        made = draft(name, settings.code, rules=settings.library, progress=workspace.progress)
    return file_json(f"{Path(name).stem}-draft.yaml", made.text.encode())


def _is_design(workspace: Workspace, name: str, content: bytes) -> bool:
    """A table that is of neither kind counts as a schedule, so that its faults are reported."""
    if not is_schedule(name):
        return Path(name).suffix.lower() in _DESIGN_SUFFIXES
    with suppress(InputError):
        workspace.schedule(content, name).read(ScheduleAnswers())
        return True
    with suppress(InputError):
        table_in(content, name)
        return False
    sheets = parse_spreadsheet(content, name)
    return may_hold_elements(sheets) or holds_results(sheets)


def _data_of(workspace: Workspace, name: str, content: bytes) -> Any:
    """Raises InputError for a fault that a form cannot show, such as a repeated key."""
    if is_schedule(name):
        return workspace.schedule(content, name).read(ScheduleAnswers()).document.data
    document = read_yaml(decode(within_limit(content, name, LARGEST_FILE), name), name)
    if document.problems:
        raise InputError(*(problem for _, problem in document.problems))
    items = document.data.get("elements") if isinstance(document.data, dict) else None
    if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
        cause = "The file is not a design: it needs 'elements', a list of keys and values."
        raise InputError(Problem(document.locate(("elements",)), cause))
    return document.data
