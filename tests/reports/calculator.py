"""Reads a report's printed equations, and redoes them as a reader with a calculator would.

It knows only the HTML, and nothing of the product.
"""

import math
import re
from xml.etree import ElementTree

IN_N_AND_MM = {"kN": 1e3, "kN·m": 1e6, "kN·m/m": 1e3, "kN/m²": 1e-3, "kN/m": 1, "kN/m³": 1e-6}
_SIGNS = str.maketrans("×−⋅", "*-*")
_FENCES = {"(": "({})", "|": "abs({})", "⌈": "ceil({})", "⌊": "floor({})"}
_FUNCTIONS = {"abs": abs, "min": min, "max": max, "pi": math.pi, "π": math.pi}
_FUNCTIONS |= {name: getattr(math, name) for name in ("sqrt", "ceil", "floor", "log10")}


def tree_of(html):
    body = html[html.index("<main>") : html.index("</main>") + 7]
    return ElementTree.fromstring(re.sub(r"<(wbr|col\b[^>]*)>", "", body))


def checks(tree):
    return [each for each in tree.iter("section") if "check" in each.get("class").split()]


def equations(tree):
    """Each as a mapping of role (symbol, formula, substitution, base, result) to its MathML."""
    for span in tree.iter("span"):
        if span.get("class") == "equation":
            yield {term.get("class"): list(term) for term in span}


def written(node):
    parts = [written(child) for child in node]
    match node.tag:
        case "mfrac":
            return "(({})/({}))".format(*parts)
        case "msup":
            return "(({})**({}))".format(*parts)
        case "msub":
            return "_".join(parts)
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "mtable":
            return ",".join(parts)
        case "mrow" if node[0].get("fence"):
            return _FENCES[node[0].text].format(parts[1])
        case "mn" | "mo" | "mi" | "mtext":
            return "" if node.get("class") == "unit" else node.text.translate(_SIGNS)
    return "".join(parts)


def text_of(term):
    return "".join(map(written, term)).lstrip("=≠<>≤≥")


def value_of(term):
    return eval(text_of(term), {"__builtins__": {}}, _FUNCTIONS)


def _units(result):
    return "".join(node.text.strip() for run in result for node in run.iter() if node.get("class"))


def size_of(result):
    """Of the result's unit, in N and mm."""
    return IN_N_AND_MM.get(_units(result), 1)


def last_figure(result):
    """Zeros after the point are not printed. A utilisation has three decimals."""
    digits = next(node.text for run in result for node in run.iter("mn")).lstrip("−")
    figures = max(4, len(digits.replace(".", "").strip("0")))
    place = 10 ** (math.floor(math.log10(abs(value_of(result)))) + 1 - figures)
    return place if _units(result) else max(place, 0.001)


def symbols_in(term):
    def walk(node):
        if node.tag in ("msub", "mi", "mtext"):
            yield written(node)
        else:
            for child in node:
                yield from walk(child)

    return {name for run in term for name in walk(run)} - {"", "′", "′′", "′′′", *_FUNCTIONS}
