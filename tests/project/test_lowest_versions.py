import pytest

from tools.lowest_versions import lowest, requirements


def test_a_requirement_is_pinned_to_its_lower_bound():
    given = ["a-b>=1.2", "c>=3,<4", "d>=5; os_name == 'nt'"]
    assert lowest(given) == ["a-b==1.2", "c==3", "d==5; os_name == 'nt'"]
    with pytest.raises(ValueError, match="lower bound"):
        lowest(["a"])


def test_every_dependency_and_extra_has_a_lower_bound():
    dependencies, _ = requirements()
    assert {"pydantic", "typst"} <= {pin.partition("==")[0] for pin in lowest(dependencies)}
