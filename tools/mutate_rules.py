"""Spoils the built-in rules in one place at a time, and lists what nothing catches.

    python tasks.py python -m tools.mutate_rules [--sample N] [--seed S] [FILE...]

FILE is part of a rule file's path, such as common/slab. Each constant, table row and combination
factor is changed by a tenth, each comparison, min and max is flipped, and each condition and
branch is dropped. A mutant is caught by the dimension check, by a rule's examples, or by the second
copy of the tables in tests/rules/figures.py. One that cannot be caught is listed in
equivalent_mutants/, as `"its name": the reason`. Conditions that only choose a verdict's remarks
are not mutated.
"""

import argparse
import hashlib
import sys
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from checker.cli.start_up import prepare
from checker.elements.registry import ELEMENT_TYPES
from checker.engine.examples import ExampleRun, differences, example_runs
from checker.language.branches import parse_value
from checker.problems import InputError
from checker.rulesets.library import Library, RuleSet
from checker.rulesets.outline import terms_of
from checker.rulesets.program import Program
from tests.rules.figures import FIGURES, figure_differences
from tools.mutations import SCALE, mutations, written

EQUIVALENT = Path(__file__).parent / "equivalent_mutants"
_EXPRESSIONS = ("expression", "when", "check", "require", "provided", "warn_when")


class Mutant(NamedTuple):
    """`entries[key]` becomes `spec`. Only what rests on `entry` can notice."""

    name: str
    ruleset: RuleSet
    entry: str
    entries: dict[str, Any]
    key: str
    spec: Any


def mutants_of(library: Library) -> list[Mutant]:
    found, seen = [], Counter[str]()
    for ruleset in library.sets.values():
        files = {doc.file: file for type_ in ELEMENT_TYPES for file, doc in ruleset.files(type_)}
        for path, file in sorted(files.items()):
            for entry, entries, key in _entries(file):
                place = entry if entry == key else f"{entry} {key}"
                for words, change in _changes(entries[key]):
                    name = f"{ruleset.id}/{Path(path).stem} {place}: {words}"
                    seen[name] += 1
                    name += f" ({seen[name]})" if seen[name] > 1 else ""
                    spec = entries[key].model_copy(update=change)
                    found.append(Mutant(name, ruleset, entry, entries, key, spec))
    return found


def _entries(file: Any) -> Iterator[tuple[str, dict[str, Any], str]]:
    for section in ("parameters", "tables", "formulas", "steps", "combinations", "rules"):
        entries = getattr(file, section)
        for name, spec in entries.items():
            yield name, entries, name
            yield from ((name, spec.steps, step) for step in getattr(spec, "steps", ()))


def _changes(spec: Any) -> Iterator[tuple[str, dict[str, Any]]]:
    for field in _EXPRESSIONS:
        if text := getattr(spec, field, None):
            prefix = "" if field == "expression" else f"{field}, "
            for words, tree in mutations(parse_value(text), field):
                yield prefix + words, {field: written(tree)}
    rows = getattr(spec, "rows", ())
    if isinstance(rows, dict):
        for key, value in rows.items():
            yield f"change row {key}", {"rows": {**rows, key: repr(float(value) * SCALE or 1.0)}}
        return
    for index, row in enumerate(rows):
        for kind in ("dead", "live", "lateral"):
            wrong = row.model_copy(update={kind: getattr(row, kind) * SCALE or 1.0})
            yield (
                f"change {kind} in row {index + 1}",
                {"rows": (*rows[:index], wrong, *rows[index + 1 :])},
            )


class Catcher:
    def __init__(self, library: Library) -> None:
        self.library = library
        if differing := figure_differences(library):
            sys.exit(f"These tables differ from tests/rules/figures.py: {differing}")
        self.runs: dict[str, list[ExampleRun]] = {}
        for code in library.codes():
            for run in example_runs(library.sets[code]):
                if any(differences(run)):
                    sys.exit(f"An example of {run.rule} fails unspoiled. Run 'is800 test'.")
                for entry in _rests_on(run.program, run.rule):
                    self.runs.setdefault(entry, []).append(run)

    def caught_by(self, mutant: Mutant) -> str | None:
        sound, mutant.entries[mutant.key] = mutant.entries[mutant.key], mutant.spec
        try:
            copied = (mutant.ruleset.id, mutant.key) in FIGURES
            if copied and any(figure_differences(self.library)):
                return "the copy of the tables"
            return "an example" if self._example_fails(mutant) else None
        except InputError:
            return "the dimension check"
        finally:
            mutant.entries[mutant.key] = sound

    def _example_fails(self, mutant: Mutant) -> bool:
        for sound, runs in groupby(self.runs.get(mutant.entry, ()), lambda each: each.program):
            if mutant.ruleset in sound.ruleset.lineage:
                program = Program(sound.ruleset, sound.element_type)
                if any(any(differences(run._replace(program=program))) for run in runs):
                    return True
        return False


def _rests_on(program: Program, rule: str) -> set[str]:
    names = {rule}
    judged = program.rules[rule]
    # A step may decide only the verdict's basis, which an example can state too.
    basis = terms_of(judged._replace(provided=judged.practice_when), program)
    for term in {*terms_of(judged, program), *basis}:
        if term.role == "outcome":
            names |= _rests_on(program, term.name.split("'")[1])
        names.add(term.name.partition("(")[0])
    return names


def listed_as_equivalent() -> dict[str, str]:
    lists = (yaml.safe_load(path.read_bytes()) or {} for path in EQUIVALENT.glob("*.yaml"))
    return {name: reason for each in lists for name, reason in each.items()}


def sample_of(mutants: list[Mutant], count: int, seed: int) -> list[Mutant]:
    """Drawn by name, so that a change to one rule does not redraw the mutants of the others."""
    return sorted(mutants, key=lambda m: hashlib.sha256(f"{seed} {m.name}".encode()).digest())[
        :count
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--sample", type=int, help="try only this many")
    parser.add_argument("--seed", type=int, default=800)
    options = parser.parse_args()

    library = Library(with_examples=True)
    catcher, mutants, equivalent = Catcher(library), mutants_of(library), listed_as_equivalent()
    faults = [f"no such mutant: {name}" for name in equivalent.keys() - {m.name for m in mutants}]
    wanted = [part.removeprefix("rules/").removesuffix(".yaml") for part in options.files] or [""]
    mutants = [m for m in mutants if any(part in m.name.split()[0] for part in wanted)]
    if options.sample:
        mutants = sample_of(mutants, options.sample, options.seed)

    counts = Counter[str]()
    for mutant in mutants:
        catch, listed = catcher.caught_by(mutant), mutant.name in equivalent
        counts[f"caught by {catch}" if catch else "equivalent" if listed else "survived"] += 1
        if bool(catch) == listed:
            faults.append(f"{'listed, but caught' if catch else 'survived'}: {mutant.name}")
    print(*faults, sep="\n")
    print(f"{len(mutants)} mutants:", ", ".join(f"{n} {how}" for how, n in counts.most_common()))
    return 1 if faults else 0


if __name__ == "__main__":
    prepare()
    sys.exit(main())
