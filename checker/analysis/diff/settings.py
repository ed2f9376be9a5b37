"""What differs in how two results were judged, and so may explain their verdicts."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.analysis.diff.pairing import pair_files
from checker.analysis.diff.saved import SavedDesign, SavedResult

_POLICY = ("select", "ignore", "max_utilisation", "strict", "waivers")


class SettingChange(NamedTuple):
    """A setting that differs between two results.

    `file` is the design that has the setting, or None for the run. None is also no value.
    """

    file: str | None
    setting: str
    old: object
    new: object


def setting_changes(old: SavedResult, new: SavedResult) -> list[SettingChange]:
    changes = [SettingChange(None, "version", old.version, new.version)]
    changes += [
        SettingChange(
            None, name, _plain(getattr(old.policy, name)), _plain(getattr(new.policy, name))
        )
        for name in _POLICY
    ]
    before, after = ({design.file: design for design in each.designs} for each in (old, new))
    for first, second in pair_files(before, after):
        if first is not None and second is not None:
            changes += _of_design(before[first], after[second])
    # Where no design could be matched, a change of edition must still show.
    codes = [sorted({design.code for design in each.designs}) for each in (old, new)]
    if all(codes) and not any(c.setting == "code" and c.old != c.new for c in changes):
        changes.append(SettingChange(None, "code", *codes))
    return [change for change in changes if change.old != change.new]


def _plain(value: object) -> object:
    return sorted(value) if isinstance(value, tuple) else value


def _of_design(old: SavedDesign, new: SavedDesign) -> Iterator[SettingChange]:
    for name in ("code", "sections", "load_factor"):
        yield SettingChange(new.file, name, getattr(old, name), getattr(new, name))
    for name in {**old.parameters, **new.parameters}:
        values = old.parameters.get(name), new.parameters.get(name)
        yield SettingChange(new.file, f"parameters.{name}", *values)
