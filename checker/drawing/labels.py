"""What a drawing writes beside a dimension: its value, or in a sketch the key that sets it."""

from collections.abc import Iterable

from checker.drawing.view import Label
from checker.units import format_number


class Labels:
    """Makes the labels of a drawing, and marks those of failing parts.

    `failing` are the keys, such as `tiers.0.width`, that failing rules point to.

    With `tagged`, each label's SVG also names its keys.
    """

    def __init__(
        self, failing: Iterable[str] = (), by_key: bool = False, tagged: bool = False
    ) -> None:
        self.tagged = tagged
        self.failing = frozenset(failing)
        self.by_key = by_key
        # In px, for the longer side of a view.
        self.room = 300.0 if by_key else 190.0

    def __call__(self, key: str, value: float | str, words: str = "{}", *also: str) -> Label:
        """It is marked where `key`, or one of `also`, fails."""
        if self.by_key:
            return Label(".".join(word for word in key.split(".") if not word.isdigit()))
        text = words.format(value if isinstance(value, str) else format_number(value))
        keys = (key, *also)
        return Label(text, not self.failing.isdisjoint(keys), keys if self.tagged else ())

    def given(self, key: str, value: float | str | None, words: str, *also: str) -> list[Label]:
        return [] if value is None else [self(key, value, words, *also)]

    def scale(self, *extents: float) -> float:
        return self.room / max(extents)
