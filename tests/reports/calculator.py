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


def redone(tree):
    """The count of substitutions, and those whose printed result is wrong."""
    count, wrong = 0, []
    for terms in equations(tree):
        if "substitution" in terms:
            count += 1
            printed = value_of(terms["result"])
            found = value_of(terms["substitution"]) / size_of(terms["result"])
            if abs(found - printed) > (last_figure(terms["result"]) if printed else 1e-3):
                wrong.append((text_of(terms["substitution"]), found, printed))
    return count, wrong


def _symbols_of(holder, role):
    return set().union(*(symbols_in(terms.get(role, ())) for terms in equations(holder)))


def undefined_symbols(tree):
    """Those that a check uses, and that neither the inputs nor its own lines have yet given."""
    found = []
    for element in tree.findall("section"):
        table = element.find(".//table[@class='facts']")
        inputs = set() if table is None else _symbols_of(table, "symbol")
        for check in checks(element):
            known = inputs | _symbols_of(check.find("p"), "symbol")
            for line in check.iter("tr"):
                title = check.find("h4/span").text
                found += ((title, each) for each in _symbols_of(line, "formula") - known)
                known |= _symbols_of(line, "symbol")
    return found


def needless(tree):
    """What nobody would write by hand: a key for a symbol, a renaming step, or a zero term."""
    found = re.findall(r"[^.;]*(?:not so that|\? No\b)", " ".join(tree.itertext()))
    for terms in equations(tree):
        names = symbols_in(terms.get("symbol", ())) | symbols_in(terms.get("formula", ()))
        found += (name for name in names if len(name.partition("_")[0]) > 1)
        formula = text_of(terms.get("formula", ()))
        renames = "symbol" in terms and formula in names
        if renames or re.search(r"(?<![\w.])0[-+*/]|[-+*]0(?![\w.])", formula):
            found.append(f"{text_of(terms.get('symbol', ()))} = {formula}")
    return found
