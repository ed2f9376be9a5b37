"""A design as the page holds it, and how that is read as the command would read its file."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path, PureWindowsPath
from typing import Any

from pydantic import BaseModel

from checker import api
from checker.analysis.fix.design_text import DesignText
from checker.model.design import Design
from checker.problems import BadValueError, InputError, Location, Problem
from checker.readers.files import only_given_files, read_from_disk
from checker.readers.logo import LARGEST_LOGO
from checker.readers.notation.references import standing_alone
from checker.readers.yaml_tree import Document
from checker.reports.design_yaml import updated_text
from checker.web.edited_schedule import read_edited_schedule
from checker.web.key_locations import with_key_locations
from checker.web.schedule_answers import Origins, ScheduleAnswers, ScheduleSource, with_new_reading
from checker.web.workspace import Workspace


class PageDesign(BaseModel):
    """The body of a request about a design. Files are given by their digests."""

    name: str
    # What a design file would hold, with every value as it was typed.
    data: dict[str, Any]
    # The file that it was opened from, and each element's index there; None for a new one.
    source: str | None = None
    origins: list[int | None] = []
    answers: ScheduleAnswers = ScheduleAnswers()
    # The other files that the user gave with it, by name.
    files: dict[str, str] = {}
    # The identity of the served file, where it was opened from that.
    served: str | None = None
    # The index of the one element that is asked about.
    element: int | None = None


def base_name(name: str) -> str:
    """A file's name without its folders, whichever system wrote them."""
    return PureWindowsPath(name).name


class DesignReader:
    """Reads one request's design. Use it only inside `confined`."""

    def __init__(self, workspace: Workspace, page: PageDesign) -> None:
        self.workspace, self.page = workspace, page
        self.library = workspace.settings.library
        served = workspace.served
        # A draft is made from the served file, but is another file.
        is_served = served and (served.identity, served.path.name) == (page.served, page.name)
        self.served = served if is_served else None
        self.file = self.served.name if self.served else base_name(page.name)
        self.source = workspace.uploads[page.source] if page.source else None
        self.schedule = (
            workspace.schedule(self.source, self.file)
            if self.source is not None and api.is_schedule(self.file)
            else None
        )
        self.given = {
            base_name(name).casefold(): workspace.uploads[digest]
            for name, digest in page.files.items()
        }
        # The files that the design names and the user has not given.
        self.wanted: list[str] = []
        items = page.data.get("elements")
        self.items: list[Any] = items if isinstance(items, list) else []
        if page.element is not None and not 0 <= page.element < len(self.items):
            raise InputError(Problem(Location(self.file), "The design has no such element."))

    @contextmanager
    def confined(self) -> Iterator[None]:
        """Within it, a design can name only the files that the user gave."""
        with only_given_files(self._given_file):
            yield

    def _given_file(self, path: Path) -> bytes | None:
        if path == self.workspace.office_logo:
            return read_from_disk(path, LARGEST_LOGO)
        name = base_name(str(path))
        content = self.given.get(name.casefold())
        if content is None and self.served:
            content = self.served.linked(path, self.library)
        if content is None and name not in self.wanted:
            self.wanted.append(name)
        return content

    @property
    def indices(self) -> list[int]:
        """Of the elements to read. Where one is asked about, it comes after one of the same id."""
        if (own := self.page.element) is None:
            return list(range(len(self.items)))
        name = _id_of(self.items[own])
        twins = (i for i, item in enumerate(self.items) if name and _id_of(item) == name)
        return [*islice((index for index in twins if index != own), 1), own]

    def read(self) -> Design:
        """The design, or its one element, with a `KeyLocation` for every fault and verdict."""
        indices = self.indices
        data = self.page.data
        if self.page.element is not None:
            data = {**data, "elements": [standing_alone(self.items, index) for index in indices]}
        if self.schedule is None:
            return api.read(with_key_locations(Document(self.file, data), indices), self.library)
        origins, answers = self._origins(self.schedule, indices), self.page.answers
        design = read_edited_schedule(self.schedule, answers, data, indices, origins, self.library)
        if self.page.data == self.schedule.read(answers).document.data:
            return design
        changed = f"The design was changed after {self.file} was read."
        return design._replace(notes=(changed, *design.notes))

    def _origins(self, schedule: ScheduleSource, indices: Iterable[int]) -> Origins:
        rows = range(len(schedule.read(self.page.answers).document.data["elements"]))
        known = {index: row for index, row in enumerate(self.page.origins) if row in rows}
        return list(map(known.get, indices))

    def read_again(self, answers: ScheduleAnswers) -> dict[str, Any]:
        """The design's data once its schedule is read with these answers."""
        if (schedule := self.schedule) is None:
            raise BadValueError("The design was not opened from a schedule.")
        old, new = (schedule.read(each).document.data for each in (self.page.answers, answers))
        origins = self._origins(schedule, range(len(self.items)))
        return with_new_reading(old, new, self.page.data, origins)

    def text(self) -> DesignText:
        """The design as a file. One that was opened from a design file keeps its comments."""
        if self.source is None or self.schedule:
            return updated_text(None, self._without_schedule_doubts(), self.file)
        return updated_text(DesignText.of(self.source, self.file), self.page.data, self.file)

    def _without_schedule_doubts(self) -> dict[str, Any]:
        """A design file does not raise them, and would warn that they are confirmed."""
        data, confirmed = self.page.data, self.page.data.get("confirmed")
        if self.schedule is None or not isinstance(confirmed, list):
            return data
        doubts = self.schedule.read(self.page.answers).doubts
        kept = [name for name in confirmed if not any(d.is_among([str(name)]) for d in doubts)]
        return {k: v for k, v in {**data, "confirmed": kept}.items() if k != "confirmed" or kept}

    def read_for_report(self) -> Design:
        """The whole design, with the lines and checksum of the file that the page would save."""
        if self.schedule:
            return self.read()
        text = self.text()
        design = api.read(text.document(), self.library)
        return design._replace(contents=((self.file, text.content), *design.contents))


def _id_of(item: Any) -> str:
    return str(item.get("id") or "").strip() if isinstance(item, dict) else ""
