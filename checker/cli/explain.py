"""`is800 explain`."""

from pathlib import Path
from typing import NamedTuple

import click

from checker.cli.console import show, show_json
from checker.cli.options import code_option, json_option, named_rulesets, rules_option
from checker.design.element import ELEMENT_TYPES
from checker.problems import BadValueError, quoted, suggestion
from checker.reports.json_result import RESULT_FORMAT
from checker.reports.terminal import wrapped
from checker.reports.wording import source_of
from checker.rulesets.outline import RuleOutline, Term, outline_rule, terms_of
from checker.rulesets.program import Program, all_programs

_SECTIONS = {
    "parameter": "Parameters, which a design may override",
    "table": "Tables",
    "formula": "Formulas",
    "step": "Steps",
}


class Explanation(NamedTuple):
    code: str
    outline: RuleOutline
    terms: list[Term]


@click.command("explain")
@click.argument("rule")
@code_option
@rules_option
@click.option("--type", "element_type", type=click.Choice(ELEMENT_TYPES), help="The element type.")
@json_option
def command(
    rule: str,
    code: str | None,
    rule_folders: tuple[Path, ...],
    element_type: str | None,
    format_: str,
) -> None:
    """Show a rule's formulas, figures and sources, in each edition that has it."""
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
        records = [
            {"code": name, **outline._asdict(), "terms": [term._asdict() for term in terms]}
            for name, outline, terms in explanations
        ]
        show_json({"format": RESULT_FORMAT, "rules": records})
    else:
        show("\n\n".join(map(_text, explanations)))


def _explain(name: str, programs: list[Program]) -> Explanation:
    rule = programs[0].rules[name]
    outline = outline_rule(rule)._replace(elements=[p.element_type for p in programs])
    return Explanation(programs[0].ruleset.id, outline, terms_of(rule, programs[0]))


def _text(explanation: Explanation) -> str:
    code, rule, terms = explanation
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
        "inputs": ", ".join(term.name for term in terms if term.role == "input"),
    }
    lines = [click.style(wrapped(f"{rule.rule}, under {code}: {rule.title}", "", "  "), bold=True)]
    lines += [wrapped(text, f"  {key + ':':<10}", " " * 12) for key, text in facts.items() if text]
    for role, heading in _SECTIONS.items():
        if chosen := [term for term in terms if term.role == role]:
            lines += ["", f"  {heading}", *map(_term, chosen)]
    return "\n".join(lines)


def _term(term: Term) -> str:
    about = term.label + (f", in {term.unit}" if term.unit and term.role != "parameter" else "")
    if term.clause and term.basis and term.evidence:
        about += f". {source_of(term.clause, term.basis, term.evidence)}"
    return (
        f"{wrapped(f'{term.name} = {term.formula}', ' ' * 4, ' ' * 6)}\n{wrapped(about, ' ' * 8)}"
    )
