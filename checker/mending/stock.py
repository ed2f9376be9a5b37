"""The real sizes that a proposal may use, from stock.yaml."""

from functools import cache
from pathlib import Path

import yaml

from checker.design.fields import Model
from checker.design.sections import Angle, Section, all_sections, parse_angle


class Steps(Model):
    step: int
    most: int
    coarse_from: int | None = None
    coarse_step: int = 1

    def sizes(self) -> list[float]:
        fine = range(self.step, (self.coarse_from or self.most) + 1, self.step)
        coarse = range(fine[-1] + self.coarse_step, self.most + 1, self.coarse_step)
        return [float(size) for size in (*fine, *coarse)]


class Stock(Model):
    sizes: dict[str, list[float]]
    steps: dict[str, Steps]
    series: list[str]
    angles: dict[str, list[int]]
    bolt_grades: list[str]
    flange_lines: list[float]
    nut_clearance: float
    anchor_spacing: float
    each_change: float
    last_resort: float

    def of(self, kind: str) -> list[float]:
        return self.sizes[kind] if kind in self.sizes else self.steps[kind].sizes()

    def beams(self, table: str, given: Section) -> list[Section]:
        series = {*self.series, given.designation.split()[0]}
        return [
            section
            for section in _sections(table)
            if section.shape == "i"
            and section.designation.split()[0] in series
            and section.name != given.name
        ]

    def all_angles(self) -> list[Angle]:
        return [parse_angle(f"{legs}x{t}") for legs, each in self.angles.items() for t in each]


_sections = cache(all_sections)


@cache
def stock() -> Stock:
    text = Path(__file__).with_name("stock.yaml").read_text(encoding="utf-8")
    return Stock.model_validate(yaml.safe_load(text))
