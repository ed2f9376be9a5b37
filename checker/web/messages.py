"""What passes between the server and the process that does its work."""

import json
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from checker.problems import Problem


class ServeOptions(NamedTuple):
    """What the command was given. `write` replaces a file whole, or not at all."""

    file: str | None
    rule_folders: tuple[Path, ...]
    write: Callable[[Path, bytes], None]


class Reply(NamedTuple):
    """The answer to one request of the page."""

    content: bytes
    status: int = 200
    media_type: str = "application/json"


def json_reply(value: object, status: int = 200) -> Reply:
    return Reply(json.dumps(value, allow_nan=False).encode(), status)


def refusal(*sentences: str | Problem, status: int = 400, **more: Iterable[str]) -> Reply:
    return json_reply({"errors": list(map(str, sentences)), **more}, status)
