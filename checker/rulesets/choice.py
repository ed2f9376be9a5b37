"""Which of an office's rule sets a design is checked against, when no code is given."""

from checker.design.design import Design
from checker.problems import BadValueError, Problem
from checker.rulesets.library import Library, RuleSet


def office_sets(library: Library) -> list[RuleSet]:
    return [
        each for each in library.sets.values() if not each.built_in and not each.manifest.abstract
    ]


def edition_of(ruleset: RuleSet) -> RuleSet | None:
    """The nearest edition that the set builds on."""
    editions = (each for each in reversed(ruleset.lineage) if each.built_in)
    return next((each for each in editions if not each.manifest.abstract), None)


def office_set_for(named: RuleSet | None, library: Library) -> RuleSet | None:
    """The one office set on top of the edition that a design names, or on any if it names none."""
    if named and not named.built_in:
        return None
    fitting = [each for each in office_sets(library) if named in (None, edition_of(each))]
    # A set that another extends is part of that other.
    fullest = [each for each in fitting if not any(each in o.lineage[:-1] for o in fitting)]
    if len(fullest) > 1:
        names = " and ".join(each.id for each in fullest)
        raise BadValueError(
            f"The rule sets {names} could each apply to this design.", "Choose one with --code."
        )
    return fullest[0] if fullest else None


def with_choice_stated(design: Design, ruleset: RuleSet) -> Design:
    """The design with a word on the office sets, so that none is loaded in vain and in silence."""
    loaded = [each for each in ruleset.library.sets.values() if not each.built_in]
    unused = ", ".join(each.id for each in loaded if each not in ruleset.lineage)
    if not ruleset.built_in:
        edition = edition_of(ruleset)
        note = f"The rule set is {ruleset.id}" + (f", on top of {edition.id}." if edition else ".")
        return design._replace(notes=(*design.notes, note + f" Not used: {unused}." * bool(unused)))
    if not unused:
        return design
    problem = Problem(
        design.locate(("code",)),
        f"The office's rules ({unused}) are not used: the check is against {ruleset.id} alone.",
        "To use a set, give its name as the code.",
    )
    return design._replace(warnings=(*design.warnings, problem))
