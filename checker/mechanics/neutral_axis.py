"""The neutral axis of a concrete beam with compression bars, whose stress depends on it."""

from collections.abc import Sequence
from itertools import pairwise

# Enough to reach the last digit of a float.
_HALVINGS = 60


def stress_on(curve: Sequence[float], strain: float) -> float:
    """`curve` is strain, stress, strain, stress and so on. It starts at zero and ends level."""
    points = [(0.0, 0.0), *zip(curve[::2], curve[1::2], strict=True)]
    for (start, low), (end, high) in pairwise(points):
        if start <= strain < end:
            return low + (high - low) * (strain - start) / (end - start)
    return points[-1][1]


def neutral_axis(
    tension: float,
    flange_rate: float,
    middle_rate: float,
    middle_force: float,
    web_rate: float,
    web_force: float,
    bar_area: float,
    bar_depth: float,
    top_strain: float,
    peak_strain: float,
    peak_stress: float,
    curve: Sequence[float],
) -> float:
    """The depth at which the concrete and the compression bars balance `tension`.

    The concrete's force is the least of three lines in the depth: a rate, and for two a force at
    no depth. A bar displaces concrete whose stress is a parabola up to the peak, and then level.
    """

    def compression(depth: float) -> float:
        strain = max(0.0, top_strain * (1 - bar_depth / depth))
        share = min(1.0, strain / peak_strain)
        bars = bar_area * (stress_on(curve, strain) - peak_stress * share * (2 - share))
        return bars + min(
            flange_rate * depth, middle_force + middle_rate * depth, web_force + web_rate * depth
        )

    low, high = 0.0, tension / web_rate
    for _ in range(_HALVINGS if high > 0 else 0):
        middle = (low + high) / 2
        low, high = (middle, high) if compression(middle) <= tension else (low, middle)
    return low
