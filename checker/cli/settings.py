"""What a run is asked to do: the flags, over the defaults of is800.toml."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import click

from checker import api
from checker.engine.results import Policy, Verdict, finding
from checker.policy.config import Config, find_config, read_config, split_selectors
from checker.policy.margin import read_margin
from checker.problems import BadValueError, InputError, Location, Problem
from checker.rulesets.library import Library


class Flags(NamedTuple):
    code: str | None
    rule_folders: tuple[Path, ...]
    select: tuple[str, ...]
    ignore: tuple[str, ...]
    max_utilisation: str | None
    strict: bool | None
    waivers: str | None
    config: Path | None
    no_config: bool


class RunSettings(NamedTuple):
    code: str | None
    library: Library
    policy: Policy
    # The flag, or the line of is800.toml, that gave each value.
    places: Mapping[str, Location]
    warnings: tuple[Verdict, ...]

    def inputs(self) -> list[str]:
        """The files read for these settings, which no output may replace."""
        own = (ruleset for ruleset in self.library.sets.values() if not ruleset.built_in)
        rule_files = (str(path) for ruleset in own for path in ruleset.folder.rglob("*.y*ml"))
        return [*filter(None, (self.policy.config, self.policy.waivers)), *rule_files]


def run_settings(flags: Flags, designs: Sequence[str]) -> RunSettings:
    if flags.config and flags.no_config:
        raise click.UsageError("Give --config or --no-config, not both.")
    path, passed_over = (
        (flags.config, []) if flags.config or flags.no_config else find_config(designs)
    )
    config = read_config(path) if path else Config()
    given = {name: value for name, value in flags._asdict().items() if value not in (None, ())}
    places = {**config.places, **{name: Location(f"--{name.replace('_', '-')}") for name in given}}

    library = api.library_of(flags.rule_folders or config.rules)
    code, margin = flags.code or config.code, config.max_utilisation
    try:
        if code:
            library.find(code)
    except BadValueError as fault:
        raise InputError(Problem(places["code"], fault.cause, fault.remedy)) from None
    try:
        if flags.max_utilisation is not None:
            margin = read_margin(flags.max_utilisation)
    except BadValueError as fault:
        raise InputError(Problem(places["max_utilisation"], fault.cause, fault.remedy)) from None
    policy = Policy(
        select=split_selectors(flags.select) if flags.select else config.select,
        ignore=split_selectors(flags.ignore) if flags.ignore else config.ignore,
        max_utilisation=margin,
        strict=config.strict if flags.strict is None else flags.strict,
        waivers=(config.waivers if flags.waivers is None else flags.waivers) or None,
        config=config.file,
    )
    return RunSettings(code, library, policy, places, tuple(map(_passed_over, passed_over)))


def office_defaults(
    file: str | None, code: str | None, rule_folders: tuple[Path, ...]
) -> tuple[str | None, tuple[Path, ...]]:
    """The code and rule folders for a command other than `check`, so that all judge alike."""
    path, _ = find_config([file] if file else [])
    config = read_config(path) if path else Config()
    return code or config.code, rule_folders or config.rules


def _passed_over(path: Path) -> Verdict:
    problem = Problem(
        Location(str(path)),
        "These defaults are not used, since not all of the designs lie under this file.",
        "Check its designs in a run of their own, or name it with --config.",
    )
    return finding("input.unused", "warning", "Every input is used", problem)
