"""Works out a provision that is a value or a root, and puts it in the frame."""

import operator
from dataclasses import replace

import numpy as np

from clausework.evaluation import roots
from clausework.evaluation.arithmetic import connect
from clausework.evaluation.columns import (
    ERROR,
    FILLER,
    MISSING,
    NO_ROOT,
    NONE,
    UNSOLVED,
    Axis,
    Column,
    Frame,
    States,
    apply,
    as_condition,
    has,
    is_clean,
    lift,
    pick_code,
    truth,
    watching_floats,
)
from clausework.evaluation.evaluator import KEYWORD_COLUMNS, evaluate, settled
from clausework.evaluation.lists import state_of_present
from clausework.language.tree import children
from clausework.packs.model import Loop, Provision, Ruleset


def applicability(rule: Provision, frame: Frame) -> States:
    """0 where the provision applies, NONE where it does not, and another state where that is not known."""
    condition = KEYWORD_COLUMNS["true"]
    for index, formula in enumerate(rule.when):
        part = as_condition(evaluate(formula.tree, frame))
        condition = connect("and", condition, part) if index else part
        if settled(condition) is False:
            return NONE
    unknown = final_state(condition.state, "")
    return pick_code(unknown != 0, unknown, pick_code(truth(condition), 0, NONE))


def final_state(state: States, no_solution: str) -> States:
    """The one state that counts, where several have met. A lack of a root is an error unless declared."""
    if is_clean(state):
        return 0
    meanings = ((MISSING, MISSING), (UNSOLVED, UNSOLVED), (NO_ROOT, UNSOLVED if no_solution else ERROR))
    final = 0
    for bit, meaning in (*meanings, (ERROR, ERROR), (NONE, NONE)):
        final = pick_code(has(state, bit), meaning, final)
    return final


def work_out(rule: Provision, frame: Frame) -> States:
    """Gives the value's state for each row."""
    gate = applicability(rule, frame) if rule.when else 0
    is_closed = not isinstance(gate, np.ndarray) and gate != 0
    column = Column(FILLER, gate) if is_closed else evaluate(rule.body.tree, frame)
    if not rule.kind.over:
        if not (is_clean(gate) and is_clean(column.state)):
            column = Column(
                column.values, pick_code(gate != 0, gate, final_state(column.state, rule.no_solution))
            )
        frame.columns[rule.name] = column
        return column.state
    whole = pick_code(
        gate != 0, gate, final_state(column.whole if column.axis else column.state, rule.no_solution)
    )
    if rule.kind.over == rule.name:
        axis = frame.axes[rule.name] = column.axis or _empty_axis(rule, frame)
        axis.state = whole
    axis = frame.axes[rule.kind.over]
    column = lift(column, axis)
    column = frame.columns[rule.name] = Column(
        column.values, final_state(column.state, rule.no_solution), axis, whole
    )
    return final_state(state_of_present(column, axis, frame.size), rule.no_solution)


def _empty_axis(rule: Provision, frame: Frame) -> Axis:
    nothing = np.zeros(0, int)
    return Axis(nothing, 0, frame.axes.get(getattr(rule.body.tree, "over", "")), nothing)


def residual_of(rule: Provision, frame: Frame) -> Column:
    """The bare difference of the sides: one taken as zero when small would blur the root."""
    return apply(operator.sub, [evaluate(side, frame) for side in children(rule.body.tree)])


def solve(loop: Loop, ruleset: Ruleset, frame: Frame) -> None:
    unknowns = [ruleset.provisions[name] for name in loop.unknowns]
    gate = 0
    for rule in unknowns:
        gate = gate | applicability(rule, frame)
    search = [[evaluate(formula.tree, frame) for _, formula in rule.search] for rule in unknowns]
    for column in (column for columns in search for column in columns):
        gate = pick_code(gate != 0, gate, column.state)
    settings = np.array(
        [[np.broadcast_to(c.values, frame.size) for c in columns] for columns in search], float
    )
    trial = _Trial(loop, ruleset, frame)
    wanted = np.broadcast_to(gate == 0, frame.size)
    root, found = settings[:, 0], np.zeros(frame.size, bool)
    if wanted.any():
        with np.errstate(all="ignore"):
            if len(unknowns) == 1:
                line, found = roots.lowest_root(lambda x: trial(x[None])[0], *settings[0])
                root = line[None]
            else:
                start, scale, within = settings.transpose(1, 0, 2)
                root, found = roots.root_of_two(lambda x: trial(x) / abs(within), start, scale, wanted)
    # What was wrong at every trial is the cause, such as a missing input; otherwise there is no root.
    cause = pick_code(has(trial.always, MISSING | NONE), trial.always, NO_ROOT)
    state = pick_code(gate != 0, gate, pick_code(found, 0, cause))
    for rule, values in zip(unknowns, np.where(found, root, FILLER), strict=True):
        single = values[0] if frame.size == 1 else values
        frame.columns[rule.name] = Column(single, final_state(state, rule.no_solution))


class _Trial:
    """The residuals of a loop's equations, for trial values of its unknowns."""

    def __init__(self, loop: Loop, ruleset: Ruleset, frame: Frame) -> None:
        self.loop, self.rules = loop, ruleset.provisions
        self.frame = replace(frame, columns=dict(frame.columns), axes=dict(frame.axes))
        self.always: States = MISSING | NONE

    def __call__(self, trials: roots.Array) -> roots.Array:
        frame = self.frame
        for name, values in zip(self.loop.unknowns, trials, strict=True):
            frame.columns[name] = Column(values[0] if frame.size == 1 else values)
        with watching_floats():
            for name in self.loop.steps:
                work_out(self.rules[name], frame)
            columns = [residual_of(self.rules[name], frame) for name in self.loop.unknowns]
        self.always = self.always & (columns[0].state | columns[-1].state)
        return np.array(
            [np.broadcast_to(np.where(c.state == 0, c.values, np.nan), frame.size) for c in columns]
        )
