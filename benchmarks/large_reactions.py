"""Measures the memory that a STAAD.Pro file of 100 MB takes, to show it and to check bases on it.

Run it from the project's root:

    python tasks.py python -m benchmarks.large_reactions [--megabytes N] [--keep FOLDER]

It prints the figures of docs/reactions.md, and exits with 1 if a run takes 600 MB or more.
"""

import argparse
import random
import re
import sys
import tempfile
from pathlib import Path

from benchmarks.bases import Base, reactions, write_design
from benchmarks.outputs import GREATEST_MEMORY
from benchmarks.process import run_checker

SUPPORTS, BASES = 1000, 100
# With its share of the headings of a page.
BYTES_IN_A_ROW = 76.9


def write_files(design: Path, megabytes: float) -> int:
    """Returns the number of rows."""
    chance = random.Random(800)
    cases = round(megabytes * 1e6 / BYTES_IN_A_ROW / SUPPORTS)
    bases = [Base.any(chance, to_soil=False) for _ in range(BASES)]
    write_design(design, bases, [reactions(chance, cases) for _ in range(SUPPORTS)])
    return cases * SUPPORTS


def with_one_base(design: Path) -> Path:
    """A design in which the first base stands on every support."""
    first = design.read_text().partition("  - id: BP2\n")[0]
    one = design.with_name("one.yaml")
    one.write_text(re.sub(r"supports: .*", f"supports: 1-{SUPPORTS}", first))
    return one


def measure(title: str, command: str, file: Path, *flags: str) -> bool:
    seconds, memory = run_checker(command, file, *flags)
    if not file.with_suffix(".json").stat().st_size:
        sys.exit(f"{title} printed nothing.")
    print(f"| `{title}` | {seconds:.0f} s | {memory:.0f} MB |", flush=True)
    return not memory >= GREATEST_MEMORY


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--megabytes", type=float, default=100, help="the size of the file")
    parser.add_argument("--keep", type=Path, help="a folder in which to leave the files")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = given.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        design, model = folder / "large.yaml", folder / "large.anl"
        rows = write_files(design, given.megabytes)
        print(f"{model.stat().st_size / 1e6:.0f} MB, {rows:,} rows, {BASES} bases\n")
        print("| Command | Time | Memory |\n|---|---|---|")
        met = [
            measure("reactions", "reactions", model, "--format", "text"),
            measure("reactions --format json", "reactions", model),
            measure("check --format json", "check", design),
            measure("check --format json, one base", "check", with_one_base(design)),
        ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
