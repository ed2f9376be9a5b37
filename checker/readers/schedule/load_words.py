"""The words that may qualify a force, and what each says of its sense, axis or kind.

The lists hold what is understood. Any other word beside a force is a reason for doubt.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from checker.readers.notation.loads import FACTORED_SYMBOLS

TENSION, COMPRESSION, UPWARD = "tension", "compression", "upward"
# Two or more cases, or one with a factor: `DL+LL`, `1.5(DL+WL)`, `0.9D - 1.5 EQX`.
_TERM = (
    r"(?:\d\.\d+ ?[x*]? ?\(? ?)?"
    r"(?:dead|live|wind|seismic|sidl|[dlwiec]l|eq|[dlwe])[xyzlr]?\d?(?![a-z])"
)
COMBINATION = re.compile(
    rf"(?<![a-z\d.]){_TERM}(?: ?[-+±] ?{_TERM})+(?:(?<=[a-z\d]) ?\))?"
    r"|(?<![a-z\d.])\d\.\d+ ?(?:dl|dead)\b",
    re.I,
)

_MEANINGS = {
    ("force", "axial"): "axial p vertical vert",
    ("force", "moment"): "moment moments m bm",
    ("force", "shear"): "shear shears sf v horizontal horiz hor lateral",
    ("force", "torsion"): "torsion torque torsional",
    ("sense", TENSION): "tension tensile tens ten uplift pull pullout liftoff",
    ("sense", COMPRESSION): "compression compressive comp compr downward downwards down",
    # An upward load is a tension, but an upward reaction is a compression.
    ("sense", UPWARD): "upward upwards up ↑",
    ("axis", "major"): "major strong",
    ("axis", "minor"): "minor weak weaker",
    ("kind", "dead"): "dead dl",
    ("kind", "live"): "live ll il imposed",
    ("kind", "crane"): "crane",
    ("kind", "wind"): "wind wl",
    ("kind", "earthquake"): "earthquake eq el seismic",
    ("kind", "service"): "service serviceability working sls unfactored characteristic nominal "
    "asd wsm",
    ("kind", "factored"): "factored ultimate uls",
    ("kind", "overstrength"): "overstrength",
    ("end", "far"): "far",
    ("case", "min"): "min minimum",
    ("case", "left"): "left",
    ("case", "right"): "right",
    ("both", "±"): "±",
    ("load", "load"): "load loads loading force forces reaction reactions action actions",
    ("filler", ""): "design axis bending about of the at on in and column columns col base bases "
    "plate support supports foundation top pedestal applied max maximum governing critical case "
    "cases lc combination combinations comb combo schedule table summary data details net total "
    "corresponding corr coexisting value values",
}
_WORDS = {word: meaning for meaning, words in _MEANINGS.items() for word in words.split()}
_PHRASES = (
    (
        r"pull[- ]?(?:out|up)s?|up[- ]lift|lift[- ]?off|hold(?:ing)?[- ]down (?=force|load)",
        "uplift ",
    ),
    (r"\b([pmv]u?)(max|min)\b", r"\1 \2"),
    (r"\bb\. ?m\b", "bm"),
    (r"\bs\. ?f\b", "sf"),
    (
        r"\b(?:limit state of )?collapse\b|\bultimate limit state|(?<=\()limit state(?=\))",
        "factored",
    ),
    (r"(?:un|non|not)[- ]?factored|without (?:load |any )?factors?", "unfactored"),
    (r"high[- ]tensile|p(?:re|ost)[- ]tension\w*|tens\w+ (?:steel|reinf\w+|bars?|laps?)", "bar"),
    (r"compress\w+ (?:strength|steel|reinf\w+|bars?)|hold(?:ing)?[- ]down|built[- ]up", "bar"),
    (r"\+ ?/ ?-", "±"),
    (
        r"(?<![a-z])-\s?ve\b|\(\s*[-−]\s*\)(?: ?ve\b)?|(?:^|(?<=[(\s]))[-−] ?(?==|sign|is\b)",
        " negative ",
    ),
    (r"\+\s?ve\b|\(\s*\+\s*\)(?: ?ve\b)?|(?:^|(?<=[(\s]))\+ ?(?==|sign|is\b)", " positive "),
    (r"^-(?=[a-z])|\bminus\b", " negative "),
    (r"\bplus\b(?= (?:sign|is))", " positive "),
)
_PATTERNS = tuple((re.compile(pattern), words) for pattern, words in _PHRASES)
_TOKEN = re.compile(r"[^\W\d_]+|\d+(?:\.\d+)?|[↑↓←→%×*^±?]|/(?= ?\d)")
_LONGEST = 1000


class LoadWords(NamedTuple):
    """What a text says of a load, sorted by topic. Each holds meanings, in the order written."""

    forces: tuple[str, ...]
    senses: tuple[str, ...]
    axes: tuple[str, ...]
    kinds: tuple[str, ...]
    # Words that tell one case from another.
    cases: tuple[str, ...]
    numbers: tuple[int, ...]
    both_signs: bool
    # It is of the member's far end.
    far: bool
    # It has a word such as load, force or reaction.
    of_loads: bool
    # The force is named by a symbol such as Pu.
    factored_symbol: bool
    unknown: tuple[str, ...]


def tokens_of(text: str) -> list[str]:
    plain = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text[:_LONGEST]).lower().strip()
    for pattern, words in _PATTERNS:
        plain = pattern.sub(words, plain)
    return _TOKEN.findall(plain)


def sense_of(word: str) -> str | None:
    topic, meaning = _WORDS.get(word, ("", ""))
    return meaning if topic == "sense" else None


@lru_cache(maxsize=4096)
def load_words(text: str) -> LoadWords:
    found: dict[str, dict[str, None]] = {}
    symbol = False
    for word in tokens_of(text):
        if word in FACTORED_SYMBOLS:
            force, _, minor = FACTORED_SYMBOLS[word].partition("_")
            meanings, symbol = [("force", force), *([("axis", minor)] if minor else [])], True
        elif word.isascii() and word.isdecimal() and len(word) < 4 and int(word):
            meanings = [("number", word)]
        else:
            meanings = [_WORDS.get(word, ("unknown", word))]
        for topic, meaning in meanings:
            found.setdefault(topic, {})[meaning] = None

    def of(topic: str) -> tuple[str, ...]:
        return tuple(found.get(topic, ()))

    return LoadWords(
        of("force"),
        of("sense"),
        of("axis"),
        of("kind"),
        of("case"),
        tuple(map(int, of("number"))),
        "both" in found,
        "end" in found,
        "load" in found,
        symbol,
        of("unknown"),
    )


def sense_in_cell(text: str) -> str | None:
    """The sense of a cell that says nothing else, such as `Tension` or `(C)`."""
    if letter := {"t": TENSION, "c": COMPRESSION}.get(text.strip("(). ").lower()):
        return letter
    words = load_words(text)
    alone = len(words.senses) == 1 and not (words.unknown or words.kinds or words.numbers)
    return words.senses[0] if alone and words.senses != (UPWARD,) else None


def kind_in_name(name: str) -> str | None:
    """The kind of a load that is named `DL`, `Wind left`, `ULS 2` or `1.5(DL+LL)`."""
    words = load_words(COMBINATION.sub(" ", name))
    if combination := COMBINATION.search(name):
        factors = map(float, re.findall(r"\d\.\d+", combination[0]))
        stated = words.kinds if set(words.kinds) < {"service", "factored"} else ()
        return next(iter(stated), "factored" if max(factors, default=1) >= 1.2 else None)
    directions = set(words.unknown) <= {"x", "y", "z", "negative", "positive"}
    return words.kinds[0] if len(words.kinds) == 1 and directions else None
