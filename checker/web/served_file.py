"""The file that `is800 serve FILE` names: the only one that the page can write."""

import os
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from checker import api
from checker.problems import InputError, Location, Problem
from checker.readers.files import only_given_files, read_from_disk
from checker.readers.spreadsheet import FILE_LIMIT
from checker.rulesets.library import Library
from checker.web.uploads import digest_of


class ChangedOnDiskError(InputError):
    """The file is no longer the one that the page opened."""


class ServedFile:
    """A file on the disk, and the files that it names there, such as its reactions."""

    def __init__(self, name: str, write: Callable[[Path, bytes], None]) -> None:
        self.name, self.path, self._write = name, Path(name), write
        # Tells the page whether what it kept from an earlier run belongs to this file.
        self.identity = str(self.path.resolve())
        self._named: set[Path] | None = None

    def content(self) -> bytes:
        """As it is now. Whatever it names is then found afresh."""
        self._named = None
        return read_from_disk(self.path, FILE_LIMIT)

    def linked(self, path: Path, library: Library) -> bytes | None:
        """The content of a file that the saved design names. One typed in the page is not read."""
        if self._named is None:
            self._named = files_named_by(self.path, library)
        return _current(path) if path in self._named else None

    def save(self, content: bytes, opened: str) -> None:
        """`opened` is the digest of the content that the page's changes were made to."""
        place = Location(self.name)
        if not self.path.exists() or digest_of(self.content()) != opened:
            cause = "The file has changed since it was opened here, so it was not overwritten."
            remedy = "Download your version, or open the file as it is now."
            raise ChangedOnDiskError(Problem(place, cause, remedy))
        if not os.access(self.path, os.W_OK):
            raise InputError(Problem(place, "The file is read-only.", "Download your version."))
        mode = self.path.stat().st_mode
        self._write(self.path, content)
        # Some network drives have no modes.
        with suppress(OSError):
            self.path.chmod(mode)


def files_named_by(design: Path, library: Library) -> set[Path]:
    """The other files that reading a design from the disk asks for."""
    asked: set[Path] = set()

    def recorded(path: Path) -> bytes | None:
        asked.add(path)
        return _current(path)

    with suppress(InputError), only_given_files(recorded):
        api.read(design, library)
    return asked - {design}


def _current(path: Path) -> bytes | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return _content(path, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=3)
def _content(path: Path, _modified: int, _size: int) -> bytes:
    return read_from_disk(path, FILE_LIMIT)
