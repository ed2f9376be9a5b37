"""A reaction file that speaks against its loads raises a doubt, and a sound one raises none."""

import copy
from itertools import product

import pytest

import checker
from checker.readers.reactions import parse_reactions
from tests.readers.staad_output import FORCES, linked, output
from tests.support import template, verdict, write_design

pytestmark = pytest.mark.usefixtures("here")

FACTORED = {"factored": [101, 102]}
PRIMARY = {"dead": 1, "wind": 2}
END = "PRINT SUPPORT REACTION\n"
ENVELOPES = (
    END,
    "DEFINE ENVELOPE\n101 TO 102 ENVELOPE 1 TYPE STRENGTH\n201 ENVELOPE 2 TYPE SERVICEABILITY\n"
    f"END DEFINE ENVELOPE\n{END}",
)
GROUP = "START GROUP DEFINITION\nMEMBER\n_POSTS 1 2\nEND GROUP DEFINITION\nMEMBER PROP"
PLAIN = "Support,Case,FX (kN),FY (kN),FZ (kN),MX (kN-m),MY (kN-m),MZ (kN-m)\n"
MIDAS = "Node,Load,FX (kN),FY (kN),FZ (kN),MX (kN·m),MY (kN·m),MZ (kN·m)\n"
ONE = PLAIN + "1,C1,5,300,0,0,0,-20\n"
ALL = {"vertical": "Y", "factored": "all"}
NO_JOINTS = ("JOINT COORDINATES\n1 0 0 0; 2 6 0 -2; 3 0 4 0; 4 6 4 -2\n", "")
SOLID = ("TABLE ST ISHB300", "PRIS YD 0.45 ZD 0.3")
NO_SIGNS = PLAIN + "".join(f"{n},C1,{n},300,{n + 1},0,0,20\n" for n in range(1, 5))
WITH_SPECTRUM = PLAIN + "1,RSX,5,30,0,0,0,20\n1,1.5(DL+EQ),5,300,0,0,0,-20\n"


def constants(line):
    return "MATERIAL STEEL ALL", line


def after_the_table(lines):
    return END, f"{END}{lines}\n"


def message(line):
    return END, f"!{line}\n{END}"


def with_column(heading, cell):
    return PLAIN.replace("\n", f",{heading}\n") + f"1,C1,5,300,0,0,0,-20,{cell}\n"


def names(design):
    return [doubt.name for doubt in design.doubts]


