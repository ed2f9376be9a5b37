"""Tells from the order of a table's rows that it was cut short between two of them."""

from checker.problems import quoted

# A support and its storey, or a case and its step.
_Key = tuple[str, str]


class RowOrder:
    """The support and the case of each row of a table."""

    def __init__(self) -> None:
        self._supports: list[_Key] = []
        self._cases: list[_Key] = []
        # Rows share one copy of each key.
        self._keys: dict[_Key, _Key] = {}

    def add(self, support: _Key, case: _Key) -> None:
        self._supports.append(self._keys.setdefault(support, support))
        self._cases.append(self._keys.setdefault(case, case))

    def sign_of_a_cut(self) -> str:
        """A table cut between rows ends with only the start of what its other groups hold."""
        for kind, names, members in (
            ("support", self._supports, self._cases),
            ("case", self._cases, self._supports),
        ):
            groups: dict[_Key, list[_Key]] = {}
            for name, member in zip(names, members, strict=True):
                groups.setdefault(name, []).append(member)
            *others, (last, final) = groups.items()
            if not others or any(name != last for name in names[-len(final) :]):
                continue
            usual = others[-1][1]
            if len(final) < len(usual) and all(group[: len(final)] == final for _, group in others):
                return (
                    f"The table seems cut short: its last {kind}, {quoted(last[0])}, has "
                    f"{len(final)} of the {len(usual)} rows that the one before has."
                )
        return ""
