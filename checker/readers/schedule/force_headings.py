"""Reads the heading of a column of forces, with every group heading over it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.model.loads import UNFACTORED_KINDS
from checker.readers.schedule.load_words import (
    COMBINATION,
    COMPRESSION,
    TENSION,
    UPWARD,
    LoadWords,
    load_words,
    tokens_of,
)
from checker.readers.schedule.sign_notes import AGREES, sign_rule
from checker.readers.schedule.stated_units import (
    BRACKETS,
    name_and_units,
    of_dimension,
    unit_of,
    units_in,
    without_units,
)
from checker.units import FORCE

# With no other word, these name a vertical load. Wind and earthquake may act in any direction.
_VERTICAL_KINDS = ("dead", "live", "service", "factored")
# Beside a unit of force, a letter is a symbol. T may also be tonnes, so it is doubted.
_LETTERS = {"n": "axial", "h": "horizontal", "c": "compression", "t": "upward"}
_NAMING = {"shear", "lateral", "axial", "vertical", "vert"}
_OF_SHEAR = {"along": "major", "across": "minor"}


class ForceHeading(NamedTuple):
    """Which force a column holds, and of which load."""

    force: str
    units: tuple[str, ...] = ()
    number: int | None = None
    kind: str | None = None
    # What tells this load from others on the row, such as `DL+WL`.
    case: str = ""
    # Of an axial force that is given as a size.
    sense: str | None = None
    both_signs: bool = False
    factored_symbol: bool = False
    # The lone letter V or H, whose meaning depends on the other columns.
    letter: str = ""
    # Words over it that were not understood, or that have two meanings.
    unclear: str = ""


def read_force_heading(groups: Sequence[str], own: str) -> ForceHeading | None:
    """None unless every word of the column's own heading is understood, and a force is named."""
    texts = [_without_agreeing_signs(text) for text in (*groups, own)]
    cases = [found[0] for text in texts if (found := COMBINATION.search(text))]
    *groups, own = (COMBINATION.sub(" ", text) for text in texts)
    above = [without_units(text) for text in groups]
    stated = of_dimension(units_in(" ".join(groups), anywhere=True), FORCE)
    for name, units in name_and_units(own):
        in_force = bool(of_dimension(units or stated, FORCE))
        text = _with_letters_read(name, in_force)
        words = load_words(text)
        if words.unknown or (not name.strip() and not cases):
            continue
        if heading := _heading(text, above, cases, in_force):
            letters = [word for word in tokens_of(name) if word in ("v", "h")]
            named = _NAMING & set(tokens_of(" ".join((*above, name))))
            letter = letters[0] if letters and not named else ""
            if {"horizontal", "horiz", "hor"} & set(tokens_of(" ".join((*above, name)))):
                letter = "h" if "v" not in letters else ""
            return heading._replace(units=tuple(units), letter=letter)
    return None


def _without_agreeing_signs(text: str) -> str:
    text = BRACKETS.sub(lambda found: " " if sign_rule(found[1]) == AGREES else found[0], text)
    return re.sub(r"(?i)\b(shear\W+)(along|across)", lambda m: m[1] + _OF_SHEAR[m[2].lower()], text)


def _with_letters_read(name: str, in_force: bool) -> str:
    # After a word that names the force, V and H are only its symbol.
    name = re.sub(r"(?i)\b((?:vert|hor|axial)\w*)\W+[vh]\b", r"\1", name)
    if not in_force:
        return name
    has_sense = bool(load_words(name).senses)
    letters = {**_LETTERS, "t": "axial"} if has_sense else _LETTERS
    return re.sub(r"(?i)(?<![^\W\d_])[nhct](?![^\W\d_])", lambda m: letters[m[0].lower()], name)


def _heading(
    own_text: str, above: list[str], cases: list[str], in_force: bool
) -> ForceHeading | None:
    own, words = load_words(own_text), load_words(" ".join((*above, own_text)))
    kinds = _kinds(words)
    force = _force(own, words, cases, in_force)
    if not force or len(own.numbers) > 1 or len(own.axes) > 1 or len(_kinds(own)) > 1:
        return None
    if len(own.senses) > 1 or (own.senses and force != "axial"):
        return None
    # A heading over several columns may list what is under it, as "Compression and tension".
    senses, axes = own.senses or words.senses, own.axes or words.axes
    if own.senses == (UPWARD,) and TENSION in words.senses:
        senses = (TENSION,)
    unknown = [word for word in words.unknown if not unit_of(word)]
    unclear = [*unknown, *(_several(kinds) + _several(axes) + _several(senses))]
    unclear += _several(tuple(map(str, words.numbers)))
    tokens = tokens_of(" ".join((*above, own_text)))
    reaction = any(word.startswith("reaction") for word in tokens)
    if force == "axial" and (UPWARD in senses or (reaction and "downward" in tokens)):
        unclear.append("its direction")
    if axes == ("minor",) and force in ("moment", "shear"):
        force += "_minor"
    if words.far:
        force += "_far"
    sense = {UPWARD: TENSION}.get(senses[0], senses[0]) if len(senses) == 1 else None
    return ForceHeading(
        force,
        number=words.numbers[-1] if words.numbers else None,
        kind=kinds[-1] if kinds else None,
        case=" ".join((*cases, *words.cases, *unknown)),
        sense=sense if sense in (TENSION, COMPRESSION) else None,
        both_signs=words.both_signs,
        factored_symbol=own.factored_symbol,
        unclear=", ".join(unclear),
    )


def _several(meanings: tuple[str, ...]) -> list[str]:
    return [" with ".join(meanings)] if len(meanings) > 1 else []


def _kinds(words: LoadWords) -> tuple[str, ...]:
    """A working dead load is a dead load."""
    unfactored = any(kind in UNFACTORED_KINDS for kind in words.kinds)
    return tuple(kind for kind in words.kinds if not (unfactored and kind == "service"))


def _force(own: LoadWords, words: LoadWords, cases: list[str], in_force: bool) -> str | None:
    forces = own.forces or words.forces
    if "torsion" in forces:
        forces = tuple(force for force in forces if force != "moment")
    if forces:
        qualified = own.forces or own.senses or own.axes or own.kinds or own.cases or cases
        named = qualified or own.numbers or (own.of_loads and in_force)
        return forces[0] if len(forces) == 1 and named else None
    if own.senses or (own.of_loads and in_force and words.senses):
        return "axial"
    kinds = _kinds(words)
    sideways = any(re.search(r"(?i)(?<![a-z])(?:w|e|seismic)", case) for case in cases)
    if own.axes or sideways or not set(kinds) <= set(_VERTICAL_KINDS):
        return None
    return "axial" if own.kinds or cases or (own.of_loads and in_force) else None
