"""Turns whatever stops a command into a message and an exit code.

Left alone, Python and click exit with 1, which a pipeline reads as a design that fails.
"""

import errno
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import click

from checker.cli.console import StreamError, discard_unwritten, show_error, show_message
from checker.problems import BadValueError, InputError

ERROR = 2
# As a shell reports a program that SIGINT or SIGPIPE has ended.
INTERRUPTED = 130
CLOSED_PIPE = 141
TRACEBACK_VARIABLE = "IS800_TRACEBACK"
FULL_DISK_REMEDY = "Free some space, or write to another disk."
_NO_SPACE = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def _remember_traceback(ctx: click.Context, _: click.Parameter, given: bool) -> None:
    if given:
        ctx.meta[TRACEBACK_VARIABLE] = True


TRACEBACK_OPTION = click.Option(
    ["--traceback"],
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_remember_traceback,
    help=f"Show where an internal fault arose. So does {TRACEBACK_VARIABLE}=1.",
)


@contextmanager
def reporting_failures(ctx: click.Context | None = None) -> Iterator[None]:
    try:
        yield
    except (click.ClickException, click.exceptions.Exit):
        raise
    except (Exception, KeyboardInterrupt) as error:
        code, messages = _outcome(error)
        # Standard error may be as full or as closed as standard output.
        with suppress(OSError):
            if _wants_traceback(ctx):
                show_message("".join(traceback.format_exception(error)).rstrip())
            for message in messages:
                show_error(message)
        discard_unwritten()
        sys.exit(code)


def full_disk_behind(error: BaseException | None) -> OSError | None:
    """The lack of space that led to an error, which a library may have wrapped in its own."""
    while error:
        if isinstance(error, OSError) and error.errno in _NO_SPACE:
            return error
        error = error.__cause__ or error.__context__
    return None


def _wants_traceback(ctx: click.Context | None) -> bool:
    by_flag = ctx is not None and TRACEBACK_VARIABLE in ctx.meta
    return by_flag or os.environ.get(TRACEBACK_VARIABLE, "") not in ("", "0")


def _outcome(error: BaseException) -> tuple[int, list[str]]:
    if isinstance(error, KeyboardInterrupt | click.Abort):
        return INTERRUPTED, ["Interrupted before the run was complete."]
    if isinstance(error, InputError):
        return ERROR, list(map(str, error.problems))
    if isinstance(error, BadValueError):
        return ERROR, [str(error)]
    # Windows reports a closed pipe as an invalid argument.
    if isinstance(error, BrokenPipeError) or (
        isinstance(error, StreamError) and error.errno in (errno.EPIPE, errno.EINVAL)
    ):
        return CLOSED_PIPE, []
    if full := full_disk_behind(error):
        return ERROR, [f"Cannot write the output: {full.strerror}. {FULL_DISK_REMEDY}"]
    if isinstance(error, StreamError):
        return ERROR, [f"Cannot write the output: {error.strerror}."]
    return ERROR, [
        f"is800 has a fault, and nothing was decided ({type(error).__name__}: {error}). "
        f"Please report it, with the input and what --traceback (or {TRACEBACK_VARIABLE}=1) shows."
    ]
