"""The shape of a rule set's files."""

from collections.abc import Callable
from typing import Annotated, Any

from pydantic_core import core_schema

from checker.elements.registry import ELEMENT_TYPES, type_name
from checker.language.branches import MOST_BRANCHES, Branch, BranchList
from checker.language.tree import EVIDENCE
from checker.model.design import SECTION_TABLES, Override, format_reader
from checker.model.fields import (
    Flag,
    JsonSchema,
    Measure,
    Model,
    OneOf,
    OneOrMany,
    Reader,
    Shorthand,
    Text,
    needed,
    optional,
    read_text,
)
from checker.model.loads import COMBINED_KINDS, CONTENTS, LOCAL_FORCES, OVERSTRENGTH
from checker.problems import BadValueError

RULES_FORMAT = 1
ACTIONS = ("compression", "uplift", "moment", "moment_minor", "shear", "shear_minor", "torsion")
STATUSES = ("pass", "fail", "warning", "unchecked", "not_applicable", "error")

Expression = Override
Texts = Annotated[tuple[Text, ...], OneOrMany()]
TypeName = Annotated[str, Reader(type_name, {"enum": list(ELEMENT_TYPES)})]
ElementTypes = Annotated[tuple[TypeName, ...], OneOrMany()]
LoadKind = Annotated[str, OneOf(*COMBINED_KINDS)]
RuleLoads = Annotated[str, OneOf(*COMBINED_KINDS, OVERSTRENGTH)]
Factor = Annotated[float, Measure("", 0, 10)]


class ServedType(Model):
    """An element type that a set serves, perhaps only where the element has certain keys."""

    type: TypeName = needed("The element type")
    only_with: Texts = optional("Dotted keys, of which the element must give at least one", ())


ServedTypes = Annotated[
    tuple[Annotated[ServedType, Shorthand("type", {"enum": list(ELEMENT_TYPES)})], ...], OneOrMany()
]


class Manifest(Model):
    """The contents of ruleset.yaml.

    The set's id is the name of its folder.
    """

    format: Annotated[int, format_reader(RULES_FORMAT)] = needed("Version of the rule language")
    title: Text = needed("Name of the set, as reports show it")
    extends: Texts = optional("Sets that this one builds on; a later one prevails", ())
    abstract: Flag = optional("The set is only for others to build on", False)
    family: Text | None = optional(
        "What its standard covers, such as steel or concrete. A design uses one set of each family"
    )
    elements: ServedTypes = optional("The element types that it serves", ())
    default: Flag = optional("A design that names no set of this family gets this one", False)
    standard: Text | None = optional("The document that this set's sources cite")
    loads: LoadKind | None = optional("The loads that rules use unless they say otherwise")
    sections: Annotated[str, OneOf(*SECTION_TABLES)] | None = optional(
        "The section table of a design that names this set as its code"
    )
    caution: Text | None = optional("What a reader should know of the set's sources")


class Source(Model):
    """Where a rule or a figure comes from."""

    standard: Text | None = optional("The document cited; the set's own unless stated")
    clause: Text | None = optional("Clause or table number, only where it was seen")
    topic: Text | None = optional("The subject, where there is no clause number")
    basis: Annotated[str, OneOf("code", "practice")] = optional(
        "Whether the standard holds it, or established practice", "code"
    )
    evidence: Annotated[str, OneOf(*EVIDENCE)] = needed("How well the figure is sourced")


class SourceOrName:
    """Marks a field that holds a source, or the name of one under `sources`."""

    def read(self, given: object, validate: Callable[[object], Any]) -> Any:
        return validate(given) if isinstance(given, dict | list | Source) else read_text(given)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        inner = handler.generate_schema(Source)
        return core_schema.no_info_wrap_validator_function(self.read, inner)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> JsonSchema:
        return {"anyOf": [{"type": "string"}, handler(schema)]}


