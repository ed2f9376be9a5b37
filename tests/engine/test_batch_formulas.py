"""Random rules, which branch, lack inputs and raise, mean the same in a batch as alone."""

import json
import random

import pytest

from tests.engine.batching import both_ways, whole
from tests.support import changed
from tests.verification.designs import random_elements

SURE = {"topic": "office", "basis": "practice", "evidence": "secondary"}
LOADED = ("load.axial / 100 kN", "load.moment / 10 kN·m", "load.shear / 10 kN")
UNLOADED = ("plate.thickness / 10 mm", "extra.size", "anchors.embedment / 300 mm", "2", "3")
FACTORS = tuple(f"office_k{n}" for n in range(6))
ROWS = {"-2": 1, "0": 2, "2": 0, "3": 5, "6": 4}


class Formulas:
    def __init__(self, draw):
        self.draw, self.names = draw, [*LOADED, *UNLOADED, *FACTORS]

    def number(self, depth):
        if not depth:
            return f"({self.draw.choice(self.names)})"
        a, b = self.number(depth - 1), self.number(self.draw.randrange(depth))
        choice = f"{a} if {self.truth(depth - 1)} else {b}"
        common = (choice, choice, f"{a} + {b}", f"{a} - {b}", f"{a} * {b}", f"max({a}, {b})")
        rare = (f"{a} / {b}", f"sqrt({a})", f"abs({a})^1.5", f"{a}^3", f"office_table({a})")
        lenient = (f"default(extra.size, {b})", f"floor({a})")
        lenient += (f"{a} if {b} < 7 else unchecked('no')",)
        return f"({self.draw.choice([*common, *common, *rare, *lenient])})"

    def truth(self, depth):
        a, b = self.number(depth), self.number(0)
        forms = [f"{a} > {b}", f"{a} <= {b}", f"{a} == {b}", f"given({a})"]
        forms += ["load.includes_wind", "extra.word == 'two'", "passes('anchor.edge')"]
        if depth:
            first, second = self.truth(depth - 1), self.truth(depth - 1)
            forms += [f"{first} and {second}", f"{first} or {second}", f"not {first}"] * 2
        return f"({self.draw.choice(forms)})"

    def rule(self):
        rule = {"title": "Rule", "help": "Mend it.", "source": SURE}
        if self.draw.random() < 0.3:
            rule["for_each"] = "anchor"
            self.names.append("anchor.across / 100 mm")
        check = {"check": f"{self.number(2)} <= {self.number(1)}"}
        rule |= check if self.draw.random() < 0.8 else {"require": self.truth(2)}
        rule |= {k: self.truth(1) for k in ("when", "provided") if self.draw.random() < 0.3}
        rule["notes"] = [{"when": self.truth(1), "say": "The rule's note."}]
        if "for_each" in rule:
            self.names.pop()
        return rule


def write_rules(folder, draw):
    formulas, steps = Formulas(draw), {}
    for n in range(6):
        notes = [{"when": formulas.truth(1), "say": f"Step {n}."}]
        steps[f"office_s{n}"] = {"is": formulas.number(2), "label": "Step", "notes": notes}
        steps[f"office_s{n}"]["stated"] = n == 2
        formulas.names.append(f"office_s{n}")
    # Each factor's note shows whether a verdict rests on it.
    factors = {
        name: {"is": n + 1, "label": "Factor", "source": SURE}
        | {"notes": [{"when": "1 < 2", "say": f"Rests on {name}."}]}
        for n, name in enumerate(FACTORS)
    }
    table = {"label": "Table", "lookup": "linear", "rows": ROWS, "unconfirmed": ["3"]}
    rules = {
        "elements": "slab_base",
        "inputs": {
            "size": {"label": "Size"},
            "word": {"label": "Word", "type": "text"},
        },
        "parameters": factors,
        "tables": {"office_table": table | {"source": SURE}},
        "steps": steps,
        "rules": {f"office.r{n}": formulas.rule() for n in range(12)},
    }
    (folder / "ruleset.yaml").write_text("format: 1\ntitle: Office\nextends: is800_2007\n")
    (folder / "rules.yaml").write_text(json.dumps(rules))


def building(draw):
    elements = []
    for number, (element, _) in enumerate(random_elements("slab_base", "is800_2007", 10)):
        extra = {"size": draw.randint(0, 4), "word": draw.choice(["one", "two", "three"])}
        loads = [
            {"kind": "factored", "includes": draw.choice([[], ["wind"]])}
            | {"axial": 100 * draw.randint(-1, 7), "moment": draw.uniform(-30, 70)}
            | {"shear": 10 * draw.randint(0, 4)}
            for _ in range(draw.randint(1, 6))
        ]
        element = changed(element, id=f"E{number}", loads=loads)
        element["extra"] = {key: value for key, value in extra.items() if draw.random() < 0.85}
        elements.append(changed(element, anchors__embedment=None) if number == 4 else element)
    return {"code": "is800_2007", "parameters": {"office_k1": 4}, "elements": elements}


@pytest.mark.parametrize("seed", range(12))
def test_random_rules(seed, tmp_path, monkeypatch):
    draw = random.Random(seed)
    write_rules(tmp_path, draw)
    together, alone = both_ways(monkeypatch, building(draw), rules=tmp_path)
    assert whole(together) == whole(alone)
    statuses = {each.status for each in alone.verdicts if each.rule.startswith("office.")}
    assert statuses >= {"pass", "fail"}
