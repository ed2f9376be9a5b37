"""A column's dimensions, alike for a rolled section and a stated outline."""

from collections.abc import Callable
from typing import Any

from checker.elements.rule_inputs import Input, Vocabulary, joined, lacking
from checker.elements.steel.column import Column
from checker.elements.steel.inputs import seismic, stanchion, steels
from checker.language.tree import TEXT, TRUTH, Missing
from checker.units import LENGTH


def profile_inputs(key: str, whose: str) -> dict[str, Input]:
    def reader(dimension: str) -> Callable[[Any], Any]:
        def read(at: Any) -> Any:
            column: Column | None = getattr(at.element, key)
            if column is None:
                return Missing((key,))
            typed_as = "wall" if column.is_round else dimension
            return lacking(f"{key}.{typed_as}", getattr(column.profile, dimension))

        return read

    return {
        f"{key}.shape": Input(
            TEXT, f"Shape of the {whose}", reader("shape"), choices=stanchion.SHAPES
        ),
        f"{key}.open_gap": Input(
            LENGTH,
            f"Gap between the flanges of the {whose}, if it is of two I sections or four angles",
            lambda at: getattr(getattr(at.element, key), "open_gap", 0.0) or Missing((key,)),
        ),
        f"{key}.channel_gap": Input(
            LENGTH,
            f"Gap between the flanges of the {whose}, if it is of two channels",
            lambda at: getattr(getattr(at.element, key), "channel_gap", 0.0) or Missing((key,)),
        ),
        f"{key}.back_to_back": Input(
            TRUTH,
            f"The {whose} is a pair of channels, back to back",
            lambda at: getattr(getattr(at.element, key), "back_to_back", False),
        ),
        f"{key}.spacing_is_assumed": Input(
            TRUTH,
            f"The {whose} is a pair of sections whose width is not given",
            lambda at: getattr(getattr(at.element, key), "spacing_is_assumed", False),
        ),
        **{
            f"{key}.{name}": Input(
                LENGTH, f"{name.replace('_', ' ').capitalize()} of the {whose}", reader(name)
            )
            for name in ("depth", "width", "flange_thickness", "web_thickness")
        },
    }


VOCABULARY = joined(
    Vocabulary(profile_inputs("column", "column"), {}),
    stanchion.VOCABULARY,
    seismic.VOCABULARY,
    steels.VOCABULARY,
)
