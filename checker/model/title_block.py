"""The title block: what an office puts at the head of each page of a calculation."""

import datetime
from typing import Annotated, NamedTuple

from checker.model.fields import Model, Reader, Text, optional, read_text


def _read_date(given: object) -> str:
    return given.isoformat() if isinstance(given, datetime.date) else read_text(given)


class TitleBlock(Model):
    """The office's details that are printed on every page of a report.

    Each field is printed as it is typed. The date is stated, and never taken from the clock.
    """

    job: Text | None = optional("Job number or name")
    client: Text | None = optional("Name of the client")
    revision: Text | None = optional("Revision of the calculation")
    prepared_by: Text | None = optional("Who prepared the calculation")
    checked_by: Text | None = optional("Who checks it")
    date: Annotated[str, Reader(_read_date, {"type": "string"})] | None = optional(
        "Date of this revision"
    )
    logo: Text | None = optional("A PNG or JPEG file, from the folder of the file that names it")

    def over(self, defaults: "TitleBlock") -> "TitleBlock":
        """These fields, with any that they lack taken from `defaults`."""
        return defaults.model_copy(update=self.model_dump(exclude_none=True))


class Logo(NamedTuple):
    """A picture, as it was read."""

    media_type: str
    content: bytes
