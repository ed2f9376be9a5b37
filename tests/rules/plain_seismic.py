"""Section 12 and IS 18168 as plain arithmetic, apart from the rule files. N and mm."""

from dataclasses import dataclass
from math import hypot, sqrt

from tests.rules.plain_column import UNCHECKED, PlainColumn

SPECIAL = {"smf", "scbf", "ebf"}


@dataclass
class PlainFrame:
    """A column in its frames. Each pair is for the major plane, and then the minor one."""

    column: PlainColumn
    frames: tuple
    fixed: tuple = (False, False)
    is18168: bool = False

    def __post_init__(self):
        self.s = s = self.column.s
        self.bound = bool(self.is18168 and SPECIAL & set(self.frames))
        self.framed = set(self.frames) != {"gravity"}
        self.Ry = {"E300": 1.3, "E350": 1.2}.get(s.grade, 1.4)
        self.Mp = s.Zp * s.fy, s.Zpy * s.fy

    def section(self):
        column, s = self.column, self.s
        if not (column.limit and (self.bound or {"smf", "scbf"} & set(self.frames))):
            return None
        hinge = ("smf", True) in zip(self.frames, self.fixed, strict=True)
        if column.rank > (
            0 if hinge or "scbf" in self.frames else 1 if "smf" in self.frames else 3
        ):
            return False
        if not self.bound:
            return True
        if s.shape != "i":
            return UNCHECKED
        Ca = max(column.P, 0) / (s.A * s.fy / 1.1)
        web = 72.7 * (1 - 1.04 * Ca) if Ca <= 0.118 else max(44.4, 24.9 * (2.68 - Ca))
        return max(column.wall / 9, s.d / s.tw / web) <= column.e / sqrt(self.Ry)

    def slenderness(self):
        return max(self.column.slendernesses()) / 75 if self.bound and self.column.limit else None

    def column_axial(self, greatest):
        """The column's own load is the overstrength one, and `greatest` the factored one."""
        column = self.column
        if not (column.limit and self.framed and (self.bound or greatest > 0)):
            return None
        if column.slender and not (self.bound and column.P < 0):
            return UNCHECKED
        Pd = min(column.strut_strengths()[0])
        if not self.bound and greatest <= 0.4 * Pd:
            return None
        return column.P / Pd if column.P >= 0 else -column.P / (self.s.A * column.ft)

    def capacity(self, plane):
        """The least shear and moment."""
        s, Mp, fixed = self.s, self.Mp[plane], self.fixed[plane]
        shear, moment = 1.2 * (s.Av, s.Avy)[plane] * s.fy / sqrt(3) / 1.1, 1.2 * Mp * fixed
        if self.bound and self.frames[plane] in SPECIAL:
            shear = max(shear, (1 + fixed) * 1.1 * self.Ry * Mp / self.column.length)
            moment = max(moment, self.Ry * (1.1 * Mp if fixed else (s.Ze, s.Zey)[plane] * s.fy / 2))
        return shear, moment

    def splice_flange(self, strength, lever):
        s = self.s
        area = s.B * s.tf + (s.plates[0] * s.plates[1] if s.plates else 0)
        force = 1.2 * s.fy * area * (self.Ry if self.bound else 1)
        return max(force, self.Mp[0] / 2 / lever if "scbf" in self.frames else 0) / strength

    def splice_web(self, plates, net_width, shear_joint, tension_joint):
        """`plates` are their thickness together, width and yield stress."""
        s, (thickness, width, fy) = self.s, plates
        if not (self.bound or "scbf" in self.frames):
            return None
        shear = s.Av * s.fy / sqrt(3) if "scbf" in self.frames else 0
        if self.bound and {"scbf", "ebf"} & set(self.frames):
            shear = max(shear, 2 * self.Mp[0] / self.column.length)
        webs = 1 if s.shape == "i" else 2
        tension = 1.2 * self.Ry * s.fy * webs * s.d * s.tw * self.bound
        in_shear = thickness * width * fy / (sqrt(3) * 1.1 * 1.5)
        in_tension = thickness * min(width * fy / 1.1, net_width * 0.72 * s.fu)
        return max(shear / min(in_shear, shear_joint), tension / min(in_tension, tension_joint))


def corner_force(rows, lines, pitch, gauge, eccentricity):
    """On the worst bolt of a group, under a unit shear along its lines."""
    bolts = [
        ((line - (lines - 1) / 2) * gauge, (row - (rows - 1) / 2) * pitch)
        for line in range(lines)
        for row in range(rows)
    ]
    turn = eccentricity / sum(x * x + y * y for x, y in bolts)
    return max(hypot(1 / len(bolts) + turn * x, turn * y) for x, y in bolts)


def system(frames, zone, importance, is18168, height):
    """None stands for a key that is not given."""
    if zone is None:
        return UNCHECKED
    findings = []
    if {"omf", "ocbf"} & set(frames) and zone != "II":
        findings.append(zone == "III" and (UNCHECKED if importance is None else importance <= 1))
    if SPECIAL & set(frames) and zone != "II" and is18168 is None:
        findings.append(UNCHECKED)
    if SPECIAL & set(frames) and is18168:
        findings.append(not ("scbf" in frames and zone == "V"))
        if "smf" in frames and zone in ("IV", "V"):
            findings.append(UNCHECKED if height is None else height < 15_000)
    return next((each for each in (False, UNCHECKED) if each in findings), True)
