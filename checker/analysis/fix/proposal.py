"""Proposes a change for each failing element, and proves the whole by reading and checking it."""

import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from checker.analysis.fix.candidates import Candidate, Candidates
from checker.analysis.fix.design_text import DesignText
from checker.analysis.fix.notation import with_notation_kept
from checker.analysis.fix.obstacles import Obstacle, column_obstacles, obstacles
from checker.analysis.fix.rewrite import rewrite, typed
from checker.analysis.fix.search import FixSearch, least_of_each
from checker.analysis.fix.values import as_typed, typed_at, with_value
from checker.analysis.fix.weight import weight
from checker.elements.allowed_changes import AllowedChanges, FixPlan
from checker.elements.registry import ELEMENT_TYPES
from checker.engine.governing import shared_searches
from checker.engine.overrides import DesignValues
from checker.engine.results import Checked, Result, Verdict
from checker.engine.run import Progress, check_design, check_entry, subjects_of
from checker.model.design import Design, Entry
from checker.model.edits import Edits, value_at
from checker.model.element import Element
from checker.problems import InputError, Location, Problem
from checker.readers.validation import dotted
from checker.readers.yaml_tree import Document, KeyPath
from checker.rulesets.library import RuleSet

# Elements that are searched together. Each keeps all its candidates until the last is proved.
_AT_ONCE = 40
_LINK = ("reactions", "file")
_SURVEYED = (
    "The element records a survey, and fix does not rewrite what was found. Use rate for what it "
    "can still carry, or remove the corrosion and measured sizes to size a replacement."
)


class Change(NamedTuple):
    """One value that `fix` proposes to change.

    `old` and `new` are as typed in a design; `old` is None where the key is new.
    """

    element: str
    key: str
    old: Any
    new: Any
    path: KeyPath
    location: Location


class Proposal(NamedTuple):
    """The changes that make one failing element pass, or else the obstacles."""

    element: str
    failures: tuple[Verdict, ...]
    changes: tuple[Change, ...] = ()
    # In kg; negative where the element gets lighter.
    steel_added: float = 0.0
    obstacles: tuple[Obstacle, ...] = ()
    # In m³.
    concrete_added: float = 0.0


class Fix(NamedTuple):
    """What `fix` proposes for a design, with the results before and after.

    `after` comes from reading the corrected design afresh.

    `original` and `corrected` are None where the design was not a YAML or JSON text.
    """

    before: Checked
    after: Checked
    proposals: tuple[Proposal, ...]
    original: DesignText | None
    corrected: DesignText | None

    @property
    def changes(self) -> tuple[Change, ...]:
        return tuple(change for proposal in self.proposals for change in proposal.changes)

    @property
    def design(self) -> dict[str, Any]:
        """The whole corrected design, as plain data."""
        data: dict[str, Any] = typed(self.after.design.data)
        return data

    @property
    def exit_code(self) -> int:
        return Result((self.after,)).exit_code

    def content_for(self, path: str | os.PathLike[str]) -> bytes:
        """The corrected design as a file at `path`, with its link to reactions kept true."""
        design, as_json = self.after.design, Path(path).suffix.lower() == ".json"
        data = _relinked(design, Path(path))
        text = self.corrected
        if text and (not as_json or text.text.lstrip().startswith("{")):
            return _rewritten(text, design, data).content
        if design.problems or self.before.design.lacking:
            cause = (
                "The design has errors or gaps, so a new file would lose what could not be read."
            )
            raise InputError(Problem(Location(design.file), cause, "Correct them first."))
        if as_json:
            return (json.dumps(typed(data), indent=2, ensure_ascii=False) + "\n").encode()
        layout: dict[str, Any] = {"sort_keys": False, "default_flow_style": None}
        return str(yaml.safe_dump(typed(data), allow_unicode=True, **layout)).encode()


def _rewritten(original: DesignText, design: Design, data: Any) -> DesignText:
    wanted = with_notation_kept(design, data)
    return original._replace(text=rewrite(original.text, design.typed, wanted))


def _relinked(design: Design, path: Path) -> Any:
    folder, new_folder = Path(design.file).parent.resolve(), path.parent.resolve()
    link = design.settings.reactions and Path(design.settings.reactions.file.replace("\\", "/"))
    if not link or link.is_absolute() or folder == new_folder:
        return design.data
    target = (folder / link).resolve()
    # No relative path leads to another drive.
    moved = os.path.relpath(target, new_folder) if target.drive == new_folder.drive else target
    return with_value(design.data, _LINK, Path(moved).as_posix())


