"""Reads the grades, covers and soil that a drawing's general notes give in sentences.

A clause is read only if it is understood. One that is not may state an exception, so then no
note on that topic is read.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.readers.schedule.load_notes import ScheduleNote

_STANDARD = re.compile(
    r"\b(?:i\.?s\.?|astm|bs|en)\W{0,3}a?\d{3,5}(?: ?\(part.{1,4}\))?(?:\W{1,3}(?:19|20)\d\d)?"
    r"(?: gr\w*\.? ?\d\d\b)?|\bu\.?n\.?o\b|unless (?:noted |otherwise |specified |stated )+",
)
_NUMBERING = re.compile(r"^\W*(?:notes?\W*)?(?:\(?(?:\d{1,2}|[a-z])[.)]\s+)?")
_ABBREVIATION = re.compile(r"\b(gr|conc|min|cl|reinf|prop|str|fdn|[a-z])\.(?!\d)")
_CLAUSES = re.compile(
    r"[;,\n]|\.(?:\s|$)|(?<=concrete) (?=and |& )|"
    r"(?<=\d[d ])\s*(?=(?:and|&) |(?:steel|conc\w*|sbc|(?:clear )?cover)\b.{0,7}[:=])"
)
# By topic: its value, and the words of which a note needs one to be on that topic.
_TOPICS = {
    "concrete": (r"\bm[- ]?[1-8][05]\b", r"conc|mix|rcc|pedestal|footing"),
    "rebar": (r"\bfe[- ]?(?:415|500|550) ?d?\b", r""),
    "steel": (r"\be[- ]?[234][015]0(?: ?(?:br|b0|[abc])\b)?", r""),
    "fy": (r"(?<=fy )\W*\d{3} ?(?:mpa|n/mm.)", r"plate|member|structural"),
    "bolt": (r"(?<![\d.])(?:[458]\.[68]|10\.9)(?!\d| ?m)", r"bolt|anchor"),
    "cover": (r"\b\d\d(?: ?mm)?\b", r"\bcover\b(?! plate)"),
    "soil": (r"\d[\d.]* ?(?:kn|t|mt|kg) ?/ ?(?:sq ?c?m|c?m[2²])|\d+ ?kpa", r"sbc|bearing capac"),
}
_PARTS = {
    "pedestal": "pedestal",
    "footing": "footing",
    "foundation": "foundation",
    "column": "column",
    "beam": "beam",
    "slab": "slab",
    "plate": "plate",
    "member": "frame",
    "section": "frame",
    "structural": "frame",
    "anchor": "anchor",
    "bolt": "bolt",
}
_FILLERS = frozenset(
    "all the a of for to in on and is are be shall should use used with as per conform conforming "  # noqa: SIM905
    "confirm confirming grade gr class cl property prop min minimum quality concrete conc mix rcc "
    "design reinforced work steel reinforcement reinf bar rebar tmt hysd high yield strength "
    "deformed base built up rolled hot fy clear nominal cover main sbc safe bearing capacity soil "
    "net gross allowable considered taken assumed mm rod".split()
)
_OTHER_THINGS = re.compile(
    r"\b(?:pcc|lean|grout|blinding|levell?ing|screed|floor|pile|purlin|girt|sheet|nut|washer)"
)
_LIMITING = re.compile(
    r"\b(?:for|except\w*|only|other|but|up ?to|above|below|over|under|at|if|where|when|or)\b|"
    r"\bin (?!\d)|\b[a-z]{1,3}-?\d"
)


class StatedMaterial(NamedTuple):
    """A value that a note gives, for one part or, where `part` is empty, for all."""

    topic: str
    part: str
    value: str
    note: ScheduleNote

    def key_names(self, element_type: str) -> tuple[str, ...]:
        """The keys that it fills, of which a type may have only some."""
        if self.topic == "soil":
            return "soil.bearing_capacity", "footing.soil.bearing_capacity"
        if self.part == "anchor":
            return ("anchors.grade",) if self.topic in ("steel", "bolt") else ()
        if self.topic == "bolt":
            return "fasteners.grade", "web_fasteners.grade"
        if self.topic in ("steel", "fy"):
            holder = {"": "steel", "frame": "steel", "plate": "plate.steel"}.get(self.part)
            return (f"{holder}.{'fy' if self.topic == 'fy' else 'grade'}",) if holder else ()
        if self.part in ("", "frame"):
            return self.topic, *(f"{each}.{self.topic}" for each in ("pedestal", "footing"))
        parts = ("pedestal", "footing") if self.part == "foundation" else (self.part,)
        own = [self.topic for part in parts if element_type == f"rc_{part}"]
        # A pad's pedestal is its column.
        column = [f"column.{self.topic}"] if self.part == "pedestal" else []
        return *own, *column, *(f"{part}.{self.topic}" for part in parts)


def stated_materials(notes: Iterable[ScheduleNote]) -> list[StatedMaterial]:
    found: list[StatedMaterial] = []
    unclear = set()
    for note in notes:
        for topic, parts, value in _statements(note.text):
            if parts is None:
                unclear.add(topic)
            found += [StatedMaterial(topic, part, value, note) for part in parts or ()]
    # A rod's property class says more than the steel that it is made from.
    classed = {each.part for each in found if each.topic == "bolt"}
    return [
        each
        for each in found
        if each.topic not in unclear and not (each.topic == "steel" and each.part in classed)
    ]


def gives_another(text: str, key_name: str, value: str) -> bool:
    """Whether a remark such as `M20 concrete here` gives some other value for such a key."""
    last = key_name.removesuffix(".grade").rpartition(".")[2]
    topic = {"anchors": "bolt", "fasteners": "bolt", "bearing_capacity": "soil"}.get(last, last)
    if topic not in _TOPICS:
        return False
    others = re.findall(_TOPICS[topic][0], plain := _plain(text))
    of_bolts = topic == "concrete" and re.search("bolt|anchor", plain) and "conc" not in plain
    if of_bolts or (topic == "cover" and "cover" not in plain):
        return False
    return any(re.findall(r"\d+", each) != re.findall(r"\d+", value) for each in others)


def _statements(text: str) -> Iterator[tuple[str, list[str] | None, str]]:
    """Each value's topic, and its parts; None for those where the clause is not understood."""
    plain = _plain(text)
    before: list[str] = []
    # An exception may stand in a clause of its own.
    excepted = re.search(r"\b(?:except\w*|but|other than)\b", plain)
    for clause in _CLAUSES.split(plain):
        values = {
            topic: list(re.finditer(value, clause))
            for topic, (value, needed) in _TOPICS.items()
            if re.search(needed, plain)
        }
        values = {topic: each for topic, each in values.items() if each}
        if _OTHER_THINGS.search(clause):
            continue
        named = _parts(clause)
        if "bolt" in named or "anchor" in named:
            values.pop("concrete", None)
        if len(values) > 1:
            values.pop("cover", None)
        has_subject = named or re.search("steel|conc|mix|reinf|sbc|cover", clause)
        parts = named if has_subject else before
        for topic, (first, *more) in values.items():
            clear = not (more or excepted) and _is_understood(clause, first, topic)
            of_bolts = topic != "bolt" or {"bolt", "anchor"} & set(parts)
            value = first[0].strip(" =:-").upper() if topic != "soil" else first[0]
            yield topic, (parts or [""]) if clear and of_bolts else None, value
        before = parts if values or named else []


