"""Schedule headings that the concrete element types share."""

from checker.elements.headings import Headings

CONCRETE_HEADINGS = Headings(
    aliases={
        "concrete": "concrete grade, grade of concrete, mix, concrete mix",
        "rebar": "steel, steel grade, grade of steel, rebar grade, bar grade, fy",
        "cover": "clear cover, nominal cover",
        "link_rebar": "link grade, stirrup grade, tie grade",
        "own_weight": "self weight",
    },
    rare_keys=("link_rebar", "aggregate", "own_weight"),
    only_if_named=True,
)
MESH_ALIASES = {
    "main": "main bars, main steel, main reinforcement",
    "cross": "cross bars, distribution bars, distribution steel",
}
