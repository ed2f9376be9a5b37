"""Finds and words the source of a rule or a figure."""

from checker.language.tree import Citation
from checker.problems import BadValueError, quoted, suggestion
from checker.rulesets.library import RuleSet
from checker.rulesets.merge import MergedEntry, check_source
from checker.rulesets.model import Source


def source_and_author(merged: MergedEntry) -> tuple[Source, RuleSet] | None:
    """An entry's source, and the set that wrote it.

    A name is looked up from the set that cites it, so no later set can change what it means.
    """
    source, citer = merged.spec.source, merged.origins.get("source", merged.origin).ruleset
    if not isinstance(source, str):
        return (source, citer) if source else None
    for author in reversed(citer.lineage):
        if found := author.own_entry("sources", source):
            return found, author
    remedy = suggestion(source, citer.source_names())
    raise BadValueError(
        f"There is no source named {quoted(source)}.",
        f"{remedy} Add it under 'sources', or write {{clause: ..., evidence: ...}}.".strip(),
        ("source",),
    )


def cite(merged: MergedEntry, ruleset: RuleSet) -> Citation | None:
    if (found := source_and_author(merged)) is None:
        return None
    source, author = found
    check_source(source, author, ("source",))
    standard = source.standard or author.manifest.standard
    if source.clause:
        text = f"{standard}, {source.clause}" + (f" ({source.topic})" if source.topic else "")
    elif source.basis == "practice" and not source.standard:
        text = f"Practice: {source.topic}"
    else:
        edition = next(filter(None, (s.manifest.standard for s in ruleset.lineage)), ruleset.id)
        text = f"{standard or (edition if author.built_in else author.manifest.title)}, "
        text += str(source.topic)
    return Citation(text, source.basis, source.evidence)
