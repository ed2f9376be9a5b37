"""Feeds spoiled input to the readers and the expression parser, for a bounded time.

    python tasks.py python -m tools.fuzz [--seconds 60] [--seed 800] [TARGET...]

A finding is any exception but a located error, a run of over five seconds, or a pass on garbage.
"""

import argparse
import faulthandler
import json
import random
import re
import shutil
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

import yaml

import checker
from checker.elements.registry import ELEMENT_TYPES
from checker.elements.steel.sections import find_section, parse_angle
from checker.engine.examples import run_examples
from checker.problems import BadValueError, InputError
from checker.readers.reactions import read_reactions
from checker.reports.formats import render
from checker.rulesets.library import Library
from checker.units import parse_quantity

EXAMPLES = Path(__file__).parent.parent / "examples"
SLOWEST = 5.0
CODES = ("is800_1962", "is800_1984", "is800_2007", "is800_2007_wsm")
# None of these is a value of any key but a name.
GARBAGE = ("nan", ".inf", "1e999", "#REF!", "*****", "??", "1..2", "0x", "--1", "12 kg m s", "½")
AWKWARD = (
    *GARBAGE,
    *"0 -0 -1 1 2 5 1e-300 1e300 999999 0.001 true no null ~ [] {} [[]] '' *a &a << \" ' ,".split(),
    *("{a: 1}", "[1, 2]", "\n", "\t", "\x00", "\u202e", "\ud800", "9" * 400, " " * 300, ": ", "- "),
)
TERMS = (
    *"plate.thickness load.axial machined anchors anchors.end anchors.positions".split(),
    *"0 1 2.5 1e300 true 'bolt' pi x t(1) f(2) extra.e shear_key.depth group.count".split(),
    *("3 mm", "0 mm", "2 kN", "unchecked('why')", "passes('o.r')"),
)
FORMS = (
    *(f"({{}} {sign} {{}})" for sign in "+ - * / ^ < <= == != and or".split()),
    *(f"{name}({{}})" for name in "sqrt abs ceil given t f - not".split()),
    *("min({}, {})", "default({}, {})", "({} if {} else {})", "({})^0.5", "({})^-2"),
)

Target = Callable[[random.Random, Path], None]


class FalsePassError(Exception):
    pass


@cache
def _designs() -> list[str]:
    paths = sorted([*EXAMPLES.glob("*.yaml"), *(each.template for each in ELEMENT_TYPES.values())])
    return [re.sub(r" *#.*", "", path.read_text(encoding="utf-8")) for path in paths]


def spoiled(text: str, rng: random.Random) -> str:
    for _ in range(rng.choice((1, 1, 1, 2, 4))):
        words = re.split(r"([\w.]+)", text) if rng.random() < 0.7 else text.splitlines(True)
        if not words:
            break
        at = rng.randrange(len(words)) | (len(words) > 1 and words[0] == "")
        other = rng.choice((rng.choice(AWKWARD), rng.choice(words), ""))
        words[at : at + rng.choice((0, 1, 1, 1))] = [other]
        text = "".join(words[: at + 1] if rng.random() < 0.03 else words)
    return text


def _write(path: Path, text: str) -> Path:
    path.write_bytes(text.encode(errors="surrogatepass"))
    return path


def _check(path: Path, rng: random.Random) -> checker.Result:
    result = checker.check(path, rng.choice(CODES))
    render("text", result)
    json.loads(render("json", result))
    return result


def design_text(rng: random.Random, folder: Path) -> None:
    _check(_write(folder / "input.yaml", spoiled(rng.choice(_designs()), rng)), rng)


def _leaves(data: object) -> Iterator[tuple[dict | list, object]]:
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield from _leaves(value) if isinstance(value, dict | list) else [(data, key)]


def design_values(rng: random.Random, folder: Path) -> None:
    """Well-formed designs with odd numbers or absent keys, which reach the rules."""
    data = yaml.load(rng.choice(_designs()), yaml.CSafeLoader)
    for _ in range(rng.randint(1, 4)):
        holder, key = rng.choice(list(_leaves(data["elements"])))
        if number := re.match(r"-?[\d.]+(?= |$)", str(holder[key])):
            factor = rng.choice((0, -1, 0.01, 0.2, 0.5, 0.9, 1.1, 2, 5, 100))
            holder[key] = f"{float(number[0]) * factor:g}{number.string[number.end() :]}"
        if rng.random() < 0.3:
            del holder[key]
    _check(_write(folder / "input.json", json.dumps(data)), rng)


def design_garbage(rng: random.Random, folder: Path) -> None:
    data = yaml.load(rng.choice(_designs()), yaml.CSafeLoader)
    named = ("id", "name", "project", "remarks")
    holder, key = rng.choice([leaf for leaf in _leaves(data) if leaf[1] not in named])
    holder[key] = rng.choice(GARBAGE)
    if _check(_write(folder / "input.json", json.dumps(data)), rng).exit_code != 2:
        raise FalsePassError(f"{key}: {holder[key]}")


