"""Finds the element types that a schedule names, in its cells and in the names of its sheets."""

import re
from collections.abc import Sequence

from checker.elements.registry import ELEMENT_TYPES
from checker.readers.spreadsheet import InputSheet

# The types whose keys a file's headings may name, in the order of the registry.
TypesInUse = tuple[str, ...]


def type_names() -> dict[str, str]:
    return {
        words: name
        for name, each in ELEMENT_TYPES.items()
        for words in (each.title.lower(), name.replace("_", " "), *each.headings.type_names)
    }


def usual_types() -> TypesInUse:
    """Those whose keys any schedule's headings may name."""
    return tuple(name for name, each in ELEMENT_TYPES.items() if not each.headings.only_if_named)


def types_named(text: str) -> list[str]:
    """The types in a sheet's name, such as `Slab bases` or `Splices, level 3`.

    A name counts only where it is not part of a longer one. `Slab bases, stair core` holds bases.
    """
    rest, found = text.lower().replace("_", " "), []
    names = type_names()
    for name in sorted(names, key=len, reverse=True):
        if name in rest:
            rest = rest.replace(name, "|")
            found.append(names[name])
    usual = [name for name in found if name in usual_types()]
    return list(dict.fromkeys(usual or found))


def types_titled(text: str) -> list[str]:
    """The type in a drawing's title, such as `Schedule of footings`, or a sheet named `Beams`."""
    words = " ".join(re.findall(r"[a-z]+", text[:200].lower().replace("&", " and ")))
    words = re.sub(r"\b(?:r ?c ?c?|isolated|typical|reinforcement)\b|(?<=\w{3})s\b", "", words)
    words = " ".join(words.split())
    return [
        name
        for name, each in ELEMENT_TYPES.items()
        for title in each.headings.titles
        if words == title
        or re.search(rf"\b{title} (?:schedule|detail)|schedule of {title}\b", words)
    ]


def types_in_use(sheets: Sequence[InputSheet]) -> TypesInUse:
    """The usual types, and any other that the file names."""
    squeezed = {_squeezed(words): name for words, name in type_names().items()}
    texts = {c for sheet in sheets for row in sheet.rows for c in row.cells if isinstance(c, str)}
    named = {squeezed.get(_squeezed(re.split("[:=]", text)[-1])) for text in texts}
    named.update(usual_types(), *(types_named(sheet.name or "") for sheet in sheets))
    titles = [text for text in texts if re.search("(?i)schedule|detail", text)]
    named.update(*map(types_titled, (*titles, *(sheet.name or "" for sheet in sheets))))
    return tuple(name for name in ELEMENT_TYPES if name in named)


def _squeezed(text: str) -> str:
    return re.sub(r"[\s_-]", "", text).lower()
