"""The real sizes that a proposal may use, from stock.yaml."""

from functools import cache
from pathlib import Path

import yaml

from checker.elements.steel.sections import Angle, Section, all_sections, parse_angle
from checker.elements.stock import Stock


class SteelStock(Stock):
    """The contents of stock.yaml: plates, bolts, beams and angles, and the room to build them."""

    series: list[str]
    angles: dict[str, list[int]]
    bolt_grades: list[str]
    flange_lines: list[float]
    nut_clearance: float
    anchor_spacing: float
    least_embedment: float
    top_ties: list[str]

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
def stock() -> SteelStock:
    text = Path(__file__).with_name("stock.yaml").read_text(encoding="utf-8")
    return SteelStock.model_validate(yaml.safe_load(text))


def sizes(kind: str) -> list[float]:
    return stock().of(kind)
