"""Boxes as TeX, for Markdown. It avoids the backslashed punctuation that Markdown would eat."""

import re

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
)

_COMMANDS = {
    **{"<": "lt", ">": "gt", "≤": "le", "≥": "ge", "≠": "ne", "∈": "in", "×": "times", "⋅": "cdot"},
    **{"′": "prime", "∗": "ast", "√": "surd", "|": "vert", "[": "lbrack", "]": "rbrack"},
    **{"⌈": "lceil", "⌉": "rceil", "⌊": "lfloor", "⌋": "rfloor"},
}
# What Markdown, HTML or TeX would act on gives way to a character that only looks like it.
_HARMLESS = str.maketrans(
    {"#": "No. ", "_": " ", "\n": " "} | {char: chr(ord(char) + 0xFEE0) for char in "\\{}$%&^~<>[]`*|"}
)


def to_tex(box: Box) -> str:
    match box:
        case Letter():
            return rf"\bar{{{box.text}}}" if box.has_bar else box.text
        case Upright():
            is_number = re.fullmatch(r"[\d.]+", box.text)
            return box.text if is_number else rf"\text{{{box.text.translate(_HARMLESS)}}}"
        case Sign(""):
            return r"\thinspace "
        case Sign() if box.text.isalpha():
            return rf"\text{{{' ' * bool(box.before)}{box.text} }}"
        case Sign():
            return _sign(box.text)
        case Run():
            return "".join(map(to_tex, box.parts))
        case Fraction():
            return rf"\dfrac{{{to_tex(box.above)}}}{{{to_tex(box.below)}}}"
        case Root():
            return rf"\sqrt{{{to_tex(box.body)}}}"
        case Scripts():
            base = to_tex(box.base) if isinstance(box.base, Letter) else f"{{{to_tex(box.base)}}}"
            parts = (("_", box.below), ("^", box.above))
            return base + "".join(f"{sign}{{{to_tex(part)}}}" for sign, part in parts if part)
        case Fenced():
            return rf"\left{_sign(box.pair[0])}{to_tex(box.body)}\right{_sign(box.pair[1])}"
        case Choice():
            rows = r" \cr ".join(f"{to_tex(result)} & {to_tex(when)}" for result, when in box.rows)
            return rf"\begin{{cases}}{rows}\end{{cases}}"
        case Marked():
            return rf"\boxed{{{to_tex(box.body)}}}"
        case Named():
            return to_tex(box.body)


def _sign(text: str) -> str:
    return f"\\{_COMMANDS[text]} " if text in _COMMANDS else text.replace("−", "-")
