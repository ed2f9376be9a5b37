"""`is800 explain`."""

from pathlib import Path
from typing import NamedTuple

import click

from checker.cli.console import show, show_json
from checker.cli.options import code_option, json_option, named_rulesets, rules_option
from checker.elements.registry import ELEMENT_TYPES
from checker.language.tree import Definition
from checker.problems import BadValueError, quoted, suggestion
from checker.reports.clause_formula import ClauseFormula, clause_formulas
from checker.reports.json_result import RESULT_FORMAT
from checker.reports.terminal import wrapped
from checker.reports.wording import source_of
from checker.rulesets.outline import (
    RuleOutline,
    Term,
    cases_of,
    outline_rule,
    term_of,
    terms_of,
    top_down,
)
from checker.rulesets.program import Program, all_programs
from checker.rulesets.rule import Rule

_SECTIONS = {
    ("step", "formula"): "Steps, from the check down",
    ("parameter",): "Parameters, which a design may override",
    ("table",): "Tables",
}


class Explanation(NamedTuple):
    """A rule under one set, as the first element type that has it sees it."""

    outline: RuleOutline
    rule: Rule
    program: Program


@click.command("explain")
@click.argument("rule")
@code_option
@rules_option
@click.option(
    "--type", "element_type", type=click.Choice(list(ELEMENT_TYPES)), help="The element type."
)
@json_option
def command(
    rule: str,
    code: str | None,
    rule_folders: tuple[Path, ...],
    element_type: str | None,
    format_: str,
) -> None:
    """Show a rule's formulas, figures and sources.

    It is shown for each edition that has it, unless you give --code.
    """
    explanations, known = [], set()
    for ruleset in named_rulesets(code, rule_folders):
        programs = [p for p in all_programs(ruleset) if element_type in (None, p.element_type)]
        known |= {name for program in programs for name in program.rules}
        if having := [program for program in programs if rule in program.rules]:
            explanations.append(_explain(rule, having))
    if not explanations:
        raise BadValueError(
            f"There is no rule {quoted(rule)} here.", suggestion(rule, sorted(known))
        )
    if format_ == "json":
        show_json({"format": RESULT_FORMAT, "rules": list(map(_record, explanations))})
    else:
        show("\n\n".join(map(_text, explanations)))


def _explain(name: str, programs: list[Program]) -> Explanation:
    rule = programs[0].rules[name]
    outline = outline_rule(rule)._replace(elements=[p.element_type for p in programs])
    return Explanation(outline, rule, programs[0])


def _record(explanation: Explanation) -> dict[str, object]:
    outline, rule, program = explanation
    cases = {term_of(each, program): cases_of(each) for each in top_down(rule)}
    return {
        "code": program.ruleset.id,
        **outline._asdict(),
        "formulas": [formula._asdict() for formula in clause_formulas(rule, program)],
        "terms": [term._asdict() | {"cases": cases[term]} for term in terms_of(rule, program)],
    }


def _text(explanation: Explanation) -> str:
    outline, rule, program = explanation
    title = f"{outline.rule}, under {program.ruleset.id}: {outline.title}"
    lines = [click.style(wrapped(title, "", "  "), bold=True)]
    if formulas := clause_formulas(rule, program):
        lines += [*(line for formula in formulas for line in _formula(formula)), ""]
    lines += _facts(outline)
    used = top_down(rule)
    for roles, heading in _SECTIONS.items():
        if chosen := [_entry(each, program) for each in used if each.role in roles]:
            lines += ["", f"  {heading}", *chosen]
    if inputs := [each.name for each in used if each.role == "input"]:
        lines += ["", "  Inputs", wrapped(", ".join(inputs), " " * 4)]
    return "\n".join(lines)


def _formula(formula: ClauseFormula) -> list[str]:
    about = formula.label + (f". {formula.clause}" if formula.clause else "")
    width = max(map(len, formula.symbols), default=0) + 2
    return [
        "",
        *(click.style(wrapped(line, "  ", " " * 6), bold=True) for line in formula.lines),
        wrapped(about, " " * 4),
        *(
            wrapped(meaning, f"    {symbol:<{width}}", " " * (width + 4))
            for symbol, meaning in formula.symbols.items()
        ),
    ]


def _facts(rule: RuleOutline) -> list[str]:
    first, *others = rule.elements
    facts = {
        "source": source_of(rule.clause, rule.basis, rule.evidence),
        "element": first + (f" (--type shows it for {', '.join(others)})" if others else ""),
        "loads": rule.loads,
        "for each": rule.for_each,
        "when": rule.when,
        "advice" if rule.advice else "check": rule.check,
        "provided": rule.provided,
        "help": rule.help,
    }
    return [wrapped(text, f"  {key + ':':<10}", " " * 12) for key, text in facts.items() if text]


def _entry(definition: Definition, program: Program) -> str:
    term, cases = term_of(definition, program), cases_of(definition)
    if not cases:
        formula = wrapped(f"{term.name} = {term.formula}", " " * 4, " " * 6)
        return f"{formula}\n{wrapped(_about(term), ' ' * 8)}"
    lines = [wrapped(f"{term.name}: {_about(term)}", " " * 4, " " * 8)]
    for case in cases:
        condition = f"when {case['when']}" if case["when"] else "otherwise"
        heading = f"{case['label']}, {condition}" if case["label"] else condition
        lines += [
            wrapped(f"{heading}:", "      - ", " " * 8),
            wrapped(f"= {case['then']}", " " * 10, " " * 12),
        ]
    return "\n".join(lines)


def _about(term: Term) -> str:
    about = term.label + (f", in {term.unit}" if term.unit and term.role != "parameter" else "")
    if term.clause and term.basis and term.evidence:
        about += f". {source_of(term.clause, term.basis, term.evidence)}"
    return about
