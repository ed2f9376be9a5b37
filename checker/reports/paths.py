"""Prints paths from the designs' own folder, so that a document names nothing of one machine."""

import os
from collections.abc import Iterable
from pathlib import Path


def common_folder(files: Iterable[str]) -> str:
    """The working folder where it holds all the absolute paths, or else the nearest that does."""
    folders = [Path(file).parent for file in files if Path(file).is_absolute()]
    if not folders or all(folder.is_relative_to(Path.cwd()) for folder in folders):
        folders = [Path.cwd()]
    try:
        folder = Path(os.path.commonpath(folders))
    except ValueError:
        # They are on different drives.
        return ""
    return "" if folder == folder.parent else f"{folder}{os.sep}"


def from_folder(text: str, folder: str) -> str:
    """The text, with each path in it made relative."""
    return text.replace(folder, "") if folder else text
