"""Collects the errors, warnings and notes on a schedule as a whole."""

from checker.problems import BadValueError, Location, Problem, first_few

_MOST_LISTED = 12


def problem_at(place: Location, fault: BadValueError, subject: str = "") -> Problem:
    return Problem(place, f"{subject}: {fault.cause}" if subject else fault.cause, fault.remedy)


class ScheduleMessages:
    """The errors, warnings and notes on a schedule that belong to no single element."""

    def __init__(self) -> None:
        # After one of these, no element can be trusted.
        self.fatal: list[Problem] = []
        # Errors that belong to no element.
        self.general_errors: list[Problem] = []
        # Tables of reactions, which matter only if the settings name no reaction file.
        self.unlinked: list[Problem] = []
        self._noted: dict[str, dict[str, None]] = {}

    def note(self, topic: str, item: str) -> None:
        self._noted.setdefault(topic, {})[item] = None

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(
            f"{topic}: {first_few(list(items), _MOST_LISTED)}."
            for topic, items in self._noted.items()
        )


def short_location(place: Location) -> str:
    """A place without its file."""
    within = place.cell or f"row {place.line}"
    return f"{place.sheet}{'!' if place.cell else ' '}{within}" if place.sheet else within
