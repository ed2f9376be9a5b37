"""Sound designs made unsound at random, and small spaces that can be searched in full."""

from itertools import product

from checker.engine.governing import GoverningSearch
from tests.support import changed, template

# For each type: keys, and values that would weaken it.
WEAKER = {
    "slab_base": {
        "plate__thickness": [10, 14, 20],
        "plate__length": [470, 700],
        "plate__width": [300, 600],
        "anchors__diameter": [12, 16],
        "anchors__embedment": [100, 200],
        "weld__size": [3, 4],
        "weld__web_size": [3],
        "weld__flange_length": [100],
        "stiffeners": [{"thickness": 6, "height": 80, "weld": 6, "across": [-60, 60]}],
        "shear_key": [{"width": 100, "depth": 60, "thickness": 10, "grout_thickness": 25}],
    },
    "gusseted_base": {
        "plate__thickness": [12, 20],
        "plate__length": [600, 800],
        "plate__width": [300, 800],
        "gusset__thickness": [10, 12],
        "fasteners__diameter": [12, 16],
        "fasteners__pitch": [40],
        "fasteners__edge": [25],
    },
    "pocket_base": {
        "connectors__count": [2, 6],
        "connectors__diameter": [12],
        "connectors__spacing": [60],
        "end_cover": [100],
    },
    "grillage": {
        "tiers__0__section": ["ISMB 300", "ISLB 400", "ISWB 450"],
        "tiers__1__section": ["ISMB 150", "ISLB 200"],
        "tiers__0__count": [2, 4],
        "tiers__1__count": [6, 20],
        "tiers__1__length": ["2.6 m"],
        "encasement__cover": [50],
        "encasement__aggregate": [20],
        "encasement__painted": [True],
        "separators": [False],
    },
    "rc_beam": {
        "bottom": ["2 T12", "8-20", "none"],
        "stirrups": ["2L-6 @ 300", "none"],
        "depth": [350, 450],
        "cover": [15],
        "concrete": ["M20"],
    },
    "rc_slab": {
        "main": ["8 @ 300", "none"],
        "main_top": ["8 @ 350"],
        "corner": ["none"],
        "thickness": [100, 120],
    },
    "rc_stair": {
        "main": ["10 @ 200"],
        "cross": ["none"],
        "waist": [150],
        "landing_thickness": [125],
    },
    "rc_grid_floor": {
        "short__bottom": ["2-16"],
        "long__bottom": ["2-12", "6-20"],
        "short__stirrups": ["2L-6 @ 400"],
        "depth": [400],
    },
    "rc_column": {"bars": ["4-12"], "ties": ["6 @ 400"], "cover": [20]},
    "rc_footing": {"along": ["10 @ 300"], "across": ["10 @ 300"], "thickness": [300]},
    "column_splice": {
        "flange_plates__thickness": [4, 6],
        "web_plates__thickness": [4],
        "fasteners__diameter": [12, 16],
        "fasteners__pitch": [40, 120],
        "fasteners__end": [20],
        "web_fasteners__edge": [25],
        "web_fasteners__pitch": [45],
        "machined": [False],
    },
}


def spoiled(element_type, random):
    keys = random.sample(sorted(WEAKER[element_type]), random.randint(1, 3))
    element = template(element_type)
    element = changed(element, **{key: random.choice(WEAKER[element_type][key]) for key in keys})
    factor = random.choice([1, 1, 1.2, 1.5])
    for load in element.get("loads", ()):
        for force in load.keys() & {"axial", "moment", "shear"}:
            number, unit = load[force].split()
            load[force] = f"{float(number) * factor:g} {unit}"
    return element


def narrow(changes, reaches):
    """Leaves only the choices named, each with so many options below and above its own."""
    variables = {}
    for name, (below, above) in reaches.items():
        variable = changes.variables[name]
        first = max(variable.start - below, 0)
        options = variable.options[first : variable.start + above + 1]
        variables[name] = variable._replace(options=options, start=variable.start - first)
    changes.variables = variables
    changes.groups = [group for group in changes.groups if set(group) <= set(variables)]


def least_of_all(space):
    """The first state that passes, taking every one in order of cost."""
    states = product(*(range(len(variable.options)) for variable in space.variables))
    ranked = sorted(states, key=lambda state: space[state].cost)
    for state in ranked:
        if space[state].sound:
            searches = list(map(GoverningSearch, space.subjects_in(state)))
            if space.holds_for_all_loads(state, searches):
                return state
    return None
