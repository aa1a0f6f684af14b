"""Tells the words of a choice from names, which look the same."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from clausework.language.tree import Binary, Call, Cases, Items, Keyword, Name, Node, Word, rebuilt


def with_words(node: Node, choices: Mapping[str, Collection[str]], expected: Collection[str] = ()) -> Node:
    """`choices` holds the words of each name; `expected`, those that this formula may come to."""
    match node:
        case Name(text) | Keyword(text) if text in expected:
            return Word(text)
        case Binary("==" | "!=" | "in", Name(subject), other) if choices.get(subject):
            return Binary(node.op, node.left, with_words(other, choices, choices[subject]))
        case Items():
            return rebuilt(node, lambda item: with_words(item, choices, expected))
        case Call("if", (condition, *branches)):
            results = (with_words(branch, choices, expected) for branch in branches)
            return Call("if", (with_words(condition, choices), *results))
        case Cases():
            cases = (
                replace(
                    case,
                    when=case.when and with_words(case.when, choices),
                    value=with_words(case.value, choices, expected),
                )
                for case in node.cases
            )
            return Cases(tuple(cases), node.is_table)
    return rebuilt(node, lambda child: with_words(child, choices))
