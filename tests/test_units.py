import pytest

from checker.problems import BadValueError
from checker.units import format_apart, format_number, format_quantity, parse_quantity


@pytest.mark.parametrize(
    ("given", "bare_unit", "in_n_and_mm"),
    [
        ("1500KN", "kN", 1.5e6),
        ("1.5e3 kN", "kN", 1.5e6),
        ("15,00,000 N", "kN", 1.5e6),
        ("1,500,000 N", "kN", 1.5e6),
        ("1.5 MN", "kN", 1.5e6),
        (1500, "kN", 1.5e6),
        ("−90\u00a0kN", "kN", -9e4),
        ("290 t", "kN", 2_843_928.5),
        ("290 MT", "kN", 2_843_928.5),
        ("1000 kg", "kN", 9806.65),
        ("10 kips", "kN", 44_482.216152605),
        ("4.2 m", "mm", 4200),
        ("12 in", "mm", 304.8),
        ("2 ft", "mm", 609.6),
        ("55 kN-m", "kN·m", 55e6),
        ("55 kNm", "kN·m", 55e6),
        ("55 kN.m", "kN·m", 55e6),
        ("2 t-m", "kN·m", 19_613_300),
        ("5e6 Nmm", "kN·m", 5e6),
        ("40 kg/cm2", "MPa", 3.92266),
        ("40 kgf/cm²", "MPa", 3.92266),
        ("40 kg/sq.cm", "MPa", 3.92266),
        ("250 N/mm^2", "MPa", 250),
        ("18 t/m2", "kN/m²", 0.1765197),
        ("250 kPa", "kN/m²", 0.25),
        (250, "kN/m²", 0.25),
    ],
)
def test_a_quantity_is_read_as_engineers_type_it(given, bare_unit, in_n_and_mm):
    assert parse_quantity(given, bare_unit) == pytest.approx(in_n_and_mm, rel=1e-12)


def test_metres_convert_exactly_so_that_a_limit_is_met():
    assert parse_quantity("4.1 m", "mm") == 4100


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (True, "not a number"),
        ("nan", "not a number"),
        (float("nan"), "not a number"),
        (float("inf"), "not a number"),
        ("1e999", "too large"),
        ("1e305 MN", "too large"),
        ("", "not a number"),
        ([1], "not a number"),
        ("१५००", "not a number"),
        ("1,5 kN", "does not group"),
        ("0,500 kN", "does not group"),
        ("1 500 kN", "not a known unit"),
        ("1500 kN 20", "not a known unit"),
        ("150 tons", "metric, long or short"),
        ("1500 mm", "is a length, where a force is needed"),
        ("55 kN-m", "is a moment, where a force is needed"),
    ],
)
def test_what_is_not_plainly_a_force_is_refused(given, cause):
    with pytest.raises(BadValueError, match=cause):
        parse_quantity(given, "kN")


def test_numbers_print_without_an_exponent_in_the_everyday_range():
    shown = [format_number(value) for value in (0, 0.012344, 233.62, 1_500_000, -2.5)]
    assert shown == ["0", "0.01234", "233.6", "1500000", "-2.5"]
    assert format_quantity(55e6, "kN·m") == "55 kN·m"


def test_a_near_miss_prints_with_enough_figures_to_show_it():
    assert format_apart(220.0004, 220) == ("220.0004", "220")
