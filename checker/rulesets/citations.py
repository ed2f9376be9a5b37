"""Words the source of a rule or a figure."""

from checker.language.tree import Citation
from checker.problems import BadValueError
from checker.rulesets.library import RuleSet
from checker.rulesets.merge import Draft
from checker.rulesets.model import Source


def cite(draft: Draft, ruleset: RuleSet) -> Citation | None:
    source: Source | None = draft.spec.source
    if source is None:
        return None
    standard = source.standard or draft.origin_of("source").ruleset.manifest.standard
    # Else a number from one edition could be printed under the name of another.
    if source.clause and not standard:
        raise BadValueError("A clause number needs its standard.", "Add 'standard'.", ("source",))
    if not source.clause and not source.topic:
        raise BadValueError("A source needs a clause or a topic.", "Add one.", ("source",))
    if source.clause:
        text = f"{standard}, {source.clause}" + (f" ({source.topic})" if source.topic else "")
    elif source.basis == "practice" and not source.standard:
        text = f"Practice: {source.topic}"
    else:
        author = draft.origin_of("source").ruleset
        edition = next(filter(None, (s.manifest.standard for s in ruleset.lineage)), ruleset.id)
        text = f"{standard or (edition if author.built_in else author.manifest.title)}, "
        text += str(source.topic)
    return Citation(text, source.basis, source.evidence)
