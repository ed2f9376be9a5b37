"""Chooses the rule sets that a design is checked against: one for each family that it needs."""

from collections.abc import Iterator, Sequence

from checker.model.design import Design
from checker.problems import (
    BadValueError,
    InputError,
    Location,
    Problem,
    first_few,
    quoted,
    suggestion,
)
from checker.rulesets.library import DEFAULT_FAMILY, Library, RuleSet
from checker.rulesets.program import all_programs


def rulesets_for(design: Design, code: str | None, library: Library) -> tuple[RuleSet, ...]:
    """One set for each family that the design needs. Raises InputError where one is lacking.

    It is `code`, if that is of the family. Otherwise it is the set that the design names, or the
    family's default, with any office set on top.
    """
    try:
        forced = library.find(code) if code else None
        named = named_sets(design, library)
        chosen = [
            forced if forced and forced.family == family else _choose(family, named, library)
            for family in families_of(design, library)
            or _usual_families(design, forced, named, library)
        ]
    except BadValueError as fault:
        raise InputError(Problem(Location(design.file), fault.cause, fault.remedy)) from None
    return usable(chosen)


def usable(rulesets: Sequence[RuleSet]) -> tuple[RuleSet, ...]:
    """The same sets. Raises InputError for a fault anywhere in one that is an office's own."""
    for ruleset in rulesets:
        if not ruleset.built_in:
            all_programs(ruleset)
    return tuple(rulesets)


def families_of(design: Design, library: Library) -> list[str]:
    """The families that the design's elements need, in the order of their first use."""
    families = [family for element in design.elements for family in library.families_for(element)]
    return sorted(dict.fromkeys(families), key=lambda family: family != DEFAULT_FAMILY)


def _usual_families(
    design: Design, forced: RuleSet | None, named: dict[str, RuleSet], library: Library
) -> list[str]:
    """For a design with no sound element, which still needs a set to be reported under."""
    if forced or named:
        return [forced.family if forced else next(iter(named))]
    # Where its faulty elements would need no code, it is not told that it lacks one.
    given = design.data.get("elements") if isinstance(design.data, dict) else None
    types = {str(each.get("type")) for each in given or () if isinstance(each, dict)}
    for ruleset in library.sets.values():
        whole = {name for name, keys in ruleset.element_types.items() if not keys}
        if ruleset.manifest.default and types and types <= whole:
            return [ruleset.family]
    return [DEFAULT_FAMILY]


def named_sets(design: Design, library: Library) -> dict[str, RuleSet]:
    """The sets that the design names, by family. `code` may be of any family."""
    named: dict[str, RuleSet] = {}
    for key, name in design.settings.codes.items():
        family = key.removesuffix("code").removesuffix("_")
        try:
            ruleset = library.find(name, family or None)
            if named.setdefault(ruleset.family, ruleset) is not ruleset:
                cause = f"{quoted(name)} is a second code for {ruleset.family}."
                raise BadValueError(cause, "Keep one.")
        except BadValueError as fault:
            problem = Problem(design.locate((key,)), f"{key}: {fault.cause}", fault.remedy)
            raise InputError(problem) from None
    return named


def _choose(family: str, named: dict[str, RuleSet], library: Library) -> RuleSet:
    members = library.of_family(family)
    edition = named.get(family) or library.default_of(family)
    if ruleset := _office_set(edition, members) or edition:
        return ruleset
    cause = f"The design names no code for {family}." if named else "The design names no code."
    raise BadValueError(cause, suggestion("", [each.id for each in members]))


def edition_of(ruleset: RuleSet) -> RuleSet | None:
    """The nearest edition that the set builds on."""
    editions = (each for each in reversed(ruleset.lineage) if each.built_in)
    return next((each for each in editions if not each.manifest.abstract), None)


def _office_set(named: RuleSet | None, members: Sequence[RuleSet]) -> RuleSet | None:
    """The one office set on top of the edition that a design names, or on any if it names none."""
    if named and not named.built_in:
        return None
    fitting = [s for s in members if not s.built_in and named in (None, edition_of(s))]
    # A set that another extends is part of that other.
    fullest = [each for each in fitting if not any(each in o.lineage[:-1] for o in fitting)]
    if len(fullest) > 1:
        names = " and ".join(each.id for each in fullest)
        raise BadValueError(
            f"The rule sets {names} could each apply to this design.", "Choose one with --code."
        )
    return fullest[0] if fullest else None


def with_choice_stated(design: Design, rulesets: Sequence[RuleSet]) -> Design:
    """The design with a note or warning on each office set, so that none is silently unused."""
    notes, warnings = list(design.notes), list(design.warnings)
    for ruleset in rulesets:
        unused = ", ".join(_unused_sets(ruleset))
        if not ruleset.built_in:
            edition = edition_of(ruleset)
            note = f"The rule set is {ruleset.id}"
            note += f", on top of {edition.id}." if edition else "."
            notes.append(f"{note} Not used: {unused}." if unused else note)
            notes += _shared_names(ruleset)
        elif unused:
            cause = f"The office's rules ({unused}) are not used: "
            cause += f"the check is against {ruleset.id} alone."
            remedy = "To use a set, give its name as the code."
            warnings.append(Problem(design.locate(("code",)), cause, remedy))
    return design._replace(notes=tuple(notes), warnings=tuple(warnings))


def _shared_names(ruleset: RuleSet) -> Iterator[str]:
    shared = {
        name: None for each in all_programs(ruleset) for name in each.merged_entries.kept_apart
    }
    if shared:
        yield (
            f"{ruleset.id} has its own {first_few(list(shared), 8)}. The built-in entries of "
            "the same names still apply, unchanged: to change one, add 'replaces'."
        )


def _unused_sets(ruleset: RuleSet) -> Iterator[str]:
    for each in ruleset.library.sets.values():
        if not each.built_in and each.family == ruleset.family and each not in ruleset.lineage:
            yield each.id
