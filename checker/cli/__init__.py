"""The `is800` command."""

import gc
import sys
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


def run() -> None:
    # A run makes many objects and little garbage, so collecting often is wasted time.
    gc.set_threshold(200_000, 20, 100)
    sys.modules.setdefault(_PLUGIN_LOADER, _NoPlugins(_PLUGIN_LOADER))
    from checker.cli.main import main

    try:
        main(prog_name="is800")
    finally:
        gc.freeze()
