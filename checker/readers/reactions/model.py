"""The table of reactions, and the state of a parser that is filling it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from checker.model.doubts import Doubt
from checker.problems import InputError, Location, Problem
from checker.readers.reactions.analysis_model import AnalysisModel
from checker.readers.reactions.doubts import ReactionDoubt
from checker.readers.reactions.rows import Reaction as Reaction
from checker.readers.reactions.rows import ReactionRows, column_of

COMPONENTS = ("fx", "fy", "fz", "mx", "my", "mz")
MOST_PROBLEMS = 25
# Gravity makes the vertical reactions far the largest, unless only lateral cases are printed.
DOMINANCE = 2

Vertical = Literal["y", "z"] | None


class ReactionTable(NamedTuple):
    """The reactions of one file, with their units, vertical axis and case titles."""

    file: str
    layout: str
    # None where the file cannot say: the user must.
    vertical: Vertical
    # As the file spells them, in the order met.
    units: tuple[str, ...]
    # Of the cases that have one.
    titles: dict[str, str]
    notes: tuple[str, ...]
    # To be checked: each envelope is expanded into the loads that bound it.
    rows: Sequence[Reaction]
    # To be shown: envelopes are still the file's Max and Min rows.
    rows_as_read: Sequence[Reaction]
    # Why `vertical` is taken, where the file does not state it.
    assumption: str = ""
    # Cases that the model has, but whose reactions the file lacks, with their titles.
    unprinted: Mapping[str, str] = {}
    model: AnalysisModel = AnalysisModel()
    doubts: tuple[ReactionDoubt, ...] = ()
    # Cases that a column of the table types as combinations, and those that it types at all.
    combinations: frozenset[str] = frozenset()
    typed_cases: frozenset[str] = frozenset()
    # Cases that the file marks as response spectra.
    unsigned: frozenset[str] = frozenset()
    # Cases that a title or a note over their table calls factored or service, with that word.
    headed_kinds: Mapping[str, str] = {}
    # A title speaks of the loads on a foundation, whose signs may be opposite to reactions'.
    called_loads: bool = False

    @property
    def supports(self) -> list[str]:
        return list(dict.fromkeys(column_of(self.rows, "support")))

    @property
    def cases(self) -> list[str]:
        return list(dict.fromkeys(column_of(self.rows, "case")))

    def location(self, row: Reaction) -> Location:
        return Location(self.file, row.line, row.sheet)


class ParsedReactions:
    """What a parser has gathered, before duplicates and envelopes are dealt with."""

    def __init__(self, file: str, layout: str = "") -> None:
        self.file = file
        self.layout = layout
        self.vertical: Vertical = None
        # Why `vertical` is taken, where the file does not state it.
        self.assumption = ""
        self.units: list[str] = []
        self.titles: dict[str, str] = {}
        self.notes: list[str] = []
        self.rows = ReactionRows()
        # Response spectrum cases, whose results are magnitudes.
        self.unsigned: set[str] = set()
        # How far two printings of one force, and of one moment, can differ by rounding.
        self.rounding = (0.0, 0.0)
        self.problems: list[Problem] = []
        self.model = AnalysisModel()
        # The program adds a spectrum's sizes into a combination as though they had signs.
        self.adds_spectra = False
        self.doubts: list[ReactionDoubt] = []
        self.case_types: dict[str, str] = {}
        self.headed_kinds: dict[str, str] = {}
        self.called_loads = False

    def note(self, text: str) -> None:
        """For a note that many rows may give."""
        if text not in self.notes[-50:]:
            self.notes.append(text)

    def doubt(self, doubt: Doubt, supports: Iterable[str] = (), cases: Iterable[str] = ()) -> None:
        self.doubts.append(ReactionDoubt(doubt, frozenset(supports), frozenset(cases)))

    def speaks_against(self, vertical: str) -> bool:
        """Whether the forces along the other of Y and Z are far the larger."""
        along_y, along_z = (sum(map(abs, self.rows.column(name))) for name in ("fy", "fz"))
        up, other = (along_y, along_z) if vertical == "y" else (along_z, along_y)
        return bool(other > DOMINANCE * up)

    def report(self, *problems: Problem) -> None:
        self.problems += problems
        if len(self.problems) > MOST_PROBLEMS:
            cause = f"Reading stopped after {MOST_PROBLEMS} faults; there are more."
            last = Problem(Location(self.file), cause, "Correct these and run again.")
            raise InputError(*self.problems[:MOST_PROBLEMS], last)

    def report_row(self, row: Reaction, cause: str, remedy: str) -> None:
        self.report(Problem(Location(self.file, row.line, row.sheet), cause, remedy))

    def stop_if_faulty(self) -> None:
        if self.problems:
            raise InputError(*self.problems)


def short_list(names: Iterable[str]) -> str:
    """The first few distinct names, for a message."""
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - 5} more" if len(distinct) > 5 else ""
    return ", ".join(name[:60] for name in distinct[:5]) + more
