import math

import pytest

import clausework

BARS = """
    inputs:
      bars:
        label: Bars
        fields:
          l: {label: Length, unit: in, above: 0}
          w: {label: Weight, signed: true}
      step: {label: Step, unit: in, above: 0}
    provisions:
      - {id: n, clause: "1", says: s, value: ceil(bars.l / step)}
      - {id: piece, clause: "1", says: s, value: "cut(bars, n)"}
      - {id: x, clause: "1", says: s, unit: in, value: (piece - 0.5) * bars.l / n}
      - {id: total, clause: "1", says: s, unit: in, value: sum(x * bars.w)}
      - {id: pieces, clause: "1", says: s, value: count(piece)}
      - {id: heaviest, clause: "1", says: s, unit: in, value: "at_max(bars.l, bars.w)"}
      - {id: longest, clause: "1", says: s, unit: in, value: "max(if(bars.w > 1, bars.l, none))"}
      - {id: light, clause: "1", says: s, require: all(bars.w < 5)}
    """
TWO = [{"l": "4 in", "w": 1}, {"l": "3 in", "w": 2}]


def check(folder, **inputs):
    return clausework.check("demo", "part", inputs, provisions=folder)


def test_pieces_see_the_element_they_were_cut_from(pack):
    values = check(pack(BARS), bars=TWO, step="2 in").values
    assert [x.value for x in values["x"]] == [1, 3, 0.75, 2.25]
    assert [values[name].value for name in ("total", "pieces", "heaviest", "longest")] == [10, 4, 3, 3]


def test_an_empty_list_sums_to_zero_and_has_no_greatest(pack):
    result = check(pack(BARS), bars=[], step="2 in")
    assert (result.values["total"].value, result.step("heaviest").status) == (0, "not_applicable")


def test_a_list_that_is_not_given_is_not_an_empty_one(pack):
    result = check(pack(BARS), step="2 in")
    assert (result.verdict, result.step("light").status, result.missing) == (
        "incomplete",
        "incomplete",
        ["bars"],
    )


def test_too_many_pieces_are_an_error(pack):
    result = check(pack(BARS), bars=TWO, step="1e-9 in")
    assert result.verdict == "error"
    assert "limit" in result.step("total").reason


@pytest.mark.parametrize(
    ("bars", "message"),
    [
        ([{"l": "-1 in", "w": 1}], "each bars.l must be more than 0"),
        ([*TWO, {"l": "1 in"}], "item 3 of bars, w must be given"),
        ("4 in", "is a list"),
    ],
)
def test_a_faulty_list_is_refused(pack, bars, message):
    with pytest.raises(clausework.InputError, match=message):
        check(pack(BARS), bars=bars, step="1 in")


ROOT = """
    inputs: {{k: {{label: k, signed: true}}}}
    provisions:
      - {{id: x, clause: "1", says: s, solve: f == k, between: [0, 10], no_solution: Nothing balances.}}
      - {{id: f, clause: "1", says: s, value: "{}"}}
      - {{id: small, clause: "1", says: s, require: x <= 5, guards: [x]}}
    """


def test_the_lowest_root_is_found_and_its_residual_shown(pack):
    step = check(pack(ROOT.format("x * (6 - x)")), k=7).step("x")
    assert step.value.value == pytest.approx(3 - math.sqrt(2), rel=1e-12)
    assert abs(step.residual.value) < 1e-12


@pytest.mark.parametrize("formula", ["x * (6 - x)", "if(x < 3.3, 0, 20)", "10 + 1 / (x - 3.3)"])
def test_no_root_a_jump_and_a_pole_all_fail_the_guard(pack, formula):
    result = check(pack(ROOT.format(formula)), k=10)
    assert (result.verdict, result.step("x").status, result.utilization) == ("fail", "not_computed", None)
    assert "Nothing balances" in result.step("small").reason


def test_a_root_that_lacks_an_input_is_incomplete(pack):
    result = check(pack(ROOT.format("x")))
    assert (result.verdict, result.missing) == ("incomplete", ["k"])


TWO_UNKNOWNS = """
    inputs: {r: {label: r, above: 0}}
    provisions:
      - {id: x, clause: "1", says: s, solve: x^2 + y^2 == r^2, start: 1, scale: r, within: 1e-10,
         no_solution: n}
      - {id: y, clause: "1", says: s, solve: x * y == 12, start: 5, scale: r, within: 1e-10, no_solution: n}
      - {id: ok, clause: "1", says: s, require: abs(x) <= 10, guards: [x, y]}
    """


def test_two_unknowns_are_found_together_or_not_at_all(pack):
    values = check(pack(TWO_UNKNOWNS), r=5).values
    assert (values["x"].value, values["y"].value) == pytest.approx((3, 4))
    assert check(pack(TWO_UNKNOWNS), r=4).verdict == "fail"
