"""The lines of a long text, without a list of them all."""

from collections.abc import Iterator

_BLOCK = 1 << 20


def lines_of(text: str, unwanted: str = "") -> Iterator[str]:
    """Each line without its line end, and without the `unwanted` characters."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK)
        end = len(text) if end < 0 else end
        block = text[start:end]
        for character in unwanted:
            block = block.replace(character, "")
        yield from block.split("\n")
        start = end + 1
