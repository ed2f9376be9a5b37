import pytest
import yaml

MANIFEST = {"format": 1, "title": "Office", "loads": "factored", "standard": "Manual"}
ON_2007 = {"extends": "is800_2007"}
SOURCE = {"clause": "1", "basis": "practice", "evidence": "text"}


@pytest.fixture
def office(tmp_path):
    """Writes a set named office for slab bases, and gives its folder.

    `rule` holds the keys of office.rule, and the other arguments are sections of the file.
    """

    def write(rule=None, manifest=None, **sections):
        if rule:
            whole = {"title": "A rule", "source": SOURCE, "help": "Mend it.", **rule}
            sections["rules"] = {"office.rule": whole}
        folder = tmp_path / "office"
        folder.mkdir(exist_ok=True)
        (folder / "ruleset.yaml").write_text(yaml.safe_dump(MANIFEST | (manifest or {})))
        file = {"elements": ["slab_base"], **sections}
        (folder / "rules.yaml").write_text(yaml.safe_dump(file, sort_keys=False, width=10**6))
        return folder

    return write
