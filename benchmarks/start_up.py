"""One design as a whole process, against importing the three libraries that it cannot do without.

python tasks.py python benchmarks/start_up.py [DESIGN...]
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROUNDS = 21
TARGET = 2.5
EXAMPLES = Path(__file__).parent.parent / "examples"
DESIGNS = ("grillage-2000kN", "slab-1500kN", "gusseted-bolted-2500kN", "slab-with-anchors")
BASELINE = [sys.executable, "-c", "import click, yaml; from pydantic import BaseModel"]
IS800 = Path(sys.executable).with_name("is800")


def seconds(command: list[str], environment: dict[str, str]) -> float:
    start = time.perf_counter()
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    elapsed = time.perf_counter() - start
    if done.returncode == 2 or done.stderr:
        sys.exit(done.stdout + done.stderr)
    return elapsed


def main(designs: list[str]) -> int:
    commands = {"imports alone": BASELINE}
    for design in designs or [str(EXAMPLES / f"{name}.yaml") for name in DESIGNS]:
        commands[Path(design).name] = [str(IS800), "check", design]
    times: dict[str, list[float]] = {name: [] for name in commands}
    with tempfile.TemporaryDirectory() as cache:
        # Both sides run from compiled bytecode, as an installed package does.
        environment = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
        # Taking turns spreads any other load on the machine over both sides.
        for _ in range(ROUNDS + 1):
            for name, command in commands.items():
                times[name].append(seconds(command, environment))
    medians = {name: statistics.median(runs[1:]) for name, runs in times.items()}
    baseline = medians["imports alone"]
    for name, median in medians.items():
        print(f"{name:32} {median * 1000:5.0f} ms  {median / baseline:.2f}")
    return 0 if max(medians.values()) <= TARGET * baseline else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
