"""The zip archive of XML files that an .xlsx or .ods workbook is."""

from collections.abc import Iterator
from io import BytesIO
from xml.etree import ElementTree
from zipfile import ZipFile

from checker.problems import BadValueError
from checker.readers.files import MEGABYTE
from checker.readers.workbooks.errors import damaged_error, library_reading

EXPANDED_LIMIT = 300 * MEGABYTE


class WorkbookArchive:
    """A workbook's parts, found by path in any letter case. A missing part counts as damage."""

    def __init__(self, content: bytes) -> None:
        with library_reading():
            self._zip = ZipFile(BytesIO(content))
        if sum(member.file_size for member in self._zip.infolist()) > EXPANDED_LIMIT:
            raise BadValueError(
                f"The workbook expands to more than the limit of {EXPANDED_LIMIT // MEGABYTE} MB.",
                "Remove the sheets that are not needed.",
            )
        # Reading each part proves its checksum, and so the size that it declares.
        with library_reading():
            if self._zip.testzip():
                raise damaged_error()
        self._names = {name.replace("\\", "/").lower(): name for name in self._zip.namelist()}

    def __contains__(self, path: str) -> bool:
        return path.lower() in self._names

    def read(self, path: str) -> bytes:
        if path not in self:
            raise damaged_error()
        return self._zip.read(self._names[path.lower()])

    def root(self, path: str) -> ElementTree.Element:
        xml = self.read(path)
        with library_reading():
            return ElementTree.fromstring(xml)

    def elements(self, path: str) -> Iterator[ElementTree.Element]:
        """Each element as it closes, so that a large part need not be held whole."""
        xml = self.read(path)
        with library_reading():
            for _, element in ElementTree.iterparse(BytesIO(xml)):
                yield element
