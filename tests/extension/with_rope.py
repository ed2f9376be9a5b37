"""The `is800` command, with the toy type registered."""

from checker.elements.registry import register

register("rope_tie", "tests.extension.rope_tie")

if __name__ == "__main__":
    from checker.cli import run

    run()
