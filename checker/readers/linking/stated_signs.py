"""Applies what a design says of a table's signs: that they are reversed, or that some are lost."""

from array import array
from collections.abc import Collection

from checker.readers.reactions.envelopes import with_either_sign
from checker.readers.reactions.model import COMPONENTS, Reaction, ReactionTable
from checker.readers.reactions.rows import ReactionRows


def as_reactions(table: ReactionTable) -> ReactionTable:
    """The reactions to the loads that the table holds."""
    rows = ReactionRows()
    rows.columns = [
        array("d", (0.0 - force for force in column)) if name in COMPONENTS else column
        for name, column in zip(Reaction._fields, ReactionRows.of(table.rows).columns, strict=True)
    ]
    return table._replace(rows=rows)


def with_unsigned(table: ReactionTable, cases: Collection[str], vertical: str) -> ReactionTable:
    """The table, with every pairing of signs for each row of these cases that has only one."""
    rows = ReactionRows()
    for row in table.rows:
        if row.case in cases and not row.step.startswith(("Max ", "Min ")):
            corners = with_either_sign(row, "z" if vertical == "Z" else "y")
            rows += [each._replace(step=f"{each.step} {row.step}".strip()) for each in corners]
        else:
            rows.append(row)
    return table._replace(rows=rows)
