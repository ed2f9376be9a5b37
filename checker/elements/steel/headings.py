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
    rare_keys=("facing", "no_slip_at"),
    # It is more likely the base plate's size than an anchor's.
    ambiguous=("plate size",),
)
# Of a base that may stand on a footing. Its "Concrete" and "Cover" stay those of the pedestal.
BASE_HEADINGS = STEEL_HEADINGS._replace(
    aliases={
        **STEEL_HEADINGS.aliases,
        "shear_key.grout_thickness": "grout thickness",
        "anchors.plate_thickness": "end plate thickness, anchor end plate thickness",
        "footing.concrete": "footing grade, footing concrete grade",
        "footing.along": "footing bottom along",
        "footing.across": "footing bottom across",
        "footing.dowels": "dowels",
        "footing.dowel_leg": "dowel leg",
        "footing.soil.bearing_capacity": "sbc, soil sbc, footing sbc, safe bearing capacity, "
        "soil bearing capacity",
        "footing.soil.friction": "soil friction",
        "footing.soil.fill": "soil fill, footing fill",
        "footing.soil.unit_weight": "soil unit weight",
    },
    rare_keys=(
        *STEEL_HEADINGS.rare_keys,
        "link_rebar",
        "aggregate",
        "own_weight",
        "reinforced",
        "cracked",
    ),
    named_in_full=("footing",),
)
