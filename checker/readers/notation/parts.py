"""Writes out an element's parts that are given as a drawing gives them."""

import re
from typing import Any

from checker.elements.headings import Headings
from checker.problems import BadValueError, quoted
from checker.readers.notation.anchor_layout import note_lopsided_anchors, place_anchors
from checker.readers.notation.bolts import bolt_keys
from checker.readers.notation.element import WrittenElement
from checker.readers.notation.marks import NIL, grade_of_strength, offsets_in, without_marks
from checker.readers.notation.sizes import TIMES, cover_plate_keys, size_keys
from checker.readers.yaml_tree import KeyPath
from checker.units import parse_quantity

# Their text is the user's own, or is read elsewhere.
_FREE = ("id", "remarks", "extra", "loads", "supports")
_WITH_PLATES = re.compile(
    r"(.*\d.*?) ?(?:\+|with) ?2 ?(?:nos\.?)?[ -]?(?:cover |flange )?(?:plates?|pl[ts]*)\.? ?(\d.*)",
    re.I,
)
_BOTH_WAYS = re.compile(r",? \(?(?:b[/.]?w\.?|e[/.]?w\.?|both ?ways|each way)\)?$", re.I)
_COUNTED = re.compile(r"(\d{1,2}) ?(?:nos?\.? ?-?|[-x×]) ?([a-z].*)", re.I)
_OFFSET_PARTS = ("anchors", "stiffeners")
_BARS = frozenset(
    "bars ties top_ties dowels stirrups bottom top side main cross main_top cross_top corner "  # noqa: SIM905
    "along across along_top across_top".split()
)


def write_out_parts(element: WrittenElement, headings: Headings) -> None:
    for key in headings.may_be_nil:
        if isinstance(element.keys.get(key), str) and NIL.fullmatch(element.keys[key]):
            del element.keys[key]
    for name in headings.cover_plates:
        _read_cover_plates(element, name)
    for name in headings.plated:
        _read_welded_plates(element, name)
        _read_added_plates(element, name)
    for name in headings.counted:
        _read_counts(element, name)
    turned = [
        name
        for name, keys in headings.sizes.items()
        for path in _paths(element, name)
        if _read_size(element, path, keys)
    ]
    for name in headings.bolts:
        _read_bolts(element, name)
    _read_values(element, element.keys, ())
    _read_both_ways(element)
    _share_grout(element)
    if headings.may_slope:
        _refuse_slope(element)
    if "anchors" in headings.bolts:
        place_anchors(element, "plate" in turned)
        note_lopsided_anchors(element)


def _paths(element: WrittenElement, name: str) -> list[KeyPath]:
    holder, listed, rest = name.partition(".#.")
    if not listed:
        return [tuple(filter(None, name.split(".")))]
    items = element.keys.get(holder)
    return [(holder, index, rest) for index in range(len(items) if isinstance(items, list) else 0)]


def _phrase(element: WrittenElement, path: KeyPath) -> str | None:
    """Takes out the part's `size`, which may stand for the whole part."""
    part = element.part(path)
    if isinstance(part, str):
        element.part(path[:-1])[path[-1]] = {}
        return part
    if isinstance(part, dict) and isinstance(part.get("size"), str | int | float):
        return str(part.pop("size"))
    return None


def _read_size(element: WrittenElement, path: KeyPath, keys: tuple[str, ...]) -> bool:
    """Whether its shorter side was written first."""
    part, name = element.part(path), ".".join(step for step in path if isinstance(step, str))
    if isinstance(part, str) and not (TIMES.search(part) or "sq" in part.lower()):
        return False
    if (text := _phrase(element, path)) is None:
        return False
    origin = (*path, "size")
    with element.reading(origin):
        values, turned = size_keys(text, keys)
        element.add(path, values, origin)
        element.notes.append(f"{name or 'size'} is read as {' x '.join(values)}")
        # A concrete column is always written with its shorter side first.
        if turned and name != "column":
            cause = f"In {quoted(text)} the shorter side comes first. It is read as the width."
            remedy = "Give length and width apart, or head the column 'B x L' or 'L x B'."
            element.doubtful.append(BadValueError(cause, remedy, origin))
        return turned
    return False


def _read_cover_plates(element: WrittenElement, name: str) -> None:
    if (text := _phrase(element, (name,))) is None:
        return
    with element.reading((name, "size")):
        keys = cover_plate_keys(text)
        length = " x length, and the length is not used" if keys.pop("length", None) else ""
        element.notes.append(f"{name} is read as width x thickness{length}")
        if name == "flange_plates" and keys.pop("count", "1") != "1":
            element.notes.append("Two flange plates are read as one on each flange")
        element.add((name,), keys, (name, "size"))


def _read_welded_plates(element: WrittenElement, name: str) -> None:
    part = element.part((name,))
    if not isinstance(part, dict) or part.keys().isdisjoint(("web", "flange")):
        return
    origin = (name, "web" if "web" in part else "flange")
    web, flange = part.pop("web", None), part.pop("flange", None)
    with element.reading(origin):
        if not (web and flange):
            raise BadValueError("A welded I needs a web and a flange.", "Give each, as 400x6.")
        element.add((name,), {"section": f"W {web} + F {flange}"}, origin)


