"""Words round a table that bear on its forces. Those that are not understood raise a doubt."""

import re
from collections.abc import Collection, Iterable

from checker.problems import BadValueError, Location, quoted
from checker.readers.reactions.case_names import kind_by_words
from checker.readers.reactions.doubts import confirmable
from checker.readers.reactions.model import ParsedReactions
from checker.readers.spreadsheet import InputSheet, SheetRow
from checker.units import FORCE, MOMENT, Unit, parse_unit

# A line that has one of these is about the forces, and all its words must be known ones.
_ABOUT_FORCES = re.compile(
    r"\b(?:forces?|moments?|shears?|values?|figures?|axial|vertical|horizontal|[fm][xyz]|units?"
    r"|signs?|ax[ei]s"
    r"|(?:loads|reactions) (?:are|shall|should|must|to|do|given|shown|above|below))\b"
)
_KNOWN = frozenset(
    """a all and are at axes axis base bases column columns directions for force forces foundation
    given global horizontal in is load loads moment moments note notes of on reaction reactions
    shear shown summation support supports system the unit units value values vertical printout
    fx fy fz mx my mz factored unfactored service working uls sls basic frame table coordinate
    analysis model case cases""".split()  # noqa: SIM905
)
# These change a force's meaning wherever they stand, even in a title.
_ALWAYS = re.compile(
    r"[±%]|[+-] ?/ ?[+-]|[+-] ?ve\b|\([+-]\)|\bx ?10+\b|\b(?:tens\w+|compr\w+|uplift|pull\w*"
    r"|(?:up|down)wards?|positive|negative|(?:anti-?)?clockwise|local|rotated|inclined|skew\w*"
    r"|abs|absolute|envelopes?|max|maximum|spectrum|srss|cqc|revers\w+|either|multipl\w+|divid\w+"
    r"|factor|increase\w*|exclud\w+|(?:not|to be) (?:includ|add|consider)\w+|per|each|half|only"
    r"|prelim\w+|superseded|tons?|thousands?)\b"
)
# The usual convention, which is how a table is read.
_USUAL = re.compile(
    r"(?:compression|downward loads?|upward reactions?) (?:is |are )?(?:positive|\+ ?ve)"
    r"|(?:uplift|tension) (?:is )?(?:negative|- ?ve)"
    r"|(?:negative|- ?ve)(?: sign| values?| vertical)* (?:is|are|indicates?|denotes?|means|=) "
    r"(?:uplift|tension)"
    r"|(?:positive|\+ ?ve)(?: sign| values?| vertical)* (?:is|are|indicates?|denotes?|means|=) "
    r"compression"
)
_OF_LOADS = re.compile(
    r"(?:foundation|footing|column) (?:loads|forces)"
    r"|(?:loads|forces) (?:on|to|for|at) (?:the )?(?:foundation|footing|pedestal|base)",
    re.I,
)
_UNIT_WORD = re.compile(r"[a-z]+(?:[-.·*][a-z]+)?")
_DESCRIPTIVE = re.compile(
    r"(?:s[rl]?|serial|item|row|index|unique|guid|(?:global|coord)?[xyz](?:m|mm)?|grid\w*|mark"
    r"|(?:column|frame|col|base)(?:line|mark|size|type|section)?|section|size|level|elevation"
    r"|(?:load|case|support)?(?:title|description|type|kind)|remarks?|notes?|comments?|location"
    r"|label|joint|node|point|fixity|line|rev\w*|date|)(?:no|number|id|name)?"
)


def units_in(text: str) -> dict[str, Unit]:
    """The units of force and of moment that a title or a note names."""
    found = {}
    for word in _UNIT_WORD.findall(text.lower()):
        try:
            unit = parse_unit(word)
        except BadValueError:
            continue
        # Alone, a letter such as N or T is as likely to be the name of a block.
        lone = not word[1:] and not re.search(rf"(?:\bin |\(){word}\b", text.lower())
        if unit.dimension in (FORCE, MOMENT) and not lone:
            found[word] = unit
    return found


def is_understood(text: str, units: Collection[Unit]) -> bool:
    """Whether it leaves the forces as they are read, in these units."""
    plain = _USUAL.sub(" ", " ".join(text[:2000].lower().split()))
    named = units_in(plain)
    if _ALWAYS.search(plain) or not all(unit in units for unit in named.values()):
        return False
    words = (word for word in _UNIT_WORD.findall(plain) if word not in named and word != "m")
    return not _ABOUT_FORCES.search(plain) or all(word in _KNOWN for word in words)


class Qualifiers:
    """Judges the titles, notes and further columns of one table, whose units are given."""

    def __init__(self, sheet: InputSheet, units: Iterable[str], reading: ParsedReactions) -> None:
        self.sheet, self.reading = sheet, reading
        self.units = {parse_unit(text) for text in units}

    def read_notes(self, rows: Iterable[SheetRow], cases: Collection[str]) -> None:
        """The sheet's name is a title too."""
        notes = [(self.sheet.name or "", self.sheet.location())]
        for row in rows:
            text = " ".join(cell for cell in row.cells if isinstance(cell, str) and cell)
            notes.append((text, self.sheet.location(row)))
        for text, place in notes:
            if kind := kind_by_words(text):
                self.reading.headed_kinds.update(dict.fromkeys(cases, kind))
            self.reading.called_loads |= bool(_OF_LOADS.search(text))
            if not is_understood(text, self.units):
                name = f"note {' '.join(re.findall(r'[A-Za-z0-9]+', text)[:5])}"
                self._doubt(name, place, f"The words {quoted(text)} may qualify the forces", cases)

    def read_column(
        self, header: SheetRow, column: int, cells: Iterable[tuple[str, object]]
    ) -> None:
        """`cells` are the different pairs of a case and what the column holds beside it."""
        heading, filled = str(header.cell(column)), [pair for pair in cells if pair[1] != ""]
        known = _DESCRIPTIVE.fullmatch(re.sub(r"[^a-z]", "", heading.lower()))
        doubted = []
        for case, cell in filled:
            if kind := kind_by_words(str(cell)):
                self.reading.headed_kinds[case] = kind
            if not known or not is_understood(str(cell), self.units):
                doubted.append((case, cell))
        if doubted:
            what = f"The column {quoted(heading)}, which holds {quoted(doubted[0][1])}, may qualify"
            place = self.sheet.location(header, column)
            cases = {case for case, _ in doubted}
            self._doubt(f"column {heading[:40]}", place, f"{what} the forces", cases)

    def _doubt(self, name: str, place: Location, what: str, cases: Collection[str]) -> None:
        cause = f"{what}, in a way that was not understood."
        remedy = "Apply it to the figures, and delete it."
        when = "the forces are right as they stand"
        doubt = confirmable(name, "sign", place, cause, remedy, when)
        if all(each.doubt.name != doubt.name for each in self.reading.doubts):
            self.reading.doubt(doubt, cases=cases)
        else:
            # Tables that share a note or a column share its doubt.
            self.reading.doubts = [
                each._replace(cases=each.cases | set(cases))
                if each.doubt.name == doubt.name
                else each
                for each in self.reading.doubts
            ]
