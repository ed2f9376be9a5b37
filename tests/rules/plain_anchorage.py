"""Anchors in concrete, worked one anchor and one bar at a time. It shares no code with the rules.

Forces are in N and lengths in mm. Strengths are for limit state, with their factors.
"""

from dataclasses import dataclass, field
from itertools import pairwise
from math import dist, floor, hypot, inf, pi, sqrt

BOND = {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
BAR_END = {"straight": 0, "bend": 8, "hook": 16}


def union(spans, limit):
    """The length that spans cover, within a central limit."""
    marks = sorted({max(-limit / 2, min(limit / 2, end)) for span in spans for end in span})
    return sum(b - a for a, b in pairwise(marks) if any(p < (a + b) / 2 < q for p, q in spans))


@dataclass
class Anchorage:
    """A pedestal and its anchors. `bars` are (along, across, diameter)."""

    points: list
    length: float
    width: float
    embedment: float
    fck: float = 25
    diameter: float = 24
    end: str = "hook"
    plate_size: float = 0
    plate_thickness: float = 0
    height: float = 0
    cracked: bool = True
    earthquake: bool = False
    welded_washers: bool = False
    cover: float = 40
    tie: float = 8
    tie_spacing: float = 150
    top_ties: float | None = None
    fy: float = 500
    bar_end: str = "straight"
    bars: list = field(default_factory=list)

    @property
    def fc(self):
        return min(0.8 * self.fck, 70)

    @property
    def phi(self):
        return 0.7 * 0.75 if self.earthquake else 0.7

    def uncracked(self, factor):
        return 1 if self.cracked or self.earthquake else factor

    def faces(self, points):
        xs, ys = zip(*points, strict=True)
        ends = [self.length / 2 - max(xs), self.length / 2 + min(xs)]
        return [*ends, self.width / 2 - max(ys), self.width / 2 + min(ys)]

    def nominal_cone(self, points, pulls=None):
        xs, ys = zip(*points, strict=True)
        h, near = self.embedment, [c for c in self.faces(points) if c < 1.5 * self.embedment]
        if len(near) >= 3:
            h = min(h, max(max(near) / 1.5, max(max(xs) - min(xs), max(ys) - min(ys)) / 3))
        r, half = 1.5 * h, self.length / 2
        marks = sorted({max(-half, min(half, x + way * r)) for x in xs for way in (-1, 1)})
        area = 0
        for a, b in pairwise(marks):
            spans = [(y - r, y + r) for x, y in points if abs(x - (a + b) / 2) < r]
            area += (b - a) * union(spans, self.width)
        basic = (7 if self.end == "straight" else 10) * h**1.5
        if self.end == "plate":
            basic = max(basic, 3.9 * min(h, 635) ** (5 / 3))
        factor = min(1, 0.7 + 0.3 * min(self.faces(points)) / r) * self.uncracked(1.25)
        for values in (xs, ys) if pulls else ():
            resultant = sum(t * v for t, v in zip(pulls, values, strict=True)) / sum(pulls)
            factor /= 1 + abs(resultant - sum(values) / len(values)) / r
        return area / (2 * r) ** 2 * factor * basic * sqrt(self.fc)

    def bars_across(self, points):
        if min(self.faces(points)) <= self.cover + self.tie:
            return 0
        bond = BOND[max(grade for grade in BOND if grade <= self.fck)]
        bond *= 1.6 if self.fy > 250 else 1
        held = 0
        for x, y, size in self.bars:
            gap = min(dist((x, y), point) for point in points)
            lap = self.embedment - self.cover - gap / 1.5
            if gap <= self.embedment / 2 and lap >= 10 * size:
                by_bond = pi * size * bond * (lap + BAR_END[self.bar_end] * size)
                held += min(0.75 * self.fy * pi * size**2 / 4, by_bond)
        return held

    def breakout(self, pulls, own):
        """The pull and resistance of the anchors that carry at least `own`."""
        nil = max(pulls) / 1000
        members = [
            (p, t) for p, t in zip(self.points, pulls, strict=True) if t >= max(own - nil, nil)
        ]
        points, tensions = zip(*members, strict=True)
        cone = self.phi * self.nominal_cone(points, tensions)
        return sum(tensions), max(cone, self.bars_across(points))

    def worst_breakout(self, pulls):
        sets = (self.breakout(pulls, own) for own in pulls)
        return max(pull / held for pull, held in sets)

    @property
    def head(self):
        nut = 0.866 * (1.5 * self.diameter + 2 * self.plate_thickness) ** 2
        return min(self.plate_size**2, nut) - pi * self.diameter**2 / 4

    def pull_out(self):
        return self.phi * self.uncracked(1.4) * 8 * self.head * self.fc

    def hook(self, length=None):
        bearing = min(length or 3 * self.diameter, 4.5 * self.diameter)
        return self.phi * self.uncracked(1.4) * 0.9 * self.fc * self.diameter * bearing

    def seen_from_faces(self):
        """For each face: if it is an end, how far it is, its width, and the anchors towards it."""
        for way in (1, -1):
            yield True, self.length / 2, self.width, [(way * x, y) for x, y in self.points]
            yield False, self.width / 2, self.length, [(way * y, x) for x, y in self.points]

    def blow_out_at(self, face, pulls):
        _, reach, side, points = face
        loaded = [(p, t) for p, t in zip(points, pulls, strict=True) if t >= max(pulls) / 1000]
        front = max(x for (x, _), _ in loaded)
        row, c = [(y, t) for (x, y), t in loaded if front - x <= 1], reach - front
        if self.embedment <= 2.5 * c:
            return 0
        one = self.phi * 13 * c * sqrt(self.head * self.fc)
        alone = (t / (one * (1 + max(1, min((side / 2 - abs(y)) / c, 3))) / 4) for y, t in row)
        spread = max(row)[0] - min(row)[0]
        return max(sum(t for _, t in row) / (one * (1 + spread / (6 * c))), *alone)

    def blow_out(self, pulls):
        return max(self.blow_out_at(face, pulls) for face in self.seen_from_faces())

    def wedge(self, area, c, depth, k):
        thin = max(1, sqrt(1.5 * c / depth))
        return area / (4.5 * c * c) * thin * k * sqrt(self.fc) * c**1.5 * self.uncracked(1.4)

    def ties(self, c1, c3, further=0):
        """What the top ties, and some further ordinary ones, hold at one face."""
        inside, leg = self.cover + self.tie, pi * self.tie**2 / 4
        if not self.bars or min(c1, c3) <= inside:
            return 0
        in_top = max(0, 1 + floor((125 - self.cover - self.tie / 2) / self.tie_spacing))
        area = (in_top * leg if self.top_ties is None else self.top_ties) + further * leg
        return 2 * area * 0.75 * min(self.fy, 415) * min(1, (c1 - inside) / (c3 - inside))

    def anchors_at(self, face):
        """The wedge's strength, the factor for its sides, and the ties' strength."""
        _, reach, side, points = face
        bearing = (min if self.welded_washers else max)(x for x, _ in points)
        row = [y for x, y in points if abs(x - bearing) <= 1]
        c2, c3 = sorted((side / 2 - max(row), side / 2 + min(row)))
        c1 = c = reach - bearing
        depth, d = max(self.height, self.embedment), self.diameter
        if c3 < 1.5 * c1 and depth < 1.5 * c1:
            c = min(c1, max(c3 / 1.5, depth / 1.5, (max(row) - min(row)) / 3))
        area = min(depth, 1.5 * c) * union([(y - 1.5 * c, y + 1.5 * c) for y in row], side)
        k = min(0.58 * min(self.embedment / d, 8) ** 0.2 * sqrt(d), 3.7)
        return 0.7 * self.wedge(area, c, depth, k), min(1, 0.7 + 0.2 * c2 / c), self.ties(c1, c3)

    def key_at(self, face, width, thickness, depth, length=None):
        """As `anchors_at`, for a key that reaches `depth` below the grout."""
        is_end, reach, side, _ = face
        b = width if is_end else length or thickness
        c1, c2 = reach - (thickness if is_end or length else width) / 2, (side - b) / 2
        concrete = max(self.height, self.embedment, depth)
        area = min(b + 3 * c1, side) * min(depth + 1.5 * c1, concrete) - b * depth
        ties = self.ties(c1, c2, floor(depth / self.tie_spacing))
        return 0.65 * self.wedge(area, c1, concrete, 3.7), min(1, 0.7 + 0.2 * c2 / c1), ties

    def edge(self, at, along, across, twist=0, faces=None):
        """The lesser ratio of the concrete and the ties. `at` gives the strengths at a face."""
        concrete, ties = 0, {True: 0, False: 0}
        for face in faces or self.seen_from_faces():
            strength, psi, held = at(face)
            towards, beside = (along, across) if face[0] else (across, along)
            towards += twist
            concrete = max(concrete, hypot(towards / (psi * strength), beside / (2 * strength)))
            if towards:
                ties[face[0]] = max(ties[face[0]], towards / held if held else inf)
        return min(concrete, sum(ties.values())) if self.bars else concrete

    def twist(self, torsion):
        """The shear on all the anchors that is as bad as a torsion."""
        centre = [sum(values) / len(values) for values in zip(*self.points, strict=True)]
        radii = [dist(centre, point) for point in self.points]
        return len(radii) * torsion * max(radii) / sum(r * r for r in radii)

    def pry_out(self):
        return 0.7 * (1 if self.embedment < 65 else 2) * self.nominal_cone(self.points)
