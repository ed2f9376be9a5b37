"""A second copy of the tables of IS 456, laid out as the standard prints them."""

GRADES = (15, 20, 25, 30, 35, 40)
EXPOSURES = ("mild", "moderate", "severe", "very severe", "extreme")
RATIOS = ("1", "1.1", "1.2", "1.3", "1.4", "1.5", "1.75", "2")

# The percentage of steel, and then a column for each grade.
TABLE_19 = """
0.15 .28 .28 .29 .29 .29 .30
0.25 .35 .36 .36 .37 .37 .38
0.5  .46 .48 .49 .50 .50 .51
0.75 .54 .56 .57 .59 .59 .60
1    .60 .62 .64 .66 .67 .68
1.25 .64 .67 .70 .71 .73 .74
1.5  .68 .72 .74 .76 .78 .79
1.75 .71 .75 .78 .80 .82 .84
2    .71 .79 .82 .84 .86 .88
2.25 .71 .81 .85 .88 .90 .92
2.5  .71 .82 .88 .91 .93 .95
2.75 .71 .82 .90 .94 .96 .98
3    .71 .82 .92 .96 .99 1.01
"""
# The case and the moment; the short span's coefficient at each ratio; the long span's.
TABLE_26 = """
1 hogging .032 .037 .043 .047 .051 .053 .060 .065 .032
1 sagging .024 .028 .032 .036 .039 .041 .045 .049 .024
2 hogging .037 .043 .048 .051 .055 .057 .064 .068 .037
2 sagging .028 .032 .036 .039 .041 .044 .048 .052 .028
3 hogging .037 .044 .052 .057 .063 .067 .077 .085 .037
3 sagging .028 .033 .039 .044 .047 .051 .059 .065 .028
4 hogging .047 .053 .060 .065 .071 .075 .084 .091 .047
4 sagging .035 .040 .045 .049 .053 .056 .063 .069 .035
5 hogging .045 .049 .052 .056 .059 .060 .065 .069 -
5 sagging .035 .037 .040 .043 .044 .045 .049 .052 .035
6 hogging -    -    -    -    -    -    -    -    .045
6 sagging .035 .043 .051 .057 .063 .068 .080 .088 .035
7 hogging .057 .064 .071 .076 .080 .084 .091 .097 -
7 sagging .043 .048 .053 .057 .060 .064 .069 .073 .043
8 hogging -    -    -    -    -    -    -    -    .057
8 sagging .043 .051 .059 .065 .071 .076 .087 .096 .043
9 sagging .056 .064 .072 .079 .085 .089 .100 .107 .056
"""
# Continuous long and short edges of cases 1 to 9.
CASES = ("22", "21", "12", "11", "20", "02", "10", "01", "00")


def keyed(keys, values):
    return dict(zip(map(str, keys), map(float, values), strict=True))


def lines(table):
    return [line.split() for line in table.strip().splitlines()]


def tables():
    percentages, *columns = zip(*lines(TABLE_19), strict=True)
    for grade, column in zip(GRADES, columns, strict=True):
        yield f"shear_strength_m{grade}", keyed(percentages, column)
    for case, moment, *short, _ in lines(TABLE_26):
        if "-" not in short:
            yield f"short_{moment}_{case}", keyed(RATIOS, short)
    for moment in ("hogging", "sagging"):
        own = [line for line in lines(TABLE_26) if line[1] == moment and line[-1] != "-"]
        yield f"long_{moment}", {line[0]: float(line[-1]) for line in own}
    yield "panel_case", keyed(["{} long, {} short".format(*case) for case in CASES], range(1, 10))
    yield (
        "short_sagging_free",
        keyed(RATIOS, (0.062, 0.074, 0.084, 0.093, 0.099, 0.104, 0.113, 0.118)),
    )
    yield (
        "long_sagging_free",
        keyed(RATIOS, (0.062, 0.061, 0.059, 0.055, 0.051, 0.046, 0.037, 0.029)),
    )
    yield "greatest_shear_stress", keyed(GRADES, (2.5, 2.8, 3.1, 3.5, 3.7, 4))
    yield "plain_bond_stress", keyed(GRADES, (1, 1.2, 1.4, 1.5, 1.7, 1.9))
    yield "least_grade", keyed(EXPOSURES, (20, 25, 30, 35, 40))
    yield "exposure_cover", keyed(EXPOSURES, (20, 30, 45, 50, 75))
    yield "rebar_strength", {f"Fe{strength}": strength for strength in (250, 415, 500, 550)}
    yield "limiting_depth_ratio", {"Fe250": 0.53, "Fe415": 0.48, "Fe500": 0.46}
    yield "greatest_bar_gap", {"Fe250": 300, "Fe415": 180, "Fe500": 150}
    yield (
        "inelastic_strain",
        keyed((0.8, 0.85, 0.9, 0.95, 0.975, 1), (0, 1e-4, 3e-4, 7e-4, 1e-3, 2e-3)),
    )
    yield "factored", {(1.5, 1.5, 0), (1.5, 0, 1.5), (0.9, 0, 1.5), (1.2, 1.2, 1.2), (0.9, 1.5, 0)}
    yield "service", {(1, 1, 0), (1, 0, 1), (1, 0.8, 0.8), (1, 1, 1)}


CONCRETE_FIGURES = {("is456_2000", name): rows for name, rows in tables()}
