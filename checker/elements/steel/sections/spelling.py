"""The plain spelling to which a section's name is reduced before it is read."""

from checker.problems import BadValueError, quoted

NUMBER = r"(\d+(?:[.,]\d+)?)"
_LONGEST_NAME = 80
_PLAIN = str.maketrans("×✕*_‐‑–—−⌀Φφϕ", "XXX -----ØØØØ")


def plain(text: str) -> str:
    """In capitals, with single spaces and one sign each for times, a hyphen and a diameter."""
    if len(text) > _LONGEST_NAME:
        raise BadValueError(f"{quoted(text)} is too long for a section's name.", "Shorten it.")
    return " ".join(text.translate(_PLAIN).upper().split())


def number(text: str) -> float:
    return float(text.replace(",", "."))
