"""The `is800` command."""

from checker.cli.start_up import prepare, with_room


def run() -> None:
    prepare()
    from checker.cli.main import main

    with_room(lambda: main(prog_name="is800"))
