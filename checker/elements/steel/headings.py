"""Schedule headings that the steel element types share."""

from checker.elements.headings import Headings

STEEL_HEADINGS = Headings(
    aliases={
        "steel.grade": "steel",
        "steel.fy": "yield stress",
        "column.section": "column size, column profile, profile",
        "column.width": "column flange width, flange width",
        "pedestal.concrete": "concrete grade, pedestal grade, pedestal concrete grade",
        "pedestal.grout": "grout grade",
        "anchors.embedment": "embedment length, anchor embedment length, embedment depth",
        "fasteners.edge": "edge distance, fastener edge distance",
        "fasteners.end": "end distance, fastener end distance",
    },
    rare_keys=("facing", "no_slip_at", "link_rebar", "aggregate"),
    # It is more likely the base plate's size than an anchor's.
    ambiguous=("plate size",),
)
