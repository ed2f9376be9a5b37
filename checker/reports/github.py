"""Workflow commands, which GitHub Actions shows as annotations on a design's lines."""

from collections.abc import Iterable

from checker.engine.results import Result, Verdict
from checker.reports.annotations import blockers, remarks, repository_path, statements
from checker.reports.formats import Options
from checker.reports.terminal import printable
from checker.reports.wording import account_of, headline_of, tally

_LEVELS = {"unchecked": "warning", "waived": "notice"}


def render(result: Result, options: Options) -> str:
    """GitHub shows only the first few of each level, so the worst come first."""
    outcome = f"{result.status.upper()}: {tally(result)}."
    lines = [_command("notice", [outcome, *statements(result)], title="is800")]
    lines += [_annotation(each, _LEVELS.get(each.status, "error")) for each in blockers(result)]
    lines += [_annotation(each, _LEVELS.get(each.status, "warning")) for each in remarks(result)]
    return "\n".join([*lines, outcome]) + "\n"


def _annotation(verdict: Verdict, level: str) -> str:
    location = verdict.location
    title = f"{verdict.status.upper()} {headline_of(verdict)}"
    # The job's log shows the message alone, so it too says what and where.
    lines = [f"{location}: {title}", *account_of(verdict)]
    file = repository_path(location.file).as_posix()
    return _command(level, lines, file=file, line=str(location.line or 1), title=title)


def _command(level: str, lines: Iterable[str], **properties: str) -> str:
    pairs = (
        f"{key}={_escaped(value).replace(':', '%3A').replace(',', '%2C')}"
        for key, value in properties.items()
    )
    return f"::{level} {','.join(pairs)}::{'%0A'.join(map(_escaped, lines))}"


def _escaped(text: str) -> str:
    return printable(text).replace("%", "%25")
