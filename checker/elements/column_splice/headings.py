"""The words by which a schedule may name a column splice and its keys."""

from checker.elements.steel.headings import STEEL_HEADINGS

_OF_BOLTS = {
    "size": ",size,count diameter,count size",
    "edge": "edge,edge distance",
    "end": "end,end distance",
    **{key: key for key in ("count", "diameter", "grade", "rows", "pitch", "gauge", "type")},
}

HEADINGS = STEEL_HEADINGS._replace(
    type_names=("splice",),
    aliases={
        **STEEL_HEADINGS.aliases,
        "column.section": f"{STEEL_HEADINGS.aliases['column.section']}, lower column, "
        "lower section, column below, section",
        "upper_column.section": "upper column, upper section, column above",
        "flange_plates.size": "flange plate",
        "web_plates.size": "web plate",
        **{
            f"{part}.{key}": ",".join(f"{place} bolts {name}" for name in names.split(","))
            + f",{STEEL_HEADINGS.aliases.get(f'{part}.{key}', '')}"
            for part, place in (("fasteners", "flange"), ("web_fasteners", "web"))
            for key, names in _OF_BOLTS.items()
        },
        "fasteners.diameter": "bolt diameter, flange bolt diameter",
        "fasteners.grade": "bolt grade, flange bolt grade",
        "packing": "pack, pack plate, packing plate, pack thickness, packing thickness, "
        "pack plate thickness, packing plate thickness, filler plate",
        "machined": "ends, column ends, end preparation, end finish, milled, ends milled",
    },
    sizes={
        **STEEL_HEADINGS.sizes,
        "flange_plates": ("width", "thickness"),
        "web_plates": ("width", "thickness"),
    },
    cover_plates=("flange_plates", "web_plates"),
    not_read="flange plate length, web plate length",
    bolts=("fasteners", "web_fasteners"),
    may_be_nil=("web_plates", "web_fasteners"),
)
