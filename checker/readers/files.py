"""Reads a file's bytes within a size limit, and decodes text as Windows programs save it."""

import codecs
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from checker.problems import InputError, Location, Problem

MEGABYTE = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


# Gives the content of a file that the user has given, or None for any other.
GivenFiles = Callable[[Path], bytes | None]
_given: ContextVar[GivenFiles | None] = ContextVar("given files", default=None)


@contextmanager
def only_given_files(given: GivenFiles) -> Iterator[None]:
    """Within it, `read_bytes` and `file_exists` see these files, and never the disk."""
    token = _given.set(given)
    try:
        yield
    finally:
        _given.reset(token)


def file_exists(path: Path) -> bool:
    given = _given.get()
    return path.exists() if given is None else given(path) is not None


def read_bytes(path: Path, limit: int) -> bytes:
    if (given := _given.get()) is None:
        return read_from_disk(path, limit)
    if (content := given(path)) is None:
        raise InputError(Problem(Location(str(path)), "The file was not given.", "Add it."))
    return within_limit(content, str(path), limit)


def read_from_disk(path: Path, limit: int) -> bytes:
    """Only for a file that no design can name, such as a rule file."""
    try:
        with path.open("rb") as stream:
            return within_limit(stream.read(limit + 1), str(path), limit)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(
            Problem(Location(str(path)), f"Cannot read the file: {reason}.", "Check the path.")
        ) from None


def within_limit(content: bytes, file: str, limit: int) -> bytes:
    if len(content) > limit:
        cause = f"The file is larger than the limit of {limit // MEGABYTE} MB."
        raise InputError(Problem(Location(file), cause, "Split it."))
    return content


def decode(content: bytes, file: str) -> str:
    """Text with LF line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    head = content[:200]
    if encoding is None and head.count(0) > len(head) // 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            cause = f"The file starts as {encoding.upper()} text, but is damaged or is not text."
            raise InputError(Problem(Location(file), cause, "Save it again as UTF-8.")) from None
        text = content.decode("cp1252", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")
