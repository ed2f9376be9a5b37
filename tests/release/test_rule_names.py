"""The rule ids, parameters, steps and inputs of release 517778d can still be read and replaced.

The files under offered/ were recorded by running that release. Never regenerate them from newer
code: where a name has to change, keep the old one as an alias.
"""

import json
import re

import pytest
import yaml

import checker
from tests.release.surface import SAVED, offered
from tests.support import check_element, errors_of, is800, template, verdict

NAMES = offered("names")
PARAMETERS = offered("parameters")
USES = offered("uses")
SOURCE = {"topic": "Test", "basis": "practice", "evidence": "unconfirmed"}
ANY = "unchecked('any')"
SAMPLES = {"number": "2", "zero": "0", "flag": "true", "text": "'a'", "any": ANY}
# No constant is a list, so a list's kind is proved by a function that takes it.
LISTS = {
    "lengths": f"sum_of_ratios({{}}, {ANY})",
    "forces": f"moment_about({{}}, {ANY}, 0)",
    "moments": f"free_beam(0, {ANY}, {ANY}, {ANY}, {{}})",
    "positions": "greatest_share({}, 0, 0, 0)",
}


def names_under(code):
    for group in NAMES:
        if code in group["codes"].split():
            for heading in group.keys() - {"codes", "types"}:
                for kind, names in group[heading].items():
                    for name in names.split():
                        yield group["types"].split(), heading, kind, name


def sample(kind):
    if kind in LISTS:
        return ANY
    return SAMPLES.get(kind) or re.sub(r"[A-Za-z]\w*", r"(1 \g<0>)", kind)


def reading(name, kind):
    """A step that loads only if the name is known, and is of this kind."""
    if call := re.fullmatch(r"(\w+)\((.*)\)", name):
        name = f"{call[1]}({', '.join(map(sample, call[2].split(',')))})"
    text = LISTS[kind].format(name) if kind in LISTS else f"{sample(kind)} if true else {name}"
    return {"is": text, "label": "Reads a name"}


def office_files(code, parent):
    """For each element type, a rule file that reads and replaces every released name.

    Where two parents of an edition both hold a name, `parent` picks which one is replaced.
    """
    files, local_steps = {}, []
    for number, (types, heading, kind, name) in enumerate(names_under(code)):
        section, link, holder = (*heading.split(), "", "")[:3]
        step = f"reads_{re.sub(r'[^A-Za-z0-9]', '_', name)}_{number}"
        for element_type in types:
            file = files.setdefault(element_type, {"elements": [element_type], "steps": {}})
            if link == "of":
                entry = name.partition("(")[0]
                replacement = {"replaces": holder.split(",")[parent]}
                if kind != "ids":
                    replacement["label"] = f"Replaced {entry}"
                file.setdefault(section, {})[entry] = replacement
            if link == "in":
                local_steps.append((file, holder, step, reading(name, kind)))
            elif section == "collections":
                rule = {"title": "Repeats", "source": SOURCE, "help": "None.", "for_each": kind}
                rule["require"] = f"given({name})"
                file.setdefault("rules", {})[f"office.repeats-{number}"] = rule
            elif kind != "ids":
                file["steps"][step] = reading(name, kind)
    for file, rule, step, entry in local_steps:
        file["rules"][rule].setdefault("steps", {})[step] = entry
    return files


def write_set(folder, extends, files):
    folder.mkdir()
    manifest = {"format": 1, "title": "Office", "extends": extends, "standard": "Manual"}
    for name, content in {"ruleset": manifest, **files}.items():
        text = yaml.dump(content, Dumper=yaml.CSafeDumper)
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize(
    ("code", "parent"), [*((code, 0) for code in PARAMETERS), ("is800_2007_wsm", -1)]
)
def test_an_office_can_read_and_replace_every_name(tmp_path, code, parent):
    folder = write_set(tmp_path / "office", code, office_files(code, parent))
    result = checker.check(SAVED / "thin.yaml", "office", rules=folder)
    assert errors_of(result) == []
    assert result.designs[0].ruleset.id == "office"


