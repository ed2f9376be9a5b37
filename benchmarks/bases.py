"""Random bases and reactions, written as a design and a STAAD.Pro file."""

import random
from pathlib import Path
from typing import NamedTuple

# Section, depth and flange width.
COLUMNS = (
    ("ISHB 250 @ 51", 250, 250),
    ("ISHB 300 @ 58.8", 300, 250),
    ("ISHB 350 @ 72.4", 350, 250),
    ("ISHB 400 @ 77.4", 400, 250),
    ("ISHB 450 @ 87.2", 450, 250),
    ("ISMB 450", 450, 150),
    ("ISMB 600", 600, 210),
)
STRESS_AREAS = {20: 245, 24: 353, 30: 561}
Forces = tuple[float, float, float, float, float, float]


class Base(NamedTuple):
    """An anchored slab base. One that goes `to_soil` has a reinforced pedestal and a footing."""

    section: str
    length: int
    width: int
    thickness: int
    concrete: int
    diameter: int
    along: tuple[int, ...]
    across: tuple[int, ...]
    to_soil: bool

    @classmethod
    def any(cls, chance: random.Random, to_soil: bool) -> "Base":
        section, depth, flange = chance.choice(COLUMNS)
        length, width = (side + chance.randrange(240, 400, 2) for side in (depth, flange))
        end, side = length // 2 - 60, width // 2 - 60
        across = chance.choice([(-side, side), (-side, 0, side), (-side, -50, 50, side)])
        grades = chance.choice((32, 36, 40, 45, 50)), chance.choice((25, 30, 35))
        diameter = chance.choice(list(STRESS_AREAS))
        return cls(section, length, width, *grades, diameter, (-end, end), across, to_soil)

    def _below(self) -> str:
        size = f"concrete: M{self.concrete}, length: {self.length + 200}, width: {self.width + 200}"
        if not self.to_soil:
            return f"pedestal: {{{size}}}"
        return f"""pedestal: {{{size}, height: 1200, cover: 40,
      rebar: Fe500, bars: 16-25, ties: 5L-10 @ 150, top_ties: 3-10, bar_end: hook}}
    footing: {{concrete: M25, rebar: Fe500, cover: 50, length: {4 * self.length + 400},
      width: {4 * self.width + 600}, thickness: 600, along: 16 @ 150, across: 16 @ 150,
      along_top: 12 @ 150, across_top: 12 @ 150, dowel_leg: 650,
      soil: {{bearing_capacity: 200, friction: 0.45, fill: 1 m}}}}"""

    def yaml(self, number: int, supports: str) -> str:
        return f"""\
  - id: BP{number}
    type: slab_base
    steel: E250
    column: {{section: {self.section}}}
    machined: true
    plate: {{length: {self.length}, width: {self.width}, thickness: {self.thickness}}}
    {self._below()}
    anchors:
      diameter: {self.diameter}
      grade: "5.6"
      embedment: 750
      end: hook
      along: {list(self.along)}
      across: {list(self.across)}
    weld: {{size: 10, flange_length: 280, web_length: 380, web_size: 10}}
    supports: {supports}
    web_along: X
"""


def reactions(chance: random.Random, cases: int) -> list[Forces]:
    """FX to MZ in kN and kN·m. Every case has both moments; about one in nine has uplift."""
    weight = chance.uniform(250, 700)
    limits = (30, 0, 20, 25, 1, 60)
    rows = []
    for _ in range(cases):
        fx, _, fz, mx, my, mz = (round(chance.uniform(-most, most), 2) for most in limits)
        rows.append((fx, round(weight * chance.uniform(-0.15, 1.2), 2), fz, mx, my, mz))
    return rows


def write_staad(path: Path, loads: list[list[Forces]]) -> None:
    heading = (
        "   SUPPORT REACTIONS -UNIT KN   METE    STRUCTURE TYPE = SPACE\n   -----------------\n\n"
        " JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z\n\n"
    )
    with path.open("w") as out:
        out.write("     1. STAAD SPACE\n")
        for case in range(1, len(loads[0]) + 1):
            out.write(f"{case + 1:6}. LOAD COMB {100 + case} COMBINATION {case}\n")
        printed = 0
        for joint, rows in enumerate(loads, 1):
            for case, forces in enumerate(rows, 101):
                if printed % 50 == 0:
                    out.write(f"\f STAAD SPACE   -- PAGE NO. {printed // 50 + 2:4}\n\n{heading}")
                values = "".join(f"{force:10.2f}" for force in forces)
                out.write(f"{joint if case == 101 else '':>7}{case:5}{values}\n")
                printed += 1
        out.write("\n   **** END OF LATEST ANALYSIS RESULT ****\n")
        out.write("   **** END OF THE STAAD.Pro RUN ****\n")


def write_design(path: Path, bases: list[Base], loads: list[list[Forces]]) -> None:
    """`loads` are those of each support. The bases share the supports evenly."""
    write_staad(path.with_suffix(".anl"), loads)
    text = "format: 1\ncode: is800_2007\n"
    if any(base.to_soil for base in bases):
        text += "load_factor: 1.5\n"
    text += (
        f"reactions:\n  file: {path.stem}.anl\n  factored: 101-{100 + len(loads[0])}\nelements:\n"
    )
    each = len(loads) // len(bases)
    for index, base in enumerate(bases):
        first, last = index * each + 1, (index + 1) * each
        text += base.yaml(index + 1, f"{first}-{last}" if last > first else str(first))
    path.write_text(text)
