"""What the command, but not the library, does to its own process to start and stop sooner."""

import gc
import os
import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType
from typing import Any


class _Deferred(ModuleType):
    """Stands in for a module until something is asked of it."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(import_module(self.__name__), name)


class _NoPlugins(_Deferred):
    """Spares pydantic its search of every installed package."""

    get_plugins = tuple


def prepare() -> None:
    # A run makes many objects and little garbage, so collecting often is wasted time.
    gc.set_threshold(1_000_000, 20, 100)
    # No linear algebra is used, so NumPy need not start a thread for each core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Pydantic imports `secrets`, and so OpenSSL, for a type that is not used here.
    for module in (_NoPlugins("pydantic.plugin._loader"), _Deferred("secrets")):
        sys.modules.setdefault(module.__name__, module)


def with_room(main: Callable[[], None]) -> None:
    try:
        main()
    except SystemExit as leaving:
        # A frozen cycle is never freed, which spares taking the result apart only to exit.
        vars(leaving)["kept"] = leaving, leaving.__traceback__
        raise
    finally:
        gc.freeze()


# CPython maps and unmaps memory whenever its stack crosses 16 kB, as linking and evaluating rules
# do all the time. One outsize frame makes it take a block that holds them all.
with_room.__code__ = with_room.__code__.replace(co_stacksize=33_000)
