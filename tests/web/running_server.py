"""`is800 serve` as a real process."""

import os
import shlex
import subprocess
import sys
from urllib.parse import urlsplit

from tests.support import ROOT

# tools/under_wine.sh puts Windows' Python here.
OTHER_COMMAND = shlex.split(os.environ.get("IS800_COMMAND", ""))


class RunningServer:
    """It runs in `folder`, and keeps its port when it is started again."""

    def __init__(self, folder, *arguments):
        self.folder, self.arguments, self.port = folder, arguments, 0
        self.start()

    def start(self):
        command = OTHER_COMMAND or [sys.executable, "-m", "checker"]
        self.process = subprocess.Popen(
            [*command, "serve", *self.arguments, "--port", str(self.port), "--no-browser"],
            cwd=self.folder,
            env=os.environ if OTHER_COMMAND else os.environ | {"PYTHONPATH": str(ROOT)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        first_line = self.process.stdout.readline()
        assert "http://" in first_line, first_line + self.process.stdout.read()
        self.address = first_line.split()[-1]
        parts = urlsplit(self.address)
        self.port, self.token = parts.port, parts.query.removeprefix("token=")

    def stop(self):
        """What it printed. That ends only when its working process has ended too."""
        self.process.terminate()
        return self.process.communicate(timeout=60)[0]
