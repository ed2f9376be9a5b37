"""Reads what a note says about the sign of an axial force."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.problems import Location
from checker.readers.schedule.load_words import (
    COMPRESSION,
    TENSION,
    UPWARD,
    load_words,
    sense_of,
    tokens_of,
)
from checker.readers.spreadsheet import InputSheet

AGREES, REVERSES, UNCLEAR = "agrees", "reverses", "unclear"
STATEMENT = re.compile(r"compression\W+(positive|negative)", re.I)

_SIGNS = ("positive", "negative")
_MAY_HAVE_A_SIGN = re.compile(
    r"[-+−)] ?ve\b|\([-+−]\)|[-+−] ?(?:=|is)|positive|negative|sign|minus", re.I
)
_OTHER_SETTING = re.compile(r"reactions?[. ]sign\W*$|confirmed\W*(?::|$)", re.I)
_CLAUSES = re.compile(r"[,;\n]|\.\s|\b(?:and|while|whereas|but)\b|&", re.I)
_TURNING = {"moment", "moments", "shear", "shears", "clockwise", "anticlockwise", "horizontal"}
_NEGATIONS = {"not", "no", "never", "except", "unless", "otherwise", "opposite", "reversed"}
_OF_VALUES = {"value", "values", "figure", "figures", "number", "numbers", "sign", "signs"}


class SignNote(NamedTuple):
    """A note on signs, and how it stands to the rule that compression is positive."""

    text: str
    place: Location
    verdict: str

    @property
    def is_statement(self) -> bool:
        """It is the line `Compression: negative` or its opposite, which leaves no doubt."""
        return bool(STATEMENT.fullmatch(self.text))


def sign_notes(sheet: InputSheet) -> Iterator[SignNote]:
    for row in sheet.rows:
        texts = {at: cell for at, cell in enumerate(row.cells) if cell and isinstance(cell, str)}
        if _OTHER_SETTING.match(next(iter(texts.values()), "")):
            continue
        if len(texts) == 2 and not any(text.startswith("#") for text in texts.values()):
            texts = {min(texts): ": ".join(text.rstrip(":") for text in texts.values())}
        for at, text in texts.items():
            if not text.startswith("#") and (verdict := sign_rule(text)):
                yield SignNote(text, sheet.location(row, at), verdict)


def sign_rule(text: str) -> str | None:
    """None where the text says nothing of the signs of loads."""
    if not _MAY_HAVE_A_SIGN.search(text):
        return None
    tokens = tokens_of(text)
    if not any(word in _SIGNS for word in tokens):
        of_loads = load_words(text).of_loads or "convention" in tokens
        return UNCLEAR if of_loads and {"sign", "signs"} & set(tokens) else None
    if not _is_of_loads(text, tokens):
        return None
    verdicts, placed = set(), set()
    # "Uplift is negative" shows which way "a downward reaction is positive" is meant.
    settled = TENSION in load_words(text).senses
    for clause in map(tokens_of, _CLAUSES.split(text)):
        signs = [word for word in clause if word in _SIGNS]
        senses = list(filter(None, map(sense_of, clause)))
        if signs and senses:
            verdicts |= _paired(signs, senses, clause, settled)
            placed.update(senses)
        elif signs:
            verdicts |= _without_sense(signs, clause)
    if not placed.issuperset(load_words(text).senses):
        return UNCLEAR
    return verdicts.pop() if len(verdicts) == 1 else UNCLEAR if verdicts else None


def _is_of_loads(text: str, tokens: list[str]) -> bool:
    words = load_words(text)
    if {"level", "levels"} & set(tokens) and not (words.of_loads or words.forces):
        return bool(set(words.senses) - {UPWARD})
    others = _OF_VALUES | {"sagging", "hogging"}
    lettered = re.search(r"(?<![\w./])[TC](?![\w./])", text)
    return bool(words.of_loads or words.senses or words.forces or others & set(tokens) or lettered)


def _paired(signs: list[str], senses: list[str], clause: list[str], settled: bool) -> set[str]:
    # A reaction that acts upward is a compression, but vendors use the word for both.
    directed = UPWARD in senses or any(word.startswith("down") for word in clause)
    two_ways = directed and not settled and any(word.startswith("reaction") for word in clause)
    if _NEGATIONS & set(clause) or two_ways:
        return {UNCLEAR}
    signs = signs * len(senses) if len(signs) == 1 else signs
    if len(signs) != len(senses):
        return {UNCLEAR}
    return {
        AGREES if (sign == "positive") == (sense == COMPRESSION) else REVERSES
        for sign, sense in zip(signs, senses, strict=True)
    }


def _without_sense(signs: list[str], clause: list[str]) -> set[str]:
    for word, usual in (("sagging", "positive"), ("hogging", "negative")):
        if word in clause:
            return set() if signs == [usual] else {UNCLEAR}
    of_axial = {"axial", "vertical"} & set(clause)
    return set() if _TURNING & set(clause) and not of_axial else {UNCLEAR}
