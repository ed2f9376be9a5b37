"""The words by which a schedule may name a concrete slab and its keys."""

from checker.elements.concrete.headings import CONCRETE_HEADINGS, MESH_ALIASES

HEADINGS = CONCRETE_HEADINGS._replace(
    type_names=("concrete slab", "rcc slab", "floor slab"),
    titles=("slab",),
    aliases={
        **CONCRETE_HEADINGS.aliases,
        **MESH_ALIASES,
        "thickness": "slab thickness, depth, overall depth",
        "span": "effective span",
        "main_top": "main top bars",
        "cross_top": "cross top bars",
        "corner": "corner bars, corner steel, torsion bars",
        "corners": "corner restraint",
    },
)
