"""The `is800` command."""

import gc


def run() -> None:
    # Start-up makes many objects and almost no garbage, so collecting then is wasted time.
    gc.set_threshold(200_000, 20, 100)
    from checker.cli.main import main

    try:
        main(prog_name="is800")
    finally:
        gc.freeze()
