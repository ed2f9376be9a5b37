"""Runs the checker as a whole process, and measures its time and memory."""

import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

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


class Cost(NamedTuple):
    """What a run took. The memory is its peak in MB, where the system tells it."""

    seconds: float
    memory: float


def run_checker(name: str, design: Path, *flags: str) -> Cost:
    """Runs one command on the design. What it prints goes beside the design, as `.json`."""
    command = [sys.executable, "-m", "checker", name, str(design), *(flags or ("--format", "json"))]
    # A child starts with its parent's peak, so a small go-between starts it and measures.
    command = [sys.executable, "-c", _MEASURE, *command]
    # From its second run it has compiled bytecode, as an installed package does.
    cache = {
        "PYTHONPYCACHEPREFIX": str(design.with_name("bytecode")),
        "PYTHONDONTWRITEBYTECODE": "",
    }
    with design.with_suffix(".json").open("wb") as out:
        done = subprocess.run(command, stdout=out, stderr=subprocess.PIPE, env=os.environ | cache)
    return Cost(*map(float, done.stderr.split()[-2:]))
