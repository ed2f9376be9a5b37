"""Tells the built-in names that an office has never been able to use for its own entries."""

from functools import cache
from pathlib import Path

import yaml

from checker.rulesets.library import RuleSet


def is_reserved(name: str, ruleset: RuleSet, element_type: str) -> bool:
    """Whether the sets that `ruleset` builds on have had this name since the first release."""
    return any(
        element_type in types.split() and name in names.split()
        for parent in ruleset.lineage
        for types, names in _reserved().get(parent.id, {}).items()
    )


@cache
def _reserved() -> dict[str, dict[str, str]]:
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    reserved: dict[str, dict[str, str]] = yaml.safe_load(text)
    return reserved
