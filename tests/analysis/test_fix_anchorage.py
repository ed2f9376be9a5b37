"""What `fix` changes where the concrete round the anchors fails."""

import checker
from tests.support import changed, check_element, verdict
from tests.verification.test_anchorage import element_of


def mended(element):
    """The keys that changed, with their new values."""
    assert check_element(element).exit_code == 1
    fix = checker.fix({"code": "is800_2007", "elements": [element]})
    assert checker.check(fix.design).exit_code == 0
    return {change.key: change.new for change in fix.changes}


def test_it_adds_top_ties_where_the_edge_breaks_out():
    assert list(mended(element_of("peb-pedestal", "TIES"))) == ["pedestal.top_ties"]


def test_it_deepens_anchors_until_they_lap_with_the_bars():
    changes = mended(element_of("moment-base-pedestal", "SHORT"))
    assert list(changes) == ["anchors.embedment"]
    assert changes["anchors.embedment"] > 300


def test_it_adds_bars_where_none_is_near_the_anchors():
    base = changed(element_of("dg1-narrow-pedestal", "HOOKS"), pedestal__bars="8-12")
    assert "pedestal.bars" in mended(base)


def test_it_enlarges_a_plain_pedestal_whose_cone_no_depth_would_help():
    base = changed(element_of("dg1-narrow-pedestal", "PLAIN"), pedestal__height=None)
    deeper = check_element(changed(base, anchors__embedment=1000))
    assert verdict(deeper, "anchor.breakout").status == "fail"
    changes = mended(base)
    assert min(changes["pedestal.length"], changes["pedestal.width"]) > 508


def test_a_deeper_anchor_may_be_weaker():
    # In a narrow pedestal the cone does not grow, and a deep anchor may burst a side instead.
    base = changed(element_of("moment-base-pedestal", "TIGHT"), pedestal__bar_end="hook")
    shallow, deep = (check_element(changed(base, anchors__embedment=h)) for h in (200, 750))
    assert verdict(shallow, "anchor.blow-out").status == "not_applicable"
    assert verdict(deep, "anchor.blow-out").status == "fail"
    assert mended(base).get("anchors.embedment", 750) <= 750
