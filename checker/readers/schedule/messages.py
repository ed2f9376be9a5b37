"""Collects the errors, warnings and notes on a schedule as a whole."""

from collections.abc import Iterable

from checker.model.doubts import Answer, Doubt, confirmation
from checker.model.headings import HeadingReading
from checker.model.loads import COMBINED_KINDS
from checker.problems import BadValueError, Location, Problem, first_few

_MOST_LISTED = 12
_WORDS_IN_A_NAME = 8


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
        self.headings: list[HeadingReading] = []
        self._noted: dict[str, dict[str, None]] = {}
        self._doubts: dict[str, tuple[Doubt, set[str]]] = {}

    def doubt(
        self,
        aspect: str,
        subject: str,
        place: Location,
        cause: str,
        remedy: str,
        owners: Iterable[str],
    ) -> None:
        """Raises a doubt on the loads of these elements. `subject` is the text that prompts it."""
        words = "".join(each if each.isalnum() else " " for each in subject).split()
        name = f"{aspect} of {' '.join(words[:_WORDS_IN_A_NAME]) or 'the loads'}"
        remedy += f" If it is right as read, add the line 'Confirmed: {name}'."
        answer = confirmation(name, "It is right as read")
        self._raise(Doubt(name, aspect, place, cause, remedy, (answer,)), owners)

    def doubt_signs(self, place: Location, cause: str, owners: Iterable[str]) -> None:
        remedy = "Add the line 'Compression: positive' or 'Compression: negative' above the header."
        answers = tuple(
            Answer(f"Compression is {sign}", {("compression",): sign})
            for sign in ("positive", "negative")
        )
        self._raise(Doubt("the signs", "sign", place, cause, remedy, answers), owners)

    def doubt_kind(self, place: Location, owner: str) -> None:
        cause = (
            "The table does not say what kind its loads are, so they are not used: service, "
            "factored, dead, live, wind or earthquake."
        )
        remedy = "Add a line such as 'Kind: factored' above the header, or a Kind column."
        answers = tuple(Answer(f"They are {kind}", {("kind",): kind}) for kind in COMBINED_KINDS)
        self._raise(Doubt("kind of the loads", "kind", place, cause, remedy, answers), [owner])

    def _raise(self, doubt: Doubt, owners: Iterable[str]) -> None:
        self._doubts.setdefault(doubt.name.casefold(), (doubt, set()))[1].update(owners)

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        return tuple(each._replace(elements=frozenset(ids)) for each, ids in self._doubts.values())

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