DOUBTFUL = [
    ("unprinted cases", output(cases=[101]), {"factored": 101}),
    ("unprinted cases", output(cases=[101]), {"factored": 101, "ignore_cases": "all"}),
    ("unprinted cases", output(ENVELOPES, cases=[102]), {"factored": "all"}),
    ("unprinted cases", output(cases=[1]), {"dead": 1}),
    ("unprinted supports", output(supports=[1]), FACTORED),
    ("factored cases", output(ENVELOPES), {"factored": [101, 102, 201]}),
    ("factored cases", output(), {"factored": 201}),
    ("factored cases", PLAIN + "1,DL+LL,5,300,0,0,0,-20\n", ALL),
    ("factored cases", "Unfactored reactions\n" + ONE, ALL),
    ("factored cases", with_column("Type", "Service"), ALL),
    ("service cases", output(ENVELOPES), {"service": [102, 201]}),
    ("dead cases", output(), {"dead": 101, "wind": 2}),
    ("live cases", output(), {"dead": 1, "live": 2}),
    ("cases with wind", output(), {**FACTORED, "includes": {"wind": []}}),
    ("cases without wind", output(), {**FACTORED, "includes": {"wind": [101, 102]}}),
    ("web of B1", output(constants("BETA 90 MEMB 1 2")), FACTORED),
    ("web of B1", output(constants("BETA 270 MEMB 2")), FACTORED),
    ("web of B1", output(constants("BETA 45 ALL")), FACTORED),
    ("web of B1", output(constants("REF 0 2 9 MEMB 1")), FACTORED),
    ("web of B1", output(constants("BETA 90 YRANGE 0 4")), FACTORED),
    ("web of B1", output(constants("BETA 90 MEMB _POSTS"), ("MEMBER PROP", GROUP)), FACTORED),
    ("web of B1", output(constants("BETA 90 MEMB 7"), NO_JOINTS), FACTORED),
    ("web of B1", output(constants("BETA 90 ALL"), ("SUPPORTS\n1 2 FIXED\n", "")), FACTORED),
    ("pedestal under B1", output(SOLID), FACTORED),
    ("service cases", output(), {"service": [101, 102]}),
    ("later analysis", output(after_the_table("SEL ALL\nPER ANA")), FACTORED),
    ("instability", output(message(" **WARNING** STIFFNESS MATRIX IS SINGULAR")), FACTORED),
    ("upward load", "Foundation loads\n" + ONE.replace("300", "40") + "1,C2,5,-300,0,0,0,0\n", ALL),
    (
        "upward load",
        PLAIN + "A,DL,0,90,0,0,0,0\nA,SDL,0,-40,0,0,0,0\n",
        {"vertical": "Y", "dead": "all"},
    ),
    ("uplift cases", ONE.replace("C1", "Max uplift"), ALL),
    ("sizes", MIDAS + "1,STL(max),30,0,450,0,90,0\n", {"factored": "all"}),
    ("sizes", ONE.replace("C1", "ULS Max"), ALL),
    ("sizes", ONE.replace("C1", "EnvULS"), ALL),
    ("sizes", NO_SIGNS, ALL),
    ("spectrum signs", WITH_SPECTRUM, {"vertical": "Y", "factored": "1.5*"}),
    ("level base of B1", output(("3 0 4 0", "3 0 -4 0")), FACTORED),
    ("inclined supports", output(("1 2 FIXED", "1 FIXED\n2 INCLINED 0 0 1 PINNED")), FACTORED),
    ("later analysis", output(after_the_table("SELECT ALL\nPERFORM ANALYSIS")), FACTORED),
    ("later analysis", output((END, f"SELECT ALL\n{END}")), FACTORED),
    ("later analysis", output(after_the_table("PDELTA 30 ANALYSIS")), FACTORED),
    ("instability", output(message(" ***WARNING - INSTABILITY AT JOINT 3")), FACTORED),
    ("instability", output(message(" **WARNING- ANALYSIS DID NOT CONVERGE")), FACTORED),
    ("upward load", PLAIN + "A,G,8,-40,0,0,0,0\n", {"vertical": "Y", "dead": "G"}),
    ("upward load", PLAIN + "A,1.5(DL+LL),8,-40,0,0,0,0\nA,C2,8,90,0,0,0,0\n", ALL),
    ("upward load", PLAIN + "A,C1,8,-40,0,0,0,0\nA,C2,8,-90,0,0,0,0\n", ALL),
    ("vertical axis", PLAIN + "A,C1,8,2,300,0,0,0\n", ALL),
    ("sizes", MIDAS + "1,ENV(all),30,0,450,0,90,0\n", {"factored": "all"}),
    ("sizes", PLAIN + "1,Envelope,5,300,0,0,0,20\n", ALL),
    (
        "sizes",
        PLAIN + "1,EQ,5,30,0,0,0,20\n2,EQ,5,30,0,0,0,20\n",
        {"vertical": "Y", "earthquake": "EQ"},
    ),
    ("spectrum signs", PLAIN + "1,1.5(DL+RSX),5,300,0,0,0,20\n", ALL),
    ("note Tension is ve", "Tension is +ve\n" + ONE, ALL),
    ("note All forces in tonnes", "All forces in tonnes\n" + ONE, ALL),
    ("note Moments to be doubled", ONE + "Moments to be doubled\n", ALL),
    ("column Multiplier", with_column("Multiplier", 1.2), ALL),
    ("column Remarks", with_column("Remarks", "Uplift"), ALL),
]


@pytest.mark.parametrize(("name", "content", "keys"), DOUBTFUL, ids=[each[0] for each in DOUBTFUL])
def test_a_doubt_is_raised_and_each_of_its_answers_settles_it(name, content, keys):
    design = linked(content, keys)
    assert names(design) == [name]
    for answer in design.doubts[0].answers:
        data = copy.deepcopy(design.data)
        for (*parents, key), value in answer.values.items():
            holder = data
            for parent in parents:
                holder = holder[parent]
            earlier = holder.get(key, [])
            earlier = earlier if isinstance(earlier, list) else [earlier]
            holder[key] = [*earlier, *value] if isinstance(value, list) else value
        settled = checker.load(data)
        assert [d for d in settled.doubts if not d.is_among(settled.settings.confirmed)] == []


