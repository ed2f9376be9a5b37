"""What the name or title of a load case suggests about it. A name is evidence, never proof."""

import re

# A factor on dead or live load, from which a combination is one for strength.
LEAST_STRENGTH_FACTOR = 1.2

_OF_SPECTRUM = r"RSA?[XYZ]?|SPEC(?:TR\w+|[XYZ])?|RESP(?:ONSE|[XYZ])?|DYN[XYZ]"
_WORDS = {
    "earthquake": rf"EQ\w*|EL[XYZ]?|E[XYZ]|SEIS\w*|EARTHQUAKE|{_OF_SPECTRUM}",
    "wind": r"W[LRXYZ][XYZLRP]?|W|WPS?|WS|LNW\w*|WIND\w*|CP[IE]",
    "crane": r"CRANE\w*|CRN\w*|SURGE",
    "live": r"R?LL[RF]?|L|Q|IL|LIVE|IMPOSED|SNOW",
    "dead": r"S?I?DL|D|G|SW|FF|DEAD|SELF\w*|COLLAT\w*",
}
_KINDS = {kind: re.compile(words) for kind, words in _WORDS.items()}
_STRENGTH = {"ULS", "STRENGTH", "FACTORED", "ULTIMATE", "COLLAPSE", "LRFD"}
_SERVICE = {"SLS", "SERVICE", "SERVICEABILITY", "UNFACTORED", "WORKING", "SERV"}
_FILLERS = {"LOAD", "LOADS", "CASE", "WEIGHT", "WT", "ROOF", "FLOOR", "SUPER", "COMB", "COMBO"}
_SPECTRUM = re.compile(f"{_OF_SPECTRUM}|SRSS|CQC")
_SIZES = re.compile(r"\w*ENV(?!IR)\w*|ABS|ABSOLUTE|ABSMAX|MAXABS")
_EXTREME = re.compile(r"M(?:AX|IN)(?:IMUM|IMA)?")
_FORCE = re.compile(r"[PNVHTMF]U?[XYZ]?|AXIAL|VERT\w*|HOR\w*|MOM\w*|SHEAR|COMPR\w*|BM")
_UPLIFT = re.compile(r"UPLIFT|TENSION|TENSILE|PULL(?:OUT)?")
_FACTOR = re.compile(r"(?<![\d.])[012]\.\d+")


def words_in(name: str) -> list[str]:
    return re.findall(r"[A-Z]+", re.sub(r"\bUN[- ]", "UN", name.upper()))


def kinds_in(name: str) -> set[str]:
    """The unfactored kinds of load that it names."""
    words = words_in(name)
    # A lone letter is a load only among others, as in D+L, and not in WIND L.
    longer = [word for word in words if word[1:] and word not in _FILLERS]
    words = longer if longer and "+" not in name else words
    return {kind for kind, known in _KINDS.items() if any(map(known.fullmatch, words))}


def is_gravity(name: str) -> bool:
    """It names dead load, and nothing else but live load."""
    known = _FILLERS | _STRENGTH | _SERVICE
    rest = [word for word in words_in(name) if word not in known]
    named = all(_KINDS["dead"].fullmatch(word) or _KINDS["live"].fullmatch(word) for word in rest)
    return named and "dead" in kinds_in(name)


def is_combination(name: str) -> bool:
    return len(kinds_in(name)) > 1 or bool(_FACTOR.search(name) or kind_by_words(name))


def kind_by_words(name: str) -> str:
    """Factored or service, where it has a word such as ULS or SLS; or else blank."""
    words = set(words_in(name))
    if bool(words & _STRENGTH) == bool(words & _SERVICE):
        return ""
    return "factored" if words & _STRENGTH else "service"


def greatest_factor(name: str) -> float | None:
    """The greatest factor in a name such as 1.5(DL+LL). It is 1 in DL+LL, and None in C12."""
    factors = [float(factor) for factor in _FACTOR.findall(name)]
    if not kinds_in(name):
        return None
    return max(factors) if factors else 1.0 if "+" in name or is_gravity(name) else None


def names_spectrum(name: str) -> bool:
    return any(map(_SPECTRUM.fullmatch, words_in(name)))


def names_uplift(name: str) -> bool:
    return any(map(_UPLIFT.fullmatch, words_in(name)))


def names_sizes(name: str) -> bool:
    """It names an envelope, or absolute values, and so forces that may not act together."""
    words = words_in(name)
    # 'P max' and 'Crane max' are each one real case.
    of_one = kinds_in(name) or names_uplift(name) or any(map(_FORCE.fullmatch, words))
    marked = re.search(r"\((?:MAX|MIN)\)$", name.upper()) and is_combination(name)
    extreme = bool(marked) or (any(map(_EXTREME.fullmatch, words)) and not of_one)
    return extreme or "(ALL)" in name.upper() or "±" in name or any(map(_SIZES.fullmatch, words))
