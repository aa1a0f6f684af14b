"""Evaluates a formula on columns. Run it inside `watching_floats()`."""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from clausework.evaluation import arithmetic, lists
from clausework.evaluation.arithmetic import ARITHMETIC, FUNCTIONS, HAS_NO_ROOT, choose, compare, connect
from clausework.evaluation.columns import (
    ERROR,
    FILLER,
    MISSING,
    NO_ROOT,
    NONE,
    Column,
    Frame,
    apply,
    as_condition,
    has,
    is_clean,
    is_void,
    pick_code,
    truth,
    word_code,
)
from clausework.language.tree import (
    Binary,
    Call,
    Case,
    Cases,
    Items,
    Keyword,
    Name,
    Node,
    Number,
    Unary,
    Word,
    children,
)

KEYWORD_COLUMNS = {
    "true": Column(np.True_),
    "false": Column(np.False_),
    "pi": Column(np.float64(np.pi)),
    "none": Column(FILLER, NONE),
    "not_given": Column(FILLER, MISSING),
    "no_solution": Column(FILLER, NO_ROOT),
    "blank": Column(FILLER, ERROR),
}
_NONE = Keyword("none")


def evaluate(node: Node, frame: Frame) -> Column:
    return _BY_TYPE[type(node)](node, frame)


def settled(condition: Column) -> bool | None:
    """True or False if every row has that answer."""
    if condition.axis or not is_clean(condition.state):
        return None
    values = truth(condition)
    if not isinstance(values, np.ndarray):
        return bool(values)
    return True if values.all() else None if values.any() else False


def select(
    cases: tuple[Case, ...], frame: Frame, result: Callable[[Node, Frame], Column] = evaluate
) -> Column:
    """For each row, the result of the first case that applies. Cases that no row takes are not evaluated."""
    open_cases, rest = [], KEYWORD_COLUMNS["blank"]
    for case in cases:
        condition = KEYWORD_COLUMNS["true"] if case.when is None else as_condition(evaluate(case.when, frame))
        answer = settled(condition)
        if answer or is_void(condition):
            rest = result(case.value, frame) if answer else condition
            break
        if answer is None:
            open_cases.append((condition, result(case.value, frame)))
    for condition, value in reversed(open_cases):
        rest = choose(condition, value, rest)
    return rest


def _unary(node: Unary, frame: Frame) -> Column:
    operand = evaluate(node.operand, frame)
    if node.op == "not":
        return apply(np.logical_not, (as_condition(operand),))
    return apply(lambda x: 0.0 - x, (operand,))


def _binary(node: Binary, frame: Frame) -> Column:
    op, left = node.op, evaluate(node.left, frame)
    if op in ARITHMETIC:
        return apply(ARITHMETIC[op], (left, evaluate(node.right, frame)), HAS_NO_ROOT.get(op))
    if op in ("and", "or"):
        return left if settled(left) is (op == "or") else connect(op, left, evaluate(node.right, frame))
    if op == "in":
        matches = (_equality("==", node.left, left, item, frame) for item in children(node.right))
        return reduce(lambda a, b: connect("or", a, b), matches)
    if op in ("==", "!="):
        return _equality(op, node.left, left, node.right, frame)
    return compare(op, left, evaluate(node.right, frame))


def _equality(op: str, subject: Node, left: Column, other: Node, frame: Frame) -> Column:
    if other == _NONE:
        absent = has(left.state, NONE)
        answer = np.equal(absent, op == "==")
        return Column(answer, pick_code(absent, 0, left.state), left.axis, left.whole)
    right = evaluate(other, frame)
    if isinstance(other, Word) or isinstance(subject, Word):
        return as_condition(apply(operator.eq if op == "==" else operator.ne, (left, right)))
    return compare(op, left, right)


def _call(node: Call, frame: Frame) -> Column:
    function = node.function
    if function == "if":
        condition, yes, no = node.arguments
        return select((Case(condition, yes), Case(None, no)), frame)
    if function == "interpolate":
        points, entries = ([evaluate(item, frame) for item in children(part)] for part in node.arguments[1:])
        return arithmetic.interpolate(evaluate(node.arguments[0], frame), points, entries)
    if function == "cut":
        return lists.cut(evaluate(node.arguments[-1], frame), frame.axes.get(node.over), frame.size)
    arguments = [evaluate(argument, frame) for argument in node.arguments]
    if node.over:
        return lists.reduced(function, arguments, frame.axes[node.over], frame.size)
    if function in FUNCTIONS:
        return apply(FUNCTIONS[function], arguments, HAS_NO_ROOT.get(function))
    if function in ("min", "max"):
        return arithmetic.extreme(function, arguments)
    first = arguments[0]
    if function == "given":
        state = lists.state_of_present(first, first.axis, frame.size) if first.axis else first.state
        return Column(np.logical_not(has(state, MISSING)))
    if function == "area":
        return arithmetic.bar_area(first, frame.bars)
    return first  # a reduction of `none` or `not_given`, which a module was handed in place of a list


_BY_TYPE: dict[type, Callable[[Any, Frame], Column]] = {
    Number: lambda node, _: Column(np.float64(node.base)),
    Name: lambda node, frame: frame.columns[node.id],
    Word: lambda node, _: Column(word_code(node.text)),
    Keyword: lambda node, _: KEYWORD_COLUMNS[node.text],
    Unary: _unary,
    Binary: _binary,
    Call: _call,
    Cases: lambda node, frame: select(node.cases, frame),
    Items: lambda _node, _frame: KEYWORD_COLUMNS["true"],  # what a review item concerns
}
