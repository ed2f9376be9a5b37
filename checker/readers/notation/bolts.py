"""Reads bolts that are called up in one phrase, such as `4 Nos 24 dia, Gr 4.6`."""

import re

from checker.problems import BadValueError, quoted
from checker.readers.notation.marks import DIAMETER_SIGN, GRADE, NUMBERS

_FIGURE = r"\d{1,4}(?:\.\d+)?(?: ?mm)?"
_INCHES = r"(?:\d[ -])?\d(?:/\d{1,2})?(?:\"| ?in\b)"
_START = r"(?<![\w./])"
# After a count. Neither 3/4" nor 1-1/4" has one.
_OF = r"(?:[x×]|/(?!\d{1,2}\")|(?<!\b1)-|-(?!\d/)|of\b)"
# Each is taken out of the phrase in turn, and nothing may be left.
_TERMS = (
    ("count", rf"{_START}(\d{{1,3}}) ?{NUMBERS}(?: of\b)?"),
    ("count", rf"^(\d{{1,3}}) ?{_OF}(?= ?(?:m|{DIAMETER_SIGN})? ?\d)"),
    ("count", rf"^(\d{{1,3}})(?= ?(?:m ?-?|{DIAMETER_SIGN} ?)\d\d?(?!\d| ?[.l]))"),
    ("embedment", rf"{_START}({_FIGURE}) ?(?:emb(?:ed(?:ded|ment)?)?)\b\.?"),
    ("embedment", rf"\bemb(?:ed(?:ded|ment)?)?\b\.? ?=? ?({_FIGURE})"),
    ("length", rf"(?:[x×] ?|{_START})({_FIGURE}) ?(?:lg|long)\b\.?"),
    ("length", rf"[x×] ?(\d{{3,4}}(?: ?mm)?)(?![\d.])|\bl ?= ?({_FIGURE})"),
    ("grade", rf"(?:\b{GRADE} ?[-:]? ?|{_START})((?:[3-9]|1[02])\.[689])(?!\d)(?: ?{GRADE})?"),
    ("grade", r"\b(m\.? ?s|mild steel)\b\.?"),
    ("diameter", rf"{_START}({_FIGURE}|{_INCHES}) ?{DIAMETER_SIGN}"),
    ("diameter", rf"(?:\bm ?-?|{DIAMETER_SIGN} ?)({_FIGURE}|{_INCHES})(?: ?{DIAMETER_SIGN})?"),
    ("diameter", rf"{_START}({_FIGURE})(?![\w./])"),
    ("shape", r"\b([jl])[ -]?(?:type|shaped?|(?=bolt))"),
    ("type", r"\b(hsfg|rivet)s?\b"),
)
_NOUNS = re.compile(
    r"\b(?:anchor|holding[ -]down|h\.? ?d|a\.? ?b|foundation|fdn|black|bolts?|rods?|with)\b"
    r"|[-,.;:()\s]"
)
_DASHES = str.maketrans("–—−‑", "----")
_ENDS = {"j": "hook", "l": "bend"}


def bolt_keys(text: str) -> dict[str, str]:
    """Any of count, diameter, grade, embedment, length, end and type. The diameter is needed."""
    rest = " ".join(text[:200].translate(_DASHES).lower().split())
    keys: dict[str, str] = {}
    for key, pattern in _TERMS:
        if key not in keys and (found := re.search(pattern, rest)):
            keys[key] = next(filter(None, found.groups()))
            rest = f"{rest[: found.start()]} {rest[found.end() :]}"
    if "diameter" not in keys or _NOUNS.sub("", rest) or len(text) > 200:
        remedy = "Write them as 4-M24, or 4 Nos 24 dia Gr 4.6."
        raise BadValueError(f"{quoted(text)} cannot be read as a number and size of bolts.", remedy)
    if keys.get("grade", "").startswith("m"):
        keys["grade"] = "MS"
    if shape := keys.pop("shape", None):
        keys["end"] = _ENDS[shape]
    return keys
