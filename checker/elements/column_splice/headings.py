"""The words by which a schedule may name a column splice and its keys."""

from checker.elements.steel.headings import STEEL_HEADINGS

HEADINGS = STEEL_HEADINGS._replace(
    type_names=("splice",),
    aliases={
        **STEEL_HEADINGS.aliases,
        "column.section": f"{STEEL_HEADINGS.aliases['column.section']}, lower column",
        "upper_column.section": "upper column",
        "flange_plates.size": "flange plate",
        "web_plates.size": "web plate",
        "fasteners.size": "flange bolts",
        "web_fasteners.size": "web bolts",
    },
    sizes={
        **STEEL_HEADINGS.sizes,
        "flange_plates": ("width", "thickness"),
        "web_plates": ("width", "thickness"),
    },
    bolts=("fasteners", "web_fasteners"),
    may_be_nil=("web_plates", "web_fasteners"),
)
