"""Writes STAAD.Pro output for a portal frame, whose input a test can change."""

from pathlib import Path

import checker
from tests.support import template, write_design

FRAME = """\
STAAD SPACE
UNIT METER KN
JOINT COORDINATES
1 0 0 0; 2 6 0 -2; 3 0 4 0; 4 6 4 -2
MEMBER INCIDENCES
1 1 3; 2 4 2; 3 3 4
MEMBER PROPERTY INDIAN
1 TO 3 TABLE ST ISHB300
CONSTANTS
MATERIAL STEEL ALL
SUPPORTS
1 2 FIXED
LOAD 1 LOADTYPE DEAD TITLE DL
SELFWEIGHT Y -1
LOAD 2 LOADTYPE WIND TITLE WX
LOAD COMB 101 1.5DL
1 1.5
LOAD COMB 102 0.9DL+1.5WX
1 0.9 2 -
1.5
LOAD COMB 201 DL+WX
1 1.0 2 1.0
PERFORM ANALYSIS
PRINT SUPPORT REACTION
FINISH
"""
# FX, FY and MZ under each case, at both supports.
FORCES = {1: (-2, 200, 4), 2: (-10, -40, 20), 101: (-3, 300, 6), 102: (-16.8, 120, 33.6)}
FORCES[201] = (-12, 160, 24)
HEADING = (
    "\n   SUPPORT REACTIONS -UNIT KN   METE    STRUCTURE TYPE = SPACE\n   -----------------\n\n"
    " JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z\n\n"
)


def output(*changes, cases=tuple(FORCES), supports=(1, 2), forces=FORCES):
    """Each change is an old and a new text of the input. A line that starts with ! is a message."""
    text = FRAME
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    lines = []
    for number, line in enumerate(text.splitlines(), 1):
        lines.append(f"{line[1:]}\n" if line.startswith("!") else f"{number:>6}. {line}\n")
        if line == "PRINT SUPPORT REACTION":
            lines += [HEADING, *(row(s, case, forces[case]) for s in supports for case in cases)]
            lines.append("\n   ****** END OF LATEST ANALYSIS RESULT ******\n")
    return "".join(lines) + "   ****** END OF THE STAAD.Pro RUN ******\n"


def row(support, case, forces):
    fx, fy, mz = forces
    return f"{support:>7}{case:>5}" + "".join(f"{f:10.2f}" for f in (fx, fy, 0, 0, 0, mz)) + "\n"


def linked(content, reactions, confirmed=(), **changes):
    """A slab base on every support of the file, which is written to the working folder."""
    Path("frame.anl").write_text(content, encoding="utf-8")
    base = template("slab_base", loads=None, **{"supports": "all", "web_along": "X", **changes})
    settings = {"confirmed": list(confirmed)} if confirmed else {}
    keys = {"file": "frame.anl", **reactions}
    return checker.load(write_design("d.yaml", base, reactions=keys, **settings))
