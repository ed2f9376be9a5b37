"""Finds rule sets by id, works out what each extends, and reads their files."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel

from checker.model.edits import value_at
from checker.model.element import Element
from checker.problems import BadValueError, InputError, Location, Problem, quoted, suggestion
from checker.readers.files import MEGABYTE, decode, read_from_disk
from checker.readers.validation import validate
from checker.readers.yaml_tree import Document, read_yaml
from checker.resources import RULES
from checker.rulesets.model import Combination, Manifest, RuleFile

MANIFEST = "ruleset.yaml"
LARGEST_RULE_FILE = 2 * MEGABYTE
LONGEST_LINEAGE = 20
# The family of a set that states none, and the one that a design's `code` is usually of.
DEFAULT_FAMILY = "steel"
# The table for a design that names no code.
_CURRENT_SECTIONS = "is808"
_EXAMPLE_FOLDER = "examples"
_SERVES = re.compile(r"^elements: \[([a-z_, ]+)\]$", re.MULTILINE)
_ONLY_WITH = re.compile(r"^only_with: \[([a-z_., ]+)\]$", re.MULTILINE)

M = TypeVar("M", bound=BaseModel)


def _parse(model: type[M], text: str, path: Path) -> tuple[M, Document]:
    document = read_yaml(text, str(path))
    if document.data is None and not text.strip():
        # Unlike a file of comments, it may be a failed copy, and its rules would go unchecked.
        raise InputError(
            Problem(Location(str(path)), "The file is empty.", "Fill it or remove it.")
        )
    value, problems = validate(model, {} if document.data is None else document.data, document)
    if value is None or document.problems:
        raise InputError(*(problem for _, problem in document.problems), *problems)
    return value, document


def _text(path: Path) -> str:
    return decode(read_from_disk(path, LARGEST_RULE_FILE), str(path))


class RuleSet:
    """One folder of rules, such as an edition of a standard."""

    def __init__(self, folder: Path, library: "Library") -> None:
        self.id = folder.resolve().name
        self.folder = folder
        self.library = library
        self.built_in = folder.parent == library.root
        self._files: dict[Path, tuple[RuleFile, Document]] = {}

    @cached_property
    def _manifest(self) -> tuple[Manifest, Document]:
        return _parse(Manifest, _text(self.folder / MANIFEST), self.folder / MANIFEST)

    @property
    def manifest(self) -> Manifest:
        return self._manifest[0]

    @cached_property
    def lineage(self) -> tuple["RuleSet", ...]:
        """Every set that this one builds on, each after its own parents, and itself last."""
        order: dict[RuleSet, None] = {}

        def visit(ruleset: RuleSet, descendants: tuple[RuleSet, ...]) -> None:
            for name in ruleset.manifest.extends:
                where = ruleset._manifest[1].locate(("extends",))
                parent = self.library.sets.get(name)
                if parent is None:
                    remedy = suggestion(name, self.library.sets)
                    raise InputError(
                        Problem(where, f"There is no rule set {quoted(name)}.", remedy)
                    )
                if parent in (ruleset, *descendants) or len(descendants) > LONGEST_LINEAGE:
                    cause = "The sets extend one another in a circle, or too deeply."
                    raise InputError(Problem(where, cause, "Extend an edition."))
                if parent not in order:
                    visit(parent, (*descendants, ruleset))
            order[ruleset] = None

        visit(self, ())
        return tuple(order)

    def inherited(self, key: str) -> Any:
        """A manifest's value, from the nearest set that gives one."""
        values = (getattr(ruleset.manifest, key) for ruleset in reversed(self.lineage))
        return next(filter(None, values), None)

    @cached_property
    def family(self) -> str:
        """What its standard covers. Sets of one family are alternatives to each other."""
        return str(self.inherited("family") or DEFAULT_FAMILY).lower()

    @cached_property
    def element_types(self) -> dict[str, tuple[str, ...]]:
        """The types that it serves, each with any keys of which an element must give one.

        A set that lists none, and inherits none, serves what the built-in sets of its family do.
        """
        if listed := self.inherited("elements"):
            return {each.type: each.only_with for each in listed}
        others = [s for s in self.library.of_family(self.family) if s.built_in and s is not self]
        served = (each for ruleset in others for each in ruleset.inherited("elements") or ())
        return {each.type: each.only_with for each in served}

    def serves(self, element: Element) -> bool:
        keys = self.element_types.get(element.type)
        if not keys:
            return keys is not None
        return any(value_at(element, tuple(key.split("."))) is not None for key in keys)

    @cached_property
    def paths(self) -> list[Path]:
        """Those under examples/ come last, since they add to the rules of the others."""
        found = [
            path
            for path in self.folder.rglob("*")
            if path.suffix.lower() in (".yaml", ".yml")
            and path != self.folder / MANIFEST
            and not any(part.startswith(".") for part in path.relative_to(self.folder).parts)
        ]
        return sorted(found, key=lambda path: (path.parent.name == _EXAMPLE_FOLDER, path))

    @cached_property
    def _texts(self) -> dict[Path, str]:
        """Of a built-in set's rule files, but not its examples."""
        own = (path for path in self.paths if path.parent.name != _EXAMPLE_FOLDER)
        return {path: _text(path) for path in own} if self.built_in else {}

    @cached_property
    def optional_files(self) -> dict[tuple[str, ...], frozenset[Path]]:
        """The files of the lineage that have `only_with`, by those keys.

        An office's set may build on any entry, so none of its files is optional.
        """
        found: dict[tuple[str, ...], frozenset[Path]] = {}
        for ruleset in self.lineage if self.built_in else ():
            for path, text in ruleset._texts.items():
                if "only_with" in text and (line := _ONLY_WITH.search(text)):
                    keys = tuple(line[1].split(", "))
                    found[keys] = found.get(keys, frozenset()) | {path}
        return found

    def files(
        self, element_type: str, skipped: frozenset[Path] = frozenset()
    ) -> Iterator[tuple[RuleFile, Document]]:
        problems: list[Problem] = []
        rules_only = self.built_in and not self.library.with_examples
        for path in self.paths:
            if path in skipped or (rules_only and path.parent.name == _EXAMPLE_FOLDER):
                continue
            if path not in self._files:
                try:
                    text = self._texts.get(path) or _text(path)
                    # A file that plainly serves other types is not parsed, to keep start-up short.
                    serves = self.built_in and _SERVES.search(text)
                    if serves and element_type not in serves[1]:
                        continue
                    self._files[path] = _parse(RuleFile, text, path)
                except InputError as error:
                    problems += error.problems
                    continue
            yield self._files[path]
        if problems:
            raise InputError(*problems)

    def own_entry(self, section: str, name: str) -> Any:
        """An entry of this set's own files, whichever types they serve, or else None."""
        for file, _ in self._files.values():
            if name in getattr(file, section):
                return getattr(file, section)[name]
        for path in self.paths:
            # A file that does not hold the word is not parsed, to keep start-up short.
            if path not in self._files and name in (text := _text(path)):
                self._files[path] = _parse(RuleFile, text, path)
                if entry := getattr(self._files[path][0], section).get(name):
                    return entry
        return None

    def source_names(self) -> list[str]:
        """The named sources that this set can cite."""
        return [
            name
            for ruleset in self.lineage
            for path in ruleset.paths
            if "sources" in (text := _text(path))
            for name in _parse(RuleFile, text, path)[0].sources
        ]

    @cached_property
    def digest(self) -> str:
        """SHA-256 of the text of every file of the lineage, whatever its line ends."""
        from hashlib import sha256

        digest = sha256()
        for ruleset in self.lineage:
            for path in (ruleset.folder / MANIFEST, *ruleset.paths):
                digest.update(f"{ruleset.id}/{path.name}\0{_text(path)}\0".encode())
        return digest.hexdigest()


