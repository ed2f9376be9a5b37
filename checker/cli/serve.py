"""`is800 serve`."""

import threading
from contextlib import suppress
from pathlib import Path

import click

from checker.cli.console import show
from checker.cli.options import rules_option
from checker.cli.output import write_whole
from checker.cli.paths import INPUT_PATH


@click.command("serve")
@click.argument("file", type=INPUT_PATH, required=False)
@click.option(
    "--port", metavar="N", type=click.IntRange(0, 65535), help="The port; 0 takes any free one."
)
@click.option("--no-browser", is_flag=True, help="Print the address, and do not open it.")
@rules_option
def command(
    file: Path | None, port: int | None, no_browser: bool, rule_folders: tuple[Path, ...]
) -> None:
    """Open the checker as a page in your browser. It runs on this machine alone.

    FILE is a design, a schedule or an analysis file to open. It is written only when you save.
    """
    # `is800 --help` imports every command, and should not pay for a server.
    import webbrowser

    from checker.readers.files import read_from_disk
    from checker.readers.spreadsheet import FILE_LIMIT
    from checker.web.messages import ServeOptions
    from checker.web.server import serve
    from checker.web.workspace import settings_of

    def announce(address: str) -> None:
        show(f"The page is at {address}")
        show("Keep this window open while you work. To stop, close it or press Ctrl+C.")
        if not no_browser:
            # Opening some browsers does not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    options = ServeOptions(str(file) if file else None, rule_folders, write_whole)
    # A missing file or a faulty is800.toml is reported here, as by any other command.
    if file:
        read_from_disk(file, FILE_LIMIT)
    settings_of(options)
    with suppress(KeyboardInterrupt):
        serve(options, port, announce)
