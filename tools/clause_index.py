"""The index from clause to rule, generated from the sources that the rule sets cite."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from checker.rulesets.citations import source_and_author
from checker.rulesets.library import Library, RuleSet, built_in
from checker.rulesets.merge import MergedEntry
from checker.rulesets.outline import top_down
from checker.rulesets.program import all_programs
from tools.references import page, table


@dataclass
class ClauseUses:
    """What cites one clause: rules directly, and entries on which further rules rest."""

    rules: set[str] = field(default_factory=set)
    entries: set[str] = field(default_factory=set)
    resting: set[str] = field(default_factory=set)
    sets: set[str] = field(default_factory=set)


def clause_order(clause: str) -> tuple[int, list[str]]:
    """Clauses by number, then those of annexes, then tables, then topics."""
    kinds = (r"\d", r"[A-Z]-\d|Annex", r"(Table|Fig)\b", "")
    rank = next(rank for rank, start in enumerate(kinds) if re.match(start, clause))
    parts = re.findall(r"\d+|\D+", clause.lower())
    return rank, [part.zfill(6) if part.isdigit() else part for part in parts]


def _cited(merged: MergedEntry, ruleset: RuleSet) -> Iterator[tuple[str, str]]:
    """The standard and each clause or topic that an entry cites. Plain practice cites none."""
    if (found := source_and_author(merged)) is None:
        return
    source, author = found
    standard = source.standard or author.manifest.standard or ruleset.inherited("standard")
    if source.clause:
        yield from ((standard, clause) for clause in re.split(r", and |, | and ", source.clause))
    elif standard and (source.basis == "code" or source.standard):
        yield standard, str(source.topic)


def clause_uses(library: Library) -> dict[str, dict[str, ClauseUses]]:
    """For each standard, the uses of each of its clauses."""
    index: dict[str, dict[str, ClauseUses]] = defaultdict(lambda: defaultdict(ClauseUses))

    def uses_of(merged: MergedEntry, ruleset: RuleSet) -> Iterator[ClauseUses]:
        for standard, clause in _cited(merged, ruleset):
            index[standard][clause].sets.add(ruleset.id)
            yield index[standard][clause]

    for ruleset in (library.sets[code] for code in library.codes()):
        for program in all_programs(ruleset):
            for kind, merged in program.merged_entries.combinations.items():
                for uses in uses_of(merged, ruleset):
                    uses.entries.add(f"{kind} combinations")
            merged_entries = {
                definition: merged for merged, definition in program.linker.definitions.items()
            }
            for rule in program.rules.values():
                for uses in uses_of(rule.merged, ruleset):
                    uses.rules.add(rule.id)
                for merged in (
                    merged_entries[each] for each in top_down(rule) if each in merged_entries
                ):
                    for uses in uses_of(merged, ruleset):
                        uses.entries.add(merged.name)
                        uses.resting.add(rule.id)
    return index


def _listed(names: Iterable[str], form: str) -> str:
    return ", ".join(form.format(name) for name in sorted(names))


def _row(clause: str, uses: ClauseUses) -> list[str]:
    links = (f"[{rule}](rules-reference.md#{rule.replace('.', '')})" for rule in uses.rules)
    return [
        clause,
        _listed(links, "{}"),
        _listed(uses.entries, "`{}`"),
        _listed(uses.resting - uses.rules, "{}"),
        _listed(uses.sets, "{}"),
    ]


def clause_index_files() -> dict[str, str]:
    heads = [
        "Clause",
        "Checked by",
        "Figures and formulas",
        "Other rules that use them",
        "Rule sets",
    ]
    blocks = []
    for standard, clauses in sorted(clause_uses(built_in()).items()):
        rows = (_row(clause, clauses[clause]) for clause in sorted(clauses, key=clause_order))
        blocks += [f"## {standard}", table(heads, rows)]
    text = page(
        "Index from clause to rule",
        "Find a clause here, then run `is800 explain RULE` to see its formula and figures. "
        "A topic stands in place of a clause whose number was not confirmed. A clause may be "
        "checked only in part, and one that is not listed is not cited by any rule. "
        "Rules of practice that cite no standard are in the [rule reference](rules-reference.md).",
        *blocks,
    )
    return {"docs/clause-index.md": text}
