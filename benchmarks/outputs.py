"""Measures the memory of the two largest outputs: a full PDF, and a workbook of results.

Each is made by a whole process, from a STAAD.Pro file. Run it from the project's root:

    python tasks.py python -m benchmarks.outputs [--only pdf|xlsx] [--elements N] [--keep FOLDER]

It prints the table of docs/report.md, and exits with 1 if either takes 600 MB or more.
"""

import argparse
import random
import sys
import tempfile
from pathlib import Path

from benchmarks.bases import Base, reactions, write_design
from benchmarks.process import run_checker

GREATEST_MEMORY = 600
CASES = 10
# Each format's number of elements, and its flags.
OUTPUTS = {"pdf": (300, ["--all"]), "xlsx": (10_000, [])}


def measure(folder: Path, suffix: str, elements: int, to_soil: bool) -> bool:
    chance = random.Random(800)
    design, output = folder / f"{elements}.yaml", folder / f"{elements}.{suffix}"
    bases = [Base.any(chance, to_soil) for _ in range(elements)]
    write_design(design, bases, [reactions(chance, CASES) for _ in range(elements)])
    output.unlink(missing_ok=True)
    seconds, memory = run_checker("check", design, "--output", str(output), *OUTPUTS[suffix][1])
    if not output.exists():
        sys.exit(f"No {suffix} was written.")
    size = output.stat().st_size / 1e6
    print(f"| {suffix} | {elements:,} | {size:.0f} MB | {seconds:.0f} s | {memory:.0f} MB |")
    return not memory >= GREATEST_MEMORY


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--only", choices=OUTPUTS, help="one of the two outputs")
    parser.add_argument("--elements", type=int, help="in place of 300 and 10,000")
    parser.add_argument("--to-soil", action="store_true", help="with pedestals and footings")
    parser.add_argument("--keep", type=Path, help="a folder in which to leave the files")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = given.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        print("| Output | Bases | File | Time | Memory |\n|---|---|---|---|---|")
        met = [
            measure(folder, suffix, given.elements or elements, given.to_soil)
            for suffix, (elements, _) in OUTPUTS.items()
            if given.only in (None, suffix)
        ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