def terms_of(rule, element_type, *flags):
    result = is800("explain", rule, "--type", element_type, "--format", "json", *flags)
    assert result.exit_code == 0, result.output
    return {each["code"]: each["terms"] for each in json.loads(result.stdout)["rules"]}


def replacements_reaching(rule, element_type, code, folder):
    files = {element_type: office_files(code, 0)[element_type]}
    write_set(folder, code, files)
    terms = terms_of(rule, element_type, "--rules", folder, "--code", folder.name)[folder.name]
    return {term["label"].removeprefix("Replaced ") for term in terms}


@pytest.mark.parametrize("use", USES)
def test_a_replaced_name_still_reaches_its_rule(tmp_path, use):
    """A step that is kept but no longer used would silently drop an office's stricter figure."""
    terms = terms_of(*use.split())
    for codes, names in USES[use].items():
        for code in codes.split():
            lost = set(names.split()) - {term["name"].partition("(")[0] for term in terms[code]}
            if lost:
                # An alias is shown under its new name, so see whether a replacement arrives.
                folder = tmp_path / f"office_{len(list(tmp_path.iterdir()))}"
                lost -= replacements_reaching(*use.split(), code, folder)
            assert lost == set(), code


def test_a_replacement_is_seen_only_in_the_rules_that_it_reaches(tmp_path):
    reached = replacements_reaching("slab.thickness", "slab_base", "is800_2007", tmp_path / "own")
    assert reached & {"t_axial", "gamma_m0", "gamma_mb"} == {"t_axial", "gamma_m0"}


def test_a_lost_name_or_a_changed_kind_would_be_noticed(tmp_path):
    steps = {"lost": reading("no_such_step", "mm"), "changed": reading("plate.length", "kN")}
    files = {"reads": {"elements": ["slab_base"], "steps": steps}}
    folder = write_set(tmp_path / "office", "is800_2007", files)
    assert len(errors_of(checker.check(SAVED / "thin.yaml", "office", rules=folder))) == 2


@pytest.mark.parametrize("code", PARAMETERS)
def test_every_rule_is_listed_for_its_types(code):
    released = {}
    for types, heading, _, name in names_under(code):
        for element_type in types if heading.startswith("rules of") else ():
            released.setdefault(element_type, set()).add(name)
    assert len(released) == 5
    for element_type, ids in released.items():
        listed = is800("rules", "--code", code, "--type", element_type, "--format", "json")
        rules = json.loads(listed.stdout)["codes"][0]["rules"]
        assert ids - {rule["rule"] for rule in rules} == set()


@pytest.mark.parametrize("code", PARAMETERS)
def test_a_design_can_override_every_parameter(code):
    design = yaml.safe_load((SAVED / "design.yaml").read_text(encoding="utf-8"))
    result = checker.check(design | {"parameters": PARAMETERS[code]}, code)
    assert errors_of(result) == []
    assert [each.message for each in result.verdicts if each.rule == "input.unused"] == []
    assert PARAMETERS[code].keys() - {n for d in result.designs for n in d.parameters} == set()


@pytest.mark.parametrize("abstract", ["common", "working_stress", "before_2007"])
def test_an_office_can_extend_an_abstract_set(tmp_path, abstract):
    folder = write_set(tmp_path / "office", [abstract, "is800_1984"], {})
    assert errors_of(checker.check(SAVED / "thin.yaml", "office", rules=folder)) == []


def test_an_offices_own_edition_opens_without_a_name_that_the_shared_rules_have_gained():
    """The folder is the release's own 2007 edition, as an office would have copied it."""
    base = template("slab_base", weld={"type": "butt", "site": True})
    result = check_element(base, "own_edition", rules=SAVED / "own_edition")
    assert errors_of(result) == []
    assert verdict(result, "base.bearing").status == "pass"
    butt = verdict(result, "weld.butt")
    assert butt.status == "unchecked"
    assert "does not define" in butt.message
