"""A design file exactly as it was saved, so that a corrected one can be saved alike."""

import codecs
from typing import NamedTuple

from checker.readers.files import decode
from checker.readers.yaml_tree import Document, read_yaml

_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"", "utf-8"),
    (b"", "utf-16-le"),
    (b"", "utf-16-be"),
)


class DesignText(NamedTuple):
    """The text of a design file, with what is needed to write it back.

    `text` has the file's own line ends.
    """

    file: str
    text: str
    mark: bytes = b""
    encoding: str = "cp1252"

    @classmethod
    def of(cls, content: bytes, file: str) -> "DesignText":
        """The encoding is whichever gives the text that the reader sees."""
        seen = decode(content, file)
        for mark, encoding in _ENCODINGS:
            text = content[len(mark) :].decode(encoding, "ignore")
            same = text.replace("\r\n", "\n").replace("\r", "\n") == seen
            if same and mark + text.encode(encoding) == content:
                return cls(file, text, mark, encoding)
        return cls(file, content.decode("cp1252", "surrogateescape"))

    @property
    def content(self) -> bytes:
        return self.mark + self.text.encode(self.encoding, "surrogateescape")

    def document(self) -> Document:
        return read_yaml(decode(self.content, self.file), self.file)
