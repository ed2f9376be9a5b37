"""Reads the logo that a title block names."""

from pathlib import Path

from checker.model.design import Design
from checker.model.title_block import Logo
from checker.problems import InputError, Location, Problem
from checker.readers.files import MEGABYTE, read_bytes

LARGEST_LOGO = 2 * MEGABYTE
_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


def with_logo(design: Design, name: str, named_in: str, where: Location) -> Design:
    """The path is from the folder of the file `named_in`. A fault is only a warning."""
    path = Path(named_in).parent / name.replace("\\", "/")
    design = design._replace(linked=(*design.linked, str(path)))
    try:
        content = read_bytes(path, LARGEST_LOGO)
    except InputError as error:
        cause = error.problems[0].cause
    else:
        for signature, media_type in _SIGNATURES.items():
            if content.startswith(signature):
                return design._replace(logo=Logo(media_type, content))
        cause = "It is not a PNG or JPEG picture."
    remedy = f"Name a PNG or JPEG file of up to {LARGEST_LOGO // MEGABYTE} MB, or remove the key."
    problem = Problem(where, f"The logo {name!r} is left out. {cause}", remedy)
    return design._replace(warnings=(*design.warnings, problem))
