"""Finds and reads is800.toml, which gives the defaults of the commands."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Annotated, NamedTuple

from checker.model.design import format_reader
from checker.model.fields import Flag, Model, OneOrMany, Reader, Text, optional, read_text
from checker.model.title_block import TitleBlock
from checker.policy.margin import read_margin
from checker.problems import BadValueError, InputError, Location, Problem, quoted
from checker.readers.files import MEGABYTE, decode, read_from_disk
from checker.readers.validation import validate
from checker.readers.yaml_tree import Document, KeyPath

CONFIG_NAME = "is800.toml"
CONFIG_FORMAT = 1
_BACKSLASH_REMEDY = "Write a path with / or in single quotes."


def _read_path(given: object) -> str:
    read_text(given)
    if re.search("[\x00-\x1f]", str(given)):
        # In double quotes, TOML reads office\rules as holding a carriage return.
        raise BadValueError(f"{quoted(given)} holds a control character.", _BACKSLASH_REMEDY)
    return read_text(given).replace("\\", "/")


_PathText = Annotated[str, Reader(_read_path, {"type": "string"})]
_Selectors = Annotated[tuple[Text, ...], OneOrMany()]


class ConfigFile(Model):
    """The contents of is800.toml.

    Each key is the default of the flag of that name.
    """

    format: Annotated[int, format_reader(CONFIG_FORMAT)] = optional("Version of the format", 1)
    code: Text | None = optional("The edition or rule set, in place of each design's own")
    rules: Annotated[tuple[_PathText, ...], OneOrMany()] = optional("Folders of rule sets", ())
    select: _Selectors = optional("The only rules, prefixes or bases to report", ())
    ignore: _Selectors = optional("Rules, prefixes or bases to leave out", ())
    max_utilisation: Annotated[float, Reader(read_margin, {"type": "number"})] | None = optional(
        "Greatest utilisation of a rule that depends on the load"
    )
    strict: Flag = optional("A warning fails the run", False)
    waivers: _PathText | None = optional("The waivers file")
    headings: dict[str, Text] = optional(
        "The office's headings in schedules, and what each means", {}
    )
    title_block: TitleBlock | None = optional("Fields of the title block that a design lacks")


class Config(NamedTuple):
    """The values that a file gives, with paths made relative to the working folder."""

    file: str | None = None
    code: str | None = None
    rules: tuple[Path, ...] = ()
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    max_utilisation: float | None = None
    strict: bool = False
    waivers: str | None = None
    places: Mapping[str, Location] = {}
    # Its logo is named from the folder of `file`.
    title_block: TitleBlock | None = None
    headings: Mapping[str, str] = {}


def find_config(designs: Sequence[str]) -> tuple[Path | None, list[Path]]:
    """The nearest file above all the designs, or else above the working folder.

    Also the files that are nearer to some of the designs, and so are passed over.
    """

    @cache
    def above(folder: Path) -> list[Path]:
        files = (each / CONFIG_NAME for each in (folder, *folder.parents))
        return [file for file in files if os.path.isfile(file)]  # noqa: PTH113

    chains = [above(Path(os.path.abspath(name)).parent) for name in designs]  # noqa: PTH100
    shared = [file for file in (chains or [[]])[0] if all(file in chain for chain in chains)]
    chosen = next(iter(shared or above(Path.cwd())), None)
    passed_over = dict.fromkeys(chain[0] for chain in chains if chain and chain[0] != chosen)
    return chosen and _short(chosen), [_short(file) for file in passed_over]


def _short(path: Path) -> Path:
    """Relative where it can be, so that outputs do not depend on where a project is kept."""
    try:
        return Path(os.path.relpath(path))
    except ValueError:
        return path


def read_config(path: Path) -> Config:
    file = str(path)
    text = decode(read_from_disk(path, MEGABYTE), file)
    given = _parse(text, file)
    data = {key.replace("-", "_"): value for key, value in given.items()}
    places = dict(_places(text, file))
    model, problems = validate(ConfigFile, data, Document(file, data, places=places))
    if len(data) < len(given):
        cause = "A key is given twice, once with - and once with _."
        problems.append(Problem(Location(file), cause, "Keep one of them."))
    if model is None or problems:
        raise InputError(*problems)

    def beside(name: str) -> Path:
        return Path(os.path.normpath(path.parent / name))

    return Config(
        file,
        model.code,
        tuple(map(beside, model.rules)),
        split_selectors(model.select),
        split_selectors(model.ignore),
        model.max_utilisation,
        model.strict,
        model.waivers and str(beside(model.waivers)),
        {str(key[0]): place for key, place in places.items()},
        model.title_block,
        model.headings,
    )


def split_selectors(texts: Sequence[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(word for text in texts for word in re.findall(r"[^\s,]+", text)))


def _parse(text: str, file: str) -> dict[str, object]:
    import tomllib

    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        reason, _, where = str(error).partition(" (at ")
        lines = text.rstrip("\n").split("\n")
        found = re.match(r"line (\d+)", where)
        line = min(int(found[1]), len(lines)) if found else len(lines)
        remedy = 'Write key = value, with text in straight quotes: ignore = ["practice"].'
        raise InputError(
            Problem(
                Location(file, line),
                f"The file is not valid TOML: {reason[:1].lower()}{reason[1:]}.",
                _BACKSLASH_REMEDY if "\\" in lines[line - 1] else remedy,
            )
        ) from None


def _places(text: str, file: str) -> Iterator[tuple[KeyPath, Location]]:
    """The line of each key, which tomllib does not keep. Reversed, so that the first prevails."""
    for number, line in reversed(list(enumerate(text.split("\n"), 1))):
        if found := re.match(r"""[\s\[]*["']?([\w-]+)["']?\s*[=.\]]""", line):
            yield (found[1].replace("-", "_"),), Location(file, number)