def test_a_doubt_keeps_a_base_from_passing_and_points_at_its_evidence():
    content = output(constants("BETA 90 MEMB 1 2"))
    found = verdict(checker.check(linked(content, FACTORED)), "load.doubtful")
    assert (found.status, found.location.file) == ("unchecked", "frame.anl")
    assert "BETA 90" in content.splitlines()[found.location.line - 1]
    assert found.help.startswith("Write web_along: Z.")


STAGES = "CHANGE\nLOAD 3 LOADTYPE LIVE TITLE LL\nPERFORM ANALYSIS"
SOUND = [
    (output(), FACTORED),
    (output(), PRIMARY),
    (output(cases=[1, 2]), PRIMARY),
    (output(cases=[101, 102]), {**FACTORED, "includes": {"wind": 102}}),
    (output(ENVELOPES, cases=[201]), {"service": "ENV 2"}),
    (
        output(ENVELOPES, ("201 ENVELOPE 2 TYPE SERVICEABILITY", "201 ENVELOPE 2 TYPE STRENGTH")),
        {"factored": "ENV 1 TO 2"},
    ),
    (output(constants("BETA 90 MEMB 3\nBETA 180 MEMB 1")), FACTORED),
    (output(constants("BETA 180 ALL"), NO_JOINTS), FACTORED),
    (output(("1 2 FIXED", "1 2 FIXED\n3 FIXED BUT FY MX MY MZ")), FACTORED),
    (NO_SIGNS.replace("4,C1,4", "4,C1,-4"), ALL),
    (WITH_SPECTRUM + "1,EQ,5,-30,0,0,0,-20\n", {"vertical": "Y", "factored": "1.5*"}),
    (ONE.replace("C1", "0.9DL+1.5WL uplift"), ALL),
    (output(constants("* BETA 90 ALL")), FACTORED),
    (output(after_the_table("CHECK CODE ALL\nPERFORM ANALYSIS")), FACTORED),
    (output(after_the_table(STAGES)), FACTORED),
    (output(after_the_table(f"SELECT ALL\nPERFORM ANALYSIS\n{END}")), FACTORED),
    (output(message(" *WARNING- ZERO STIFFNESS IN DIRECTION 6 AT JOINT 3")), FACTORED),
    ("Support reactions for Block T\nAll forces in kN and moments in kN-m\n" + ONE, ALL),
    (ONE + "Note: -ve indicates uplift\n", ALL),
    (with_column("Grid", "A1"), ALL),
    (PLAIN + "1,P max,5,300,0,0,0,-20\n1,0.9DL+1.5WL,5,-30,0,0,0,-20\n", ALL),
]


@pytest.mark.parametrize(("content", "keys"), SOUND, ids=range(len(SOUND)))
def test_a_sound_file_raises_none(content, keys):
    assert names(linked(content, keys)) == []


def test_a_round_column_faces_any_way():
    column = {"diameter": 219, "wall": 8}
    assert names(linked(output(constants("BETA 45 ALL")), FACTORED, column=column)) == []


@pytest.mark.parametrize(
    ("turn", "length", "width", "doubts"),
    [(0, 450, 300, []), (90, 450, 300, ["sides of F1"]), (90, 300, 450, []), (90, 400, 400, [])],
)
def test_a_concrete_column_must_lie_as_in_the_model(turn, length, width, doubts):
    linked(output(SOLID, constants(f"BETA {turn} ALL")), FACTORED)
    keys = {"id": "F1", "supports": "all", "web_along": "X", "loads": None}
    pad = template("rc_footing", **keys, column={"length": length, "width": width})
    design = write_design("f.yaml", pad, reactions={"file": "frame.anl", **FACTORED})
    assert names(checker.load(design)) == doubts


def test_an_envelope_names_its_cases_and_may_not_hide_one():
    design = linked(output(ENVELOPES), {"factored": "ENV 1", "service": "envelope 2"})
    kinds = {(case.name, case.kind) for case in design.entries[0].cases}
    assert kinds == {("101", "factored"), ("102", "factored"), ("201", "service")}
    with pytest.raises(checker.InputError, match="holds the model's case 102"):
        linked(output(ENVELOPES, cases=[101]), {"factored": "ENV 1"})


