"""Boxes as Typst. All that is not a single letter goes in as a string, so none of it is read as code."""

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

_BRACKETS = {
    "()": ("paren.l", "paren.r"),
    "[]": ("bracket.l", "bracket.r"),
    "||": ("bar.v", "bar.v"),
    "⌈⌉": ("ceil.l", "ceil.r"),
    "⌊⌋": ("floor.l", "floor.r"),
}


def string(text: str) -> str:
    """A Typst string literal."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _full_size(box: Box) -> str:
    """A fraction within a fraction would otherwise shrink past reading. The outer bar is the longer."""
    text = expression(box)
    return f"#h(0.3em);display({text})#h(0.3em);" if "frac(" in text else text


def to_typst(box: Box) -> str:
    return "".join(f"#box($display({expression(piece)})$);" for piece in pieces(box))


def expression(box: Box) -> str:
    """What stands between dollar signs. Parts are joined so that Typst adds no spaces of its own."""
    match box:
        case Letter():
            return f"overline({box.text})" if box.has_bar else box.text
        case Upright():
            return f"upright({string(box.text)})"
        case Sign("′"):
            return "prime"
        case Sign():
            before, after = (f"#h({space}em);" if space else "" for space in (box.before, box.after))
            return before + (f'class("normal",upright({string(box.text)}))' if box.text else "") + after
        case Run():
            return "#h(0em);".join(map(expression, box.parts))
        case Fraction():
            return f"frac({_full_size(box.above)},{_full_size(box.below)})"
        case Root():
            return f"sqrt({expression(box.body)})"
        case Scripts():
            parts = (("br", box.below), ("tr", box.above))
            scripts = "".join(f",{place}:{expression(part)}" for place, part in parts if part)
            return f"attach({expression(box.base)}{scripts})"
        case Fenced():
            left, right = _BRACKETS[box.pair]
            return f"lr({left} {expression(box.body)} {right})"
        case Choice():
            rows = (f"display({expression(result)}) quad & {expression(when)}" for result, when in box.rows)
            return f"cases({','.join(rows)})"
        case Marked():
            return f'#box(fill:rgb("fff0b3"),stroke:0.4pt,outset:1pt,$display({expression(box.body)})$);'
        case Named():
            return expression(box.body)