class BranchSpec(Model):
    """One item of a list of branches: `when` and `then`, or in the last, `otherwise`."""

    label: Text | None = optional("The case, in words")
    when: Expression | None = optional("Condition for this branch, where no earlier one applies")
    then: Expression | None = optional("The value where the condition holds")
    otherwise: Expression | None = optional("The value where no condition holds; last in the list")

    def branch(self, index: int, last: bool) -> Branch:
        if not last and self.when and self.then and not self.otherwise:
            return Branch(self.when, self.then, self.label)
        if last and self.otherwise and not (self.when or self.then):
            return Branch(None, self.otherwise, self.label)
        if last:
            cause = "The last branch needs 'otherwise', with no 'when' or 'then'."
            remedy = "End the list with a value, or with otherwise: unchecked('why')."
        else:
            cause = "Each branch but the last needs 'when' and 'then', with no 'otherwise'."
            remedy = "Add what is missing, and put 'otherwise' last."
        raise BadValueError(cause, remedy, (index,))


class ExpressionOrBranches:
    """Marks a field that holds an expression, or a list of branches."""

    def read(self, given: object, validate: Callable[[object], Any]) -> str:
        if isinstance(given, dict):
            raise BadValueError(
                "An expression or a list of branches is needed.", "Start each branch with '- '."
            )
        if not isinstance(given, list):
            return str(given).lower() if isinstance(given, bool) else read_text(given)
        if not 2 <= len(given) <= MOST_BRANCHES:
            raise BadValueError(
                f"A list needs from 2 to {MOST_BRANCHES} branches.",
                "Write a single value without a list, and many values as a table.",
            )
        specs = enumerate(validate(given))
        return BranchList.of([spec.branch(i, last=i == len(given) - 1) for i, spec in specs])

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        inner = handler.generate_schema(tuple[BranchSpec, ...])
        return core_schema.no_info_wrap_validator_function(self.read, inner)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> JsonSchema:
        branches = handler(schema) | {"minItems": 2, "maxItems": MOST_BRANCHES}
        return {"anyOf": [{"type": ["string", "number", "boolean"]}, branches]}


# The list is named for messages, which suggest the keys of a branch from it.
Value = Annotated[str, tuple[BranchSpec, ...], ExpressionOrBranches()]


class Note(Model):
    """A remark that a verdict carries where its condition holds."""

    when: Expression = optional("Condition for the note to appear", "true")
    say: Text = needed("What the verdict adds")
    figure: Expression | None = optional("A quantity that ends the sentence")


class Replaceable(Model):
    """The keys of any entry that an extending set can change."""

    replaces: Text | None = optional("The set whose entry of this name is changed")
    elements: ElementTypes = optional("Element types; those of the file unless stated", ())
    source: Annotated[Source | str, SourceOrName()] | None = optional(
        "Where it comes from, or the name of an entry under 'sources'"
    )


class Step(Replaceable):
    """A parameter, a step or a formula."""

    expression: Value | None = optional("The value, formula or list of branches", alias="is")
    label: Text | None = optional("What it is, in words")
    symbol: Text | None = optional("Symbol to print; the name unless stated")
    symbols: dict[str, Text] = optional(
        "The standard's symbols, for its own name and those in its formula", {}
    )
    unit: Text | None = optional("Unit to print. The formula's dimension must agree")
    of: Texts = optional("A formula's arguments", ())
    range: tuple[Text, Text] | None = optional(
        "Least and most that a design may set a parameter to"
    )
    stated: Flag = optional("It is the designer's figure, in place of the code's", False)
    notes: tuple[Note, ...] = optional("Remarks for every verdict that rests on it", ())


# A step that only gives a short name to something is written `L: plate.length`.
Steps = dict[str, Annotated[Step, Shorthand("is", {"type": ["string", "number", "boolean"]})]]


