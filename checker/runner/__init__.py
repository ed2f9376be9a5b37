"""The whole run of `is800 check`: from files, folders, patterns and settings to a result."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from os import PathLike, fspath
from pathlib import Path
from typing import Any, NamedTuple

from checker import api
from checker.api import PathName, Rules
from checker.engine.results import Result, input_errors
from checker.engine.run import Progress
from checker.model.design import Design
from checker.policy import apply_policy
from checker.problems import InputError, Location, Problem, first_few
from checker.runner.file_kinds import FileKind
from checker.runner.settings import Overrides, RunSettings, run_settings, with_title_block
from checker.runner.sources import find_designs, source_of

DesignData = Mapping[str, Any] | Design

# With more files than this, progress counts files and not their elements.
FEW_FILES = 10
_MOST_NAMES = 10
# These come and go beside the designs, and a result should not change with them.
_TRANSIENT = (FileKind.SAVED_RESULT, FileKind.LOCK_FILE)


class Run(NamedTuple):
    """A finished run: its result, and the files that it met."""

    result: Result
    # The files that no output may replace.
    inputs: tuple[str, ...]
    # Each file or folder that was found and not checked, with what it was taken for.
    skipped: Mapping[str, str]


def run(
    sources: PathName | DesignData | Iterable[PathName | DesignData],
    code: str | None = None,
    *,
    rules: Rules = None,
    select: str | Sequence[str] = (),
    ignore: str | Sequence[str] = (),
    max_utilisation: float | str | None = None,
    strict: bool | None = None,
    waivers: PathName | None = None,
    config: PathName | bool = True,
    changed: bool = False,
    outputs: Iterable[PathName] = (),
    progress: Progress | None = None,
    file_progress: Progress | None = None,
    places: Mapping[str, Location] | None = None,
    brief: bool = False,
) -> Run:
    """Checks files, folders, patterns, mappings or designs as `is800 check` does, writing nothing.

    The arguments up to `changed` are the command's flags, and each replaces its key in is800.toml.
    `config` names that file; True finds the nearest, and False reads none. `outputs` are the files
    that the caller means to write. `progress` counts each design's elements, or `file_progress`
    the designs where there are many. `places` says where each argument was written. `brief` is as
    for `check`, and is ignored under a selection, a margin or waivers.

    A faulty design gives `error` verdicts. Raises InputError for a faulty setting, and for an
    output that would replace an input, before anything is checked.
    """
    given = [sources] if isinstance(sources, str | PathLike | Mapping | Design) else list(sources)
    names = [fspath(each) for each in given if isinstance(each, str | PathLike)]
    found = find_designs(names, changed)
    overrides = Overrides(code, rules, select, ignore, max_utilisation, strict, waivers)
    located = [*found.designs, *(problem.location.file for problem in found.problems)]
    settings = run_settings(overrides, config, located, places or {})
    skipped = {name: kind for name, kind in found.skipped.items() if kind not in _TRANSIENT}
    for output in outputs:
        refuse_inputs(Path(output), [*found.designs, *settings.inputs(), *skipped])

    # A shell's own *.yaml takes in the waivers file.
    waiver_file = settings.policy.waivers and Path(settings.policy.waivers).resolve()
    designs: list[str | DesignData] = [
        *(name for name in found.designs if not waiver_file or Path(name).resolve() != waiver_file),
        *(each for each in given if isinstance(each, Mapping | Design)),
    ]
    findings = Result(findings=(*input_errors(found.problems), *settings.warnings))
    policy = settings.policy
    brief = brief and not any(
        (policy.select, policy.ignore, policy.max_utilisation, policy.waivers)
    )
    result = Result.join([*_check_all(designs, settings, progress, file_progress, brief), findings])
    linked = (name for checked in result.designs for name in checked.design.linked)
    used = [*settings.inputs(), *linked]
    result = result._replace(policy=(*found.notes, *_skip_statements(skipped, used)))
    return Run(
        apply_policy(result, settings.policy, places=settings.places),
        tuple(dict.fromkeys([*found.designs, *used, *skipped])),
        {name: kind.value for name, kind in found.skipped.items()},
    )


def refuse_inputs(output: Path, inputs: Iterable[str]) -> None:
    """Raises InputError if the output is one of the inputs, under any name."""
    if any(_same_file(output, name) for name in inputs):
        cause = "The output would replace an input."
        raise InputError(Problem(Location(str(output)), cause, "Give another name."))


def _same_file(path: Path, other: str) -> bool:
    try:
        return path.samefile(other)
    except (OSError, ValueError):
        return False


def _check_all(
    designs: Sequence[str | DesignData],
    settings: RunSettings,
    progress: Progress | None,
    file_progress: Progress | None,
    brief: bool,
) -> Iterator[Result]:
    many = len(designs) > FEW_FILES
    for done, design in enumerate(designs, 1):
        try:
            source = source_of(design) if isinstance(design, str) else design
            read = (
                source
                if isinstance(source, Design)
                else api.read(source, settings.library, settings.defaults.headings)
            )
            yield api.check(
                with_title_block(read, settings.defaults),
                settings.code,
                rules=settings.library,
                progress=None if many else progress,
                brief=brief,
            )
        except InputError as error:
            yield Result(findings=input_errors(error.problems))
        if many and file_progress:
            file_progress(done, len(designs))


def _skip_statements(skipped: Mapping[str, FileKind], used: Iterable[str]) -> Iterator[str]:
    """Names what was neither checked nor used, so that a design taken for something else shows."""
    paths = {Path(name).resolve() for name in used}
    paths |= {folder for path in paths for folder in path.parents}
    unused = [name for name in skipped if Path(name).resolve() not in paths]
    for kind in FileKind:
        if names := [name for name in unused if skipped[name] is kind]:
            yield f"Skipped ({kind.value}): {first_few(names, _MOST_NAMES)}."