def _plain(text: str) -> str:
    plain = _NUMBERING.sub("", " ".join(text[:500].lower().split()) + " ")
    plain = _ABBREVIATION.sub(lambda found: found[1] + (" " if len(found[1]) > 1 else ""), plain)
    plain = re.sub(r"\b(?:hd|holding[- ]down|foundation|fdn|anchor) *bolt", "anchor", plain)
    plain = re.sub(r"(?<=\. )\d{1,2}[.)] ", "", plain)
    return " ".join(_STANDARD.sub(" ", plain).replace("sq.", "sq").replace("fy", "fy ").split())


def _words(text: str) -> list[str]:
    words = re.findall(r"[a-z]+|\d+", text)
    return [word if word in _FILLERS else word.removesuffix("s") for word in words]


def _parts(clause: str) -> list[str]:
    parts = list(dict.fromkeys(_PARTS[word] for word in _words(clause) if word in _PARTS))
    return ["frame"] if "frame" in parts and "plate" in parts else parts


def _is_understood(clause: str, value: re.Match[str], topic: str) -> bool:
    """The words before the value must be known. Those after it need only not limit it."""

    def known(text: str) -> bool:
        return all(word in _FILLERS or word in _PARTS for word in _words(text))

    after = clause[value.end() :]
    if topic == "soil":
        after = re.sub(r"\bat (?:a depth of )?\d.*", "", after)
    return known(clause[: value.start()]) and (known(after) or not _LIMITING.search(after))
