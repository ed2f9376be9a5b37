"""Builds a table from what a rule file says."""

from checker.language.tree import TEXT, Definition, Kind, Table
from checker.problems import BadValueError, quoted
from checker.rulesets.model import TableSpec
from checker.units import parse_quantity, parse_unit


def key_kind(spec: TableSpec) -> Kind:
    return TEXT if spec.key == "text" else parse_unit(spec.key or "").dimension


def build_table(spec: TableSpec, definition: Definition, doubt: Definition | None) -> Table:
    def key(text: str) -> float | str:
        return text if spec.key == "text" else parse_quantity(text, spec.key or "")

    rows: dict[float | str, float] = {}
    for text, value in spec.rows.items():
        try:
            if spec.key != "text" and rows and key(text) <= next(reversed(rows)):  # type: ignore[operator]
                raise BadValueError("The keys do not rise.", "Put the rows in order, each once.")
            rows[key(text)] = parse_quantity(value, spec.unit or "")
        except BadValueError as fault:
            raise BadValueError(fault.cause, fault.remedy, ("rows", text)) from None
    if not rows:
        raise BadValueError("The table has no rows.", "Add 'rows'.")
    if spec.key == "text" and spec.lookup != "exact":
        raise BadValueError("Text keys can only be looked up exactly.", "Remove it.", ("lookup",))
    for text in spec.unconfirmed:
        if key(text) not in rows:
            raise BadValueError(f"There is no row {quoted(text)}.", "Check it.", ("unconfirmed",))
    doubtful = frozenset(map(key, spec.unconfirmed))
    return Table(definition, spec.lookup, rows, spec.key or "", doubtful, doubt)
