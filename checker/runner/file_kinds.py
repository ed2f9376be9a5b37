"""Tells designs from the other files that lie beside them.

A file in doubt counts as a design, so that its faults are reported.
"""

import re
from difflib import get_close_matches
from enum import Enum
from pathlib import Path
from typing import Any

from checker.api import SCHEDULE_SUFFIXES, is_schedule
from checker.elements.registry import ELEMENT_TYPES
from checker.engine.results import EXIT_CODES
from checker.model.design import Settings
from checker.problems import InputError
from checker.readers.files import decode, read_bytes
from checker.readers.yaml_tree import LARGEST_FILE, read_yaml
from checker.rulesets.library import MANIFEST

_DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
DESIGN_SUFFIXES = (*_DOCUMENT_SUFFIXES, *SCHEDULE_SUFFIXES)
# A result can be too large to parse, so one that is as we wrote it is known by its start.
_RESULT_START = re.compile(
    r'\{\s*"format": \d+,\s*"status": "\w+",\s*"version": "[^"]*",\s*"counts":'
)
_ELEMENTS_KEY = re.compile(r"""(?:^|[{,])\s*["']?elements["']?\s*:""", re.MULTILINE | re.IGNORECASE)
_ELEMENTS_AT_MARGIN = re.compile(r"^elements:", re.MULTILINE)


class FileKind(Enum):
    """What a file or folder is taken for. The value is how a result words it."""

    DESIGN = "design"
    SAVED_RESULT = "saved result"
    LOCK_FILE = "lock file"
    REACTIONS = "reactions"
    WAIVERS = "waivers"
    RULE_SET = "rule set"
    FOLDER_LINK = "link to a folder"
    UNRELATED = "not a design"


def is_lock_file(path: Path) -> bool:
    """Excel keeps one beside each workbook that is open."""
    return path.name.startswith("~$")


def kind_of(path: Path) -> FileKind:
    if is_lock_file(path):
        return FileKind.LOCK_FILE
    try:
        if is_schedule(path):
            return _kind_of_table(path)
        if path.suffix.lower() in _DOCUMENT_SUFFIXES:
            return _kind_of_document(path)
        # A design can be read under any suffix.
        start = _start_of(path, LARGEST_FILE)
        return FileKind.DESIGN if _ELEMENTS_KEY.search(start) else FileKind.UNRELATED
    except (InputError, OSError):
        return FileKind.DESIGN


def _start_of(path: Path, size: int) -> str:
    with path.open("rb") as file:
        content = file.read(size)
    # Without its zero bytes, the ASCII in UTF-16 reads as it does in UTF-8.
    return content.replace(b"\0", b"").decode("ascii", "ignore")


def _kind_of_table(path: Path) -> FileKind:
    from checker.readers.schedule import holds_results, may_hold_elements
    from checker.readers.spreadsheet import read_spreadsheet

    sheets = read_spreadsheet(path)
    if may_hold_elements(sheets):
        return FileKind.DESIGN
    return FileKind.SAVED_RESULT if holds_results(sheets) else FileKind.REACTIONS


def _kind_of_document(path: Path) -> FileKind:
    if _RESULT_START.match(_start_of(path, 400)):
        return FileKind.SAVED_RESULT
    text = decode(read_bytes(path, LARGEST_FILE), str(path))
    in_rule_set = any((folder / MANIFEST).is_file() for folder in path.absolute().parents)
    if not in_rule_set and _ELEMENTS_AT_MARGIN.search(text):
        # The usual design, which need not be parsed twice.
        return FileKind.DESIGN
    data = read_yaml(text, str(path)).data
    keys = data if isinstance(data, dict) else {}
    if _lists_elements(keys.get("elements")):
        return FileKind.DESIGN
    is_comparison = {"baseline", "editions"} <= keys.keys()
    if "format" in keys and (is_comparison or str(keys.get("status")) in EXIT_CODES):
        return FileKind.SAVED_RESULT
    if in_rule_set and path.suffix.lower() != ".json":
        return FileKind.RULE_SET
    if "waivers" in keys and keys.keys() <= {"format", "waivers", "$schema"}:
        return FileKind.WAIVERS
    return FileKind.DESIGN if _resembles_a_design(data, text) else FileKind.UNRELATED


def _lists_elements(items: Any) -> bool:
    """Under `elements`, a rule file lists types, and a result has entries with an `element`."""
    entries = items if isinstance(items, list) else [items]
    return any(isinstance(entry, dict) and "element" not in entry for entry in entries)


def _resembles_a_design(data: Any, text: str) -> bool:
    """It is empty, or has a design's key even if misspelt, or names a type of element."""
    if not data or not isinstance(data, dict | list):
        return True
    keys = [str(key).lower() for key in data] if isinstance(data, dict) else []
    if get_close_matches("elements", keys, cutoff=0.8) or Settings.model_fields.keys() & keys:
        return True
    letters = re.sub(r"[ _-]", "", text.lower())
    return any(name.replace("_", "") in letters for name in ELEMENT_TYPES)
