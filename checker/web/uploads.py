"""The files that the browser has sent, kept in memory by the digest of their content."""

from hashlib import sha256

from checker.readers.spreadsheet import FILE_LIMIT

_MOST_BYTES = 3 * FILE_LIMIT


class NotUploadedError(Exception):
    """The server lacks a file, as it does after a restart. The page then sends it again."""


def digest_of(content: bytes) -> str:
    return sha256(content).hexdigest()


class Uploads:
    """The uploaded files. When they are too large together, the least recently used are dropped."""

    def __init__(self) -> None:
        self._contents: dict[str, bytes] = {}

    def add(self, content: bytes) -> str:
        digest = digest_of(content)
        self._contents.pop(digest, None)
        self._contents[digest] = content
        while sum(map(len, self._contents.values())) > _MOST_BYTES:
            del self._contents[next(iter(self._contents))]
        return digest

    def __getitem__(self, digest: str) -> bytes:
        if digest not in self._contents:
            raise NotUploadedError(digest)
        self._contents[digest] = self._contents.pop(digest)
        return self._contents[digest]