class Library:
    """The built-in rule sets, and those in an office's `folders`.

    The built-in examples are most of the text, so they are parsed only `with_examples`.
    """

    def __init__(
        self, folders: Iterable[Path] = (), root: Path = RULES, with_examples: bool = False
    ) -> None:
        self.with_examples = with_examples
        self.root = root
        self.sets = {path.parent.name: RuleSet(path.parent, self) for path in _manifests(root)}
        for folder in folders:
            if not (found := _manifests(folder)):
                cause = f"The folder holds no {MANIFEST}."
                raise InputError(Problem(Location(str(folder)), cause, "Name a rule set's folder."))
            for path in found:
                ruleset = RuleSet(path.parent, self)
                known = self.sets.setdefault(ruleset.id, ruleset)
                if not known.folder.samefile(ruleset.folder):
                    cause = f"There is already a rule set named {quoted(ruleset.id)}."
                    raise InputError(Problem(Location(str(path)), cause, "Rename the folder."))

    def codes(self) -> list[str]:
        """The sets that a design can be checked against."""
        return [name for name, ruleset in self.sets.items() if not ruleset.manifest.abstract]

    def of_family(self, family: str) -> list[RuleSet]:
        return [self.sets[code] for code in self.codes() if self.sets[code].family == family]

    def default_of(self, family: str) -> RuleSet | None:
        return next((each for each in self.of_family(family) if each.manifest.default), None)

    @cached_property
    def _by_type(self) -> dict[str, list[RuleSet]]:
        found: dict[str, list[RuleSet]] = {}
        for ruleset in map(self.sets.__getitem__, self.codes()):
            for element_type in ruleset.element_types:
                found.setdefault(element_type, []).append(ruleset)
        return found

    def families_for(self, element: Element) -> list[str]:
        """The families that have something to say of the element, and so must each judge it."""
        serving = (each for each in self._by_type.get(element.type, ()) if each.serves(element))
        return list(dict.fromkeys(ruleset.family for ruleset in serving))

    def find(self, code: str, family: str | None = None) -> RuleSet:
        """The set of this name, in any spelling such as `IS 800:2007`, and of `family` if given."""
        codes = [each.id for each in self.of_family(family)] if family else self.codes()
        wanted = re.sub(r"[\W_]", "", code).lower()
        for name in codes:
            if re.sub(r"[\W_]", "", name).lower() == wanted:
                return self.sets[name]
        cause = f"There is no rule set {quoted(code)}" + (f" for {family}." if family else ".")
        raise BadValueError(cause, suggestion("", codes))

    def default_figure(self, name: str) -> float:
        """A built-in parameter that the engine reads, for a set that does not inherit it."""
        roots = (each for each in built_in().sets.values() if not each.manifest.extends)
        spec = next(filter(None, (each.own_entry("parameters", name) for each in roots)))
        return float(spec.expression)

    def default_combinations(self) -> tuple[Combination, ...]:
        """A built-in table of factored loads, to compare loads under a set that has none."""
        sets = (each for each in built_in().sets.values() if each.family == DEFAULT_FAMILY)
        tables = (each.own_entry("combinations", "factored") for each in sets)
        rows: tuple[Combination, ...] = next(filter(None, tables)).rows
        return rows

    def sections_for(self, code: str | None) -> str:
        return (code and self.find(code).inherited("sections")) or _CURRENT_SECTIONS


def _manifests(folder: Path) -> list[Path]:
    own = folder / MANIFEST
    return [own] if own.is_file() else sorted(folder.glob(f"*/{MANIFEST}"))


@cache
def built_in() -> Library:
    return Library()
