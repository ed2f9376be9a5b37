"""Finds what a workbook's notes say about the unit and the sign of its loads."""

import re
from collections.abc import Iterator

from checker.problems import Problem, quoted
from checker.readers.schedule.header_rows import texts_of
from checker.readers.schedule.messages import ScheduleMessages
from checker.readers.schedule.sheets import HELP
from checker.readers.spreadsheet import InputSheet

_IN_A_UNIT = re.compile(r"(?:load|force|reaction)s? (?:\w+ ){0,3}in ", re.I)
_SIGN_OR_SENSE = re.compile(
    r"([-+]ve\b|\([-+]\)|negative|positive)|(compression|tension|uplift)", re.I
)


def notes_on_loads(sheets: list[InputSheet], messages: ScheduleMessages) -> Iterator[str]:
    """Those that name a unit. One that reverses the sign is refused: an uplift would bear."""
    for sheet in sheets:
        for row in () if HELP.fullmatch(sheet.name or "") else sheet.rows:
            for column, text in texts_of(row).items():
                if " " not in text or text.startswith("#"):
                    continue
                if _IN_A_UNIT.search(text):
                    yield text
                if _reverses(text):
                    cause = f"{quoted(text)} reverses the signs: here compression is positive."
                    remedy = "Change the signs of the axial forces, and then the note."
                    messages.fatal.append(Problem(sheet.location(row, column), cause, remedy))


def _reverses(text: str) -> bool:
    """The first sign that it mentions goes with the first sense."""
    found = _SIGN_OR_SENSE.findall(text.lower())
    sign, sense = (next((each[at] for each in found if each[at]), "") for at in (0, 1))
    negative = sign == "negative" or "-" in sign
    return bool(sign and sense) and negative == (sense == "compression")