class TableSpec(Replaceable):
    """A table of figures, which a formula calls like a function."""

    label: Text | None = optional("What it gives, in words")
    key: Text | None = optional("Unit of the keys, or 'text'; plain numbers unless stated")
    unit: Text | None = optional("Unit of the values")
    lookup: Annotated[str, OneOf("exact", "linear", "up_to", "from")] = optional(
        "How a key between rows is read", "exact"
    )
    rows: dict[str, Text] = optional("Key and value of each row", {})
    unconfirmed: Texts = optional("Keys of rows for which no source was seen", ())


class ExtraInput(Replaceable):
    """An input that a set declares, and a design gives under `extra`."""

    label: Text | None = optional("What it is, in words")
    type: Annotated[str, OneOf("number", "flag", "text")] = optional("Kind of value", "number")
    unit: Text | None = optional("Unit of a bare number, which also sets the dimension")
    range: tuple[Text, Text] | None = optional("Least and most that a design may give")


class Example(Model):
    """A worked example of a rule: some values, and the verdict that they must get."""

    name: Text = needed("What the example shows, as a sentence")
    codes: Texts = optional("Sets to run it under; all that this file serves unless stated", ())
    element: TypeName | None = optional("The rule's first type unless stated")
    given: dict[str, Override] = optional("Values of inputs and steps. The rest are missing", {})
    status: Annotated[str, OneOf(*STATUSES)] = needed("The verdict expected")
    demand: Text | None = optional("The demand expected")
    capacity: Text | None = optional("The capacity expected")
    utilisation: Text | None = optional("The utilisation expected")
    basis: Annotated[str, OneOf("code", "practice")] | None = optional("The basis expected")
    finds: dict[str, Override] = optional("Values expected of steps", {})


class RuleSpec(Replaceable):
    """A rule as its file states it, or the keys of it that a set changes."""

    title: Text | None = optional("What the rule checks")
    formula: Texts = optional("The steps and formulas that state the clause, shown first", ())
    for_each: Text | None = optional("Repeats the rule over tiers, anchors or the like")
    whole: Flag = optional("One verdict for the element, though it repeats over parts", False)
    loads: RuleLoads | None = optional("The loads that it uses; the set's unless stated")
    takes: Annotated[tuple[Annotated[str, OneOf(*ACTIONS)], ...], OneOrMany()] = optional(
        "The forces that this rule takes up", ()
    )
    when: Expression | None = optional("Condition for the rule to apply")
    steps: Steps = optional("Named steps, for this rule alone", {})
    check: Expression | None = optional("A comparison, which gives a utilisation")
    require: Expression | None = optional("A yes-or-no condition, in place of a check")
    provided: Expression | None = optional("A further condition for a pass to stand")
    warn_when: Expression | None = optional("Condition under which a pass is a warning")
    practice_when: Expression | None = optional("Condition under which the basis is practice")
    advice: Flag = optional("The rule gives a warning, not a failure", False)
    detailing: Flag = optional("The load only decides where it applies, so no margin does", False)
    at: Text | None = optional("The key of the design that an engineer would edit")
    help: Text | None = optional("What to do about a failure")
    notes: tuple[Note, ...] = optional("Remarks for the verdict", ())
    examples: tuple[Example, ...] = optional("Worked examples, run by is800 test", ())


class Combination(Model):
    """The factors of one load combination."""

    dead: Factor = optional("Factor on all dead cases", 0.0)
    live: Factor = optional("Factor on live or crane cases, each of which may be absent", 0.0)
    lateral: Factor = optional("Factor on each wind or earthquake case in turn", 0.0)
    accompanying: Factor | None = optional(
        "Factor on crane cases while live ones lead, and the reverse; as live unless stated"
    )
    stability: Flag = optional("Rules can tell its loads by load.stability", False)
    basis: Annotated[str, OneOf("code", "practice")] = optional(
        "With practice, a verdict that it governs has that basis", "code"
    )
    elements: ElementTypes = optional("Element types that it is for; all unless stated", ())
    earthquake_only: Flag = optional("The lateral factor is not put on wind cases", False)
    when: Expression | None = optional("Condition on the element for the row to be used")


