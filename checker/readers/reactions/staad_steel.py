"""Reads the yield stress of the steel from STAAD.Pro's echo."""

from checker.readers.reactions.staad_echo import figures


class StaadSteel:
    """A stress given for the design of members prevails over that of their material."""

    def __init__(self) -> None:
        self._material = ""
        self._of_materials: dict[str, float] = {}
        self._used: set[str] = set()
        self._for_design: list[float] = []

    def take(self, words: list[str], unit: float) -> None:
        """`unit` is the size of the input's unit of stress, in MPa."""
        command, *rest = words
        if command.startswith("ISOT") and rest:
            self._material = rest[0]
        elif command.startswith("MATE") and rest:
            self._used.add(rest[0])
        elif command.startswith("STRE") and rest[:1] == ["FY"] and (given := figures(rest[1:])):
            self._of_materials[self._material] = given[0] * unit
        elif command in ("FYLD", "PY") and (given := figures(rest)):
            self._for_design.append(given[0] * unit)

    @property
    def yield_stress(self) -> float:
        in_use = [stress for name, stress in self._of_materials.items() if name in self._used]
        return round(min(self._for_design or in_use, default=0.0), 3)
