"""Reads support reactions from STAAD.Pro, ETABS, SAP2000, MIDAS or another table."""

from collections.abc import Sequence
from pathlib import Path

from checker.problems import InputError
from checker.readers.files import decode, read_bytes
from checker.readers.reactions.model import ParsedReactions, Reaction, ReactionTable
from checker.readers.reactions.s2k import is_s2k, s2k_rows
from checker.readers.reactions.sheets import FoundTables, SheetStream
from checker.readers.reactions.staad import is_staad_output, read_staad
from checker.readers.reactions.table_builder import build_table
from checker.readers.reactions.wide_tables import read_wide_tables
from checker.readers.spreadsheet import (
    FILE_LIMIT,
    InputSheet,
    is_workbook,
    parse_delimited,
    parse_spreadsheet,
    stream_delimited,
)

__all__ = ["Reaction", "ReactionTable", "parse_as_columns", "parse_reactions", "read_reactions"]

_LONGEST_WIDE_TABLE = 2_000_000


def read_reactions(path: Path) -> ReactionTable:
    """The file's reactions, whatever its layout. Raises InputError with the faults found."""
    return parse_reactions(read_bytes(path, FILE_LIMIT), str(path))


def parse_reactions(content: bytes, file: str) -> ReactionTable:
    table = parse_as_columns(content, file)
    rows = list(table.rows)
    as_read = rows if table.rows_as_read is table.rows else list(table.rows_as_read)
    return table._replace(rows=rows, rows_as_read=as_read)


def parse_as_columns(content: bytes, file: str) -> ReactionTable:
    """The same table, with its rows left as `Rows` where they can be."""
    return build_table(_read(content, file))


def _read(content: bytes, file: str) -> ParsedReactions:
    if is_workbook(content):
        sheets = parse_spreadsheet(content, file)
        return _read_tables([(sheet, sheet.rows) for sheet in sheets], sheets, file)
    text = decode(content, file)
    if is_staad_output(text):
        return read_staad(text, file)
    if is_s2k(text):
        return _read_s2k(text, file)
    short = [parse_delimited(text, file)] if len(text) < _LONGEST_WIDE_TABLE else []
    streamed = [(short[0], short[0].rows) if short else stream_delimited(text, file)]
    # The text is freed once its rows are read.
    del text
    return _read_tables(streamed, short, file)


def _read_tables(
    streams: Sequence[SheetStream], sheets: list[InputSheet], file: str
) -> ParsedReactions:
    """`sheets` are looked at for a building maker's table, if there is no ordinary one."""
    found = FoundTables(streams)
    wide = None if found.has_whole_table() else read_wide_tables(sheets, file)
    return wide or found.read(file)


def _read_s2k(text: str, file: str) -> ParsedReactions:
    try:
        reading = FoundTables([(InputSheet(file, None, []), s2k_rows(text, file))]).read(file)
        reading.stop_if_faulty()
    except InputError as error:
        # The file has lines, and no cells.
        places = ((each, each.location._replace(cell=None)) for each in error.problems)
        raise InputError(*(each._replace(location=place) for each, place in places)) from None
    return reading
