"""Workflow commands, which GitHub Actions shows as annotations on a design's lines."""

from collections.abc import Sequence

from checker.engine.results import Result, Verdict
from checker.printable import printable
from checker.reports.annotations import blockers, remarks, repository_path, statements
from checker.reports.formats import Options
from checker.reports.missing_keys import for_readers
from checker.reports.terminal import cut, inert
from checker.reports.wording import account_of, headline_of, tally

_LEVELS = {"unchecked": "warning", "waived": "notice"}
# GitHub cuts a longer message without saying so.
LONGEST_MESSAGE = 4096
LONGEST_TITLE = 255
_CONTINUED = "The rest is too long for an annotation, and follows in the job's log."
_NEW_LINE = "%0A"


def render(result: Result, options: Options) -> str:
    """GitHub shows only the first few of each level, so the worst come first."""
    outcome = f"{result.status.upper()}: {tally(result)}."
    lines = [_command("notice", [outcome, *statements(result)], title="is800")]
    blocking = blockers(for_readers(result))
    lines += [_annotation(each, _LEVELS.get(each.status, "error")) for each in blocking]
    lines += [_annotation(each, _LEVELS.get(each.status, "warning")) for each in remarks(result)]
    return "\n".join([*lines, outcome]) + "\n"


def _annotation(verdict: Verdict, level: str) -> str:
    location = verdict.location
    title = f"{verdict.status.upper()} {headline_of(verdict)}"
    # The job's log shows the message alone, so it too says what and where.
    lines = [f"{location}: {title}", *account_of(verdict)]
    file = repository_path(location.file).as_posix()
    return _command(
        level, lines, file=file, line=str(location.line or 1), title=cut(title, LONGEST_TITLE)
    )


def _command(level: str, lines: Sequence[str], **properties: str) -> str:
    """One annotation, followed by any of its lines that do not fit, as plain lines of the log."""
    pairs = (
        f"{key}={_escaped(value).replace(':', '%3A').replace(',', '%2C')}"
        for key, value in properties.items()
    )
    kept, rest = _split(lines)
    command = f"::{level} {','.join(pairs)}::{_NEW_LINE.join(map(_escaped, kept))}"
    return "\n".join([command, *(inert(printable(line)) for line in rest)])


def _split(lines: Sequence[str]) -> tuple[Sequence[str], Sequence[str]]:
    """The lines of the message, and those that it has no room for."""
    if _length(lines) <= LONGEST_MESSAGE:
        return lines, ()
    count = 0
    while _length([*lines[: count + 1], _CONTINUED]) <= LONGEST_MESSAGE:
        count += 1
    # A character takes at most three places once it is escaped.
    kept = lines[:count] or [cut(lines[0], LONGEST_MESSAGE // 4)]
    return [*kept, _CONTINUED], lines[count:]


def _length(lines: Sequence[str]) -> int:
    """In UTF-16 units, as GitHub's runner counts."""
    return len(_NEW_LINE.join(map(_escaped, lines)).encode("utf-16-le")) // 2


def _escaped(text: str) -> str:
    return printable(text).replace("%", "%25")
