"""The two calls that do the main job."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from checker.design.design import Design
from checker.engine.results import Result, input_errors
from checker.engine.run import Progress, check_design
from checker.problems import BadValueError, InputError, Location, Problem, suggestion
from checker.readers.design_file import read_design
from checker.readers.files import decode, read_bytes
from checker.readers.yaml_tree import LARGEST_FILE, Document, read_yaml
from checker.rulesets.choice import office_set_for, with_choice_stated
from checker.rulesets.library import Library, RuleSet, built_in
from checker.rulesets.program import all_programs

PathName = str | PathLike[str]
Source = PathName | Mapping[str, Any] | Document
Rules = PathName | Iterable[PathName] | Library | None

SCHEDULE_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".csv", ".tsv")


def load(source: Source, *, rules: Rules = None) -> Design:
    """Reads a design from a file or schedule, or from a mapping with a design file's keys.

    Raises InputError, holding every problem, if any part of it is at fault.
    """
    design = read(source, library_of(rules))
    if design.problems:
        raise InputError(*design.problems)
    return design


def check(
    design: Design | Source,
    code: str | None = None,
    *,
    rules: Rules = None,
    progress: Progress | None = None,
) -> Result:
    """Checks a design, against `code` if given and else the one that it names.

    Bad input does not raise. It gives `error` verdicts, and the sound elements are still checked.
    """
    try:
        library = library_of(rules)
        if not isinstance(design, Design):
            design = read(design, library)
        ruleset = ruleset_for(design, code, library)
        return Result((check_design(with_choice_stated(design, ruleset), ruleset, progress),))
    except InputError as error:
        earlier = design.problems if isinstance(design, Design) else ()
        return Result(findings=input_errors([*error.problems, *earlier]))


def library_of(rules: Rules) -> Library:
    if isinstance(rules, Library):
        return rules
    folders = [rules] if isinstance(rules, str | PathLike) else list(rules or ())
    return Library(map(Path, folders)) if folders else built_in()


def read(source: Source, library: Library) -> Design:
    """A design with the faults of single elements in its `problems`, not raised."""
    if isinstance(source, Mapping):
        source = Document("<design>", dict(source))
    if isinstance(source, Document):
        return read_design(source, library.sections_for)
    file = str(source)
    if is_schedule(file):
        from checker.readers.grids import FILE_LIMIT, parse_grid
        from checker.readers.schedule import read_schedule

        content = read_bytes(Path(file), FILE_LIMIT)
        design = read_schedule(parse_grid(content, file), file).design(library.sections_for)
    else:
        content = read_bytes(Path(file), LARGEST_FILE)
        design = read_design(read_yaml(decode(content, file), file), library.sections_for)
    return design._replace(contents=((file, content), *design.contents))


def is_schedule(path: PathName) -> bool:
    return Path(path).suffix.lower() in SCHEDULE_SUFFIXES


def ruleset_for(design: Design, code: str | None, library: Library) -> RuleSet:
    """`code` if given; else the office's set on top of the design's edition; else that edition."""
    name = code or design.settings.code
    try:
        ruleset = library.find(name) if name else None
        if not code:
            ruleset = office_set_for(ruleset, library) or ruleset
        if ruleset is None:
            raise BadValueError("The design names no code.", suggestion("", library.codes()))
    except BadValueError as fault:
        raise InputError(Problem(Location(design.file), fault.cause, fault.remedy)) from None
    if not ruleset.built_in:
        all_programs(ruleset)
    return ruleset
