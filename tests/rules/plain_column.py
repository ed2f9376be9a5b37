"""The column's rules as plain arithmetic, apart from the rule files, to set against them.

N and mm. Each check gives a utilisation, None where it does not apply, or UNCHECKED.
"""

from dataclasses import dataclass
from math import hypot, inf, pi, sqrt

UNCHECKED = "unchecked"
E = 2e5
STRUTS_1962 = [125.0, 124.6, 123.9, 122.4, 120.3, 117.2, 113.0, 107.5, 100.7, 92.8, 84.0]
STRUTS_1962 += [75.3, 67.1, 59.7, 53.1, 47.4, 42.3, 37.7, 33.6, 30.0, 27.0, 27.0]
GRADES = {"E250": (250, 240, 230, 410), "E300": (300, 290, 280, 440), "E350": (350, 330, 320, 490)}
GRADES["E450"] = (450, 430, 420, 570)


@dataclass
class PlainSection:
    """`listed` is R1, A, Ze, Zp and Iy of a rolled section. B is over both flanges of channels."""

    shape: str
    D: float
    B: float
    tf: float
    tw: float
    grade: str = "E250"
    listed: tuple | None = None
    plates: tuple | None = None

    def __post_init__(self):
        D, B, tf, tw = self.D, self.B, self.tf, self.tw
        bp, tp = self.plates or (0, 0)
        thickest = max(tf, tw, tp)
        self.fy = GRADES[self.grade][(thickest >= 20) + (thickest > 40)]
        self.fu = GRADES[self.grade][3]
        webs, h = 2 if self.shape in ("box", "channels") else 1, D - 2 * tf
        arm = (B - tw) / 2 if self.shape == "box" else 0
        self.d, self.Av, self.Avy = h, webs * h * tw, 2 * B * tf
        A = 2 * B * tf + webs * h * tw
        Iz = 2 * B * tf * (tf**2 / 12 + (D - tf) ** 2 / 4) + webs * tw * h**3 / 12
        Iy = tf * B**3 / 6 + webs * h * tw * (tw**2 / 12 + arm**2)
        Zp = B * tf * (D - tf) + webs * tw * h**2 / 4
        Zpy = tf * B**2 / 2 + (2 * h * tw * arm if arm else h * tw**2 / 4)
        if self.shape == "round":
            outer, inner = D / 2, D / 2 - tw
            A, Iz = pi * (outer**2 - inner**2), pi / 4 * (outer**4 - inner**4)
            Iy, Zp = Iz, 4 / 3 * (outer**3 - inner**3)
            Zpy, self.Av, self.Avy = Zp, 2 * A / pi, 2 * A / pi
        if self.listed:
            root, area, elastic, plastic, Iy = self.listed
            A, Iz, Zp = webs * area, webs * elastic * D / 2, webs * plastic
            self.d, self.Av = h - 2 * root, webs * D * tw
        self.A = A + 2 * bp * tp
        self.Iz = Iz + 2 * bp * tp * (tp**2 / 12 + (D + tp) ** 2 / 4)
        self.Iy = (Iy or 0) + tp * bp**3 / 6
        self.Zp, self.Zpy = Zp + bp * tp * (D + tp), Zpy + tp * bp**2 / 2
        self.Ze, self.Zey = self.Iz / (D / 2 + tp), 2 * self.Iy / max(B, bp)
        self.It = (2 * B * tf**3 + h * tw**3 + 2 * bp * tp**3) / 3


