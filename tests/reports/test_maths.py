import re
from xml.etree import ElementTree

import pytest

from clausework.language.parser import parse
from clausework.packs.library import Library
from clausework.reports.maths import Symbols, mathml
from clausework.reports.maths.layout import layout
from clausework.reports.maths.tex import to_tex


def spelled(formula, symbols=None, **options):
    """The MathML read back as one line, with the structure in braces."""

    def read(element):
        parts = list(map(read, element))
        forms = {
            "mfrac": "{%s over %s}",
            "msub": "%s_%s",
            "msup": "%s^{%s}",
            "mover": "%s%s",
            "msqrt": "√{%s}",
        }
        if element.tag in forms:
            return forms[element.tag] % tuple(parts)
        text = (element.text or "") + "".join(parts) + " " * (element.tag == "mspace")
        return f"«{text}»" if element.get("class") == "marked" else text

    tree = parse(formula) if isinstance(formula, str) else formula
    return read(ElementTree.fromstring(mathml(tree, symbols, **options).replace("<wbr>", "")))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("f_c", "f′_c"),
        ("f_cu", "f_cu"),
        ("phi_V_n_max", "ϕV_n,max"),
        ("phi_bearing", "ϕ_bearing"),
        ("A_sh_prime", "A′_sh"),
        ("x_bar + A_bar", "x‾+A_bar"),
        ("bearing_pad", "bearing_pad"),
        ("2 * sqrt(f_c / 1 psi)", "2 √{{f′_c over 1 psi}}"),
        ("a - (b - c)", "a−(b−c)"),
        ("a - b - c", "a−b−c"),
        ("(a + b) * c", "(a+b) c"),
        ("(a + b) / (c * d)", "{a+b over c d}"),
        ("a / b / c", "{({a over b}) over c}"),
        ("a / (b / c)", "{a over ({b over c})}"),
        ("2 * -3", "2×(−3)"),
        ("a * 2", "a×2"),
        ("2 * 3 / 4", "{2×3 over 4}"),
        ("-2 in * s", "−2 in×s"),
        ("a * -b", "a (−b)"),
        ("(3 in)^2", "(3 in)^{2}"),
        ("(-a)^2", "(−a)^{2}"),
        ("(a / b)^(1/3)", "({a over b})^{1/3}"),
        ("phi_V_n^2", "(ϕV_n)^{2}"),
        ("6e-6^2", "(6×10^{−6})^{2}"),
        ("hypot(a + b, c)", "√{(a+b)^{2}+c^{2}}"),
        ("a or b and c", "aor(bandc)"),
        ("(a or b) and c", "(aorb)andc"),
    ],
)
def test_a_formula_is_set_as_it_is_evaluated(formula, expected):
    assert spelled(formula) == expected


def test_what_is_too_wide_keeps_its_brackets_in_a_form_that_wraps():
    assert spelled("(a + b + c) / (d * e)", width=3) == "(a+b+c)/(d e)"
    assert spelled("a / 6e-6", width=3) == "a/(6×10^{−6})"
    assert spelled("sqrt(a + b + c)", width=3) == "√(a+b+c)"
    assert spelled("(a + b + c)^2", width=3) == "(a+b+c)^{2}"


def test_only_the_node_that_is_named_is_marked():
    tree = parse("2 * a + 2 * a")
    assert spelled(tree, marked=[tree.right]) == "2 a+«2 a»"
    assert to_tex(layout(tree, marked=[tree.right])).count("boxed") == 1


def test_a_module_is_named_only_where_symbols_would_look_alike(pack, write):
    write(
        "demo/modules/side.yaml",
        """
        title: Side
        provisions:
          - {id: k, clause: "1", says: A factor., value: 2}
          - {id: mu, clause: "1", says: A factor., value: 3}
        """,
    )
    folder = pack("""
        inputs:
          k: {label: Factor, above: 0}
          depth: {label: Depth, unit: in, above: 0, symbol: "d'_1"}
        use: {left: {module: side}}
        provisions:
          - {id: f_c, clause: "2", says: A stress., value: k * left.k * left.mu * 1 psi, unit: psi}
    """)
    symbols = Symbols(Library([folder]).ruleset("demo", "part"))
    assert spelled("k + left.k + left.mu + depth + f_c", symbols) == "k+k_(left)+μ+d′_1+f_c"


def test_tex_has_nothing_that_markdown_would_act_on():
    assert not re.search(r"[<>|*$\[\]]|\\\W", to_tex(layout(parse("abs(a) * 2 < area(#5) and b in [c, d]"))))
