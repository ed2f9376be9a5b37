"""The calls that take one design: load, check, compare, rate and fix; and one that drafts it."""

from collections.abc import Iterable, Mapping
from os import PathLike
from os.path import relpath
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.engine.results import Result, input_errors
from checker.engine.run import Progress, check_design
from checker.model.design import Design
from checker.problems import InputError
from checker.readers.design_file import read_design
from checker.readers.files import decode, read_bytes
from checker.readers.yaml_tree import LARGEST_FILE, Document, KeyPath, read_yaml
from checker.rulesets.choice import rulesets_for, with_choice_stated
from checker.rulesets.library import Library, RuleSet, built_in

if TYPE_CHECKING:
    from checker.analysis.compare.editions import Comparison
    from checker.analysis.draft.design import Draft
    from checker.analysis.fix.design_text import DesignText
    from checker.analysis.fix.proposal import Fix
    from checker.analysis.rate import Rating

PathName = str | PathLike[str]
Source = PathName | Mapping[str, Any] | Document
Rules = PathName | Iterable[PathName] | Library | None

SCHEDULE_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".csv", ".tsv")


def load(
    source: Source, *, rules: Rules = None, headings: Mapping[str, str] | None = None
) -> Design:
    """Reads a design from a file or schedule, or from a mapping with a design file's keys.

    `headings` are an office's own in a schedule, each with the heading that it means.
    Raises InputError, holding every problem, if any part of it is at fault.
    """
    design = read(source, library_of(rules), headings)
    if design.problems:
        raise InputError(*design.problems)
    return design


def check(
    design: Design | Source,
    code: str | None = None,
    *,
    rules: Rules = None,
    progress: Progress | None = None,
    brief: bool = False,
) -> Result:
    """Checks a design, against `code` if given and else the one that it names.

    Bad input does not raise. It gives `error` verdicts, and the sound elements are still checked.
    `brief` saves memory past 1,000 elements. It drops the rules that do not apply, and the notes
    and working of those that pass, so the result suits a workbook but no report or policy.
    """
    try:
        library = library_of(rules)
        design = _design(design, library)
        return Result((check_design(*_with_rulesets(design, code, library), progress, brief),))
    except InputError as error:
        earlier = design.problems if isinstance(design, Design) else ()
        return Result(findings=input_errors([*error.problems, *earlier]))


def compare(
    design: Design | Source,
    codes: str | Iterable[str] = (),
    *,
    rules: Rules = None,
    progress: Progress | None = None,
) -> "Comparison":
    """Checks a design under each of `codes`, or under every edition, and says why they differ.

    A lone code is set beside the design's own. The baseline is the design's own code where that
    is among them, and else the first. Raises InputError where the file cannot be used at all.
    """
    from checker.analysis.compare.editions import compare_design

    library = library_of(rules)
    names = [codes] if isinstance(codes, str) else list(codes)
    return compare_design(_design(design, library), names, library, progress)


def rate(
    design: Design | Source,
    code: str | None = None,
    *,
    rules: Rules = None,
    progress: Progress | None = None,
) -> "Rating":
    """Finds the greatest factor on all its loads that each element can carry.

    Raises InputError where the file cannot be used at all.
    """
    from checker.analysis.rate import rate_design

    return rate_design(*_with_rulesets(design, code, library_of(rules)), progress)


def fix(
    design: "Design | Source | DesignText",
    code: str | None = None,
    *,
    rules: Rules = None,
    progress: Progress | None = None,
    change_column: bool = False,
) -> "Fix":
    """Finds the least change that makes each failing element pass. It writes no file.

    Give a path, not a loaded design, for the file's comments and layout to be kept.
    A steel column is left as it is, unless `change_column` is true.
    Raises InputError where the file cannot be used at all.
    """
    from checker.analysis.fix.design_text import DesignText
    from checker.analysis.fix.proposal import fix_design

    library = library_of(rules)
    if isinstance(design, str | PathLike) and not is_schedule(str(design)):
        design = DesignText.of(read_bytes(Path(design), LARGEST_FILE), str(design))
    original = design if isinstance(design, DesignText) else None
    source = design.document() if isinstance(design, DesignText) else design
    design, rulesets = _with_rulesets(source, code, library)
    return fix_design(
        design, rulesets, original, lambda again: read(again, library), progress, change_column
    )


def draft(
    model: PathName,
    code: str | None = None,
    *,
    folder: PathName = ".",
    rules: Rules = None,
    progress: Progress | None = None,
) -> "Draft":
    """Drafts a design, with first sizes, from an analysis file or a table of reactions.

    It writes no file. The draft names `model` by its path from `folder`, where it is to be saved.
    Raises InputError where the file cannot be read.
    """
    from checker.analysis.draft.design import draft_design
    from checker.readers.linking import table_in
    from checker.readers.spreadsheet import FILE_LIMIT

    library = library_of(rules)
    try:
        link = Path(relpath(model, folder)).as_posix()
    except ValueError:
        # No relative path leads to another drive.
        link = Path(model).absolute().as_posix()
    table = table_in(read_bytes(Path(model), FILE_LIMIT), str(Path(model)))
    return draft_design(table, link, code, library, lambda each: read(each, library), progress)


def library_of(rules: Rules) -> Library:
    if isinstance(rules, Library):
        return rules
    folders = [rules] if isinstance(rules, str | PathLike) else list(rules or ())
    return Library(map(Path, folders)) if folders else built_in()


def read(
    source: Source,
    library: Library,
    headings: Mapping[str, str] | None = None,
    stated: Mapping[KeyPath, Any] | None = None,
) -> Design:
    """A design with the faults of single elements in its `problems`, not raised.

    `headings` and `stated` are for a schedule: an office's own headings, and answers to doubts.
    """
    if isinstance(source, Mapping):
        source = Document("<design>", dict(source))
    if isinstance(source, Document):
        return read_design(source, library.sections_for)
    file = str(source)
    if is_schedule(file):
        from checker.readers.schedule import read_schedule
        from checker.readers.spreadsheet import FILE_LIMIT, parse_spreadsheet

        content = read_bytes(Path(file), FILE_LIMIT)
        schedule = read_schedule(parse_spreadsheet(content, file), file, headings, stated)
        design = schedule.design(library.sections_for)
    else:
        content = read_bytes(Path(file), LARGEST_FILE)
        design = read_design(read_yaml(decode(content, file), file), library.sections_for)
    return design._replace(contents=((file, content), *design.contents))


def is_schedule(path: PathName) -> bool:
    return Path(path).suffix.lower() in SCHEDULE_SUFFIXES


def _with_rulesets(
    design: Design | Source, code: str | None, library: Library
) -> tuple[Design, tuple[RuleSet, ...]]:
    design = _design(design, library)
    rulesets = rulesets_for(design, code, library)
    return with_choice_stated(design, rulesets), rulesets


def _design(design: Design | Source, library: Library) -> Design:
    return design if isinstance(design, Design) else read(design, library)
