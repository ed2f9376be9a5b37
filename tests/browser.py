"""Finds and starts the system's Chromium."""

import os
import shutil

import pytest

NAMES = ("chromium", "chromium-browser", "google-chrome", "msedge")
CHROMIUM = os.environ.get("IS800_CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="no Chromium on PATH or in IS800_CHROMIUM")


def launch(driver):
    return driver.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])
