"""Reads the load cases, combinations and envelopes in STAAD.Pro's echo."""

import re

from checker.problems import Location
from checker.readers.reactions.analysis_model import ModelCase, ModelEnvelope
from checker.readers.reactions.staad_echo import EchoStatement, figures, leading_list, listed

LOAD = re.compile(
    r"LOAD(?:ING)?\s+(?:(COMB\w*)\s+(SRSS\s+|ABS\s+)?(?:GEN\w*\s+)?)?(R?)(\d{1,9})\b\s*(.*)", re.I
)
_LOAD_TYPE = re.compile(r"LOADTYPE\s+(.*?)(?:\s*\bTITLE\b\s*(.*))?", re.I)
_LOAD_TYPES = {
    **{"DEAD": "dead", "SUPERDEAD": "dead", "LIVE": "live", "ROOF": "live", "SNOW": "live"},
    **{"WIND": "wind", "SEISMIC": "earthquake", "CRANE": "crane", "MASS": "mass"},
}
_ENVELOPE_TYPES = {"STREN": "factored", "SERVI": "service"}
_TERM = re.compile(r"(-?)(R?)(\d{1,9})", re.ASCII)


class StaadLoads:
    """Takes the statements that define loads, each by the method for its kind."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.cases: dict[str, ModelCase] = {}
        self.envelopes: dict[str, ModelEnvelope] = {}
        # Primary cases that are made with REPEAT LOAD.
        self.repeating: list[str] = []
        # The global axes along which self weight acts in full, downward.
        self.weight_axes: set[str] = set()
        self._case = ""
        self._method = ""

    def start_case(self, statement: EchoStatement) -> bool:
        """Returns whether it is a combination, whose terms follow."""
        load = LOAD.fullmatch(statement.text)
        assert load
        self._case, self._method = f"{load[3].upper()}{int(load[4])}", (load[2] or "").strip()
        title, load_type = load[5], ""
        if typed := _LOAD_TYPE.fullmatch(title):
            title = typed[2] or typed[1]
            load_type = _LOAD_TYPES.get(re.split(r"[ -]", typed[1].upper())[0], "")
        self.cases[self._case] = ModelCase(title, Location(self.file, statement.line), load_type)
        return bool(load[1])

    def start_repeat(self) -> None:
        self.repeating.append(self._case)

    def add_terms(self, statement: EchoStatement) -> None:
        words, case = statement.words, self.cases.get(self._case)
        if not case:
            return
        terms, unsigned = list(case.terms), list(case.unsigned_terms)
        for name, factor in zip(words[::2], words[1::2], strict=False):
            if (found := _TERM.fullmatch(name)) and (size := figures([factor])):
                member = f"{found[2]}{int(found[3])}"
                # Under SRSS, a minus sign marks a case that is added with its signs.
                if self._method and not found[1]:
                    unsigned.append(member)
                else:
                    terms.append((member, size[0]))
        # A primary case may do no more than call up loads that were defined apart from it.
        if not (case.load_type and all(name[0] == "R" and size == 1 for name, size in terms)):
            self.cases[self._case] = case._replace(
                terms=tuple(terms), unsigned_terms=tuple(unsigned), load_type=""
            )

    def add_spectrum(self, statement: EchoStatement) -> None:
        signed = any(word.startswith(("DOM", "SIG")) for word in statement.words)
        if self._case in self.cases and not signed:
            self.cases[self._case] = self.cases[self._case]._replace(spectrum=True)

    def add_self_weight(self, statement: EchoStatement) -> None:
        axis, *rest = [*statement.words[1:], ""]
        factor = figures(rest)
        case = self.cases.get(self._case)
        lateral = case is None or case.load_type in ("earthquake", "wind", "mass")
        if not lateral and axis in ("Y", "Z") and factor and factor[0] <= -1:
            self.weight_axes.add(axis.lower())

    def add_envelope(self, statement: EchoStatement) -> None:
        ranges, words = leading_list(statement.words, {})
        if len(words) > 1 and words[0].startswith("ENV"):
            known = dict.fromkeys(int(case) for case in self.cases if case.isdigit())
            cases = tuple(dict.fromkeys(map(str, listed(ranges, known))))
            kind = _ENVELOPE_TYPES.get(words[-1][:5], "")
            place = Location(self.file, statement.line)
            self.envelopes[words[1].lstrip("0")] = ModelEnvelope(cases, kind, place)
