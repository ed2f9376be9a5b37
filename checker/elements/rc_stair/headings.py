"""The words by which a schedule may name a stair and its keys."""

from checker.elements.concrete.headings import CONCRETE_HEADINGS, MESH_ALIASES

HEADINGS = CONCRETE_HEADINGS._replace(
    type_names=("stair", "staircase"),
    aliases={
        **CONCRETE_HEADINGS.aliases,
        **MESH_ALIASES,
        "rise": "riser",
        "waist": "waist thickness, waist slab",
    },
)
