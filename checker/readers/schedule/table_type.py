"""Works out the type of a table's elements, where no cell or line gives it."""

from collections.abc import Sequence

from checker.readers.schedule.columns import ScheduleColumn
from checker.readers.schedule.keys import element_keys
from checker.readers.schedule.type_names import TypesInUse, types_named, types_titled


def table_type(
    titles: Sequence[str], columns: Sequence[ScheduleColumn], types: TypesInUse
) -> str | None:
    """The type that a title names, or else the first whose needed keys the headings give.

    Either way, no other type may take more of the headings.
    """
    taken = {each: sum(each in column.meaning.keys for column in columns) for each in types}
    fitting = [each for each in types if taken[each] == max(taken.values())]
    for find in (types_named, types_titled):
        named = {each for title in titles for each in find(title) if each in fitting}
        if len(named) == 1:
            return named.pop()
    if len(fitting) == 1:
        return fitting[0]
    return next((each for each in fitting if _has_needed_parts(each, columns)), None)


def _has_needed_parts(element_type: str, columns: Sequence[ScheduleColumn]) -> bool:
    keys = [key for column in columns if (key := column.meaning.keys.get(element_type))]
    needed = {key.path[0] for key in element_keys(element_type) if key.required and key.unit}
    return bool(needed) and needed <= {key.path[0] for key in keys}
