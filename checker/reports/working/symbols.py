"""What counts as a symbol: one letter, Latin or Greek, with an index after an underscore."""

import unicodedata

GREEK = {
    **{unicodedata.name(each).split()[-1].lower(): each for each in "αβγδεζηθκμνξπρστφχψω"},
    **{"lambda": "λ", "Delta": "Δ", "Sigma": "Σ", "Phi": "Φ", "Omega": "Ω"},
}
# Tells apart two quantities that have one symbol.
PRIME = "′"


def is_symbol(name: str) -> bool:
    head = name.rstrip(PRIME).partition("_")[0]
    return "." not in name and (len(head) == 1 or head in GREEK)
