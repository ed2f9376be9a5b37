"""Reads any name of a section: from a catalogue, by its sizes, or as a number of like pieces."""

import re
from functools import lru_cache

from checker.elements.steel.sections.angles import parse_angle
from checker.elements.steel.sections.catalogue import (
    all_sections,
    catalogue_section,
    european_section,
    search_catalogue,
)
from checker.elements.steel.sections.section import Section, angle_section
from checker.elements.steel.sections.sized_names import sized_section
from checker.elements.steel.sections.spelling import plain
from checker.elements.steel.sections.staad_names import staad_section
from checker.problems import BadValueError, quoted

_SEVERAL = r"(\d) ?(?:NOS?\b\.?)?[ X/-]*((?:I|[A-Z]{2})\D.*|(?:[A-Z]{2}|L ?)\d.*)"
_FACINGS = {
    "back_to_back": r"B[/-]B|BTB|BACK[ -]TO[ -]BACK",
    "toes_in": r"F[/-]F|T[/-]T|(?:FACE|TOE)[ -]TO[ -](?:FACE|TOE)|TOES[ -]IN",
    "boxed": r"BOX(?:ED)?",
}
# STAAD.Pro's words for a pair.
_STAAD_PAIRS = {"D": "back_to_back", "FR": "toes_in"}


@lru_cache(maxsize=1024)
def find_section(text: str, table: str) -> Section:
    """The section named. With no mass given it is the lightest of that name."""
    name = re.sub(r"^(?:TABLE |TA )?(?:ST )?", "", plain(text))
    section = _several(name, text, table) or _single(name, text, table)
    return section._replace(typed_as=text.strip()) if section.typed_as else section


def search_sections(text: str, table: str) -> list[Section]:
    """Every section that a series (`ISMB`) or a name (`ISHB 350`) stands for. Never empty."""
    if not text.strip():
        return all_sections(table)
    if any(character.isdigit() for character in text):
        section = find_section(text, table)
        if section.typed_as or not section.is_rolled:
            return [section]
    return search_catalogue(text, table)


def _single(name: str, text: str, table: str) -> Section:
    try:
        section = staad_section(name) or sized_section(name) or european_section(name)
    except BadValueError as fault:
        raise BadValueError(f"{quoted(text)}: {fault.cause}", fault.remedy) from None
    if section is None:
        return catalogue_section(name, text, table)
    # The order of an I section's four sizes is a convention, so it is always spelt out.
    is_plain = section.shape != "i" and name.replace(" ", "") == plain(section.name).replace(
        " ", ""
    )
    return section if is_plain else section._replace(typed_as=text)


def _several(name: str, text: str, table: str) -> Section | None:
    facing = None
    if found := re.fullmatch(r"(D|FR) (.+)", name):
        pieces, rest, facing = 2, found[2], _STAAD_PAIRS[found[1]]
    elif found := re.fullmatch(_SEVERAL, name, re.ASCII):
        pieces, rest = int(found[1]), found[2]
        rest = re.sub(r"[ ,]*\(?(?:LACED|BATTENED)\)?$", "", rest)
        for word, pattern in _FACINGS.items():
            if ending := re.fullmatch(rf"(.*?)[ ,]*\(?(?:{pattern})\)?", rest):
                rest, facing = ending[1], word
    else:
        return None
    if re.match(r"I\.? ?S\.? ?A|L[ -]?\d", rest):
        section = angle_section(*parse_angle(rest))
    else:
        section = _single(rest, text, table)
    twin = (pieces, section.shape) == (2, "i") and section.is_rolled
    if (pieces, section.shape) != (2, "channel") and (
        facing or not (twin or (pieces, section.shape) == (4, "angle"))
    ):
        raise BadValueError(
            f"{quoted(text)} is not a compound section that can be checked.",
            "Use two channels, two rolled I sections or four angles, as in '2-ISMC 250', "
            "'2-ISMB 300' or '4-ISA 100x100x10'.",
        )
    closed = facing == "boxed"
    return section._replace(
        pieces=pieces, facing="toes_in" if closed else facing, closed=closed, typed_as=text
    )
