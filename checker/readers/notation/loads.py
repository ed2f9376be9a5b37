"""Reads the notation of loads: symbols such as `Pu` and `Mux`, `NIL`, and `±40`."""

from itertools import product
from typing import Any

from checker.model.loads import UNFACTORED_KINDS, Forces
from checker.problems import BadValueError
from checker.readers.notation.element import WrittenElement
from checker.readers.notation.marks import BOTH_SIGNS, NIL

# The major axis is x in IS 456 and z in IS 800. The minor axis is y in both.
FACTORED_SYMBOLS = {
    "pu": "axial",
    "mu": "moment",
    "mux": "moment",
    "muz": "moment",
    "muy": "moment_minor",
    "vu": "shear",
}


def write_out_loads(element: WrittenElement) -> None:
    """A load with ± becomes one load for each choice of signs. The new ones come last."""
    loads = element.keys.get("loads")
    if not isinstance(loads, list):
        return
    for index, load in enumerate(list(loads)):
        if not isinstance(load, dict):
            continue
        _read_symbols(element, load, index)
        for force in Forces._fields:
            if isinstance(load.get(force), str) and NIL.fullmatch(load[force]):
                load[force] = "0"
        loads[index], *others = _each_sign(load, index + 1)
        for other in others:
            element.origins["loads", len(loads)] = ("loads", index)
            loads.append(other)


def _read_symbols(element: WrittenElement, load: dict[str, Any], index: int) -> None:
    for symbol in [key for key in load if str(key).lower() in FACTORED_SYMBOLS]:
        force, at = FACTORED_SYMBOLS[symbol.lower()], ("loads", index, symbol)
        if force in load:
            element.faults.append(BadValueError(f"{force} is also given.", "Keep one.", at))
        if str(load.setdefault("kind", "factored")).lower() != "factored":
            cause = f"It is a factored force, but the load's kind is {load['kind']}."
            element.faults.append(BadValueError(cause, f"Write {force}, or change the kind.", at))
        load[force] = load.pop(symbol)
        element.origins["loads", index, force] = at


def _each_sign(load: dict[str, Any], number: int) -> list[dict[str, Any]]:
    sizes = {
        force: load[force][both.end() :]
        for force in Forces._fields
        if isinstance(load.get(force), str) and (both := BOTH_SIGNS.match(load[force]))
    }
    if not sizes:
        return [load]
    name = load.get("name") or f"load {number}"
    # Unfactored cases are added together unless they are in one group, as wind cases already are.
    if str(load.get("kind")).lower() in set(UNFACTORED_KINDS) - {"wind"}:
        load = {"group": name, **load}
    loads = []
    for choice in product("+-", repeat=len(sizes)):
        signs = dict(zip(sizes, choice, strict=True))
        label = ", ".join(f"{sign}{force.replace('_', ' ')}" for force, sign in signs.items())
        forces = {force: sign.strip("+") + sizes[force] for force, sign in signs.items()}
        loads.append({**load, "name": f"{name} ({label})", **forces})
    return loads
