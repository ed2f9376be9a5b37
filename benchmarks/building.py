"""Times a whole building, from a STAAD.Pro file to JSON, against a plain loop.

The loop only solves the plate pressure for the same cases, one at a time, with its inputs already
in memory. The checker is timed as a whole process. Run it from the project's root:

    python tasks.py python -m benchmarks.building [--rounds N] [--keep FOLDER]

It prints the table of docs/speed.md, and exits with 1 if a target is missed.
"""

import argparse
import json
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from tests.mechanics.plain_solver import solve

SUPPORTS, CASES = 1000, 100
GREATEST_RATIO, GREATEST_MEMORY, GREATEST_GROWTH = 0.75, 500, 11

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
    section: str
    length: int
    width: int
    thickness: int
    concrete: int
    diameter: int
    along: tuple[int, ...]
    across: tuple[int, ...]

    @classmethod
    def any(cls, chance: random.Random) -> "Base":
        section, depth, flange = chance.choice(COLUMNS)
        length, width = (side + chance.randrange(240, 400, 2) for side in (depth, flange))
        end, side = length // 2 - 60, width // 2 - 60
        across = chance.choice([(-side, side), (-side, 0, side), (-side, -50, 50, side)])
        grades = chance.choice((32, 36, 40, 45, 50)), chance.choice((25, 30, 35))
        diameter = chance.choice(list(STRESS_AREAS))
        return cls(section, length, width, *grades, diameter, (-end, end), across)

    def yaml(self, number: int, supports: str) -> str:
        return f"""\
  - id: BP{number}
    type: slab_base
    steel: E250
    column: {{section: {self.section}}}
    machined: true
    plate: {{length: {self.length}, width: {self.width}, thickness: {self.thickness}}}
    pedestal: {{concrete: M{self.concrete}, length: {self.length + 200}, width: {self.width + 200}}}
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


class Building:
    def __init__(self, folder: Path, elements: int, cases: int) -> None:
        chance = random.Random(800)
        self.each = SUPPORTS // elements
        self.bases = [Base.any(chance) for _ in range(elements)]
        self.loads = [reactions(chance, cases) for _ in range(SUPPORTS)]
        self.label = f"{elements:,} bases, {SUPPORTS:,} supports, {cases:,} cases"
        self.design = folder / f"{elements}x{cases}.yaml"
        write_staad(self.design.with_suffix(".anl"), self.loads)
        text = "format: 1\ncode: is800_2007\nreactions:\n"
        text += f"  file: {self.design.stem}.anl\n  factored: 101-{100 + cases}\nelements:\n"
        for index, base in enumerate(self.bases):
            first, last = index * self.each + 1, (index + 1) * self.each
            text += base.yaml(index + 1, f"{first}-{last}" if last > first else str(first))
        self.design.write_text(text)

    def plain_loop(self) -> tuple[float, list[float]]:
        """Its time, and each base's greatest pressure."""
        peaks = [0.0] * len(self.bases)
        start = time.perf_counter()
        for support, rows in enumerate(self.loads):
            base, peak = self.bases[support // self.each], peaks[support // self.each]
            anchors = [(x, y) for x in base.along for y in base.across]
            area = STRESS_AREAS[base.diameter] * 200_000 / (5000 * math.sqrt(base.concrete))
            for _, fy, _, mx, _, mz in rows:
                found = solve(fy * 1e3, mz * 1e6, mx * 1e6, base.length, base.width, anchors, area)
                peak = max(peak, found[1])
            peaks[support // self.each] = peak
        return time.perf_counter() - start, peaks

    def checker(self) -> tuple[float, float]:
        """Its time, and its peak memory in MB where the system tells it."""
        command = [sys.executable, "-m", "checker", "check", str(self.design), "--format", "json"]
        # A child starts with its parent's peak, so a small go-between starts it and measures.
        command = [sys.executable, "-c", _MEASURE, *command]
        # From its second run it has compiled bytecode, as an installed package does.
        cache = {
            "PYTHONPYCACHEPREFIX": str(self.design.with_name("bytecode")),
            "PYTHONDONTWRITEBYTECODE": "",
        }
        with self.design.with_suffix(".json").open("wb") as out:
            done = subprocess.run(
                command, stdout=out, stderr=subprocess.PIPE, env=os.environ | cache
            )
        seconds, memory = map(float, done.stderr.split()[-2:])
        return seconds, memory

    def confirm(self, peaks: list[float]) -> None:
        """The two must have done the same job."""
        result = json.loads(self.design.with_suffix(".json").read_bytes())
        found = [each["demand"] for each in result["verdicts"] if each["rule"] == "base.bearing"]
        same = (math.isclose(a, b, rel_tol=1e-6) for a, b in zip(found, peaks, strict=True))
        if result["counts"]["error"] or result["counts"]["unchecked"] or not all(same):
            sys.exit(f"{self.label}: the checker and the plain loop disagree.")


_MEASURE = """
import subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:])
seconds, memory = time.perf_counter() - start, "nan"
if sys.platform != "win32":
    import resource
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    memory = peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
print(seconds, memory, file=sys.stderr)
"""


def measure(folder: Path, rounds: int) -> bool:
    print("| Building | Checker | Plain loop | Ratio | Memory |\n|---|---|---|---|---|")
    met, times = True, []
    for elements in (SUPPORTS, 20):
        building = Building(folder, elements, CASES)
        runs = [(building.checker(), building.plain_loop()) for _ in range(rounds)]
        (seconds, memory), (plain, peaks) = map(min, zip(*runs, strict=True))
        building.confirm(peaks)
        each = plain / (SUPPORTS * CASES) * 1e6
        print(
            f"| {building.label} | {seconds:.2f} s | {plain:.2f} s ({each:.0f} µs a case) "
            f"| {seconds / plain:.2f} | {memory:.0f} MB |"
        )
        met &= seconds <= GREATEST_RATIO * plain and not memory >= GREATEST_MEMORY
        times.append(seconds)
    building = Building(folder, SUPPORTS, 10 * CASES)
    seconds, memory = min(building.checker() for _ in range(rounds))
    growth = seconds / times[0]
    print(
        f"| {building.label} | {seconds:.2f} s | not run | {growth:.1f} times the first row "
        f"| {memory:.0f} MB |"
    )
    return met and growth <= GREATEST_GROWTH


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--rounds", type=int, default=5, help="runs of each; the fastest counts")
    parser.add_argument("--keep", type=Path, help="a folder in which to leave the files")
    arguments = parser.parse_args()
    print(f"Python {sys.version.split()[0]}, {os.cpu_count()} cores, {sys.platform}\n")
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        return 0 if measure(folder, arguments.rounds) else 1


if __name__ == "__main__":
    sys.exit(main())
