"""Steel sections: the catalogues, the sections that are given by their sizes, and their names."""

from checker.elements.steel.sections.angles import Angle, parse_angle
from checker.elements.steel.sections.catalogue import TABLES, all_sections
from checker.elements.steel.sections.names import find_section, search_sections
from checker.elements.steel.sections.section import Section, section_from_dimensions

__all__ = [
    "TABLES",
    "Angle",
    "Section",
    "all_sections",
    "find_section",
    "parse_angle",
    "search_sections",
    "section_from_dimensions",
]
