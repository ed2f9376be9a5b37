"""Settings that make the command start and run sooner. The library leaves them to its caller."""

import gc
import os


def prepare() -> None:
    """Tunes this process. It must run before pydantic or NumPy is imported."""
    # A run makes many objects and little garbage, so collecting often is wasted time.
    gc.set_threshold(1_000_000, 20, 100)
    # No linear algebra is used, so NumPy need not start a thread for each core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Otherwise pydantic searches every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
