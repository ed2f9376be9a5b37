"""The settings of a run: its arguments, over the defaults of is800.toml."""

from collections.abc import Mapping, Sequence
from os import fspath
from pathlib import Path
from typing import NamedTuple, TypeVar

from checker.api import PathName, Rules, Source, is_schedule, library_of, read
from checker.engine.results import Policy, Verdict, finding
from checker.model.design import Design
from checker.model.title_block import TitleBlock
from checker.policy.config import Config, find_config, read_config, split_selectors
from checker.policy.margin import read_margin
from checker.problems import BadValueError, InputError, Location, Problem
from checker.readers.logo import with_logo
from checker.rulesets.library import Library

SourceT = TypeVar("SourceT")


class Overrides(NamedTuple):
    """The arguments that replace keys of is800.toml. One that is not given is None, or ()."""

    code: str | None
    rules: Rules
    select: str | Sequence[str]
    ignore: str | Sequence[str]
    max_utilisation: float | str | None
    strict: bool | None
    waivers: PathName | None


class RunSettings(NamedTuple):
    """What a run checks against, and the policy that it applies."""

    code: str | None
    library: Library
    policy: Policy
    # The argument, or the line of is800.toml, that gave each value.
    places: Mapping[str, Location]
    warnings: tuple[Verdict, ...]
    defaults: Config

    def inputs(self) -> list[str]:
        """The files read for these settings, which no output may replace."""
        own = (ruleset for ruleset in self.library.sets.values() if not ruleset.built_in)
        rule_files = (str(path) for ruleset in own for path in ruleset.folder.rglob("*.y*ml"))
        return [*filter(None, (self.policy.config, self.policy.waivers)), *rule_files]


def run_settings(
    given: Overrides,
    config: PathName | bool,
    designs: Sequence[str],
    places: Mapping[str, Location],
) -> RunSettings:
    defaults, unused_files = _defaults(config, designs)
    names = (name for name, value in given._asdict().items() if value not in (None, (), []))
    places = {**defaults.places, **{name: places.get(name, Location(name)) for name in names}}

    library = library_of(given.rules or defaults.rules)
    code, margin = given.code or defaults.code, defaults.max_utilisation
    try:
        if code:
            library.find(code)
    except BadValueError as fault:
        raise InputError(Problem(places["code"], fault.cause, fault.remedy)) from None
    try:
        if given.max_utilisation is not None:
            margin = read_margin(given.max_utilisation)
    except BadValueError as fault:
        raise InputError(Problem(places["max_utilisation"], fault.cause, fault.remedy)) from None
    policy = Policy(
        select=_selectors(given.select) if given.select else defaults.select,
        ignore=_selectors(given.ignore) if given.ignore else defaults.ignore,
        max_utilisation=margin,
        strict=defaults.strict if given.strict is None else given.strict,
        waivers=(defaults.waivers if given.waivers is None else fspath(given.waivers)) or None,
        config=defaults.file,
    )
    warnings = tuple(map(_unused_config, unused_files))
    return RunSettings(code, library, policy, places, warnings, defaults)


def with_title_block(design: Design, defaults: Config) -> Design:
    """The design, with the fields of its title block that it leaves to is800.toml."""
    if not (defaults.file and (office := defaults.title_block)):
        return design
    own = design.settings.title_block or TitleBlock()
    settings = design.settings.model_copy(update={"title_block": own.over(office)})
    if office.logo and not own.logo:
        where = defaults.places.get("logo", Location(defaults.file))
        design = with_logo(design, office.logo, defaults.file, where)
    return design._replace(settings=settings)


def office_defaults(
    file: str | None, code: str | None, rule_folders: tuple[Path, ...]
) -> tuple[str | None, tuple[Path, ...]]:
    """The code and rule folders for a command other than `check`, so that all judge alike."""
    defaults, _ = _defaults(True, [file] if file else [])
    return code or defaults.code, rule_folders or defaults.rules


def office_files(file: str, rule_folders: tuple[Path, ...]) -> list[str]:
    """The settings, waivers and rule files that go with a design, which no output may replace."""
    return run_settings(
        Overrides(None, rule_folders, (), (), None, None, None), True, [file], {}
    ).inputs()


def office_design(source: Source, file: str, library: Library) -> Design:
    """A design with the headings and the title block of the is800.toml that goes with `file`."""
    defaults, _ = _defaults(True, [file])
    return with_title_block(read(source, library, defaults.headings), defaults)


def office_source(source: SourceT, rule_folders: tuple[Path, ...]) -> SourceT | Design:
    """A schedule, read with the headings of is800.toml. Any other source is left as it is."""
    if not (isinstance(source, str) and is_schedule(source)):
        return source
    return read(source, library_of(rule_folders), _defaults(True, [source])[0].headings)


def _defaults(config: PathName | bool, designs: Sequence[str]) -> tuple[Config, list[Path]]:
    """The defaults in force, and the files of defaults that apply to only some of the designs."""
    if not isinstance(config, bool):
        return read_config(Path(config)), []
    path, unused_files = find_config(designs) if config else (None, [])
    return read_config(path) if path else Config(), unused_files


def _selectors(given: str | Sequence[str]) -> tuple[str, ...]:
    return split_selectors([given] if isinstance(given, str) else given)


def _unused_config(path: Path) -> Verdict:
    problem = Problem(
        Location(str(path)),
        "These defaults are not used, since not all of the designs lie under this file.",
        "Check its designs in a run of their own, or name it with --config.",
    )
    return finding("input.unused", "warning", "Every input is used", problem)
