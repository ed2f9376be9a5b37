"""Numbers the sources of the working's lines, so that each is spelt out only once."""

import re

from checker.language.tree import Citation
from checker.reports.calculation.document import Block, Bullets, span
from checker.reports.wording import source_of

_NUMBERED = re.compile(r", ((?:Table |[A-Z]-)?\d[\d.]*)$")


class References:
    """The sources of one report, in the order in which they are first cited."""

    def __init__(self) -> None:
        self._numbers: dict[Citation, int] = {}

    def cite(self, source: Citation) -> str:
        """Such as `10.3.5 [4]`, or `[5]` for a source that has no one clause number."""
        number = self._numbers.setdefault(source, len(self._numbers) + 1)
        clause = _NUMBERED.search(source.clause)
        return f"{clause[1]} [{number}]".replace(" ", "\xa0") if clause else f"[{number}]"

    def listed(self) -> list[Block]:
        items = [
            (span("strong", f"[{number}] "), source_of(*source))
            for source, number in self._numbers.items()
        ]
        return [Bullets(items, "references")] if items else []
