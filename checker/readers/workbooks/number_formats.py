"""Finds the words that a number format shows after a number, as `0.0" T"` does."""

import re
from collections.abc import Mapping, Sequence

# Quoted text, an escaped letter, a currency, a colour or condition, padding, or anything else.
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(General|.)', re.I)


def labels_of_styles(styles: Sequence[int], formats: Mapping[int, str]) -> dict[int, str]:
    """`styles` gives each style's format. Those that show no words are left out."""
    labels = {number: _label(code) for number, code in formats.items()}
    return {style: labels[number] for style, number in enumerate(styles) if labels.get(number)}


def _label(code: str) -> str:
    words = ""
    for *literals, bare in _TOKEN.findall(code):
        if bare == ";":
            break
        words = "" if bare.lower() in ("0", "#", "?", "general") else words + "".join(literals)
        words += bare if bare in (" ", "-", "/") or (bare.isalpha() and not bare[1:]) else ""
    return words.strip()


def label_in(shown: str) -> str:
    """From a number's text as it is shown."""
    found = re.search(r"\d[\d.,\s]*(?:[eE][-+]?\d+)?\s*(.*)", shown, re.S)
    return found[1].strip() if found else ""