def random_bytes(rng: random.Random, folder: Path) -> None:
    path = folder / f"input.{rng.choice(('yaml', 'json', 'csv', 'xlsx', 'xls'))}"
    start = rng.choice((b"", b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", b"\xff\xfe"))
    path.write_bytes(start + rng.randbytes(rng.randrange(600)))
    if _check(path, rng).exit_code != 2:
        raise FalsePassError
    read_reactions(path)
    raise FalsePassError


def names_and_quantities(rng: random.Random, folder: Path) -> None:
    text = rng.choice(("ISHB 350 @ 72.4 kg/m", "ISA 150x115x15", "15,00,000 N", "1.5e3 kg/sq.cm"))
    text = spoiled(text, rng)
    _write(folder / "input.txt", text)
    for read in (parse_angle, lambda t: find_section(t, "sp6"), lambda t: parse_quantity(t, "kN")):
        with suppress(BadValueError):
            read(text)


def _expression(rng: random.Random, depth: int) -> str:
    if depth == 0 or rng.random() < 0.25:
        return rng.choice(TERMS)
    form = rng.choice(FORMS)
    return form.format(*(_expression(rng, depth - 1) for _ in range(form.count("{}"))))


def rule_set(rng: random.Random, folder: Path) -> None:
    source = {"topic": "a topic", "evidence": "text"}
    test = f"{_expression(rng, 3)} <= {_expression(rng, 1)}"
    example = {"name": "One", "given": {"plate.thickness": 20}, "status": "pass"}
    rule = {"title": "A rule", "help": "Mend it.", "source": source, "examples": [example]}
    rule[rng.choice(("check", "require"))] = spoiled(test, rng) if rng.random() < 0.2 else test
    text = yaml.dump(
        {
            "elements": ["slab_base"],
            "inputs": {"e": {"label": "An input", "unit": "mm"}},
            "tables": {
                "t": {"label": "T", "lookup": "linear", "rows": {0: 1, 2: 3}, "source": source}
            },
            "formulas": {"f": {"of": "x", "is": "x * x", "label": "A formula"}},
            "steps": {"x": {"is": _expression(rng, 1), "label": "A step"}},
            "rules": {"o.r": rule},
        }
    )
    (rules := folder / "office").mkdir(exist_ok=True)
    _write(rules / "ruleset.yaml", "format: 1\ntitle: Office\nloads: factored\n")
    _write(rules / "input.yaml", spoiled(text, rng) if rng.random() < 0.3 else text)
    library = Library([rules])
    render("json", checker.check(ELEMENT_TYPES["slab_base"].template, "office", rules=library))
    run_examples(library.find("office"))


def building(rng: random.Random, folder: Path) -> None:
    """The example building, with its design, its schedule or its reaction file spoiled."""
    files = sorted(path for path in (EXAMPLES / "building").iterdir() if path.suffix != ".md")
    victim = rng.choice(files)
    for path in files:
        shutil.copy(path, folder)
    if victim.suffix == ".xlsx":
        content = bytearray(victim.read_bytes())
        content[rng.randrange(len(content))] = rng.randrange(256)
        (folder / victim.name).write_bytes(content)
    else:
        _write(folder / victim.name, spoiled(victim.read_text(encoding="utf-8"), rng))
    if victim.suffix in (".yaml", ".csv", ".xlsx"):
        _check(folder / victim.name, rng)
    read_reactions(folder / victim.name)


TARGETS: dict[str, Target] = {
    target.__name__: target
    for target in (
        design_text,
        design_values,
        design_garbage,
        random_bytes,
        names_and_quantities,
        rule_set,
        building,
    )
}


def attempt(name: str, seed: int, folder: Path) -> None:
    with suppress(InputError):
        TARGETS[name](random.Random(seed), folder)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("targets", nargs="*", default=list(TARGETS), metavar="TARGET")
    parser.add_argument("--seconds", type=float, default=60, help="for all targets together")
    parser.add_argument("--seed", type=int, default=800)
    options = parser.parse_args()
    findings = set()
    for name in options.targets:
        seed, end = options.seed, time.process_time() + options.seconds / len(options.targets)
        while (start := time.process_time()) < end:
            faulthandler.dump_traceback_later(12 * SLOWEST, exit=True)
            with tempfile.TemporaryDirectory() as folder:
                try:
                    attempt(name, seed, Path(folder))
                    if time.process_time() - start > SLOWEST:
                        raise TimeoutError
                except Exception as error:
                    place = (type(error), *traceback.extract_tb(error.__traceback__)[-1][:2])
                    if place not in findings:
                        findings.add(place)
                        print(f"{name}, seed {seed}:\n{traceback.format_exc(-3)}")
            seed += 1
        print(f"{name}: {seed - options.seed} inputs")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main())
