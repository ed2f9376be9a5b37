"""Puts a draft together: its settings, an element for each mark, and what was assumed."""

from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import PurePath
from typing import Any, NamedTuple

from checker.analysis.draft.cases import draft_cases
from checker.analysis.draft.elements import ElementSizer, Keys
from checker.analysis.draft.marks import Mark, draft_marks
from checker.analysis.draft.yaml_text import draft_yaml
from checker.elements.registry import ELEMENT_TYPES
from checker.engine.run import Progress
from checker.model.design import DESIGN_FORMAT, Design
from checker.readers.reactions.model import ReactionTable
from checker.readers.reactions.rows import column_of
from checker.readers.yaml_tree import Document, read_yaml
from checker.rulesets.library import Library

_LOAD_FACTOR = 1.5
_GRADES = (250, 300, 350, 410, 450)
_ASSUMED = {
    "slab_base": (
        *("steel", "anchors.grade", "pedestal.concrete", "pedestal.rebar", "pedestal.height"),
        *("footing.concrete", "footing.rebar", "footing.soil"),
    ),
    "rc_footing": ("concrete", "rebar", "dowels", "soil"),
}


class Draft(NamedTuple):
    """A design drafted from an analysis, as plain data.

    `failing` has the rules that no size was found to satisfy, by the id of their element.
    """

    design: dict[str, Any]
    failing: dict[str, tuple[str, ...]]

    @property
    def assumed(self) -> list[str]:
        return list(self.design["assumed"])

    @property
    def text(self) -> str:
        """The design as YAML, with a comment on each value that was assumed."""
        return draft_yaml(self.design, self.failing)


def draft_design(
    table: ReactionTable,
    link: str,
    code: str | None,
    library: Library,
    read: Callable[[Document], Design],
    progress: Progress | None = None,
) -> Draft:
    """`link` is the path to the table's file that the design is to give."""
    cases = draft_cases(table)
    vertical = (table.vertical or _likely_vertical(table)).upper()
    reactions = {"file": link, **cases.keys}
    assumed = [f"reactions.{key}" for key in cases.assumed]
    if not table.vertical or table.assumption:
        reactions["vertical"] = vertical
        assumed.append("reactions.vertical")
    settings: Keys = {
        "format": DESIGN_FORMAT,
        "project": PurePath(link).stem,
        "code": _code(code, library),
    }
    if ("factored" in reactions) != ("service" in reactions) and "dead" not in reactions:
        settings["load_factor"] = _LOAD_FACTOR
        assumed.append("load_factor")
    sizer = ElementSizer(
        {**settings, "reactions": {**reactions, "file": table.file}}, library, read
    )
    marks = dict(_named(draft_marks(table, vertical, sizer.sections)))
    steel = f"E{max(grade for grade in _GRADES if grade <= max(table.model.yield_stress, 250))}"
    sized = {}
    for name, mark in marks.items():
        sized[name] = sizer.size(name, mark, steel)
        if progress:
            progress(len(sized), len(marks))
    elements = [each.keys for each in sized.values()]
    assumed += _of_some("web_along", {n: not m.direction_is_known for n, m in marks.items()})
    unsure = table.model.sections_selected
    assumed += _of_some("column", {n: unsure or not m.column for n, m in marks.items()})
    assumed += dict.fromkeys(key for element in elements for key in _ASSUMED[element["type"]])
    design = {**settings, "assumed": assumed, "reactions": reactions, "elements": elements}
    return Draft(design, {name: each.failing for name, each in sized.items() if each.failing})


def _code(code: str | None, library: Library) -> str:
    """Unless one is given, the edition that every new design starts with."""
    template = ELEMENT_TYPES["slab_base"].template
    usual = read_yaml(template.read_text(encoding="utf-8"), template.name).data["code"]
    return library.find(code or usual).id


def _likely_vertical(table: ReactionTable) -> str:
    return max("yz", key=lambda axis: sum(map(abs, column_of(table.rows, f"f{axis}"))))


def _named(marks: list[Mark]) -> Iterator[tuple[str, Mark]]:
    counts: Counter[str] = Counter()
    for mark in marks:
        prefix = "F" if mark.column and mark.column.is_concrete else "BP"
        counts[prefix] += 1
        yield f"{prefix}{counts[prefix]}", mark


def _of_some(key: str, is_assumed: dict[str, bool]) -> list[str]:
    if all(is_assumed.values()):
        return [key]
    return [f"{key} of {name}" for name in is_assumed if is_assumed[name]]
