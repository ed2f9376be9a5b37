"""The plan of a checked building: each support with the result of the worst mark on it."""

from checker.drawing.support_plan import PlannedSupport, support_plan
from checker.drawing.view import Drawing
from checker.engine.results import Checked, Result
from checker.reports.element_summary import element_summaries


def building_plan(checked: Checked, result: Result) -> Drawing | None:
    """None where the model gives no coordinates. `checked` is one of the result's designs."""
    placed = [each for each in checked.design.supports.values() if each.position]
    if not placed:
        return None
    ranked = element_summaries(result._replace(designs=(checked,)))
    rank = {summary.element: index for index, summary in enumerate(ranked)}
    supports = []
    for name, position, elements in ((each.name, each.position, each.elements) for each in placed):
        assert position is not None
        support = PlannedSupport(name, position, "", "unchecked")
        if ranks := [rank[each] for each in elements if each in rank]:
            worst = ranked[min(ranks)]
            support = support._replace(mark=worst.element, status=worst.status)
            if verdict := worst.verdict:
                figure = verdict.printed_utilisation
                support = support._replace(utilisation=verdict.utilisation, figure=figure)
        supports.append(support)
    return support_plan(supports)
