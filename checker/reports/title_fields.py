"""The fields of the title block, for a document that may hold several designs."""

from collections.abc import Iterable, Sequence

from checker.engine.results import Checked

_MOST_NAMED = 12
# A longer field would crowd the calculation off every page.
_LONGEST_FIELD = 240
_KEYS = ("job", "revision", "date", "client", "prepared_by", "checked_by")


def listed(names: Iterable[str | None]) -> str:
    distinct = list(dict.fromkeys(filter(None, names)))
    more = len(distinct) - _MOST_NAMED
    return "; ".join(distinct[:_MOST_NAMED]) + (f"; and {more:,} more" if more > 0 else "")


def title_fields(designs: Sequence[Checked]) -> dict[str, str]:
    """Each by its printed name. One that nothing states is empty."""
    settings = [checked.design.settings for checked in designs]
    blocks = [each.title_block for each in settings if each.title_block]
    fields = {"Project": listed(each.project for each in settings)}
    for key in _KEYS:
        fields[key.replace("_", " ").capitalize()] = listed(getattr(each, key) for each in blocks)
    return {
        name: value[:_LONGEST_FIELD] + ("…" if value[_LONGEST_FIELD:] else "")
        for name, value in fields.items()
    }
