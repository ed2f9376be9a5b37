"""The errors for a workbook that cannot be opened, kept apart from faults in this program."""

from collections.abc import Iterator
from contextlib import contextmanager

from checker.problems import BadValueError


def damaged_error() -> BadValueError:
    return BadValueError(
        "The file is damaged, cut short, or not a workbook.",
        "Open it in Excel and save it again as .xlsx.",
    )


def password_error() -> BadValueError:
    return BadValueError(
        "The workbook is protected by a password.", "Save a copy without the password."
    )


@contextmanager
def library_reading() -> Iterator[None]:
    """Reports a library's failure to parse the file as damage to the file.

    The libraries raise errors of any type on bad bytes. So put only their calls within this
    block, or a fault of ours would be blamed on the file.
    """
    try:
        yield
    except (MemoryError, BadValueError):
        raise
    except Exception as error:
        raise damaged_error() from error
    except BaseException as error:
        # A panic in calamine's Rust code is not an Exception, and its class cannot be imported.
        if type(error).__name__ == "PanicException":
            raise damaged_error() from error
        raise


def whole_number(text: str) -> int:
    """The value of an XML attribute that holds a count or an index."""
    if not text.strip().isdecimal() or len(text) > 12:
        raise damaged_error()
    return int(text)