def test_loads_are_turned_into_reactions():
    keys = {"vertical": "Y", "dead": "DL", "sign": "loads"}
    (case,) = linked(PLAIN + "A,DL,8,-40,0,0,0,0\n", keys).entries[0].cases
    assert (case.forces.axial, case.forces.shear) == (40e3, 8e3)


def test_a_model_drawn_with_z_up_takes_the_stated_axis():
    drawn = (
        ("3 0 4 0; 4 6 4 -2", "3 0 0 4; 4 6 0 2"),
        ("SELFWEIGHT Y", "SELFWEIGHT Z"),
    )
    content = output(*drawn, forces=dict.fromkeys(FORCES, (0, 0, 0)))
    assert parse_reactions(content.encode(), "f").vertical == "z"
    # With no SET Z UP, such a column is a beam to the program, and its web lies along Y.
    assert names(linked(content, {**FACTORED, "vertical": "Z"}, web_along="Y")) == []
    with pytest.raises(checker.InputError, match="shows that Y is up"):
        linked(output(), {**FACTORED, "vertical": "Z"})


def test_supports_have_their_places_in_plan():
    supports = linked(output(), FACTORED, supports=2).supports
    assert [tuple(each) for each in supports.values()] == [
        ("1", (0, 0), ()),
        ("2", (6000, 2000), ("B1",)),
    ]


def test_generated_joints_and_members_are_found():
    content = output(
        ("1 0 0 0; 2 6 0 -2; 3 0 4 0; 4 6 4 -2", "1 0 0 0 2 6 0 0\nREPEAT ALL 1 0 4 0"),
        ("1 1 3; 2 4 2; 3 3 4", "1 1 3\nREPEAT 1 1 1\n3 3 4"),
    )
    support = parse_reactions(content.encode(), "f").model.supports["2"]
    assert (support.position, support.column[:2]) == ((6000, 0, 0), ("2", (0, 1, 0)))


SPECTRUM = (
    (
        "LOAD 2 LOADTYPE WIND TITLE WX",
        "LOAD 2 LOADTYPE SEISMIC TITLE RSX\nSPECTRUM CQC 1893 X 0.03",
    ),
    ("1 1.0 2 1.0", "1 0.9 2 -1.5"),
)
# 102 is 0.9 DL + 1.5 RSX, and 201 is its mirror image.
SHAKEN = {1: (-8, 200, 20), 2: (15, 100, 40), 101: (-12, 300, 30), 102: (15.3, 330, 78)}
SHAKEN[201] = (-29.7, 30, -42)


def pairings(content, case):
    rows = parse_reactions(content.encode(), "f").rows
    return {(round(r.fx), round(r.fy), round(r.mz / 1e3)) for r in rows if r.case == case}


@pytest.mark.parametrize("printed", [[2, 102], [1, 102], [102, 201]], ids=str)
def test_a_spectrum_in_a_combination_takes_every_pairing_of_signs(printed):
    content = output(*SPECTRUM, cases=printed, forces=SHAKEN)
    every = set(product([15_300, -29_700], [330_000, 30_000], [78_000, -42_000]))
    assert pairings(content, "102") == every


def test_spectra_with_opposite_factors_do_not_cancel():
    second = "LOAD 3 LOADTYPE SEISMIC TITLE RSZ\nSPECTRUM CQC 1893 Z 0.03\nLOAD COMB 101"
    changes = *SPECTRUM, ("LOAD COMB 101", second), ("1 1.5\n", "1 1 2 1 3 -0.3\n")
    forces = {2: (0, 100, 0), 3: (0, 50, 0), 101: (0, 285, 0)}
    content = output(*changes, cases=forces, forces=forces)
    assert pairings(content, "101") == {(0, 315_000, 0), (0, 85_000, 0)}


def test_a_spectrum_that_cannot_be_told_from_its_combination_is_doubted():
    content = output(*SPECTRUM, cases=[101, 102], forces=SHAKEN)
    assert names(linked(content, {**FACTORED, "ignore_cases": 201})) == ["spectrum signs"]


def test_a_spectrum_with_a_dominant_mode_keeps_its_signs():
    content = output(*SPECTRUM, ("X 0.03", "X 0.03 DOMINANT 1"), forces=SHAKEN)
    assert pairings(content, "102") == {(15_300, 330_000, 78_000)}
