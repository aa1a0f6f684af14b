import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import clausework
from clausework.base.errors import Refusal
from clausework.language.parser import parse
from clausework.language.printer import show
from clausework.language.tree import Binary, Call, Items, Keyword, Name, Number, Unary

OPERATORS = ["+", "-", "*", "/", "^", "<", "<=", ">", ">=", "==", "!=", "and", "or"]
leaves = (
    st.builds(Number, st.floats(0, 1e9), st.sampled_from(["", "in", "in^2", "lb/ft", "1/degF", "kN*m"]))
    | st.builds(Name, st.sampled_from(["N", "m", "h", "e", "inner", "order", "friction.mu"]))
    | st.builds(Keyword, st.sampled_from(["pi", "none", "true"]))
)
trees = st.recursive(
    leaves,
    lambda inner: (
        st.builds(Binary, st.sampled_from(OPERATORS), inner, inner)
        | st.builds(Unary, st.sampled_from(["-", "not"]), inner)
        | st.builds(Call, st.just("min"), st.tuples(inner, inner))
        | st.builds(Binary, st.just("in"), inner, st.builds(Items, st.tuples(inner)))
    ),
    max_leaves=8,
)


@settings(max_examples=500)
@given(trees)
def test_a_printed_formula_parses_back_to_its_tree(tree):
    assert parse(show(tree)) == tree


@settings(max_examples=500)
@given(st.lists(st.sampled_from([*OPERATORS, *"()[],#. ", "1", "1e999", "in", "x", "not", "é"]), max_size=9))
def test_any_text_is_a_formula_or_a_refusal(parts):
    try:
        tree = parse("".join(parts))
    except Refusal as refusal:
        assert str(refusal)
    else:
        assert parse(show(tree)) == tree


@pytest.mark.parametrize("text", ["-" * 100 + "1", "1" + " + 1" * 100, "(" * 3000 + "1" + ")" * 3000])
def test_a_formula_past_a_limit_is_refused_by_name(text):
    with pytest.raises(Refusal, match="limit"):
        parse(text)


@pytest.fixture
def step(pack):
    """The step of one formula, with x = 3 in, a free edge that is none, and an input that is not given."""

    def step(formula, extra=""):
        folder = pack(f"""
            inputs:
              x: {{label: x, unit: in, signed: true}}
              edge: {{label: e, unit: in, above: 0, may_be_none: true}}
              absent: {{label: a, signed: true}}
            provisions:
              - {{id: y, clause: "1", says: s, value: "{formula}"{extra}}}
            """)
        return clausework.check("demo", "part", {"x": "3 in", "edge": "none"}, provisions=folder).step("y")

    return step


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3 * 4^2 / 8", 8),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("10 - 4 - 3", 3),
        ("x / 1 ft", 0.25),
        ("hypot(x, 4 in) / 1 in", 5),
        ("(x^3)^(1/3) / x", 1),
        ("ceil(0.3 m / 0.1 m) + floor(0.3 / 0.1) + ceil(2.1 / 0.7)", 9),
        ("sin(30 deg) + cos(90 deg) + tan(45 deg)", 1.5),
        ("(asin(1) + acos(0) + atan(1) + atan2(x, -x)) / 1 deg", 360),
        ("ln(exp(2)) + log10(1000) + abs(-1)", 6),
        ("sqrt(0.3 - 0.1 - 0.2)", 0),
        ("area(#7) / 1 in^2 + #8 / 1 in", 1.6),
        ("min(edge, x, 5 in) / 1 in", 3),
        ("if(x > 76.2 mm, absent, 7)", 7),
        ("if(x >= 76.2 mm and x <= 76.2 mm, 1, absent)", 1),
        ("if(absent > 1 and x < 0, 1, 2)", 2),
        ("if(edge == none or edge > x, 1, 2)", 1),
        ("if(given(absent) or not given(edge), 1, 2)", 2),
        ("interpolate(x, [0 in, 2 in, 6 in], [absent, 10, 30])", 15),
        ("interpolate(x, [6 in, 3 in, 0 in], [blank, 4, blank])", 4),
    ],
)
def test_formulas_have_their_usual_values(step, formula, expected):
    assert step(formula).value.value == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    ("formula", "status", "reason"),
    [
        ("x / (x - 3 in)", "error", "x - 3 in is zero"),
        ("min(x / (x - x), 1)", "error", "is zero"),
        ("sqrt(-x / 1 in)", "error", "no finite, real value"),
        ("exp(1e6)", "error", "no finite, real value"),
        ("tan(90 deg)", "error", "no finite, real value"),
        ("interpolate(x, [0 in, 2 in], [1, 2])", "error", "outside the table"),
        ("interpolate(x, [0 in, 4 in], [1, blank])", "error", "no value"),
        ("if(edge > x, 1, 2)", "error", "edge is needed"),
        ("edge / x", "not_applicable", ""),
        ("min(absent, 1)", "incomplete", ""),
    ],
)
def test_a_formula_without_a_number_says_why(step, formula, status, reason):
    found = step(formula)
    assert (found.status, found.value) == (status, None)
    assert reason in found.reason


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("x + 1 kip", "x is a length, but 1 kip is a force"),
        ("if(true, 1, x)", "1 is a plain number, but x is a length"),
        ("sin(2)", "where an angle is needed"),
        ("x^absent", "small constant"),
        ("x", "no unit is given"),
        ("2 x", "not a known unit"),
        ("X / x", "Did you mean x?"),
        ("sum(absent)", "needs a list"),
        ("sqr(2)", "Did you mean sqrt?"),
        ("1 < 2 < 3", "cannot be read"),
        ("__import__(1)", "cannot be read"),
    ],
)
def test_a_faulty_formula_is_refused_at_load(step, formula, message):
    with pytest.raises(clausework.PackError, match=r"part\.yaml:8: ") as caught:
        step(formula)
    assert message in str(caught.value)
