"""Finds the key that a heading names, whatever its case, spacing, word order or abbreviation."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from checker.elements.registry import ELEMENT_TYPES
from checker.model.loads import ALL_KINDS
from checker.readers.schedule.keys import NAME, NUMBER, ScheduleKey, element_keys, notation_keys
from checker.readers.schedule.type_names import TypesInUse, usual_types

Words = frozenset[str]

_SPELLINGS = {
    spelling: word
    for word, spellings in {
        "thickness": "t thk thick",
        "length": "l len",
        "width": "b w breadth",
        "height": "h ht",
        "depth": "d",
        "diameter": "dia ø φ ϕ",
        "count": "no nos number",
        "column": "col stanchion",
        "concrete": "conc fck",
        "reinforcement": "reinf rft rebars",
        "pedestal": "ped",
        "mark": "mk mkd marked marking",
        "projection": "proj",
        "distance": "dist",
        "flange": "flg",
        "plate": "pl plt",
        "footing": "ftg",
        "embedment": "embed emb",
        "stiffener": "rib",
        "fastener": "rivet",
        "tier": "layer",
        "axial": "p pu vertical",
        "moment": "m mu bm",
        "shear": "v vu",
        "torsion": "torque",
        "dead": "dl",
        "live": "ll il imposed",
        "wind": "wl",
        "earthquake": "eq el seismic",
        "service": "working sls",
        "factored": "ultimate uls",
    }.items()
    for spelling in spellings.split()
}
_PHRASES = (
    (
        re.compile(r"\b(?:anchor|holding down|h d|hd|foundation|fdn) ?(?:bolt|rod)s?\b|\ba ?b\b"),
        "anchor",
    ),
    (re.compile(r"\bbase ?(?:plates?|plt?)\b|\bbp\b(?= [a-z])"), "plate"),
    (re.compile(r"\b(?:top|upper) (?:tier|layer) (?=beam|sec|len|wid|no|count)"), "tier 1 "),
    (re.compile(r"\b(?:bottom|lower) (?:tier|layer) (?=beam|sec|len|wid|no|count)"), "tier 2 "),
    (re.compile(r"\bgusset plates?\b"), "gusset"),
    (re.compile(r"\b(?:cover|splice) (?=plate)|(?<=count )x |(?<=no )x |(?<=nos )x "), ""),
    (re.compile(r"\b(?:(?:on|per|in) )?(?:each|per) (?:flange|side(?: of(?: the)? joint)?)\b"), ""),
    (re.compile(r"\b(?:of|the)\b|\brcc (?=footing|pedestal|column)"), ""),
)
_DOTTED = re.compile(r"\b(?:[a-z]\.){2,}(?:[a-z]\b)?", re.I)
_TOKEN = re.compile(r"[^\W\d_]+|\d+")

# Best first: where a table has several, the others are only labels.
_IDS = (
    "id, element id, element, mark, mark no, element mark, base mark, base id, plate mark, "
    "splice mark, splice no, splice id, plate id, anchor mark, grillage mark, "
    "foundation mark, footing mark, tag, "
    "column mark, column id, beam mark, beam no, slab mark, footing no, footing type, "
    "pedestal mark, plate no, member mark, column no, base no, plate type, "
    "label, name, base, column"
)
# Of the keys that are not one type's own. Each type's package has the rest.
_ALIASES = {
    "type": "element type, base type, foundation type",
    "remarks": "note, comment, description",
    "supports": "node, joint, node no, support no, support node",
}
_LOAD_ALIASES = {
    "name": "case, case name, case no, combination, comb, combo, lc, l c",
    "kind": "type, case type",
}
_LOAD_FILLERS = frozenset(("load", "force", "axis", "bending", "design"))
# Alone, these could be said of too many things.
_VAGUE = frozenset(
    "length width depth height thickness size count diameter position end edge grade type id "  # noqa: SIM905
    "along across row spacing angle wall shape site weld".split()
)


class HeadingMatch(NamedTuple):
    """The key that a heading names, and the tier, column or load that it is for."""

    # By element type. A type that has no such key is absent.
    keys: Mapping[str, ScheduleKey]
    # Which tier, column or load; the kind of load; the name of an office's own input.
    number: int | None = None
    kind: str | None = None
    name: str = ""

    @property
    def key(self) -> ScheduleKey:
        return next(iter(self.keys.values()))


@lru_cache(maxsize=4096)
def words_of(text: str) -> Words:
    text = re.sub(r"(?i)\bc/c\b", "centres", text).replace("⌀", " dia ")
    text = re.sub(r"//|\|\||∥", " parallel ", text)
    text = _DOTTED.sub(lambda found: found[0].replace(".", "") + " ", text)
    spaced = " ".join(_TOKEN.findall(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).lower()))
    for phrase, word in _PHRASES:
        spaced = phrase.sub(word, spaced)
    words = (_SPELLINGS.get(word) or _singular(word) for word in spaced.split())
    return frozenset(_SPELLINGS.get(word, word) for word in words)


def _singular(word: str) -> str:
    return word[:-1] if len(word) > 3 and word[-1] == "s" and word[-2] not in "si" else word


def listed_words(names: str) -> list[Words]:
    return [words_of(name) for name in names.split(",") if name]


def letters_and_digits(text: str) -> str:
    return "".join(_TOKEN.findall(text.lower()))


_ID_RANKS = {words: rank for rank, words in enumerate(listed_words(_IDS))}


def id_rank(text: str) -> int | None:
    """Lower for a surer name of the id; None for any other heading."""
    return _ID_RANKS.get(words_of(text))


def free_name(text: str, holder: str) -> str | None:
    """The `gap` of `parameters.gap`, as typed."""
    found = re.fullmatch(rf"{holder.removesuffix('s')}s?[\s.:_]+(\w[\w.-]*)", text.strip(), re.I)
    return found[1] if found else None


@lru_cache(maxsize=4096)
def match_heading(text: str, types: TypesInUse) -> HeadingMatch | None:
    """`text` is a heading without its unit."""
    if name := free_name(text, "extra"):
        return HeadingMatch(_by_type(words_of("extra"), types), name=name)
    words = words_of(
        "id"
        if id_rank(text) is not None
        else _run_together(types).get(letters_and_digits(text), text)
    )
    numbers = [word for word in words if word.isdecimal()]
    if len(numbers) > 1 or (numbers and not 0 < int(numbers[0][:4]) < 1000):
        return None
    number, words = int(numbers[0]) if numbers else None, words.difference(numbers)
    keys = {
        element_type: key
        for element_type, key in (_by_type(words, types) | _by_own_name(text, types)).items()
        if NAME not in key.path and _takes(element_type, key, number)
    }
    return HeadingMatch(keys, number) if keys else _load_meaning(words, number, types)


def _takes(element_type: str, key: ScheduleKey, number: int | None) -> bool:
    """Whether a heading with this number, or with none, can name the key."""
    single = ELEMENT_TYPES[element_type].headings.usually_single
    return (NUMBER in key.path) == (number is not None) or key.path[0] in single


def _load_meaning(words: Words, number: int | None, types: TypesInUse) -> HeadingMatch | None:
    kinds = [kind for kind in ALL_KINDS if kind in words]
    rest = words.difference(_LOAD_FILLERS, kinds)
    if not rest and not kinds and "load" in words:
        rest = words_of("name")
    keys = _by_type(rest, types, loads=True)
    return (
        HeadingMatch(keys, number, kinds[0] if kinds else None) if keys and len(kinds) < 2 else None
    )


def _by_own_name(text: str, types: TypesInUse) -> dict[str, ScheduleKey]:
    """Tells apart keys that differ only as singular and plural."""
    path = (text.strip().lower(),)
    return {each: key for each in types for key in element_keys(each) if key.path == path}


def _by_type(words: Words, types: TypesInUse, loads: bool = False) -> dict[str, ScheduleKey]:
    found = ((each, _index(each, loads).get(words)) for each in types)
    return {element_type: key for element_type, key in found if key}


@cache
def _index(element_type: str, loads: bool) -> dict[Words, ScheduleKey]:
    """Each key by its whole name, by its aliases, and by any ending that no other key has."""
    keys = [key for key in element_keys(element_type) if key.is_load == loads]
    if loads:
        return index_of([(key.path[-1], key) for key in keys], _LOAD_ALIASES)
    headings, endings = ELEMENT_TYPES[element_type].headings, defaultdict(list)
    # `Axial` is a load, though a splice has a capacity of that name.
    reserved = {*map(words_of, headings.ambiguous), *_load_words()}
    for key in (key for key in keys if key.path[0] not in headings.named_in_full):
        for start in range(1, len(key.path)):
            endings[words_of(" ".join(key.path[start:]))].append(key)
    index = {
        words: same[0]
        for words, same in endings.items()
        if len(same) == 1 and not (len(words) < 2 and words <= _VAGUE) and words not in reserved
    }
    aliases = {**_ALIASES, **headings.aliases}
    index |= index_of([(key.name, key) for key in notation_keys(element_type)], aliases)
    index |= index_of([(key.name, key) for key in keys], aliases)
    # Bars may have their number, size and spacing in columns of their own.
    apart = {
        words | words_of(name): ScheduleKey((*key.path, name), "", unit=unit)
        for words, key in index.items()
        if "none" in key.examples
        for name, unit in (("count", ""), ("diameter", "mm"), ("spacing", "mm"), ("legs", ""))
    }
    return apart | index


@cache
def _load_words() -> frozenset[Words]:
    return frozenset(words for each in usual_types() for words in _index(each, True))


def index_of(
    named: Iterable[tuple[str, ScheduleKey]], aliases: Mapping[str, str]
) -> dict[Words, ScheduleKey]:
    return {
        words: key
        for name, key in named
        for words in listed_words(f"{name},{aliases.get(name, '')}")
    }


@cache
def all_names(types: TypesInUse) -> tuple[str, ...]:
    """Of every key, as a heading: a list's keys are those of its first item."""
    names = (heading_words(key, 1) for each in types for key in element_keys(each))
    return tuple(name for name in dict.fromkeys(names) if NAME not in name)


def heading_words(key: ScheduleKey, number: int) -> str:
    if key.is_load:
        words = key.path[-1] if key.is_force else f"load {key.path[-1]}"
    else:
        words = " ".join(key.path).replace(f"s {NUMBER}", f" {number}")
    return words.replace("_", " ").capitalize()


@cache
def _run_together(types: TypesInUse) -> dict[str, str]:
    return {letters_and_digits(name): name for name in (*all_names(types), "load case")}
