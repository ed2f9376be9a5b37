"""Runs Typst on the report's template. As a script, it reads JSON and writes the PDF.

It imports nothing of the checker, so that a process for one part of a report starts quickly.
"""

import json
import sys
from pathlib import Path

TEMPLATE = Path(__file__).with_name("report.typ")


def typeset(inputs: dict[str, str]) -> bytes:
    import typst

    content: bytes = typst.compile(str(TEMPLATE), sys_inputs=inputs)
    return content


if __name__ == "__main__":
    sys.stdout.buffer.write(typeset(json.load(sys.stdin.buffer)))
