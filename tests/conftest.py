import gc

import pytest

# As in the command. Each test's rule sets stay cached, which makes a full collection slow.
gc.set_threshold(100_000, 20, 100)


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working folder."""
    monkeypatch.chdir(tmp_path)
    return tmp_path
