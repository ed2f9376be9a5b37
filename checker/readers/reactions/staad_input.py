"""Reads STAAD.Pro's echo of its input: the model, its axes and the order of its analyses."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from checker.readers.reactions.analysis_model import AnalysisModel
from checker.readers.reactions.model import ParsedReactions, short_list
from checker.readers.reactions.staad_echo import (
    FORCES,
    LENGTHS,
    EchoStatement,
    statements,
    unit_size,
)
from checker.readers.reactions.staad_geometry import StaadGeometry
from checker.readers.reactions.staad_loads import LOAD, StaadLoads
from checker.readers.reactions.staad_steel import StaadSteel

_Handler = Callable[[EchoStatement], None]

_DATA = re.compile(r"[-+.\d_]|R\d|ALL\b")
_ANALYSIS = re.compile(r"PER\w* (?:\w+ ){0,2}?ANA\w*|PDEL\w*|NONL\w* (?:\d+ )?ANA\w*")
_SELECTION = re.compile(r"SEL(?:E\w*)? (?!WELD)|GROUP (?:AX|SY|SZ|\d|MEM)")
_CHANGE = re.compile(
    r"MEM\w* (?:PRO|REL|TRU|TEN|COM|CAB|OFF|CRA)|SUP\w*$|CONS\w*$|INA\w* |DEL\w* |ELE\w* PRO"
)


class RunEvent(NamedTuple):
    """A step of the run that bears on whether a table of reactions is still true.

    Its `kind` is analysis, selection (of sections), change (of the structure) or load.
    """

    line: int
    kind: str
    command: str


class StaadInput:
    """The echoed input, read statement by statement. What it does not know, it passes over."""

    def __init__(self, echo: Iterable[tuple[int, str]], file: str) -> None:
        self.geometry, self.loads = StaadGeometry(file), StaadLoads(file)
        self.steel = StaadSteel()
        # In N.
        self._force_unit = 0.0
        self.events: list[RunEvent] = []
        # Such as "Z UP", from the SET commands.
        self.settings: set[str] = set()
        self.started = False
        self._block: _Handler | None = None
        self._skipping = False
        for statement in statements(echo):
            self._take(statement)

    def _take(self, statement: EchoStatement) -> None:
        words, geometry = statement.words, self.geometry
        text = " ".join(words)
        if self._skipping or re.match(r"STA\w* JOB", text):
            self._skipping = not text.startswith("END JOB")
        elif _DATA.match(text) or (
            text.startswith("REP") and self._block in (geometry.add_joints, geometry.add_members)
        ):
            if self._block:
                self._block(statement)
        elif re.match(r"UNITS? ", text):
            for length in filter(None, (LENGTHS.get(word[:4]) for word in words[1:])):
                geometry.unit = unit_size(length)
            for force in filter(None, (FORCES.get(word[:4]) for word in words[1:])):
                self._force_unit = unit_size(force)
        elif self._block == geometry.add_group and not text.startswith("END"):
            # Lines such as MEMBER say what the groups below hold.
            return
        elif text:
            self._record(text, statement.line)
            self.steel.take(words, self._force_unit / (geometry.unit or 1e3) ** 2)
            self._block = self._command(text, statement)

    def _record(self, text: str, line: int) -> None:
        if analysis := _ANALYSIS.match(text):
            short = " ".join(word[:3] for word in analysis[0].split())
            self.events.append(RunEvent(line, "analysis", short))
        elif _SELECTION.match(text):
            self.events.append(RunEvent(line, "selection", text))
        elif _CHANGE.match(text):
            self.events.append(RunEvent(line, "change", text))
        elif LOAD.fullmatch(text) and " COMB" not in text[:13]:
            self.events.append(RunEvent(line, "load", text))

    def _command(self, text: str, statement: EchoStatement) -> _Handler | None:
        """Acts on a command, and returns what takes the lines of data under it."""
        geometry, loads = self.geometry, self.loads
        geometry.start_block()
        if LOAD.fullmatch(statement.text):
            return loads.add_terms if loads.start_case(statement) else None
        if re.match(r"REP\w* LOA", text):
            loads.start_repeat()
        elif text.startswith("STAAD"):
            self.started = True
        elif text.startswith("SET "):
            self.settings.add(" ".join(word[:3] for word in statement.words[1:3]))
        for pattern, act in (
            (r"BETA? |REF(?:JT|V\w*)? [-+.\d]|RFV", geometry.add_turn),
            (r"SPEC(?:T\w*)? |TIME LOA", loads.add_spectrum),
            (r"PER\w* ROT", geometry.forget_joints),
            (r"SELF", loads.add_self_weight),
        ):
            if re.match(pattern, text):
                act(statement)
        blocks = (
            (r"JOI\w* COO(?!.*CYL)", geometry.add_joints),
            (r"MEM\w* INC", geometry.add_members),
            (r"STA\w* GROUP", geometry.add_group),
            (r"MEM\w* PRO", geometry.add_section),
            (r"SUP\w*$", geometry.add_supports),
            (r"RE[PF]\w* LOA", loads.add_terms),
            (r"DEF\w* ENV", loads.add_envelope),
        )
        return next((take for pattern, take in blocks if re.match(pattern, text)), None)

    def describe(self, reading: ParsedReactions) -> None:
        """Gives the reading its vertical axis, the titles of its cases and the model."""
        self._settle_vertical(reading)
        loads = self.loads
        self.geometry.add_printed(set(reading.rows.supports))
        reading.titles = {name: case.title for name, case in loads.cases.items() if name.isdigit()}
        reading.model = AnalysisModel(
            loads.cases,
            loads.envelopes,
            self.geometry.supports("Z UP" in self.settings, reading.vertical),
            any(event.kind == "selection" for event in self.events),
            self.steel.yield_stress,
        )
        printed = set(reading.rows.cases)
        if left_out := short_list(case for case in reading.titles if case not in printed):
            reading.notes.append(f"Cases of the model whose reactions are not printed: {left_out}.")
        if names := short_list(case for case in loads.repeating if case in printed):
            reading.notes.append(
                f"Primary cases made with REPEAT LOAD, which may be factored: {names}."
            )

    def _settle_vertical(self, reading: ParsedReactions) -> None:
        """A model can be drawn with Z up and never say so."""
        reading.vertical = "z" if "Z UP" in self.settings else "y"
        if reading.vertical == "z":
            return
        shown = self.loads.weight_axes or self._axes_of_columns()
        if not self.started or "ECH OFF" in self.settings:
            reading.assumption = (
                "The input is not echoed in full; Y is taken as up, STAAD's default."
            )
        elif shown == {"z"}:
            reading.vertical = "z"
            reading.assumption = (
                "Z is taken as up: the model has no SET Z UP, but its weight or its columns "
                "lie along Z."
            )
        elif not shown and reading.speaks_against("y"):
            reading.vertical = None

    def _axes_of_columns(self) -> set[str]:
        members = self.geometry.members_at_supports().values()
        away = [direction for meeting in members for _, direction in meeting]
        return {name for name, at in (("y", 1), ("z", 2)) if any(d[at] > 0.9 for d in away)}
