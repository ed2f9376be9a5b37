"""The `is800` command."""

import gc
import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType
from typing import Any

_PLUGIN_LOADER = "pydantic.plugin._loader"


class _NoPlugins(ModuleType):
    """Spares pydantic its search of every installed package, which is a tenth of start-up."""

    get_plugins = tuple

    def __getattr__(self, name: str) -> Any:
        # A later pydantic that wants anything else gets its own module back.
        if name.startswith("__"):
            raise AttributeError(name)
        del sys.modules[_PLUGIN_LOADER]
        return getattr(import_module(_PLUGIN_LOADER), name)


def _with_room(main: Callable[..., None]) -> None:
    main(prog_name="is800")


# CPython maps and unmaps memory whenever its stack crosses 16 kB, as linking and evaluating rules
# do all the time. One outsize frame makes it take a block that holds them all.
_with_room.__code__ = _with_room.__code__.replace(co_stacksize=33_000)


def run() -> None:
    # A run makes many objects and little garbage, so collecting often is wasted time.
    gc.set_threshold(200_000, 20, 100)
    sys.modules.setdefault(_PLUGIN_LOADER, _NoPlugins(_PLUGIN_LOADER))
    from checker.cli.main import main

    try:
        _with_room(main)
    finally:
        gc.freeze()
