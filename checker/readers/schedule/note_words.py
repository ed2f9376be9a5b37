"""Finds the words of a note, remark or name that may change the loads, and are not understood."""

import re

from checker.readers.schedule.load_words import COMBINATION, load_words, tokens_of
from checker.readers.schedule.sign_notes import sign_rule
from checker.readers.schedule.stated_units import unit_of
from checker.units import FORCE, MOMENT


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_SUBJECTS = _words(
    "load loads loading force forces reaction reactions moment moments axial shear shears bm "
    "values figures magnitudes factor factors units"
)
# A note with one of these states something, where a title only names its subject.
_STATING = _words(
    "is are be shall should must will need needs do does not per each only half times one both "
    "include includes including inclusive exclude excludes excluding excluded exclusive without "
    "add added increase increased reduce reduced divide divided act acts % × *"
)
_HARMLESS = _words(
    "note notes nb all a an these those this above below given shown listed tabulated indicated "
    "is are be to shall should will for with or u n o uno unless noted otherwise stated specified "
    "unit units dimension dimensions level levels length lengths size sizes act acts acting "
    "underside bottom u s read verified confirmed checked by designed anchor anchors bolts "
    "include includes including inclusive self weight already together factor factors building "
    "values figures sheet chart list statement plan drawing layout diagram footing footings "
    "pedestals foundations plates splice splices direction si metric"
)
# In a title, what follows one of these names a place.
_PLACE = re.compile(
    r"\s[-–—]\s|[,:&_]|\b(?:for|of|at|on|and|block|grid|floor|level|bay|zone|rev)(?![a-z])", re.I
)
_SOURCE = re.compile(
    r"\b(?:as per|per (?=IS\b)|according to|based on|(?:taken |obtained )?from|refer|see|vide|"
    r"(?:given|supplied|furnished|provided) by)\b"
    r".*?(?=\b(?:are|is(?!\W*\d)|shall|should|must|do|does|but|ex?clud\w+|without|only)\b|$)",
    re.I,
)
_SENTENCES = re.compile(r"[;\n]|(?<=[a-zA-Z)]{2})\.\s")
_NUMBERING = re.compile(r"^\W*(?:notes?\W*)?\(?(?:\d{1,2}|[a-z])[.):]\s+", re.I)
# Things that are named after a force, and are none.
_NOT_FORCES = re.compile(
    r"\bshear[- ](?:key|lug|stud|wall|connector|link|reinf|plate|plane|strength)\w*|"
    r"\bmoment[- ](?:frame|resist|connection|base|splice)\w*|"
    r"\bload[- ](?:bearing|test|transfer)\w*|"
    r"\bloading (?:platform|bay|dock|shed|station|gantry)|"
    r"^(?:client|customer|owner|project|architect|consultant|contractor)\W*:.{0,40}|"
    r"\b(?:slip|importance|zone|reduction|friction) factors?|\b(?:sbc|soil|n)[- ]values|"
    r"\b(?:wind|crane|seismic)[- ](?:post|column|brac|girder|bay|bracket|speed|zone)\w*",
    re.I,
)
_QUANTITY = re.compile(r"(?<![\w.-])\d[\d.,]* ?([a-z]+(?:[-.· ]?m\b)?)(?![\w/]| ?\d| per )", re.I)
_NAMED_FIGURE = re.compile(
    r"\b(?:axial|shear|moment|uplift|tension)(?: force| load)?(?: \(.{1,6}\))?\W{1,3}\d\d", re.I
)
_OF_OTHER_THINGS = re.compile(
    r"\d ?\w{1,6}\.? (?:cap\w*\.? )?(?:e\.?o\.?t\.? )?(?:crane|hoist|monorail)|"
    r"\b(?:weigh|wt\b|tonnage|qty|quantit|capacity|pre-?tension|torque|tighten|proof|wastage)",
    re.I,
)
_SCALED = re.compile(r"(?<![a-z])x ?\d|\d ?x\b|hundreds|thousands|lakhs", re.I)
# These bear on loads without naming them.
_CHANGES = re.compile(
    r"\b(?:reversible|reversals?|multipl(?:y|ied|ier)|eccentric\w*|rotated|absolute|thrust|surge|"
    r"out.of.plane|hanger|t ?(?:or|/|&) ?c|c ?(?:or|&) ?t|about (?:the )?(?:y|yy))\b(?!\.\w)|"
    r"^\W*(?:(?:per|each) (?:bolt|anchor)|[x×*] ?\d[\d.]*)\W*$|\b(?:add|increase)\b.{0,30}%",
    re.I,
)
_LEFT_OUT = _words(
    "not no extra only excluded excluding additional separate separately without ignored neglected"
)
_CASES = {"dead", "live", "crane", "wind", "earthquake"}


def is_about_loads(text: str) -> bool:
    return not _SUBJECTS.isdisjoint(tokens_of(_NOT_FORCES.sub(" ", text)))


def is_footnote(text: str) -> bool:
    """Between two tables, it is about the one above, and is no title of the one below."""
    marked = _NUMBERING.match(text) or re.match(r"(?i)\*|notes?\b|n\.?b\b", text)
    return bool(marked or _STATING.intersection(tokens_of(text)))


def is_plain(text: str) -> bool:
    """Whether every word is one that qualifies a load, or is harmless."""
    return not _unknown(text)


def changing_words(text: str) -> list[str]:
    """Those such as `reversible` or `per bolt`, which change a load wherever they stand."""
    return [found[0].strip() for found in _CHANGES.finditer(text[:1000])]


def words_not_understood(text: str) -> list[str]:
    """In the sentences that bear on loads, such as `Loads are per bolt` or `Shear: 40 kN`."""
    found = []
    for sentence in _SENTENCES.split(_NUMBERING.sub("", text[:2000])):
        said = COMBINATION.sub(" ", _NOT_FORCES.sub(" ", _SOURCE.sub(" ", sentence)))
        if not _OF_OTHER_THINGS.search(said):
            found += changing_words(said) or _forces_in(said)
        if not sign_rule(sentence):
            found += _unknown_on_loads(said)
    return list(dict.fromkeys(found))


def _forces_in(text: str) -> list[str]:
    """A force that is given in words is in no load."""
    return [
        found[0]
        for found in _QUANTITY.finditer(text)
        if (unit := unit_of(found[1])) and unit.dimension in (FORCE, MOMENT)
    ] or _NAMED_FIGURE.findall(text)


def _unknown_on_loads(text: str) -> list[str]:
    tokens = tokens_of(text)
    if not is_about_loads(text):
        of_cases = _CASES.intersection(load_words(text).kinds)
        return [word for word in tokens if word in _LEFT_OUT] if of_cases else []
    if _SCALED.search(text) or _STATING.intersection(tokens):
        return _unknown(text)
    # A title may start with the name of anything, as in "Boiler house column loads".
    phrases = (tokens_of(each) for each in _PLACE.split(text))
    return [
        word
        for words in phrases
        for at in range(len(words))
        if words[at] in _SUBJECTS
        for word in _unknown(" ".join(words[at:]))
    ]


def _unknown(text: str) -> list[str]:
    return [w for w in load_words(text).unknown if w not in _HARMLESS and not unit_of(w)]
