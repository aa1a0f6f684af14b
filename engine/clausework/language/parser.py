"""Text to tree, by the lark grammar."""

import math
from functools import cache, lru_cache

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from clausework.base import limits, resources
from clausework.base.errors import Refusal
from clausework.language.tree import (
    KEYWORDS,
    Binary,
    Call,
    Items,
    Keyword,
    Name,
    Node,
    Number,
    Unary,
    children,
)


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def binary(self, left: Node, op: Token, right: Node) -> Node:
        return Binary(str(op), left, right)

    def unary(self, op: Token, operand: Node) -> Node:
        return Unary(str(op), operand)

    def quantity(self, token: Token) -> Node:
        number, _, symbol = token.partition(" ")
        try:
            made = Number(float(number), symbol.strip())
        except Refusal as refusal:
            fix = "To multiply or divide by a name, write * or / with a space on each side."
            raise Refusal(f"{refusal} {fix}", refusal.kind) from None
        if not math.isfinite(made.base):
            raise Refusal(f"{token} is too large.", "limit")
        return made

    def bar(self, token: Token) -> Node:
        return Number(0, text=str(token))  # the checker looks up its diameter

    def name(self, token: Token) -> Node:
        return Keyword(str(token)) if token in KEYWORDS else Name(str(token))

    def call(self, function: Token, *arguments: Node) -> Node:
        return Call(str(function), arguments)

    def items(self, *items: Node) -> Node:
        return Items(items)


@cache
def _parser() -> Lark:
    return Lark(resources.GRAMMAR.read_text("utf-8"), parser="lalr", lexer="basic", transformer=_Builder())


@lru_cache(maxsize=8192)
def parse(text: str) -> Node:
    if len(text) > limits.FORMULA_CHARACTERS:
        raise Refusal(f"the formula is past the length limit of {limits.FORMULA_CHARACTERS}.", "limit")
    try:
        tree: Node = _parser().parse(text)  # type: ignore[assignment]
    except UnexpectedInput as error:
        raise Refusal(_explain(text, error), "syntax") from None
    level = [tree]
    for _ in range(limits.FORMULA_DEPTH):
        if not (level := [child for node in level for child in children(node)]):
            return tree
    raise Refusal(f"the formula is past the depth limit of {limits.FORMULA_DEPTH}. Name its parts.", "limit")


def _explain(text: str, error: UnexpectedInput) -> str:
    token = getattr(error, "token", None)
    if token is not None and token.type == "$END":
        return (
            f'the formula "{text}" ends too soon. Check its brackets, and quote it if it holds # or a comma.'
        )
    rest = text[error.pos_in_stream or 0 :][:30]
    fix = "Write == to compare." if rest.startswith("=") else "Check the operators and brackets there."
    return f'the formula "{text}" cannot be read from "{rest}". {fix}'
