"""Reads the joints, members and supports in STAAD.Pro's echo, to find each support's column."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.problems import Location
from checker.readers.reactions.analysis_model import ModelColumn, ModelSupport, Vector
from checker.readers.reactions.member_axes import (
    Y,
    Z,
    difference,
    unit_vector,
    web_towards,
    web_turned,
)
from checker.readers.reactions.staad_echo import EchoStatement, figures, leading_list, listed

# More joints or members than STAAD.Pro allows. It bounds what a few words can generate.
_MOST = 500_000
_ALL = leading_list(["ALL"], {})[0]
_RESTRAINT = re.compile(r"FIX|PIN|ENF|FOO|ELA")


class _Turn(NamedTuple):
    """A BETA angle or a reference point for some members. It has neither if it is not known."""

    members: list[range]
    line: int
    degrees: float | None = None
    point: Vector | None = None


class StaadGeometry:
    """Takes the statements that describe the structure, each by the method for its block."""

    def __init__(self, file: str) -> None:
        self.file = file
        # In mm. STAAD.Pro has a default, but it depends on the installation.
        self.unit: float | None = None
        self.groups: dict[str, list[range]] = {}
        self.joints: dict[int, Vector] = {}
        self.members: dict[int, tuple[int, int, int]] = {}
        self.inclined: dict[str, int] = {}
        self._supports: dict[int, tuple[int, str]] = {}
        self._sections: list[tuple[list[range], str, float]] = []
        self._turns: list[_Turn] = []
        # What REPEAT would repeat, and what REPEAT ALL would.
        self._last: list[int] = []
        self._batch: list[int] = []

    def start_block(self) -> None:
        self._last, self._batch = [], []

    def _to_repeat(self, words: list[str]) -> tuple[list[int], list[float]]:
        """The joints or members that a REPEAT copies, and its figures."""
        if words[1:2] == ["ALL"]:
            batch, self._batch = self._batch, []
            return batch, figures(words[2:])
        return self._last, figures(words[1:])

    def add_joints(self, statement: EchoStatement) -> None:
        words, unit = statement.words, self.unit or 1e3
        if words[0].startswith("REP"):
            self._repeat_joints(words, unit)
            return
        given = figures(words)
        # A plane frame may leave out Z.
        width = 4 if len(given) in (4, 8, 9) else 3
        if len(given) not in (3, 4, 6, 7, 8, 9):
            return
        first, last = given[:width], given[width : 2 * width] or given[:width]
        step = int(given[2 * width]) if given[2 * width :] else 1
        numbers = range(int(first[0]), int(last[0]) + 1, max(step, 1))[: self._room(self.joints)]
        for index, number in enumerate(numbers):
            share = index / max(len(numbers) - 1, 1)
            ends = zip([*first[1:], 0.0][:3], [*last[1:], 0.0][:3], strict=True)
            x, y, z = (unit * (a + share * (b - a)) for a, b in ends)
            self.joints[number] = x, y, z
        self._last = list(numbers)
        self._batch += numbers

    def _repeat_joints(self, words: list[str], unit: float) -> None:
        source, given = self._to_repeat(words)
        if not source or not given:
            return
        steps = [given[at : at + 3] for at in range(1, len(given), 3)] or [[]]
        number, offset = max(source), [0.0, 0.0, 0.0]
        for turn in range(min(int(given[0]), self._room(self.joints) // len(source))):
            step = [*steps[min(turn, len(steps) - 1)], 0.0, 0.0, 0.0]
            offset = [so_far + unit * more for so_far, more in zip(offset, step, strict=False)]
            for joint in source:
                number += 1
                x, y, z = (a + b for a, b in zip(self.joints[joint], offset, strict=True))
                self.joints[number] = x, y, z
                if words[1] != "ALL":
                    self._batch.append(number)

    def add_members(self, statement: EchoStatement) -> None:
        words = statement.words
        if words[0].startswith("REP"):
            self._repeat_members(words, statement.line)
            return
        given = [int(figure) for figure in figures(words)]
        if len(given) < 3:
            return
        first, start, end = given[:3]
        last, step, joint_step = [*given[3:], *(first, 1, 1)[len(given) - 3 :]][:3]
        numbers = range(first, last + 1, max(step, 1))[: self._room(self.members)]
        for index, number in enumerate(numbers):
            shift = index * joint_step
            self.members[number] = start + shift, end + shift, statement.line
        self._last = list(numbers)
        self._batch += numbers

    def _repeat_members(self, words: list[str], line: int) -> None:
        source, given = self._to_repeat(words)
        if not source or len(given) < 3:
            return
        times, step, joint_step = map(int, given[:3])
        for turn in range(1, min(times, self._room(self.members) // len(source)) + 1):
            for member in source:
                start, end, _ = self.members[member]
                shift = turn * joint_step
                self.members[member + turn * step] = start + shift, end + shift, line
                if words[1] != "ALL":
                    self._batch.append(member + turn * step)

    @staticmethod
    def _room(known: dict[int, Vector] | dict[int, tuple[int, int, int]]) -> int:
        return max(_MOST - len(known), 0)

    def add_group(self, statement: EchoStatement) -> None:
        name, *words = statement.words
        self.groups[name] = leading_list(words, self.groups)[0]

    def add_section(self, statement: EchoStatement) -> None:
        members, words = leading_list(statement.words, self.groups)
        self._sections.append((members, " ".join(words), self.unit or 1e3))

    def add_turn(self, statement: EchoStatement) -> None:
        command, *words = statement.words
        count = 1 if command.startswith(("BET", "REFJ")) else 3
        given, rest = figures(words[:count]), words[count:]
        members, unread = leading_list(rest[1:] if _starts(rest, "MEM") else rest, self.groups)
        turn = _Turn(members, statement.line)
        if unread or not members:
            turn = turn._replace(members=_ALL)
        elif len(given) == count:
            turn = self._understood(turn, command, given)
        self._turns.append(turn)

    def _understood(self, turn: _Turn, command: str, given: list[float]) -> _Turn:
        if command.startswith("BET"):
            return turn._replace(degrees=given[0])
        if command.startswith("REFJ"):
            return turn._replace(point=self.joints.get(int(given[0])))
        if command.startswith(("RFV", "REFV")):
            return turn._replace(degrees=math.degrees(math.atan2(given[2], given[1])))
        x, y, z = (figure * (self.unit or 1e3) for figure in given)
        return turn._replace(point=(x, y, z))

    def add_supports(self, statement: EchoStatement) -> None:
        ranges, words = leading_list(statement.words, self.groups)
        restraint = next((at for at, word in enumerate(words) if _RESTRAINT.match(word)), None)
        if restraint is None:
            return
        fixity = " ".join(words[restraint:]).lower()
        plain = [numbers for numbers in ranges if len(numbers) <= _MOST // 10]
        for joint in listed(ranges, self.joints) if self.joints else (n for r in plain for n in r):
            self._supports[joint] = statement.line, fixity
            if _starts(words, "INC"):
                self.inclined[str(joint)] = statement.line

    def forget_joints(self, _: EchoStatement) -> None:
        """Once the structure is rotated, its joints are not where the input put them."""
        self.joints.clear()

    def add_printed(self, joints: Iterable[str]) -> None:
        """The joints of the table are supports, even where the echo leaves that out."""
        for joint in map(int, filter(str.isdecimal, joints)) if self._turns or self.joints else ():
            self._supports.setdefault(joint, (1, ""))

    def supports(self, z_up: bool, vertical: str | None) -> dict[str, ModelSupport]:
        """`z_up` is the program's own setting, which fixes a member's axes."""
        columns = self._columns(Z if z_up else Y, 2 if vertical == "z" else 1)
        if self._turns and not (self.joints and self.members):
            columns = dict.fromkeys(self._supports, self._any_column(Z if vertical == "z" else Y))
        return {
            str(joint): ModelSupport(
                Location(self.file, line),
                fixity,
                self.joints.get(joint) if self.unit else None,
                columns.get(joint),
            )
            for joint, (line, fixity) in self._supports.items()
        }

    def _any_column(self, up: Vector) -> ModelColumn:
        """Without the geometry, a web is known only if every member is turned alike."""
        turn = _Turn([], self._turns[0].line, 0.0)
        for each in self._turns:
            alike = each.degrees is not None and turn.degrees == each.degrees % 180
            if _ALL[0] in each.members:
                turn = each
            elif not alike:
                turn = each._replace(degrees=None)
        web = None if turn.degrees is None else web_turned(up, up, turn.degrees)
        return ModelColumn("", up, web, Location(self.file, turn.line))

    def members_at_supports(self) -> dict[int, list[tuple[int, Vector]]]:
        """Each member that meets a support, with its direction away from it."""
        meeting: dict[int, list[tuple[int, Vector]]] = {}
        for member, (start, end, _) in self.members.items():
            for near, far in ((start, end), (end, start)):
                if near in self._supports and near in self.joints and far in self.joints:
                    away = unit_vector(difference(self.joints[far], self.joints[near]))
                    meeting.setdefault(near, []).append((member, away))
        return meeting

    def _columns(self, up: Vector, vertical: int) -> dict[int, ModelColumn]:
        meeting = self.members_at_supports()
        chosen = {joint: max(all_, key=lambda m: m[1][vertical]) for joint, all_ in meeting.items()}
        wanted = {member for member, _ in chosen.values()}
        turns = {member: turn for turn in self._turns for member in listed(turn.members, wanted)}
        sections = {
            member: (text, unit)
            for members, text, unit in self._sections
            for member in listed(members, wanted)
        }
        columns = {}
        for joint, (member, away) in chosen.items():
            start, end, line = self.members[member]
            axis = unit_vector(difference(self.joints[end], self.joints[start]))
            turn = turns.get(member, _Turn([], line, 0.0))
            web = None if turn.degrees is None else web_turned(axis, up, turn.degrees)
            if turn.point:
                web = web_towards(axis, difference(turn.point, self.joints[start]))
            section, unit = sections.get(member, ("", 1.0))
            place = Location(self.file, turn.line)
            alone = len(meeting[joint]) == 1
            columns[joint] = ModelColumn(
                str(member), away, web, place, section, unit, alone, start == joint
            )
        return columns


def _starts(words: Sequence[str], start: str) -> bool:
    return bool(words) and words[0].startswith(start)
