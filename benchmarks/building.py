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
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.bases import STRESS_AREAS, Base, reactions, write_design
from benchmarks.process import Cost, run_checker
from tests.mechanics.plain_solver import solve

SUPPORTS, CASES = 1000, 100
GREATEST_GROWTH = 11
# The greatest ratio to the plain loop, and the greatest memory in MB.
STEEL_AIM, SOIL_AIM = (0.75, 500), (2.0, 600)
# These need the pedestal's bars, and these need the loads before they are combined.
_ANCHORAGE = {"anchor.breakout", "anchor.edge-breakout", "anchor.interaction"}
_STABILITY = {"footing.overturning", "footing.sliding", "footing.uplift"}


class Building:
    """A design and its reactions, written into a folder."""

    def __init__(self, folder: Path, elements: int, cases: int, to_soil: bool) -> None:
        chance = random.Random(800)
        self.each, self.to_soil = SUPPORTS // elements, to_soil
        self.bases = [Base.any(chance, to_soil) for _ in range(elements)]
        self.loads = [reactions(chance, cases) for _ in range(SUPPORTS)]
        what = "bases with pedestal and footing" if to_soil else "bases"
        self.label = f"{elements:,} {what}, {cases:,} cases"
        self.design = folder / f"{elements}x{cases}{'-soil' if to_soil else ''}.yaml"
        write_design(self.design, self.bases, self.loads)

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

    def checker(self) -> Cost:
        return run_checker("check", self.design)

    def confirm(self, peaks: list[float]) -> None:
        """The two must have done the same job."""
        result = json.loads(self.design.with_suffix(".json").read_bytes())
        found = [each["demand"] for each in result["verdicts"] if each["rule"] == "base.bearing"]
        same = (math.isclose(a, b, rel_tol=1e-6) for a, b in zip(found, peaks, strict=True))
        unchecked = {each["rule"] for each in result["verdicts"] if each["status"] == "unchecked"}
        expected = _STABILITY if self.to_soil else _ANCHORAGE
        if result["counts"]["error"] or unchecked - expected or not all(same):
            sys.exit(f"{self.label}: the checker and the plain loop disagree.")


def measure(folder: Path, rounds: int, to_soil: bool) -> bool:
    greatest_ratio, greatest_memory = SOIL_AIM if to_soil else STEEL_AIM
    met, times = True, []
    for elements in (SUPPORTS,) if to_soil else (SUPPORTS, 20):
        building = Building(folder, elements, CASES, to_soil)
        runs = [(building.checker(), building.plain_loop()) for _ in range(rounds)]
        (seconds, memory), (plain, peaks) = map(min, zip(*runs, strict=True))
        building.confirm(peaks)
        each = plain / (SUPPORTS * CASES) * 1e6
        print(
            f"| {building.label} | {seconds:.2f} s | {plain:.2f} s ({each:.0f} µs a case) "
            f"| {seconds / plain:.2f} | {memory:.0f} MB |"
        )
        met &= seconds <= greatest_ratio * plain and not memory >= greatest_memory
        times.append(seconds)
    building = Building(folder, SUPPORTS, 10 * CASES, to_soil)
    seconds, memory = min(building.checker() for _ in range(rounds))
    growth = seconds / times[0]
    print(
        f"| {building.label} | {seconds:.2f} s | not run | {growth:.1f} times as long "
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
        print("| Building | Checker | Plain loop | Ratio | Memory |\n|---|---|---|---|---|")
        met = [measure(folder, arguments.rounds, to_soil) for to_soil in (False, True)]
        return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
