from checker.rulesets.library import built_in
from tests.rules.figures import figure_differences


def test_every_table_agrees_with_its_second_copy():
    assert figure_differences(built_in()) == []
