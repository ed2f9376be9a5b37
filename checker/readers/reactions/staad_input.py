"""Reads what STAAD.Pro's echo of its input says about the axes and the load cases."""

import re

from checker.readers.reactions.model import ParsedReactions, short_list

ECHOED = re.compile(r"\s*\d+\.\s+(\S.*)")

_LOAD = re.compile(r"LOAD(?:ING)?\s+(?:COMB\w*\s+(SRSS\s+|ABS\s+)?)?(\d+)\b\s*(.*)", re.I)
_LOAD_TYPE = re.compile(r"LOADTYPE\s+(.*?)(?:\s*\bTITLE\b\s*(.*))?", re.I)


def read_echo(echo: list[str], reading: ParsedReactions) -> None:
    """`echo` holds the input's lines, without their numbers."""
    commands = [line.strip() for line in echo if not line.startswith("*")]
    repeated, unsigned = [], []
    case = ""
    for command in commands:
        if load := _LOAD.fullmatch(command):
            case, title = str(int(load[2][:9])), load[3]
            typed = _LOAD_TYPE.fullmatch(title)
            reading.titles[case] = (typed[2] or typed[1]) if typed else title
            if load[1]:
                unsigned.append(case)
        elif case and re.match(r"REP\w*\s+LOAD", command, re.I):
            repeated.append(case)
        elif case and re.match(r"SPEC\w*\s+(?:SRSS|CQC|ABS|CSM|GRP|ASCE|TEN)", command, re.I):
            unsigned.append(case)

    def given(pattern: str) -> bool:
        return bool(re.search(rf"(?:^|;) *(?:{pattern})", "\n".join(commands), re.I | re.M))

    reading.vertical = "z" if given(r"SET\s+Z\s+UP") else "y"
    if reading.vertical == "y" and (not given("STAAD") or given(r"SET\s+ECHO\s+OFF")):
        reading.assumption = "The input is not echoed in full; Y is taken as up, STAAD's default."
    printed = set(reading.rows.cases)
    if left_out := short_list(case for case in reading.titles if case not in printed):
        reading.notes.append(f"Cases of the model whose reactions are not printed: {left_out}.")
    if names := short_list(case for case in repeated if case in printed):
        reading.notes.append(
            f"Primary cases made with REPEAT LOAD, which may be factored: {names}."
        )
    if unsigned:
        reading.notes.append(
            f"Spectrum, SRSS or ABS cases, whose signs may be lost: {short_list(unsigned)}. "
            "They, and combinations that hold them, are read with the signs printed."
        )
    if given(r"[\d ][\dTO ]* INC\w* +[-\dR]"):
        reading.notes.append("An inclined support's reactions may be in its own axes.")
