"""`is800 sections`."""

import click

from checker.cli.console import show, show_json
from checker.cli.options import json_option
from checker.elements.steel.sections import Section, search_sections
from checker.model.design import SECTION_TABLES
from checker.problems import BadValueError
from checker.reports.json_result import RESULT_FORMAT
from checker.reports.terminal import table
from checker.units import format_number

# What a section holds of the way in which one design names and uses it.
_OF_A_DESIGN = (
    "assumed_lightest",
    "needs_mass",
    "typed_as",
    "pieces",
    "facing",
    "closed",
    "thinned_by",
)


@click.command("sections")
@click.argument("name", nargs=-1)
@click.option("--table", "only", type=click.Choice(SECTION_TABLES), help="One table, not both.")
@json_option
def command(name: tuple[str, ...], only: str | None, format_: str) -> None:
    """Look up the sizes and properties of steel sections.

    NAME is a section, such as ISMB 300, or a series, such as ISHB. With no NAME, all are listed.
    """
    found: list[Section] = []
    faults = []
    for catalogue in (only,) if only else SECTION_TABLES:
        try:
            found += search_sections(" ".join(name), catalogue)
        except BadValueError as fault:
            faults.append(fault)
    # A name that needs neither table is found under both.
    found = list(dict.fromkeys(found))
    if not found:
        raise faults[-1]
    if format_ == "json":
        show_json({"format": RESULT_FORMAT, "sections": list(map(_record, found))})
        return
    heading = ("table", "section", "D", "B", "tw", "tf", "h2", "A", "Ze", "Zp", "")
    lines = table([heading, *map(_row, found)], right=range(2, 10))
    lines.append("\nMass in kg/m; D, B, tw, tf and h2 in mm; A in cm²; Ze and Zp in cm³.")
    if any(section.computed for section in found):
        lines.append("* A, Ze and Zp are computed from the outline.")
    show("\n".join(lines))


def _row(s: Section) -> tuple[str, ...]:
    sizes = (s.depth, s.width, s.web_thickness, s.flange_thickness, round(s.root_depth, 1))
    properties = (s.area / 100, s.elastic_modulus / 1000, s.plastic_modulus / 1000)
    return (s.table, s.name, *map(format_number, (*sizes, *properties)), "*" if s.computed else "")


def _record(section: Section) -> dict[str, object]:
    fields = section._asdict()
    for key in _OF_A_DESIGN:
        del fields[key]
    return {"name": section.name, **fields}