def _read_added_plates(element: WrittenElement, name: str) -> None:
    part, origin = element.part((name,)), (name, "section")
    found = isinstance(part, dict) and _WITH_PLATES.fullmatch(str(part.get("section"))[:100])
    if not found:
        return
    with element.reading(origin):
        keys, _ = size_keys(found[2], ("width", "thickness"))
        element.add((name,), {"flange_plates": keys}, origin)
        part["section"] = found[1]
        element.notes.append("The two plates on a section are read as one on each flange")


def _read_counts(element: WrittenElement, name: str) -> None:
    items = element.keys.get(name)
    for index, item in enumerate(items if isinstance(items, list) else ()):
        if isinstance(item, dict) and (found := _COUNTED.fullmatch(str(item.get("section")))):
            count, item["section"] = found.groups()
            if str(item.setdefault("count", count)) != count:
                cause = f"It gives the count as {count}, but that is also given otherwise."
                element.faults.append(BadValueError(cause, "Keep one.", (name, index, "section")))


def _read_both_ways(element: WrittenElement) -> None:
    """A pad's bars that are marked `B/W` run across it too."""
    for path in ((), ("footing",)):
        part = element.part(path)
        for key, other in (("along", "across"), ("across", "along")):
            if isinstance(part, dict) and (both := _BOTH_WAYS.search(str(part.get(key)))):
                part[key] = str(part[key])[: both.start()]
                part[other] = _BOTH_WAYS.sub("", str(part.get(other) or part[key]))


def _share_grout(element: WrittenElement) -> None:
    """A drawing gives the grout's thickness once, and a shear key stands in the same grout."""
    key, origin = element.part(("shear_key",)), ("pedestal", "grout_thickness")
    if isinstance(key, dict) and origin[1] not in key and element.part(origin) is not None:
        element.add(("shear_key",), {origin[1]: element.part(origin)}, origin)


def _refuse_slope(element: WrittenElement) -> None:
    if (edge := element.keys.pop("edge_thickness", None)) is None:
        return
    with element.reading(("edge_thickness",)):
        if parse_quantity(edge, "mm") != parse_quantity(element.keys.get("thickness", edge), "mm"):
            raise BadValueError(
                "The footing is sloped or stepped, and only a pad of one thickness is covered.",
                "Check it by other means. If this is the effective depth, leave it out.",
            )


def _read_bolts(element: WrittenElement, name: str) -> None:
    if (text := _phrase(element, (name,))) is None:
        return
    origin = (name, "size")
    with element.reading(origin):
        keys = bolt_keys(text)
        if keys.pop("length", None):
            element.notes.append("A bolt's overall length is not read, and is not its embedment")
        if name != "anchors":
            if "type" not in element.part((name,)):
                keys.setdefault("type", "bolt")
            if "count" in keys and "count" not in element.part((name,)):
                cause = (
                    f"The {keys['count']} of {quoted(text)} is read as the number on one side "
                    "of the joint, in one flange or the web. A drawing may give the total."
                )
                remedy = "Give that number as count, and leave it out here."
                element.unsure_counts.append(BadValueError(cause, remedy, origin))
        element.add((name,), keys, origin)


def _read_values(element: WrittenElement, part: Any, path: KeyPath) -> None:
    if isinstance(part, list):
        for index, item in enumerate(part):
            _read_values(element, item, (*path, index))
    if not isinstance(part, dict):
        return
    if "fck" in part and "concrete" not in part:
        element.origins[(*path, "concrete")] = (*path, "fck")
        with element.reading((*path, "fck")):
            part["concrete"] = grade_of_strength(str(part.pop("fck")))
    for key, value in part.items():
        if key in _FREE or not isinstance(key, str):
            continue
        if key in ("along", "across") and path[:1] and path[0] in _OFFSET_PARTS:
            with element.reading((*path, key)):
                part[key] = _offsets(value)
        elif isinstance(value, str):
            part[key] = without_marks("size" if key == "weld" else key, value)
        else:
            _read_values(element, value, (*path, key))
            if key in _BARS and isinstance(value, dict):
                with element.reading((*path, key)):
                    part[key] = _bars(value)


def _bars(given: dict[str, Any]) -> str:
    """Bars whose number, size and spacing are given apart, as one phrase."""
    forms = {
        frozenset(("count", "diameter")): "{count}-{diameter}",
        frozenset(("diameter", "spacing")): "{diameter} @ {spacing}",
        frozenset(("legs", "diameter", "spacing")): "{legs}L-{diameter} @ {spacing}",
    }
    if frozenset(given) not in forms:
        raise BadValueError("Bars need a diameter, with a count or a spacing.", "Give those two.")
    return forms[frozenset(given)].format_map(given)


def _offsets(given: Any) -> Any:
    items = given if isinstance(given, list) else [given]
    pairs = [offsets_in(item) if isinstance(item, str) else None for item in items]
    if not any(pairs):
        return given
    return [each for item, pair in zip(items, pairs, strict=True) for each in pair or [item]]
