"""Boxes as MathML. Browsers do not break a formula, so each stretch of it is an element of its own."""

from collections.abc import Callable
from html import escape

from clausework.reports.maths.boxes import (
    Box,
    Choice,
    Fenced,
    Fraction,
    Letter,
    Marked,
    Named,
    Root,
    Run,
    Scripts,
    Sign,
    Upright,
    pieces,
)

MATH_CSS = """\
.formula math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math",
  "DejaVu Math TeX Gyre", math; }
.formula > math { margin: 0.15em 0; }
.formula mfrac > *, .formula mtd > * { math-depth: inherit; math-style: normal; }
.formula mfrac mfrac { margin: 0.1em 0.3em; }
.formula a { color: inherit; text-decoration: none; }
.formula a:hover, .formula a:focus { color: #0b57d0; background: #e8f0fe; }
.formula mtd { text-align: left; padding: 0.15em 0.9em 0.15em 0.1em; }
.formula .marked { background: #fff0b3; outline: 1px solid #a87b00; }
"""


def to_mathml(box: Box, link: Callable[[str], str] | None = None) -> str:
    parts = (f'<math displaystyle="true">{_element(piece, link)}</math>' for piece in pieces(box))
    return f'<span class="formula">{"<wbr>".join(parts)}</span>'


def _element(box: Box, link: Callable[[str], str] | None) -> str:
    def tag(name: str, *parts: Box, more: str = "") -> str:
        return f"<{name}{more}>{''.join(_element(part, link) for part in parts)}</{name}>"

    match box:
        case Letter():
            is_capital_greek = "Α" <= box.text <= "Ω"
            letter = ('<mi mathvariant="normal">' if is_capital_greek else "<mi>") + f"{box.text}</mi>"
            return f'<mover accent="true">{letter}<mo>‾</mo></mover>' if box.has_bar else letter
        case Upright():
            # Not mtext: beside that, an operator loses its spaces.
            text = escape(box.text)
            return f"<mn>{text}</mn>" if text[:1].isdigit() else f'<mi mathvariant="normal">{text}</mi>'
        case Sign(""):
            return f'<mspace width="{box.after}em"></mspace>'
        case Sign():
            spaces = f'lspace="{box.before}em" rspace="{box.after}em"'
            return f'<mo {spaces} stretchy="false">{escape(box.text)}</mo>'
        case Run():
            return tag("mrow", *box.parts)
        case Fraction():
            return tag("mfrac", box.above, box.below)
        case Root():
            return tag("msqrt", box.body)
        case Scripts(base, below, Sign("′") as prime):  # a browser's prime is raised already
            return _element(Scripts(Run((base, prime)), below) if below else Run((base, prime)), link)
        case Scripts():
            name = "msubsup" if box.below and box.above else "msub" if box.below else "msup"
            return tag(name, box.base, *filter(None, (box.below, box.above)))
        case Fenced():
            left, right = (f'<mo lspace="0" rspace="0" stretchy="true">{end}</mo>' for end in box.pair)
            return f"<mrow>{left}{_element(box.body, link)}{right}</mrow>"
        case Choice():
            rows = "".join(f"<mtr>{tag('mtd', result)}{tag('mtd', when)}</mtr>" for result, when in box.rows)
            return f"<mrow><mo>{{</mo><mtable>{rows}</mtable></mrow>"
        case Marked():
            return tag("mrow", box.body, more=' class="marked"')
        case Named():
            named = f' data-name="{escape(box.name)}"'
            if not (address := link and link(box.name)):
                return tag("mrow", box.body, more=named)
            # Only a token element may hold a link.
            return f'<mi><a href="{escape(address)}"{named}>{tag("math", box.body)}</a></mi>'
