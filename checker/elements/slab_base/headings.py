"""The words by which a schedule may name a slab base and its keys."""

from checker.elements.steel.headings import BASE_HEADINGS

HEADINGS = BASE_HEADINGS._replace(
    type_names=("slab",),
    titles=("base plate", "anchor bolt", "column base"),
    aliases={
        **BASE_HEADINGS.aliases,
        # With no gussets to fix, a base's bolts are its anchors.
        **{
            f"anchors.{key}": f"{BASE_HEADINGS.aliases.get(f'anchors.{key}', '')},{names}"
            for key, names in {
                "size": "bolt, bolt size, bolt details, bolt count size, bolt count diameter",
                "count": "bolt count, bolt qty, bolt quantity",
                "diameter": "bolt diameter",
                "grade": "bolt grade",
                "embedment": "bolt embedment",
                "edge": "bolt edge distance",
                "gauge": "bolt gauge",
                "pitch": "bolt pitch",
                "spacing": "bolt spacing, bolt c/c, bolt centres",
                "hole_diameter": "bolt hole, bolt hole diameter",
            }.items()
        },
        "stiffeners.weld.size": "stiffener weld",
    },
)
