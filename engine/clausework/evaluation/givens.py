"""A check's inputs as a whole: reading them, filling in defaults, and laying rows out as columns."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from clausework.base.errors import NOWHERE, PackError, Place, Problem, Refusal, suggestion
from clausework.base.strict_yaml import place_of
from clausework.evaluation.columns import FILLER, MISSING, NONE, Axis, Column, Frame, word_code
from clausework.evaluation.reading import Given, read_given
from clausework.packs.model import Input, Ruleset

Givens = dict[str, Given]
_ABSENT = Column(FILLER, MISSING)
_NOT_GIVEN = object()


def read_givens(
    ruleset: Ruleset, raw: Mapping[str, Any], problems: list[Problem], place: Place = NOWHERE
) -> Givens:
    """The inputs that can be read; the faults of the others go to `problems`. None means not given."""
    givens = {}
    for name, value in raw.items():
        where = place_of(name, place)
        if name not in ruleset.inputs:
            problems.append(unknown_input(ruleset, name, where))
        elif value is not None:
            try:
                givens[str(name)] = replace(
                    read_given(ruleset.inputs[name], value, ruleset.bars), place=where
                )
            except Refusal as refusal:
                problems.append(Problem(refusal.kind, str(refusal), where, str(name)))
    _fill_bar_sizes(ruleset, givens, problems)
    return givens


def unknown_input(ruleset: Ruleset, name: str, place: Place) -> Problem:
    reason = ruleset.pack.not_inputs.get(name)
    if not reason and name in ruleset.provisions:
        reason = "It is worked out by the check, so leave it out."
    hint = f" {' '.join(reason.split())}" if reason else suggestion(str(name), ruleset.inputs)
    message = f"{name} is not an input of {ruleset.code} {ruleset.type}.{hint}"
    return Problem("unknown-input", message, place, str(name))


def _fill_bar_sizes(ruleset: Ruleset, givens: Givens, problems: list[Problem]) -> None:
    for name, given in list(givens.items()):
        size = ruleset.inputs[name].size
        if not size or not (groups := ruleset.bars.groups(given.text)):
            continue
        largest = max((bar for _, bar in groups), key=lambda bar: bar.diameter)
        stated = givens.setdefault(size, Given(largest.diameter, largest.name, "derived", given.place))
        if stated.value != largest.diameter:
            message = (
                f"{size} is {stated.text}, but {name} is {given.text}. Make them agree, or leave {size} out."
            )
            problems.append(Problem("out-of-range", message, stated.place, size))


def with_defaults(ruleset: Ruleset, givens: Givens) -> Givens:
    """In the pack's order of inputs."""
    complete = {}
    for name, spec in ruleset.inputs.items():
        if name in givens:
            complete[name] = givens[name]
        elif spec.default is not None:
            try:
                complete[name] = replace(read_given(spec, spec.default, ruleset.bars), origin="default")
            except Refusal as refusal:
                raise PackError(Problem(refusal.kind, f"in a default, {refusal}", spec.place)) from None
    return complete


def frame_of(ruleset: Ruleset, rows: Sequence[Givens]) -> Frame:
    """The rows as columns. Give them their defaults first."""
    frame = Frame(len(rows), ruleset.bars)
    for name, spec in ruleset.inputs.items():
        values = [row[name].value if name in row else _NOT_GIVEN for row in rows]
        if spec.is_list:
            _add_list(frame, spec, values)
        else:
            frame.columns[name] = single_column(values[0]) if len(values) == 1 else _column(values)
    return frame


def single_column(value: Any) -> Column:
    """One value that serves every row."""
    if value is _NOT_GIVEN:
        return _ABSENT
    if value is None:
        return Column(FILLER, NONE)
    if isinstance(value, bool):
        return Column(np.bool_(value))
    return Column(word_code(value) if isinstance(value, str) else np.float64(value))


def _column(values: Sequence[Any]) -> Column:
    cells = [single_column(value) for value in values]
    if cells and all(cell.state == cells[0].state != 0 for cell in cells):
        return cells[0]
    states = np.array([cell.state for cell in cells], np.uint8)
    return Column(np.array([cell.values for cell in cells]), states if states.any() else 0)


def _add_list(frame: Frame, spec: Input, lists: Sequence[Any]) -> None:
    absent = np.array([MISSING * (items is _NOT_GIVEN) for items in lists], np.uint8)
    lists = [() if items is _NOT_GIVEN else items for items in lists]
    state = 0 if not absent.any() else MISSING if absent.all() else absent
    axis = frame.axes[spec.name] = Axis(np.repeat(np.arange(len(lists)), list(map(len, lists))), state)
    elements = [item for items in lists for item in items]
    for name, part in spec.columns():
        if spec.fields:
            column = Column(FILLER) if part is spec else _column([item[part.name] for item in elements])
        else:
            column = _column(elements)
        frame.columns[name] = Column(column.values, column.state, axis, state)
