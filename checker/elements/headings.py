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
    # Keys that a new schedule has no column for, since few elements use them. Each is a last
    # word, or the dotted name of a key or of a part.
    rare_keys: tuple[str, ...] = ()
    # Headings that must not be taken as short for any key.
    ambiguous: tuple[str, ...] = ()
    # Parts whose keys are known only by their whole names and aliases, never by an ending.
    named_in_full: tuple[str, ...] = ()
    # Its keys are common words, so they count as headings only in a file that names the type.
    only_if_named: bool = False
    # What a drawing calls it in a title, as in "Footing schedule".
    titles: tuple[str, ...] = ()
    # Parts whose size may be one phrase, each with its keys in the order of writing. The name of
    # the element itself is "", and # stands for each item of a list. These, and the next five,
    # hold for design files too.
    sizes: Mapping[str, tuple[str, ...]] = {}
    # Parts that may be called up as bolts are, as in "4-M24".
    bolts: tuple[str, ...] = ()
    # Parts that may be a welded I, given as its `web` and its `flange`.
    plated: tuple[str, ...] = ()
    # Cover plates, whose size may also give their number and length: "2 PL 180 x 8 x 300 LG".
    cover_plates: tuple[str, ...] = ()
    # Lists whose items may give their count with their section: "3-ISMB 500".
    counted: tuple[str, ...] = ()
    # Parts that are absent where they are given as NIL.
    may_be_nil: tuple[str, ...] = ()
    # A drawing may give a second thickness, at its edge.
    may_slope: bool = False
    # Headings over figures that drawings give and no rule uses, with commas between them.
    not_read: str = ""
    # Those among them that put the loads in doubt, each with the reason.
    bear_on_loads: Mapping[str, str] = {}
