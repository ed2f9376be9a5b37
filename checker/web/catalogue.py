"""What the page offers: the types and their forms, the editions, the sections and the examples."""

from functools import cache
from pathlib import Path
from typing import Any

from checker.elements.registry import ELEMENT_TYPES
from checker.elements.steel.sections import all_sections
from checker.model.design import SECTION_TABLES, Settings
from checker.readers.files import decode
from checker.readers.yaml_tree import read_yaml
from checker.resources import EXAMPLES
from checker.rulesets.library import DEFAULT_FAMILY
from checker.units import format_number
from checker.version import __version__
from checker.web.form import form_of, sentence_case
from checker.web.workspace import Workspace

_USUAL_SETTINGS = dict.fromkeys(("project", "load_factor", "sections"))


def catalogue(workspace: Workspace) -> dict[str, Any]:
    library, served = workspace.settings.library, workspace.served
    editions = library.of_family(DEFAULT_FAMILY)
    return {
        "version": __version__,
        "types": [
            {
                "name": name,
                "title": sentence_case(each.title),
                "sample": _sample(name),
                "has_editions": any(name in edition.element_types for edition in editions),
            }
            for name, each in ELEMENT_TYPES.items()
        ],
        "settings": form_of(Settings, _USUAL_SETTINGS),
        "editions": [
            {"code": each.id, "title": each.manifest.title, "table": library.sections_for(each.id)}
            for each in editions
        ],
        "office_code": workspace.settings.code,
        "sections": {table: _sections(table) for table in SECTION_TABLES},
        "default_table": library.sections_for(None),
        "examples": [{"name": name, "about": _about(path)} for name, path in examples().items()],
        "served": served and {"name": served.path.name, "identity": served.identity},
    }


def element_form(name: str) -> list[dict[str, Any]]:
    return form_of(ELEMENT_TYPES[name].model, _sample(name)["elements"][0])


@cache
def examples() -> dict[str, Path]:
    patterns = "*/*.anl", "*/schedule.*", "*.yaml"
    paths = [path for pattern in patterns for path in sorted(EXAMPLES.glob(pattern))]
    return {path.relative_to(EXAMPLES).as_posix(): path for path in paths}


def _about(example: Path) -> str:
    """Its first sentence, which is a comment or a title."""
    if example.suffix == ".anl":
        return "The output of STAAD.Pro for a workshop, from which its bases are drafted"
    lines = decode(example.read_bytes(), example.name).split("\n")
    if not lines[0].startswith("#"):
        return f"{lines[0].strip(',')}, with the reactions that it names"
    comment = " ".join(line.removeprefix("#").strip() for line in lines if line.startswith("#"))
    return comment.partition(". ")[0]


@cache
def _sample(name: str) -> Any:
    path = ELEMENT_TYPES[name].template
    return read_yaml(path.read_text(encoding="utf-8"), path.name).data


def _sections(table: str) -> list[tuple[str, str]]:
    return [
        (each.name, f"{format_number(each.depth)} × {format_number(each.width)}")
        for each in all_sections(table)
    ]
