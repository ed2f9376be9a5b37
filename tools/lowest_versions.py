"""Runs the tests on the lowest version that pyproject.toml allows of each dependency.

    python tasks.py lowest [PYTEST ARGUMENTS]

Run it with the oldest Python that the project supports, since old releases have no wheels for a
new one. The environment is temporary.
"""

import os
import re
import subprocess
import sys
import tempfile
import tomllib
import venv
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# Development tools that the tests below do not import.
NOT_NEEDED = ("is800-checker", "mypy", "playwright", "pre-commit", "ruff", "types-")
# The other tests are of rules, docs and tools, which call no library that these do not.
TESTS = ("cli", "design", "engine", "mechanics", "pipeline", "readers", "release", "reports")
BROWSER_TESTS = "tests/reports/test_browser.py"


def lowest(requirements: Iterable[str]) -> list[str]:
    """Each requirement, pinned to its lower bound."""
    pins = []
    for requirement in requirements:
        found = re.fullmatch(r"([\w.\[\]-]+)>=([\d.]+)(?:,[^;]*)?(;.*)?", requirement)
        if not found:
            raise ValueError(f"{requirement!r} does not start with a lower bound, as in 'a>=1.2'.")
        pins.append(f"{found[1]}=={found[2]}{found[3] or ''}")
    return pins


def requirements() -> tuple[list[str], list[str]]:
    """The product's dependencies, with those of its extras; and what the tests need besides."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = project["optional-dependencies"]
    test_tools = [each for each in extras.pop("dev") if not each.startswith(NOT_NEEDED)]
    # The product does not use it, and the tests keep its results.
    del extras["crosscheck"]
    optional = [each for extra in extras.values() for each in extra]
    return [*project["dependencies"], *optional], test_tools


def main(arguments: list[str]) -> int:
    dependencies, test_tools = requirements()
    pins = lowest(dependencies)
    print("Testing with", ", ".join(pins), flush=True)
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True)
        python = Path(folder, "Scripts/python.exe" if os.name == "nt" else "bin/python")
        pip = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.run([*pip, "--editable", ".", *pins, *test_tools], cwd=ROOT).returncode:
            sys.exit("The lowest versions could not be installed together.")
        usual = ["-n", "auto", "--ignore", BROWSER_TESTS, *(f"tests/{name}" for name in TESTS)]
        return subprocess.run([python, "-m", "pytest", *(arguments or usual)], cwd=ROOT).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
