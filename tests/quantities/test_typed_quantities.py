import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import clausework
from clausework.base.errors import Refusal
from clausework.quantities.parsing import parse_quantity
from clausework.quantities.rounding import rounded, utilization_text
from clausework.quantities.systems import in_system
from clausework.quantities.units import UNITS, unit
from support import BARE_CORBEL


@pytest.mark.parametrize(
    ("typed", "value", "symbol"),
    [
        ("80 k", 80, "kip"),
        ("80kips", 80, "kip"),
        ("80 KIPS", 80_000, "lb"),
        ("10 kip-ft", 120, "kip*in"),
        ("10 ft-kips", 120, "kip*in"),
        ("40.5 kNm", 40_500, "N*m"),
        ("40.5 kN.m", 40.5, "kN*m"),
        ("40.5 kN·m", 40.5, "kN*m"),
        ("2 in2", 1290.32, "mm^2"),
        ("2 in²", 2, "in^2"),
        ("2 sq. in.", 2, "in^2"),
        ("35 N/mm2", 35, "MPa"),
        ("4,000 psi", 4, "ksi"),
        ("1,234,567.5 lb", 1234.5675, "kip"),
        ("4 1/2 in", 4.5, "in"),
        ("4-1/2 in.", 4.5, "in"),
        ("4½″", 4.5, "in"),
        ('3/4"', 0.75, "in"),
        ('14"', 355.6, "mm"),
        ("1'-2 1/2\"", 14.5, "in"),
        ("-1' 6\"", -18, "in"),
        ("2 ft 3 in", 27, "in"),
        ("−5\u00a0kN", -5000, "N"),
        ("90 °F", 50, "degC"),
        ("180°", math.pi, "rad"),
        ("6e-6 1/degF", 10.8e-6, "1/degC"),
        ("6e-6 /°F", 6e-6, "1/degF"),
    ],
)
def test_engineers_spellings_are_read(typed, value, symbol):
    assert parse_quantity(typed).to(symbol).value == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "hint"),
    [
        ("34,474 MPa", "comma"),
        ("4,5 in", "comma"),
        ("0,500 in", "comma"),
        ("12,34 kip", "comma"),
        ("1.250,5 kip", "comma"),
        ("4 000 psi", "not one number"),
        ("1.2.3 in", "not one number"),
        ("4 5/2 in", "fraction"),
        ("1/0 in", "fraction"),
        ("5 ton", "metric ton"),
        ("50 kg", "force"),
        ("5 mN", "not a known unit"),
        ("nan kip", "number"),
        ("inf kip", "number"),
        ("1e999 kip", "too large"),
        ("1 m^99^99", "not a known unit"),
        ("1 " + "(" * 500, "limit"),
    ],
)
def test_what_could_be_misread_is_refused(typed, hint):
    with pytest.raises(Refusal, match=hint):
        parse_quantity(typed)


@pytest.mark.parametrize(
    ("typed", "area"),
    [
        ("2-#7", "1.2 in^2"),
        ("(2) #7", "1.2 in^2"),
        ("2#7", "1.2 in^2"),
        ("2-#7 + 1-#5", "1.51 in^2"),
        ("6T16", f"{6 * math.pi * 64} mm^2"),
        ("4H20", f"{4 * math.pi * 100} mm^2"),
        ("2R10", f"{2 * math.pi * 25} mm^2"),
    ],
)
def test_bars_are_an_area(typed, area):
    found = clausework.check("aci318-25", "corbel", BARE_CORBEL | {"A_sc": typed}).inputs["A_sc"].value
    assert found.base == pytest.approx(parse_quantity(area).base)


def test_every_unit_agrees_with_pint():
    registry = pint.UnitRegistry()
    theirs = {
        **{"lb": "lbf", "in": "inch", "hr": "hour", "year": "common_year", "Btu": "Btu_it"},
        **{"psf": "lbf/ft**2", "ksf": "kip/ft**2", "plf": "lbf/ft", "klf": "kip/ft"},
        **{"pcf": "lbf/ft**3", "pci": "lbf/inch**3", "degF": "delta_degF", "degC": "delta_degC"},
    }
    for name, ours in UNITS.items():
        base = "*".join(f"{b}**{p}" for b, p in zip(("m", "N", "s", "K", "rad"), ours.dimension, strict=True))
        assert registry.Quantity(1, theirs.get(name, name)).to(base).m == pytest.approx(ours.size, rel=1e-12)


@pytest.mark.parametrize("system", ["us", "si"])
def test_a_unit_of_the_other_system_measures_the_same_thing(system):
    for name in [*UNITS, "kip*in", "in^2/ft", "hr*ft^2*degF/Btu", "Btu*in/(hr*ft^2*degF)", "pcf*in", "kN/mm"]:
        assert unit(in_system(name, system)).dimension == unit(name).dimension


@given(st.text("0123456789 .,/-+e'\"^*()kipnmNftT#²½", max_size=14) | st.text(max_size=8))
def test_any_text_is_a_finite_quantity_or_a_refusal(text):
    try:
        quantity = parse_quantity(text)
    except Refusal as refusal:
        assert str(refusal)
    else:
        assert math.isfinite(quantity.value)


@given(st.floats(1e-9, 1e12))
def test_rounding_up_and_down_bracket_the_number(value):
    assert rounded(value, 4, "down") <= value * (1 + 1e-9)
    assert value * (1 - 1e-9) <= rounded(value, 4, "up") <= value * 1.0011


def test_a_ratio_just_over_one_is_not_shown_as_one():
    assert [utilization_text(u) for u in (1.0004, 1.0000002, 1.0, 0.8844)] == [
        "1.0004",
        "1.0000002",
        "1.000",
        "0.884",
    ]
