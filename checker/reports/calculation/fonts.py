"""Finds the letters that no font has, which a PDF would print as empty boxes."""

import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

_MOST_NAMED = 8
# An archival PDF may not lack a letter, so Typst refuses to make one that would.
_TRIAL = b"""
#set document(title: "Trial", date: datetime(year: 2000, month: 1, day: 1))
#for letter in sys.inputs.letters.codepoints() [#letter \\ ]
"""


def font_warning(letters: Iterable[str]) -> str:
    """A sentence on those that cannot be printed. It is empty where all can."""
    visible = (each for each in letters if unicodedata.category(each) not in ("Cf", "Zs"))
    doubtful = sorted(each for each in visible if not each.isascii())
    if not (lacking := list(islice(_lacking(doubtful), _MOST_NAMED + 1))):
        return ""
    named = ", ".join(f"U+{ord(each):04X}" for each in lacking[:_MOST_NAMED])
    script = unicodedata.name(lacking[0], "unnamed").split()[0].capitalize()
    more = " and more" if lacking[_MOST_NAMED:] else ""
    return (
        f"Some letters print as empty boxes, since no font on this machine has them: {named}{more} "
        f"({script}). Install a font that has them, or print the HTML report."
    )


def _lacking(letters: Sequence[str]) -> Iterator[str]:
    if not letters or _can_print(letters):
        return
    if half := len(letters) // 2:
        yield from _lacking(letters[:half])
        yield from _lacking(letters[half:])
    else:
        yield letters[0]


def _can_print(letters: Sequence[str]) -> bool:
    import typst

    try:
        typst.compile(_TRIAL, sys_inputs={"letters": "".join(letters)}, pdf_standards=["a-2b"])
    except RuntimeError as error:
        return "could not be displayed" not in str(error)
    return True
