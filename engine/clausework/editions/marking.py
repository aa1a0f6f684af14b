"""Finds the smallest terms in which two formulas differ."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import TypeVar

from clausework.editions.meaning import cases_of, family_of, head_of, meaning, terms
from clausework.language.tree import Case, Items, Node, children, rebuilt

Marks = tuple[list[Node], list[Node]]
Part = TypeVar("Part")


def unshared(node: Node) -> Node:
    """A copy in which no node stands twice, so that a term can be marked by its identity."""
    return rebuilt(node, unshared) if children(node) else replace(node)


def differing(old: Node, new: Node) -> Marks:
    """The nodes to mark in each. One side has none where a term was only added or dropped."""
    if meaning(old) == meaning(new):
        return [], []
    marks = _within(old, new)
    return marks if any(marks) else ([old], [new])


def _within(old: Node, new: Node) -> Marks:
    if cases_of(old) or cases_of(new):
        return _in_cases(*(cases_of(side) or (Case(None, side),) for side in (old, new)))
    for family in dict.fromkeys(filter(None, (family_of(old), family_of(new)))):
        before, after = list(terms(old, family)), list(terms(new, family))
        gone, come = _unmatched(before, after, lambda term: (meaning(term[0]), term[1]))
        if len(gone) < len(before) or (family_of(old) == family_of(new) and len(before) == len(after)):
            return _paired([node for node, _ in gone], [node for node, _ in come])
    before_parts, after_parts = children(old), children(new)
    if head_of(old) == head_of(new) and len(before_parts) == len(after_parts) and not family_of(old):
        return _joined([differing(*pair) for pair in zip(before_parts, after_parts, strict=True)])
    if isinstance(old, Items) and isinstance(new, Items):
        return _unmatched(before_parts, after_parts, meaning)
    return [], []


def _in_cases(old: Sequence[Case], new: Sequence[Case]) -> Marks:
    def condition(case: Case) -> Hashable:
        return case.when and meaning(case.when)

    gone, come = _unmatched(old, new, condition)
    partners = {condition(case): case for case in new}
    marks = [differing(c.value, partners[condition(c)].value) for c in old if condition(c) in partners]
    if len(gone) == len(come):
        return _joined([*marks, *(_paired(_parts(a), _parts(b)) for a, b in zip(gone, come, strict=True))])
    return _joined([*marks, *((_parts(case), []) for case in gone), *(([], _parts(case)) for case in come)])


def _parts(case: Case) -> list[Node]:
    return [case.value] if case.when is None else [case.when, case.value]


def _unmatched(
    old: Sequence[Part], new: Sequence[Part], key: Callable[[Part], Hashable]
) -> tuple[list[Part], list[Part]]:
    gone, come, keys = [], list(new), [key(part) for part in new]
    for part in old:
        if (own := key(part)) in keys:
            index = keys.index(own)
            del come[index], keys[index]
        else:
            gone.append(part)
    return gone, come


def _paired(gone: list[Node], come: list[Node]) -> Marks:
    if len(gone) != len(come):
        return gone, come
    # Terms of like meaning are left over only where their sign differs.
    pairs = zip(gone, come, strict=True)
    return _joined(
        [([a], [b]) if len(gone) == 1 and meaning(a) == meaning(b) else differing(a, b) for a, b in pairs]
    )


def _joined(marks: list[Marks]) -> Marks:
    return [node for old, _ in marks for node in old], [node for _, new in marks for node in new]
