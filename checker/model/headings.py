"""The record of how a schedule's heading was understood."""

from typing import NamedTuple

from checker.problems import Location


class HeadingReading(NamedTuple):
    """One heading of a schedule, or one line that gives a value for all of its rows."""

    location: Location
    # As typed, after any group headings over it.
    text: str
    # "read", "not read" or "error".
    status: str
    # The dotted keys of a design file that it gives. `Plate L x B x T` gives three.
    keys: tuple[str, ...] = ()
    # The unit of a bare number under it.
    unit: str = ""
    # A sentence on what it was taken for, or on why it was not read.
    meaning: str = ""
