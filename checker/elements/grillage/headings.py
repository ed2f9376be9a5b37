"""The words by which a schedule may name a grillage and its keys."""

from checker.elements.steel.headings import STEEL_HEADINGS

HEADINGS = STEEL_HEADINGS._replace(
    type_names=("grillage foundation",),
    aliases={
        **STEEL_HEADINGS.aliases,
        "columns.plate.size": "plate, plate size",
        "columns.plate.length": "plate length",
        "columns.plate.width": "plate width",
        "columns.plate.thickness": "plate thickness",
        "encasement.concrete": "concrete, concrete grade, encasement grade",
        "tiers.section": "tier beam, tier beam section",
        "tiers.section.web_thickness": "web thickness",
        "tiers.section.flange_thickness": "flange thickness",
        "tiers.section.root_radius": "root radius",
        "columns.plate.steel.grade": "plate steel, plate grade, plate material",
        "columns.plate.corrosion": "plate corrosion",
        "tiers.count": "tier beam count",
        "soil.bearing_capacity": "sbc, soil sbc, safe bearing capacity",
    },
    sizes={"footing": ("length", "width"), "columns.#.plate": ("length", "width", "thickness")},
    plated=(),
    counted=("tiers",),
    usually_single=("columns",),
    # A pedestal seldom states its aggregate, but an encasement must.
    rare_keys=tuple(key for key in STEEL_HEADINGS.rare_keys if key != "aggregate"),
)
