"""Sets up a private environment on first use, and runs things in it. It needs only Python.

python tasks.py is800 check FILE     run the checker
python tasks.py test [ARGUMENTS]     run the tests
python tasks.py lint                 run ruff and mypy
python tasks.py lowest [ARGUMENTS]   run the tests on the lowest versions of the dependencies
python tasks.py generate             rewrite schemas/ and the generated pages of docs/
python tasks.py python SCRIPT        run a script, such as a benchmark
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("IS800_VENV", ROOT / ".venv"))
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extra: str) -> None:
    """Installs again only when the dependencies have changed."""
    wanted = (ROOT / "pyproject.toml").read_bytes()
    stamps = [ENVIRONMENT / f"installed-{name}" for name in (extra, "dev")]
    if any(stamp.exists() and stamp.read_bytes() == wanted for stamp in stamps):
        return
    print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.run([*pip, "--editable", f".[{extra}]"], cwd=ROOT, stdout=sys.stderr).returncode:
        sys.exit("The installation failed.")
    stamps[0].write_bytes(wanted)


def python(*arguments: str, cwd: Path | None = ROOT) -> int:
    child = subprocess.Popen([PYTHON, *arguments], cwd=cwd)
    try:
        return child.wait()
    except KeyboardInterrupt:
        # Ctrl+C reaches the child too, and is how the page is stopped.
        return child.wait()


def main(task: str = "", *arguments: str) -> int:
    if task == "lowest":
        script = [sys.executable, "-m", "tools.lowest_versions", *arguments]
        return subprocess.run(script, cwd=ROOT).returncode
    if task not in ("is800", "test", "lint", "generate", "python"):
        sys.exit(__doc__)
    install("pdf" if task == "is800" else "dev")
    if task == "is800":
        return python("-m", "checker", *arguments, cwd=None)
    if task == "test":
        return python("-m", "pytest", "-n", "auto", *arguments)
    if task == "lint":
        checks = (("ruff", "check", "."), ("ruff", "format", "--check", "."), ("mypy",))
        return max(python("-m", *check) for check in checks)
    if task == "generate":
        return python("-m", "tools.generate")
    return python(*arguments, cwd=None)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
