"""Every registered element type works with every command and format."""

from pathlib import Path

import pytest

from checker.elements.registry import ELEMENT_TYPES
from tests.extension.every_command import run_every_command


@pytest.mark.parametrize("element_type", ELEMENT_TYPES)
def test_every_command_and_format(element_type, here):
    assert run_every_command(element_type)["status"] == "pass"
    assert "<svg" in Path("check-html").read_text("utf-8")