class Combinations(Replaceable):
    """The load combinations of one kind: service, factored or overstrength."""

    rows: tuple[Combination, ...] = optional("The combinations", ())


class RaisedSpec(Model):
    """One way in which each load is raised."""

    name: Text = needed("What is added to the name of each load")
    when: Expression = optional("Condition on the element for these loads to be formed", "true")
    least: dict[Annotated[str, OneOf(*LOCAL_FORCES[1:])], Expression] = optional(
        "The least size of each force that is raised", {}
    )


class DerivedLoadsSpec(Replaceable):
    """Loads formed from others, under which rules run again. Their name is the verdicts' part."""

    rule: Text | None = optional(
        "Their rule. One that uses no load must pass for them to be formed"
    )
    loads: LoadKind | None = optional("The loads whose rules run again; the set's unless stated")
    includes: Annotated[str, OneOf(*CONTENTS)] | None = optional(
        "Only loads that hold this are raised, or all if none does. The results count as holding it"
    )
    raised: tuple[RaisedSpec, ...] = optional("The ways in which each load is raised", ())
    added: dict[Text, Expression] = optional(
        "Kinds of load that join them whole, each with its condition", {}
    )
    when: Expression | None = optional("A verdict is kept only if this holds under its load")
    only: Texts = optional("How the ids of the rules that run again begin; all unless stated", ())
    excepted: Texts = optional(
        "How the ids of rules that do not run again begin", (), alias="except"
    )


class LinkSpec(Replaceable):
    """One way in which an element can fail, when a design loads it, and the rules that judge it."""

    title: Text | None = optional("What may fail, as it would follow 'no rule judges'")
    when: Expression | None = optional("Condition under which the link is loaded")
    rules: Texts = optional("Rules of which one must apply wherever the link is loaded", ())
    for_each: Text | None = optional("Repeats the link over tiers, anchors or the like")
    loads: LoadKind | None = optional("The loads that it is asked of; the set's unless stated")
    at: Text | None = optional("The key of the design that describes it")


class NotCovered(Model):
    """Something beyond the check, which outputs list where its condition holds under any load."""

    say: Text = needed("What is not checked")
    when: Expression = optional("Condition under which it bears on an element", "true")
    for_each: Text | None = optional("Asks the condition of each tier, anchor or the like")


class RuleFile(Model):
    """The contents of a rule file, which is any file of a set but ruleset.yaml."""

    elements: ElementTypes = optional("Element types that the file serves; all unless stated", ())
    only_with: Texts = optional("Keys without any of which none of the file's rules applies", ())
    sources: dict[str, Source] = optional("Sources that entries cite by name", {})
    inputs: dict[str, ExtraInput] = optional("Inputs that a design gives under 'extra'", {})
    parameters: dict[str, Step] = optional("Figures, which a design may override", {})
    tables: dict[str, TableSpec] = optional("Tables, called like functions", {})
    formulas: dict[str, Step] = optional("Formulas with arguments", {})
    steps: Steps = optional("Named steps that rules share", {})
    combinations: dict[RuleLoads, Combinations] = optional("Combinations of unfactored cases", {})
    derived_loads: dict[str, DerivedLoadsSpec] = optional("Loads formed from others, by name", {})
    rules: dict[str, RuleSpec] = optional("The rules, by id", {})
    links: dict[str, LinkSpec] = optional("The ways in which an element can fail, by id", {})
    not_covered: Annotated[
        tuple[Annotated[NotCovered, Shorthand("say", {"type": ["string", "number"]})], ...],
        OneOrMany(),
    ] = optional("Where the check stops", ())
    order: dict[str, Texts] = optional(
        "Headings in the order of the force, each with its rule ids or families", {}
    )
    symbols: dict[str, Text] = optional("Symbols for inputs, and for entries that state none", {})
    opposites: dict[str, Text] = optional("What is so where a named condition does not hold", {})
