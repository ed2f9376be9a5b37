"""What several test files share."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


def reference_file(name):
    """A third-party file that the project may not carry. The test skips without it."""
    path = Path(os.environ.get("IS800_REFERENCE", ROOT.parent / "shared")) / name
    if not path.exists():
        pytest.skip(f"{name} is third-party material; set IS800_REFERENCE to a folder that has it")
    return path
