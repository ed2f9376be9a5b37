"""The words by which a schedule may name an element type and its keys."""

from collections.abc import Mapping
from typing import NamedTuple


class Headings(NamedTuple):
    """One type's words for schedules. The type's own name, and each key's, are always known."""

    # Other names for the type, in a Type column or within a sheet's name.
    type_names: tuple[str, ...] = ()
    # Other headings for a dotted key, with commas between them.
    aliases: Mapping[str, str] = {}
    # Lists that usually have one item, so that their headings need no number.
    usually_single: tuple[str, ...] = ()
    # Keys that a new schedule has no column for, since few elements use them.
    rare_keys: tuple[str, ...] = ()
    # Headings that must not be taken as short for any key.
    ambiguous: tuple[str, ...] = ()
    # Parts whose keys are known only by their whole names and aliases, never by an ending.
    named_in_full: tuple[str, ...] = ()
    # Its keys are common words, so they count as headings only in a file that names the type.
    only_if_named: bool = False
