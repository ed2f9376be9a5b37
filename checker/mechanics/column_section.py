"""A reinforced rectangle, and the forces in it when it fails with its sections still plane.

The sums are made on a unit square: a strain is a multiple of that at the concrete's peak stress,
and a force is a share of that stress over the whole section. Any figure may be a NumPy column.
"""

from typing import NamedTuple

from checker.array_math import Number, any_row, maximum, minimum, total, where

TINY = 1e-100


class SteelCurve(NamedTuple):
    """The corners of a stress-strain curve that starts at zero and is level after the last."""

    strains: tuple[Number, ...]
    stresses: tuple[Number, ...]


class ConcreteCurve(NamedTuple):
    """A parabola that reaches `stress` at `peak_strain`, and is level from there.

    It fails at `ultimate_strain`, less `relief` times the least strain where all is compressed.
    """

    stress: Number
    peak_strain: Number
    ultimate_strain: Number
    relief: Number


class ColumnSection(NamedTuple):
    """A bar in each corner, and others evenly spaced between them. Counts include the corners.

    An inset is from the face to a bar's centre. `depth` lies along, and `width` across.
    """

    width: Number
    depth: Number
    on_width: Number
    on_depth: Number
    corner_area: Number
    corner_inset: Number
    side_area: Number
    side_inset: Number
    concrete: ConcreteCurve
    steel: SteelCurve

    def turned(self, turn: Number = True) -> "ColumnSection":
        """With its sides exchanged, in the rows where `turn` holds."""
        return self._replace(
            width=where(turn, self.depth, self.width),
            depth=where(turn, self.width, self.depth),
            on_width=where(turn, self.on_depth, self.on_width),
            on_depth=where(turn, self.on_width, self.on_depth),
        )

    @property
    def unit_force(self) -> Number:
        return self.concrete.stress * self.width * self.depth


# Offsets along and across from the centre, and area.
PlacedBar = tuple[Number, Number, Number]


def steel_curve(modulus: Number, strength: Number, *points: Number) -> SteelCurve:
    """`points` are in pairs: a share of the strength, and the inelastic strain at that stress."""
    stresses = tuple(share * strength for share in points[::2])
    strains = (stress / modulus + more for stress, more in zip(stresses, points[1::2], strict=True))
    return SteelCurve(tuple(strains), stresses)


def yielding_curve(modulus: Number, strength: Number) -> SteelCurve:
    """Its one corner is repeated, so that it can share a batch with a curve of six."""
    return steel_curve(modulus, strength, *(1.0, 0.0) * 6)


def bars_of(section: ColumnSection) -> list[PlacedBar]:
    """In a batch, a section with fewer bars than the others is padded with bars of no area."""
    along, across = (side / 2 - section.corner_inset for side in (section.depth, section.width))
    end, flank = (side / 2 - section.side_inset for side in (section.depth, section.width))
    bars = [(x, y, section.corner_area) for x in (along, -along) for y in (across, -across)]
    for y, area in _between(across, section.on_width, section.side_area):
        bars += (end, y, area), (-end, y, area)
    for x, area in _between(along, section.on_depth, section.side_area):
        bars += (x, flank, area), (x, -flank, area)
    return bars


def layers_of(section: ColumnSection) -> list[PlacedBar]:
    """The same bars for bending along the depth, with those at one level taken together."""
    along, end = (section.depth / 2 - inset for inset in (section.corner_inset, section.side_inset))
    layers = [(x, 0.0, 2.0 * section.corner_area) for x in (along, -along)]
    if any_row(section.on_width > 2.0):
        layers += [(x, 0.0, (section.on_width - 2.0) * section.side_area) for x in (end, -end)]
    between = _between(along, section.on_depth, 2.0 * section.side_area)
    return layers + [(x, 0.0, area) for x, area in between]


def _between(reach: Number, count: Number, area: Number) -> list[tuple[Number, Number]]:
    most = int(count if type(count) is float else count.max())
    gap = 2.0 * reach / (count - 1.0)
    return [(reach - gap * n, area * (count > n + 1.0)) for n in range(1, most - 1)]


class UnitSection(NamedTuple):
    """A section on the unit square. Each of `bends` is a strain, and the stiffness lost there."""

    bars: tuple[PlacedBar, ...]
    bends: tuple[tuple[Number, Number], ...]
    ultimate: Number
    relief: Number

    @classmethod
    def of(cls, section: ColumnSection, bars: list[PlacedBar]) -> "UnitSection":
        concrete, steel, gross = section.concrete, section.steel, section.width * section.depth
        strains = [0.0, *(strain / concrete.peak_strain for strain in steel.strains)]
        stresses = [0.0, *(stress / concrete.stress for stress in steel.stresses)]
        slopes = [
            (stresses[n] - stresses[n - 1]) / maximum(strains[n] - strains[n - 1], TINY)
            for n in range(1, len(strains))
        ]
        lost = (a - b for a, b in zip(slopes, [*slopes[1:], 0.0], strict=True))
        return cls(
            tuple((x / section.depth, y / section.width, area / gross) for x, y, area in bars),
            tuple(zip(strains[1:], lost, strict=True)),
            concrete.ultimate_strain / concrete.peak_strain,
            concrete.relief,
        )

    def top_strain(self, fall: Number) -> tuple[Number, Number]:
        """At the most compressed corner, and its rate, where the strain falls this far across."""
        rate = self.relief / (1.0 + self.relief) * (fall < self.ultimate)
        return self.ultimate - rate * (self.ultimate - fall), rate

    def bar_stress(self, strain: Number) -> tuple[Number, Number]:
        """The steel's stress less that of the concrete which it displaces, and the rate of that."""
        size, stress, rate = abs(strain), 0.0, 0.0
        for bend, lost in self.bends:
            stress += lost * minimum(size, bend)
            rate += lost * (size < bend)
        pressed = strain > 0.0
        short = 1.0 - minimum(size, 1.0)
        return (
            (stress - 1.0 + short * short + stress) * pressed - stress,
            rate - (short + short) * pressed,
        )

    def axial_limits(self) -> tuple[Number, Number]:
        """The resistances to pure tension, as a size, and to pure compression."""
        steel = total(area for _, _, area in self.bars)
        strain = self.top_strain(0.0)[0]
        pulled = total(bend * lost for bend, lost in self.bends)
        return steel * pulled, _stress(strain)[0] + steel * self.bar_stress(strain)[0]


