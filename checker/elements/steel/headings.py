"""Schedule headings that the steel element types share."""

from checker.elements.headings import Headings

STEEL_HEADINGS = Headings(
    aliases={
        "steel.grade": "steel, material, material grade",
        "steel.fy": "fy, yield stress",
        "steel.fu": "fu",
        "column.section": "column size, column profile, profile, section size, member size",
        "plate.steel.grade": "plate steel, plate grade, plate material, base plate steel, "
        "base plate grade, base plate material",
        "column.steel.grade": "column steel, column grade, column material",
        "upper_column.steel.grade": "upper column steel",
        "end_plate.steel.grade": "end plate steel",
        "corrosion": "corrosion loss, section loss, loss of thickness, thickness loss",
        "column.web": "column web size",
        "column.flange": "column flange size",
        "column.width": "column flange width, flange width",
        "pedestal.concrete": "concrete mix, concrete grade, pedestal grade, "
        "pedestal concrete grade",
        "pedestal.grout": "grout grade",
        "anchors.embedment": "embedment length, anchor embedment length, embedment depth, "
        "anchor embedment depth, embedded length, anchor embedded length",
        "weld.electrode_fu": "electrode fu",
        "fasteners.edge": "edge distance, fastener edge distance",
        "fasteners.end": "end distance, fastener end distance",
    },
    rare_keys=(
        *("facing", "no_slip_at", "corrosion", "driven", "anchors.fy", "anchors.fu"),
        *("column.steel", "upper_column.steel", "plate.steel", "end_plate.steel", "inner_plates"),
        *("columns.plate.steel", "tiers.flange_thickness", "tiers.web_thickness"),
    ),
    # It is more likely the base plate's size than an anchor's.
    ambiguous=("plate size",),
    sizes={"column.flange_plates": ("width", "thickness")},
    plated=("column",),
)
# Of a base that may stand on a footing. Its "Concrete" and "Cover" stay those of the pedestal.
BASE_HEADINGS = STEEL_HEADINGS._replace(
    aliases={
        **STEEL_HEADINGS.aliases,
        "plate.size": "plate, plate dimensions",
        "pedestal.size": "pedestal, pedestal dimensions",
        "pedestal.bars": "pedestal main bars, pedestal vertical bars, pedestal reinforcement",
        "pedestal.ties": "pedestal links, pedestal stirrups",
        "footing.size": "footing",
        "footing.thickness": "footing depth",
        "anchors.size": "anchor, anchor details, anchor count size, anchor count diameter",
        "anchors.count": "anchor qty, anchor quantity",
        "anchors.spacing": "anchor c/c, anchor centres",
        "anchors.hole_diameter": "hole, hole diameter, hole size, anchor hole, plate hole diameter",
        "anchors.edge": "anchor edge distance",
        "weld.size": "weld, fillet weld, fillet size, fillet weld size, column weld, "
        "column to plate weld, column weld size",
        "pedestal.grout_thickness": "grout thickness",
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
    sizes={
        **STEEL_HEADINGS.sizes,
        "plate": ("length", "width", "thickness"),
        "pedestal": ("length", "width", "height"),
        "footing": ("length", "width", "thickness"),
    },
    bolts=("anchors", "fasteners"),
    may_be_nil=("anchors", "shear_key", "stiffeners", "fasteners"),
    not_read="projection, anchor projection, bolt projection, thread, thread length, threaded "
    "length, anchor thread, anchor thread length, anchor length, bolt length, anchor total length, "
    "anchor overall length, nut, nut count, washer, washer size, washer plate, sleeve, pocket size",
)
