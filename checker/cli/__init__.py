"""The `is800` command."""

import gc

from checker.cli.start_up import prepare


def run() -> None:
    prepare()
    from checker.cli.main import main

    try:
        main(prog_name="is800")
    finally:
        # The process is about to end, so the collector need not search what is left.
        gc.freeze()
