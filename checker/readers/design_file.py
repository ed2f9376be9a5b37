"""Validates a document as a design. One faulty element does not hide the others."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from checker.elements.registry import ELEMENT_TYPES, type_name
from checker.model.design import Design, Entry, Settings
from checker.model.element import Element, LoadedElement, supports_of
from checker.problems import BadValueError, InputError, Problem, quoted, suggestion
from checker.readers.assumed import with_assumptions
from checker.readers.logo import with_logo
from checker.readers.notation import write_out
from checker.readers.validation import located, validate
from checker.readers.yaml_tree import Document, KeyPath

# Gives the section table that goes with a code, or with none; raises BadValueError if unknown.
SectionsFor = Callable[[str | None], str]

_START = "Run 'is800 init slab_base' for a file to start from."


def read_design(document: Document, sections_for: SectionsFor) -> Design:
    """Where the settings are at fault no element can be trusted, and InputError is raised."""
    typed, written = document.data, write_out(document)
    document = written.document
    data = document.data
    if not isinstance(data, dict):
        cause = "The file is empty." if data is None else "The file is not a design."
        raise InputError(Problem(document.locate(()), cause, _START))

    settings, sections, problems = _read_settings(document, sections_for)
    items = data.get("elements")
    if not isinstance(items, list):
        cause = "A design needs 'elements', a list."
        problems.append(Problem(document.locate(("elements",)), cause, _START))
    fatal = bool(problems)

    found_in_reading: dict[KeyPath, list[Problem]] = defaultdict(list)
    for at, problem in document.problems:
        found_in_reading[at[:2]].append(problem)

    entries = []
    first_with_id: dict[str, int] = {}
    for index, item in enumerate(items if isinstance(items, list) else ()):
        path = ("elements", index)
        entry, faults = _read_element(document, path, item, settings, sections)
        # A phrase that cannot be read leaves keys missing, which is no second fault.
        faults = found_in_reading[path] + ([] if path in written.unread else faults)
        name = item.get("id") if isinstance(item, dict) else None
        name = str(name).strip() if isinstance(name, str | int) else None
        if name and first_with_id.setdefault(name, index) != index:
            first = document.locate(("elements", first_with_id[name], "id"))
            cause = f"The id {quoted(name)} is already used at {first}."
            faults.append(Problem(document.locate((*path, "id")), cause, "Give each its own."))
        problems += [fault._replace(element=name) for fault in faults]
        if entry and not faults:
            entries.append(entry)

    problems.sort(key=lambda problem: problem.location.line or 0)
    if settings is None or fatal:
        raise InputError(*problems)
    design = Design(
        document.file, settings, sections, tuple(entries), tuple(problems), data, document.locate
    )
    design = design._replace(
        notes=written.notes,
        lacking=written.lacking,
        doubtful_values=written.doubtful,
        doubts=written.doubts,
        typed=typed,
    )
    if settings.reactions is not None:
        from checker.readers.linking import link_reactions

        design = link_reactions(design, document)
    if settings.assumed:
        design = with_assumptions(design)
    if settings.title_block and (logo := settings.title_block.logo):
        design = with_logo(design, logo, design.file, document.locate(("title_block", "logo")))
    return design


def _read_settings(
    document: Document, sections_for: SectionsFor
) -> tuple[Settings | None, str, list[Problem]]:
    given = {
        key: value
        for key, value in document.data.items()
        # $schema is for editors, and `parameters:` is left bare when all are commented out.
        if key not in ("elements", "$schema") and (key, value) != ("parameters", None)
    }
    known = [*Settings.model_fields, "elements"]
    problems = [
        Problem(
            document.locate((key,)),
            f"The key {quoted(key)} is not known here.",
            suggestion(str(key), known),
        )
        for key in given
        if key not in known
    ]
    settings, faults = validate(Settings, {k: given[k] for k in given if k in known}, document)
    problems += faults
    problems += [
        problem for path, problem in document.problems if len(path) < 2 or path[0] != "elements"
    ]
    try:
        sections = sections_for(given["code"] if isinstance(given.get("code"), str) else None)
    except BadValueError as fault:
        problems.append(Problem(document.locate(("code",)), f"code: {fault.cause}", fault.remedy))
        sections = sections_for(None)
    return settings, (settings and settings.sections) or sections, problems


def _read_element(
    document: Document, path: KeyPath, item: Any, settings: Settings | None, sections: str
) -> tuple[Entry | None, list[Problem]]:
    try:
        if not isinstance(item, dict):
            raise BadValueError("An element needs keys and values.", _START)
        if item.get("type") is None:
            raise BadValueError("The element has no type.", suggestion("", ELEMENT_TYPES))
        name = type_name(item["type"])
    except BadValueError as error:
        return None, [Problem(document.locate((*path, "type")), error.cause, error.remedy)]
    element, faults = validate(
        ELEMENT_TYPES[name].model, {**item, "type": name}, document, path, sections
    )
    if element is None:
        return None, faults
    element = _with_file_settings(element, settings)
    problems = [located(document, path, fault) for fault in element.faults()]
    if supports_of(element) and "reactions" not in document.data:
        remedy = "Add reactions, with the file and its cases."
        fault = BadValueError("The design names no reaction file.", remedy, ("supports",))
        problems.append(located(document, path, fault))
    found = element if problems else element.as_found()
    as_built = None if found is element else element
    return Entry(found, path, tuple(element.load_cases()), as_built), problems


def _with_file_settings(element: Element, settings: Settings | None) -> Element:
    """The element, with each of the file's earthquake settings that it does not give itself."""
    if not (settings and settings.seismic and isinstance(element, LoadedElement)):
        return element
    own = element.seismic
    given = {key: getattr(own, key) for key in own.model_fields_set} if own else {}
    return element.model_copy(update={"seismic": settings.seismic.model_copy(update=given)})
