"""Finds each sheet's extent, error cells, labels and hidden parts, in an Excel 97-2003 workbook."""

from collections.abc import Iterator, Mapping, Sequence
from struct import unpack_from

from checker.problems import BadValueError
from checker.readers.cells import Layout, error_cell
from checker.readers.workbooks.formats import labels_of_styles
from checker.readers.workbooks.survey import Survey

PROTECTED = ("The workbook is protected by a password.", "Save a copy without the password.")

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_START, _END, _SHEET, _PASSWORD = 0x809, 0x0A, 0x85, 0x2F
_FORMULA, _BOOLEAN_OR_ERROR, _NUMBER_RUN = 0x06, 0x205, 0xBD
_ROW, _COLUMNS, _FORMAT, _STYLE = 0x208, 0x7D, 0x41E, 0xE0
_VALUES = {_FORMULA, _BOOLEAN_OR_ERROR, _NUMBER_RUN, 0x203, 0x204, 0x27E, 0xFD, 0xD6}
_BIFF8 = b"\x00\x06"
_LAST_SECTOR = 0xFFFFFFFA
_SMALL_SECTOR, _SMALL_STREAM = 64, 4096


def survey_xls(content: bytes) -> dict[str, Survey]:
    stream = _workbook_stream(content)
    if stream[4:6] != _BIFF8:
        raise BadValueError("A workbook from before Excel 97 cannot be read.", "Save it as .xlsx.")
    starts, formats, styles = {}, {}, []
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise BadValueError(*PROTECTED)
        if kind == _SHEET:
            name = body[8:].decode("utf-16-le" if body[7] & 1 else "latin-1")[: body[6]]
            starts[name] = unpack_from("<I", body)[0]
        elif kind == _FORMAT:
            code = body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1", "replace")
            formats[unpack_from("<H", body)[0]] = code
        elif kind == _STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
    labels = labels_of_styles(styles, formats)
    return {name: _survey_sheet(stream, start, labels) for name, start in starts.items()}


def _survey_sheet(stream: bytes, start: int, styles: Mapping[int, str]) -> Survey:
    height = width = 0
    faults, labels = {}, {}
    hidden_rows, hidden_columns = [], []
    for kind, body in _records(stream, start):
        if kind == _ROW and body[12] & 0x20:
            number = unpack_from("<H", body)[0] + 1
            hidden_rows.append(range(number, number + 1))
        elif kind == _COLUMNS and body[8] & 1:
            first, last = unpack_from("<HH", body)
            hidden_columns.append(range(first, last + 1))
        if kind not in _VALUES:
            continue
        row, first = unpack_from("<HH", body)
        last = unpack_from("<H", body[-2:])[0] if kind == _NUMBER_RUN else first
        for column in range(first, last + 1) if styles else ():
            if label := styles.get(unpack_from("<H", body, 4 + 6 * (column - first))[0]):
                labels[row, column] = label
        height, width = max(height, row + 1), max(width, last + 1)
        if kind == _BOOLEAN_OR_ERROR and body[7]:
            faults[row, first] = error_cell(_ERRORS.get(body[6], "#N/A"))
        elif kind == _FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff":
            faults[row, first] = error_cell(_ERRORS.get(body[8], "#N/A"))
    layout = Layout((), tuple(hidden_rows), tuple(hidden_columns))
    return Survey(height, width, faults, layout, labels)


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The records of one part of the workbook, without those of charts set within it."""
    depth = 0
    while True:
        kind, size = unpack_from("<HH", stream, at)
        depth += (kind == _START) - (kind == _END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _workbook_stream(content: bytes) -> bytes:
    """The workbook's records, out of the compound file's chains of sectors."""
    size = 4096 if content[30] == 12 else 512
    sectors = content[size:]
    index = list(_integers(content[76:512]))
    following = unpack_from("<I", content, 68)[0]
    while following < _LAST_SECTOR and len(index) * size < len(content):
        *more, following = _integers(sectors[following * size : (following + 1) * size])
        index += more
    links = _integers(b"".join(sectors[n * size : (n + 1) * size] for n in index))
    directory = _chain(sectors, size, links, unpack_from("<I", content, 48)[0])
    for at in range(0, len(directory), 128):
        name = directory[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].lower()
        start, length = unpack_from("<II", directory, at + 116)
        if name == "encryptedpackage":
            raise BadValueError(*PROTECTED)
        if name not in ("workbook", "book"):
            continue
        if length >= _SMALL_STREAM:
            return _chain(sectors, size, links, start)[:length]
        small_sectors = _chain(sectors, size, links, unpack_from("<I", directory, 116)[0])
        small_links = _integers(_chain(sectors, size, links, unpack_from("<I", content, 60)[0]))
        return _chain(small_sectors, _SMALL_SECTOR, small_links, start)[:length]
    raise ValueError("no workbook in the compound file")


def _integers(data: bytes) -> tuple[int, ...]:
    return unpack_from(f"<{len(data) // 4}I", data)


def _chain(sectors: bytes, size: int, links: Sequence[int], sector: int) -> bytes:
    parts: list[bytes] = []
    while sector < _LAST_SECTOR:
        if len(parts) * size > len(sectors):
            raise ValueError("a chain of sectors loops")
        parts.append(sectors[sector * size : (sector + 1) * size])
        sector = links[sector]
    return b"".join(parts)
