"""A second copy of every table in the rule sets, in another layout, so that a slip in one shows."""

from checker.elements.registry import ELEMENT_TYPES
from tests.rules.concrete_figures import CONCRETE_FIGURES


def rows(keys, values):
    return dict(zip(keys.split(), map(float, values.split()), strict=True))


STEELS = "E250 E300 E350 E410 E450 St42"
BOLTS = "4.6 4.8 5.6 5.8 8.8 10.9"
CONCRETES = "15 20 25 30 35 40 45 50"

# Combinations are (dead, live, wind or earthquake).
FIGURES = {
    **CONCRETE_FIGURES,
    ("anchorage_aci318", "pedestal_bond_stress"): CONCRETE_FIGURES[
        "is456_2000", "plain_bond_stress"
    ],
    ("anchorage_aci318", "pedestal_rebar_strength"): CONCRETE_FIGURES[
        "is456_2000", "rebar_strength"
    ],
    ("common", "fy_under_20"): rows(STEELS, "250 300 350 410 450 250"),
    ("common", "fy_20_to_40"): rows(STEELS, "240 290 330 390 430 235"),
    ("common", "fy_over_40"): rows(STEELS, "230 280 320 380 420 225"),
    ("common", "fu_of_grade"): rows(STEELS, "410 440 490 540 570 410"),
    ("common", "tabulated_stress_area"): rows(
        "12 12.7 15.875 16 20 22 24 27 30 36 42 48 56 64",
        "84.3 89 146 157 245 303 353 459 561 817 1120 1470 2030 2680",
    ),
    ("common", "bolt_fy"): rows(BOLTS, "240 340 300 420 660 940"),
    ("common", "bolt_fu"): rows(BOLTS, "400 420 500 520 830 1040"),
    ("is800_1962", "strut_table"): rows(
        " ".join(map(str, range(0, 201, 10))),
        "125.0 124.6 123.9 122.4 120.3 117.2 113.0 107.5 100.7 92.8 84.0 75.3 67.1 "
        "59.7 53.1 47.4 42.3 37.7 33.6 30.0 27.0",
    ),
    ("is800_2007", "bond_stress"): rows("15 20 25 30 35 40", "1.0 1.2 1.4 1.5 1.7 1.9"),
    ("is800_2007", "overstrength"): {(1.2, 0.5, 2.5), (0.9, 0, 2.5), (1.2, 0.5, 3), (0.9, 0, 3)},
    ("is800_2007", "factored"): {
        (1.5, 1.5, 0),
        (1.2, 1.2, 0.6),
        (1.2, 1.2, 1.2),
        (1.5, 0, 1.5),
        (0.9, 0, 1.5),
        (0.9, 1.5, 0),
        (0.9, 1.2, 1.2),
    },
    ("is800_2007", "service"): {(1, 1, 0), (1, 0, 1), (1, 0.8, 0.8)},
    ("working_stress", "concrete_bending_stress"): rows(CONCRETES, "5 7 8.5 10 11.5 13 14.5 16"),
    ("working_stress", "bond_stress"): rows(CONCRETES, "0.6 0.8 0.9 1.0 1.1 1.2 1.3 1.4"),
    ("working_stress", "service"): {(1, 1, 0), (1, 0, 1), (1, 1, 1), (0.6, 1, 0), (0.6, 0, 1)},
    # The engine reads these two outside any formula, so no example reaches them.
    ("common", "anchor_pull_spread"): 1.0,
    ("common", "load_rounding_allowance"): 0.01,
}


def figure_differences(library):
    """The tables that differ from their copy here, or that are in only one of the two places."""
    found = {}
    for ruleset in library.sets.values():
        files = {doc.file: file for type_ in ELEMENT_TYPES for file, doc in ruleset.files(type_)}
        for file in files.values():
            for name, table in file.tables.items():
                if table.rows:
                    found[ruleset.id, name] = {key: float(text) for key, text in table.rows.items()}
            for name, parameter in file.parameters.items():
                if (ruleset.id, name) in FIGURES:
                    found[ruleset.id, name] = float(parameter.expression)
            for name, table in file.combinations.items():
                if table.rows:
                    found[ruleset.id, name] = {(r.dead, r.live, r.lateral) for r in table.rows}
    return sorted(key for key in found.keys() | FIGURES if found.get(key) != FIGURES.get(key))