Vector = tuple[Number, Number, Number]


def biaxial_forces(unit: UnitSection, along: Number, across: Number) -> tuple[Vector, ...]:
    """The force and both moments where the strain falls by these amounts along and across.

    Their rates with each fall follow. `across` may be zero, but `along` may not.
    """
    top, rate = unit.top_strain(along + across)
    centre = top - 0.5 * (along + across)
    n, mx, my, k, kx, ky, kxx, kxy, kyy = _concrete(top, along, across)
    for x, y, area in unit.bars:
        stress, stiffness = unit.bar_stress(centre + along * x + across * y)
        stress, stiffness = stress * area, stiffness * area
        about_x, about_y = stiffness * x, stiffness * y
        n, mx, my = n + stress, mx + stress * x, my + stress * y
        k, kx, ky = k + stiffness, kx + about_x, ky + about_y
        kxx, kxy, kyy = kxx + about_x * x, kxy + about_x * y, kyy + about_y * y
    rate = rate - 0.5
    k, sx, sy = k * rate, kx * rate, ky * rate
    return (n, mx, my), (k + kx, sx + kxx, sy + kxy), (k + ky, sx + kxy, sy + kyy)


def uniaxial_forces(unit: UnitSection, fall: Number) -> tuple[Number, Number, Number, Number]:
    """The force and moment where the strain falls only along, and the rate of each."""
    top, rate = unit.top_strain(fall)
    centre = top - 0.5 * fall
    near, far = _stress(top), _stress(top - fall)
    n, k = (near[1] - far[1]) / fall, (near[0] - far[0]) / fall
    m = (0.5 * (near[1] + far[1]) - (near[2] - far[2]) / fall) / fall
    kx, kxx = (0.5 * (near[0] + far[0]) - n) / fall, 0.25 * k - 2.0 * m / fall
    for x, _, area in unit.bars:
        stress, stiffness = unit.bar_stress(centre + fall * x)
        stress, stiffness = stress * area, stiffness * area
        about_x = stiffness * x
        n, m, k, kx, kxx = (
            n + stress,
            m + stress * x,
            k + stiffness,
            kx + about_x,
            kxx + about_x * x,
        )
    rate = rate - 0.5
    return n, m, k * rate + kx, kx * rate + kxx


def _stress(strain: Number) -> Vector:
    """The concrete's stress, and its first and second integrals over strain."""
    r, past = minimum(maximum(strain, 0.0), 1.0), maximum(strain - 1.0, 0.0)
    square = r * r
    return (
        r + r - square,
        square * (1.0 - r / 3.0) + past,
        square * r * (4.0 - r) / 12.0 + past * (2.0 / 3.0 + 0.5 * past),
    )


def _concrete(top: Number, along: Number, across: Number) -> tuple[Number, ...]:
    """Exact integrals over the square: of the stress by 1, x, y, and of its rate by those and
    their products. Integrating along leaves only integrals over the near and the far edge.
    """
    near, far = _edge(top, across), _edge(top - along, across)
    k, ky, kyy, n, my, twice = ((a - b) / along for a, b in zip(near, far, strict=True))
    mx = (0.5 * (near[3] + far[3]) - twice) / along
    kx = (0.5 * (near[0] + far[0]) - n) / along
    kxy = (0.5 * (near[1] + far[1]) - my) / along
    return n, mx, my, k, kx, ky, 0.25 * k - 2.0 * mx / along, kxy, kyy


# Gauss's three points on 0 to 1, with their weights. They are exact up to the fifth degree.
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


def _edge(top: Number, fall: Number) -> tuple[Number, ...]:
    """Across one edge: the stress by 1, y and y², its integral by 1 and y, and the next by 1."""
    some = fall + TINY
    level = minimum(maximum(top - 1.0, 0.0) / some, 1.0)
    curved = minimum(maximum(top, 0.0) / some, 1.0) - level
    # The level part, about its own middle.
    y, past, spread = 0.5 - 0.5 * level, top - 1.0 - 0.5 * fall * level, level * level / 12.0
    once = past + 2.0 / 3.0
    twice = 0.25 + past * (2.0 / 3.0 + 0.5 * past) + 0.5 * fall * fall * spread
    sums = [
        level * each for each in (1.0, y, y * y + spread, once, once * y + fall * spread, twice)
    ]
    for place, weight in _GAUSS:
        gone = level + curved * place
        r, y, share = top - fall * gone, 0.5 - gone, curved * weight
        first = share * r
        stress, second = first * (2.0 - r), first * r
        once, moment = second * (1.0 - r / 3.0), stress * y
        terms = stress, moment, moment * y, once, once * y, second * r * (4.0 - r) / 12.0
        sums = [a + b for a, b in zip(sums, terms, strict=True)]
    return tuple(sums)