@dataclass
class PlainColumn:
    """A section under one load. `KL` is the major, minor and torsional effective length."""

    s: PlainSection
    code: str
    P: float = 0
    M: float = 0
    My: float = 0
    V: float = 0
    Vy: float = 0
    wind: bool = False
    holes: float = 0
    KL: tuple | None = None
    length: float | None = None
    cm: float = 1
    far: float | None = None
    far_minor: float | None = None

    def __post_init__(self):
        s, code = self.s, self.code
        self.limit, self.section_11 = code == "is800_2007", code == "is800_2007_wsm"
        self.oldest, fy = code == "is800_1962", s.fy
        self.k = 1 if self.limit or not self.wind else 1.33 if self.section_11 else 4 / 3
        self.N = self.P / self.k
        self.f = f = fy / 1.1 if self.limit else 125 if self.oldest else 0.6 * fy
        self.e = e = 1 if self.oldest else sqrt(250 / fy)
        if s.shape == "round":
            wall, limits = s.D / s.tw / e, (42, 52, 88)
        elif s.shape == "box":
            wall, limits = max((s.B - 2 * s.tw) / s.tf, s.d / s.tw), (29.3, 33.5, 42)
        elif s.listed:
            wall, limits = s.B / 2 / s.tf, (9.4, 10.5, 15.7)
        else:
            wall, limits = (s.B - s.tw) / 2 / s.tf, (8.4, 9.4, 13.6)
        self.wall, walls, web = wall, sum(wall > limit * e for limit in limits), 0
        self.slender = walls == 3
        if s.plates and (s.plates[0] - s.B) / 2 / s.plates[1] > 13.6 * e:
            self.slender = True
        self.thin = s.shape != "round" and s.d / s.tw > 67 * e
        self.Ae, self.Ze = s.A, s.Ze
        if s.shape == "i":
            r1, r2 = max(self.N, 0) / (s.d * s.tw * f), max(self.N, 0) / (s.A * f)
            limits = (84 / (1 + r1), 105 / (1 + 1.5 * r1), 126 / (1 + 2 * r2))
            web = sum(s.d / s.tw > max(limit, 42) * e for limit in limits)
            self.Ae -= s.tw * (s.d if self.thin else max(0, s.d - 42 * e * s.tw))
            if self.thin or s.d / s.tw > max(limits[2], 42) * e:
                web, self.Ze = 3, s.Ze * (1 - s.tw * s.d**3 / 12 / s.Iz)
        # 0 is plastic, 1 compact.
        self.rank = max(walls, web, 2 * bool(s.plates or s.shape == "channels"))
        self.stocky = self.rank < 2
        self.Zb = s.Zp if self.stocky else self.Ze
        if self.limit:
            self.Mdz = min(self.Zb, 1.2 * self.Ze) * f
            self.Mdy = min(s.Zpy if self.stocky else s.Zey, 1.2 * s.Zey) * f
        else:
            share = 0.6 if self.section_11 and not self.stocky else 0.66
            stress = 165 if self.oldest else share * fy
            self.Mdz, self.Mdy = self.Ze * stress, s.Zey * stress
        self.ft = min(f, 0.72 * s.fu) if self.limit else 150 if self.oldest else f

    def shear_limit(self, thin):
        fy = self.s.fy
        tau = fy / sqrt(3)
        if thin:
            slenderness = sqrt(tau * 10.92 * (self.s.d / self.s.tw) ** 2 / (5.35 * pi**2 * E))
            tau *= 1 - 0.8 * (slenderness - 0.8) if slenderness < 1.2 else slenderness**-2
        return (
            tau / 1.1 if self.limit else self.k * min(94.5 if self.oldest else 0.4 * fy, 0.7 * tau)
        )

    def shear(self):
        s = self.s
        if not self.V + self.Vy:
            return None
        if s.shape == "channels" and self.Vy:
            return UNCHECKED
        along = hypot(self.V, self.Vy) if s.shape == "round" else self.V
        across = self.Vy / s.Avy / (94.5 * self.k if self.oldest else self.shear_limit(False))
        return max(along / s.Av / self.shear_limit(self.thin), across)

    def strength(self, moments=None):
        s, Mdz = self.s, self.Mdz
        M, My = (each / self.k for each in moments or (self.M, self.My))
        if self.slender or (s.shape == "channels" and My):
            return UNCHECKED
        n = self.N / (self.Ae * self.f) if self.N > 0 else -self.N / (s.A * self.ft)
        used = self.V / s.Av / self.shear_limit(self.thin)
        if self.limit and self.stocky and s.shape != "round" and used > 0.6:
            flanges = (s.Zp - s.Av * (s.D if s.listed else s.d) / 4) * self.f
            Mdz = min(Mdz, Mdz - min(1, (2 * used - 1) ** 2) * (Mdz - flanges))
        my = My and My / self.Mdy
        total = n + M / Mdz + my
        if not (self.limit and self.stocky and s.shape == "i" and not self.holes and n < 1):
            return total
        if s.listed:
            kz, ky = 1.11 * (1 - n), 1.56 * (1 - n) * (n + 0.6) if n > 0.2 else 1
        else:
            a = min(0.5, 1 - 2 * s.B * s.tf / s.A)
            kz, ky = (1 - n) / (1 - 0.5 * a), 1 - ((n - a) / (1 - a)) ** 2 if n > a else 1
        curved = sqrt((my / min(ky, 1)) ** max(1, 5 * n) + (M / Mdz / min(kz, 1)) ** 2)
        return min(total, max(n, curved))

    def net_section(self):
        s = self.s
        if not self.holes:
            return None
        if s.shape == "channels" and self.My:
            return UNCHECKED
        Z, Zy = (self.Mdz / self.f, self.Mdy / self.f) if self.limit else (self.Ze, s.Zey)
        stress = (self.M / Z + (self.My and self.My / Zy) - self.P / s.A) / self.k
        limit = 0.72 * s.fu * (1 if self.limit else 0.69) if "2007" in self.code else self.ft
        return stress * s.B / (s.B - self.holes) / limit if stress > 0 else None

    def slendernesses(self):
        return [
            KL / sqrt(each / self.s.A)
            for KL, each in zip(self.KL[:2], (self.s.Iz, self.s.Iy), strict=True)
        ]

    def slenderness(self):
        if self.P <= 0 or not (self.KL or self.length):
            return None
        if not self.KL or self.s.shape == "channels":
            return UNCHECKED
        return max(self.slendernesses()) / (250 if self.wind else 180)

    def far_moments(self):
        """None for one that cannot be found."""
        return [
            abs(far or 0)
            if far is not None or not V
            else self.length and max(V * self.length - M, 0)
            for far, V, M in ((self.far, self.V, self.M), (self.far_minor, self.Vy, self.My))
        ]

    def far_end(self):
        far = self.far_moments()
        if not self.KL or not ((far[0] or 0) > self.M or (far[1] or 0) > self.My):
            return None
        return UNCHECKED if None in far else self.strength(far)

    def strut_strengths(self):
        """Pd and the non-dimensional slenderness, about each axis."""
        s = self.s
        if s.plates:
            curves = (0.49, 0.49)
        elif s.shape != "i":
            curves = (0.34, 0.34)
        elif s.listed and s.D / s.B > 1.2 and s.tf <= 40:
            curves = (0.21, 0.34)
        else:
            curves = (0.34, 0.49) if s.listed or s.tf <= 40 else (0.49, 0.76)
        lambdas = [each * sqrt(s.fy / E) / pi for each in self.slendernesses()]
        squash = self.Ae * s.fy / 1.1 * (1 if self.limit else 0.6)
        return [squash * chi(*each) for each in zip(lambdas, curves, strict=True)], lambdas

    def lateral_buckling(self):
        """Mdz, and the slenderness in bending."""
        s, Lt = self.s, self.KL[2]
        if s.shape != "i":
            return self.Mdz, 0
        if "2007" not in self.code:
            ry = sqrt(s.Iy / s.A)
            fcb = 26.5e5 * (ry / Lt) ** 2 * sqrt(1 + (Lt * s.tf / ry / s.D) ** 2 / 20)
            fcb *= 1.2 if s.tf <= 2 * s.tw and s.d / s.tw <= 1344 / sqrt(s.fy) else 1
            return 0.66 * self.Ze * fcb * s.fy / (fcb**1.4 + s.fy**1.4) ** (1 / 1.4), 0
        euler = pi**2 * E * s.Iy / Lt**2
        critical = sqrt(euler * (76900 * s.It + euler * (s.D - s.tf) ** 2 / 4))
        slenderness = sqrt(min(self.Zb, 1.2 * self.Ze) * s.fy / critical)
        reduced = (
            chi(slenderness, 0.21 if s.listed and not s.plates else 0.49) * self.Zb * s.fy / 1.1
        )
        reduced *= 1 if self.limit else 0.6
        return min(self.Mdz, reduced) if slenderness >= 0.4 else self.Mdz, slenderness

    def buckling(self):
        s, far = self.s, self.far_moments()
        if not (self.KL or self.length):
            return None
        if None not in far and self.P <= 0 and not self.M + self.My + sum(far):
            return None
        if None in far or not self.KL or self.slender or s.shape == "channels":
            return UNCHECKED
        M, My = max(self.M, far[0]) / self.k, max(self.My, far[1]) / self.k
        Mdz, lateral = self.lateral_buckling()
        mz, my, cm = M / Mdz, My / self.Mdy, self.cm
        unknown = self.oldest and s.shape == "i" and M
        if self.P <= 0:
            return UNCHECKED if unknown else max(0, M + 0.8 * self.N * self.Ze / s.A) / Mdz + my
        if "2007" in self.code:
            strengths, lambdas = self.strut_strengths()
            nz, ny = (self.N / each for each in strengths)
            Kz, Ky = (
                1 + min(each - 0.2, 0.8) * n for each, n in zip(lambdas, (nz, ny), strict=True)
            )
            KLT = 1 - 0.1 * min(lateral, 1) * ny / (cm - 0.25)
            return max(ny, nz, ny + Ky * cm * my + KLT * mz, nz + cm * (0.6 * Ky * my + Kz * mz))
        fcc = [pi**2 * E / each**2 for each in self.slendernesses()]
        strut = 0.6 * min(fcc) * s.fy / (min(fcc) ** 1.4 + s.fy**1.4) ** (1 / 1.4)
        if self.oldest:
            row, part = divmod(max(self.slendernesses()) / 10, 1)
            if row + part > 20:
                return inf
            strut = STRUTS_1962[int(row)] * (1 - part) + STRUTS_1962[int(row) + 1] * part
        if (n := self.N / self.Ae / strut) >= 1:
            return n
        moments = sum(
            m / (1 - self.N / (0.6 * self.Ae * f)) for m, f in zip((mz, my), fcc, strict=True)
        )
        return UNCHECKED if unknown else n + cm * moments


def chi(slenderness, alpha):
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return min(1, 1 / (phi + sqrt(phi**2 - slenderness**2)))
