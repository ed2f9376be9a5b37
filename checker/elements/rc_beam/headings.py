"""The words by which a schedule may name a concrete beam and its keys."""

from checker.elements.concrete.headings import CONCRETE_HEADINGS

HEADINGS = CONCRETE_HEADINGS._replace(
    type_names=("concrete beam", "rcc beam"),
    titles=("beam",),
    sizes={"": ("width", "depth")},
    aliases={
        **CONCRETE_HEADINGS.aliases,
        "size": "beam size, section, cross section",
        "width": "beam width, web width",
        "depth": "beam depth, overall depth",
        "span": "effective span",
        "bottom": "bottom bars, bottom steel, bottom reinforcement",
        "top": "top bars, top steel, top reinforcement",
        "stirrups": "links, shear reinforcement",
        "side": "side bars, side face bars, side face reinforcement",
    },
)
