"""What every task works with: the office's settings, the uploads and the served file."""

from functools import cached_property
from pathlib import Path

import checker
from checker.engine.results import Result, input_errors
from checker.engine.run import Progress
from checker.model.design import Design
from checker.problems import InputError
from checker.runner.settings import Overrides, RunSettings, run_settings
from checker.web.messages import ServeOptions
from checker.web.schedule_answers import ScheduleSource
from checker.web.served_file import ServedFile
from checker.web.uploads import Uploads


def settings_of(options: ServeOptions) -> RunSettings:
    """Those that `is800 check` would find for the served file, or else in the working folder."""
    overrides = Overrides(None, options.rule_folders, (), (), None, None, None)
    return run_settings(overrides, True, [options.file] if options.file else [], {})


class Workspace:
    """The state of the working process. The page can send all of it again."""

    def __init__(self, options: ServeOptions, progress: Progress) -> None:
        self.options, self.progress = options, progress
        self.uploads = Uploads()
        self.served = ServedFile(options.file, options.write) if options.file else None

    @cached_property
    def settings(self) -> RunSettings:
        return settings_of(self.options)

    @cached_property
    def office_logo(self) -> Path | None:
        defaults = self.settings.defaults
        logo = defaults.title_block and defaults.title_block.logo
        return Path(str(defaults.file)).parent / logo.replace("\\", "/") if logo else None

    def schedule(self, content: bytes, file: str) -> ScheduleSource:
        return ScheduleSource(content, file, self.settings.defaults.headings)

    def check(self, design: Design) -> Result:
        """The result of `is800 check`, under the office's rules, margin and waivers."""
        config = self.settings.policy.config or False
        try:
            rules = self.settings.library
            return checker.run(design, rules=rules, config=config, progress=self.progress).result
        except InputError as error:
            return Result(findings=input_errors(error.problems))
