"""Reads support reactions from STAAD.Pro, ETABS, SAP2000, MIDAS or a plain table."""

from pathlib import Path

from checker.readers.files import decode, read_bytes
from checker.readers.reactions.model import ParsedReactions, Reaction, ReactionTable
from checker.readers.reactions.sheets import read_sheets
from checker.readers.reactions.staad import is_staad_output, read_staad
from checker.readers.reactions.table_builder import build_table
from checker.readers.spreadsheet import FILE_LIMIT, is_workbook, parse_delimited, parse_spreadsheet

__all__ = ["Reaction", "ReactionTable", "parse_as_columns", "parse_reactions", "read_reactions"]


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
        return read_sheets(parse_spreadsheet(content, file), file)
    text = decode(content, file)
    if is_staad_output(text):
        return read_staad(text, file)
    return read_sheets([parse_delimited(text, file)], file)
