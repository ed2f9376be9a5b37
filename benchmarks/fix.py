"""Times `is800 fix` against `is800 check` on 20 different bases that all fail.

Each is timed as a whole process. Run it from the project's root:

    python tasks.py python -m benchmarks.fix [--rounds N] [--bases N]

It prints the table of docs/speed.md, and exits with 1 if the aim is missed.
"""

import argparse
import json
import random
import sys
import tempfile
from pathlib import Path

from benchmarks.bases import Base, reactions, write_design
from benchmarks.process import run_checker

GREATEST_RATIO = 10
CASES = 20


def measure(folder: Path, count: int, rounds: int) -> bool:
    print("| Bases | `check` | `fix` | Ratio | Made to pass |\n|---|---|---|---|---|")
    met = True
    for label, to_soil in (("Steel and anchors", False), ("With pedestal and footing", True)):
        chance = random.Random(15)
        bases = [Base.any(chance, to_soil)._replace(thickness=20) for _ in range(count)]
        design = folder / f"{to_soil}.yaml"
        # Light enough for every column, since fix soon gives up on one that fails.
        loads = [
            [(*row[:3], round(row[3] / 5, 2), *row[4:]) for row in reactions(chance, CASES)]
            for _ in bases
        ]
        write_design(design, bases, loads)
        runs = [
            [run_checker(name, design).seconds for name in ("check", "fix")] for _ in range(rounds)
        ]
        check, fix = map(min, zip(*runs, strict=True))
        changes = json.loads(design.with_suffix(".json").read_bytes())["changes"]
        fixed = len({change["element"] for change in changes})
        print(f"| {label} | {check:.2f} s | {fix:.2f} s | {fix / check:.1f} | {fixed} of {count} |")
        met &= fix <= GREATEST_RATIO * check
    return met


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--rounds", type=int, default=3, help="runs of each; the fastest counts")
    parser.add_argument("--bases", type=int, default=20)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        return 0 if measure(Path(scratch), arguments.bases, arguments.rounds) else 1


if __name__ == "__main__":
    sys.exit(main())
