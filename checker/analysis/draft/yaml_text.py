"""Writes a draft as YAML that an engineer can read and edit."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

import yaml

_HEAD = """\
# Drafted from an analysis by 'is800 init --from'. The sizes are a first proposal.
# A bare number is in mm. 'length' and 'along' run with the column's web.
"""
_ON_ASSUMED = """\
# The analysis does not give these, so they were assumed. Every output says so until you have
# checked each one and deleted its line here. After a change, 'is800 fix' finds new sizes.
"""
_WIDTH = 96
_COMMENT_AT = 44


def draft_yaml(design: Mapping[str, Any], failing: Mapping[str, tuple[str, ...]]) -> str:
    assumed = design["assumed"]
    settings = {key: design[key] for key in design if key not in ("assumed", "elements")}
    lines = [*_lines(settings, "", assumed, ""), "", f"{_ON_ASSUMED}assumed:"]
    lines += [*(f"  - {_flow(item)}" for item in assumed), "", "elements:"]
    for element in design["elements"]:
        name = element["id"]
        if name in failing:
            lines.append(f"  # No sizes were found that satisfy: {', '.join(failing[name])}")
        own = [item.removesuffix(f" of {name}") for item in assumed]
        first, *rest = _lines(element, "", own, "    ")
        lines += [f"  - {first.lstrip()}", *rest, ""]
    return _HEAD + "\n".join(lines)


def _lines(
    keys: Mapping[str, Any], prefix: str, assumed: Collection[str], indent: str
) -> Iterator[str]:
    for key, value in keys.items():
        path, line = prefix + key, f"{indent}{key}: {_flow(value)}"
        holds_assumed = any(item.startswith(f"{path}.") for item in assumed)
        split = isinstance(value, dict) and (holds_assumed or len(line) > _WIDTH)
        line = f"{indent}{key}:" if split else line
        yield f"{line:{_COMMENT_AT}} # assumed" if path in assumed else line
        if split:
            yield from _lines(value, f"{path}.", assumed, f"{indent}  ")


def _flow(value: Any) -> str:
    """On one line, with any text quoted that needs it."""
    layout: dict[str, Any] = {"default_flow_style": True, "sort_keys": False, "width": 1 << 30}
    return str(yaml.safe_dump([_plain(value)], allow_unicode=True, **layout)).strip()[1:-1]


def _plain(value: Any) -> Any:
    """Whole numbers without a decimal point, and numbered cases without quotes."""
    if isinstance(value, dict):
        return {key: _plain(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [_plain(item) for item in value]
    is_count = isinstance(value, str) and value.isascii() and value.isdigit() and value[0] != "0"
    return int(value) if is_count or (isinstance(value, float) and value.is_integer()) else value