def fix_design(
    design: Design,
    rulesets: Sequence[RuleSet],
    original: DesignText | None,
    read: Callable[[Document], Design],
    progress: Progress | None = None,
    change_column: bool = False,
) -> Fix:
    before = check_design(design, rulesets)
    failures: dict[str | None, list[Verdict]] = {}
    for verdict in before.verdicts:
        if verdict.status == "fail":
            failures.setdefault(verdict.element, []).append(verdict)
    failing = [entry for entry in design.entries if entry.element.id in failures]
    done = count(1)

    def advance() -> None:
        if progress:
            progress(next(done), len(failing))

    proposals = [
        proposal
        for at in range(0, len(failing), _AT_ONCE)
        for proposal in _propose(
            design, failing[at : at + _AT_ONCE], rulesets, failures, change_column, advance
        )
    ]
    changes = [change for proposal in proposals for change in proposal.changes]
    if not changes:
        return Fix(before, before, tuple(proposals), original, original)

    data = design.data
    for change in changes:
        data = with_value(data, change.path, change.new)
    corrected = original and _rewritten(original, design, data)
    again = read(corrected.document() if corrected else Document(design.file, data))
    if not corrected:
        # A schedule's faults and cells are not in its data.
        again = design._replace(entries=again.entries, data=data)
    after = check_design(again, rulesets)
    _prove(before, after, data, {change.element for change in changes})
    return Fix(before, after, tuple(proposals), original, corrected)


def candidates_of(
    design: Design, planned: Sequence[tuple[Entry, FixPlan]], rulesets: Sequence[RuleSet]
) -> list[Candidates]:
    values, found = DesignValues(design), {}
    for group in shared_searches([subjects_of(values, entry, rulesets) for entry, _ in planned]):
        for index, searches in group:
            entry, plan = planned[index]
            changes = AllowedChanges(entry.element, design.sections)
            plan.offer(changes)
            found[index] = Candidates(changes, plan, searches)
    return [found[index] for index in range(len(planned))]


def _propose(
    design: Design,
    entries: Sequence[Entry],
    rulesets: Sequence[RuleSet],
    failures: Mapping[str | None, list[Verdict]],
    change_column: bool,
    advance: Callable[[], None],
) -> list[Proposal]:
    proposals = {e.element.id: Proposal(e.element.id, (*failures[e.element.id],)) for e in entries}

    def give_up(entry: Entry, found: Iterable[Obstacle]) -> None:
        proposals[entry.element.id] = proposals[entry.element.id]._replace(obstacles=tuple(found))

    planned: list[tuple[Entry, FixPlan]] = []
    for entry in entries:
        element_type = ELEMENT_TYPES[entry.element.type]
        if (plan := element_type.fix) and not entry.as_built:
            planned.append((entry, plan.with_column() if change_column else plan))
        else:
            reason = _SURVEYED if entry.as_built else f"fix cannot change a {element_type.title}."
            give_up(entry, (Obstacle(each, reason) for each in failures[entry.element.id]))
            advance()
    searches: dict[FixSearch, Entry] = {}
    for (entry, _), candidates in zip(
        planned, candidates_of(design, planned, rulesets), strict=True
    ):
        search = FixSearch(candidates)
        if in_column := list(column_obstacles(search, failures[entry.element.id])):
            give_up(entry, in_column)
            advance()
        else:
            searches[search] = entry
    for search, state in zip(searches, least_of_each(list(searches), advance), strict=True):
        entry, name = searches[search], searches[search].element.id
        if state is None:
            give_up(entry, obstacles(search, partial(_check_as, design, entry, rulesets)))
        else:
            proposals[name] = _with_changes(
                proposals[name], design, entry, search.candidates[state]
            )
    return list(proposals.values())


def _check_as(
    design: Design, entry: Entry, rulesets: Sequence[RuleSet], element: Element
) -> list[Verdict]:
    return check_entry(design, entry._replace(element=element), rulesets)


def _with_changes(proposal: Proposal, design: Design, entry: Entry, best: Candidate) -> Proposal:
    plan = best.candidates.plan
    steel, concrete = (
        weight(list(parts(best.element))) - weight(list(parts(entry.element)))
        for parts in (plan.parts, plan.concrete)
    )
    changes = _changes(design, entry, best.edits)
    return proposal._replace(changes=changes, steel_added=steel, concrete_added=concrete / 1e9)


def _changes(design: Design, entry: Entry, edits: Edits) -> tuple[Change, ...]:
    changes = []
    for inner, value in edits.items():
        if value != value_at(entry.element, inner):
            path = (*entry.path, *inner)
            old = typed_at(design.data, path)
            new = as_typed(value, old, inner[-1])
            changes.append(
                Change(entry.element.id, dotted(inner), old, new, path, design.locate(path))
            )
    return tuple(sorted(changes, key=lambda change: (change.location.line or 0, change.key)))


def _prove(before: Checked, after: Checked, wanted: Any, fixed: set[str]) -> None:
    """Only a fault of this program can make it raise."""

    def wanting(checked: Checked, *statuses: str) -> set[tuple[str | None, str | None, str]]:
        found = (v for v in checked.verdicts if v.element in fixed and v.status in statuses)
        return {(verdict.element, verdict.part, verdict.rule) for verdict in found}

    if (
        after.design.data != wanted
        or len(after.design.entries) != len(before.design.entries)
        or wanting(after, "fail", "error")
        or wanting(after, "unchecked") - wanting(before, "unchecked")
    ):
        raise RuntimeError("a proposed change did not pass when it was read again")
