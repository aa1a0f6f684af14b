"""A block of rows under each of its load combinations, and the worst of these for each row.

It follows `projects.checking`, which does the same for one design; a test holds the two together.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np

from clausework.evaluation.batch import Inputs
from clausework.evaluation.columns import Column, Values, pick, pick_code
from clausework.evaluation.outcome import Outcome, run
from clausework.evaluation.statuses import Status
from clausework.language.tree import names
from clausework.projects.reversals import reverse_columns
from clausework.projects.scenarios import Scenario
from clausework.quantities.rounding import CANCELLATION
from clausework.schedules.shapes import Effects

Key = tuple[Values, ...]


@dataclass(frozen=True)
class Trial:
    """`refused` is 1 more than the position of a restriction that the typed inputs break, or else 0."""

    scenario: Scenario
    outcome: Outcome
    beyond: Values
    refused: Values
    size: Values  # of the factored loads

    @cached_property
    def is_sound(self) -> Values:
        return np.logical_not(self.beyond | bool(self.scenario.lacks))

    @cached_property
    def rank(self) -> Values:
        own = self.outcome.verdict()
        own = np.maximum(own, Status.INCOMPLETE.rank) if self.scenario.lacks else own
        return pick_code(self.beyond, Status.OUT_OF_SCOPE.rank, own)

    @cached_property
    def ratio(self) -> Values:
        return self.outcome.utilization()

    def gravity(self, name: str) -> Key:
        return self.outcome.statuses[name], self.outcome.ratios.get(name, 0.0)


def trial(
    inputs: Inputs, effects: Effects, scenario: Scenario, size: int, judged: dict[str, int], is_brief: bool
) -> Trial:
    ruleset = inputs.ruleset
    loads = {name: _factored(effects[name], scenario.factors) for name in scenario.givens}
    columns = inputs.columns | {name: Column(values) for name, values in loads.items()}
    worked: dict[str, Values] = reverse_columns(ruleset, columns, loads) | dict.fromkeys(loads, True)
    outcome = run(ruleset, replace(inputs, columns=columns).frame(size), judged, is_brief=is_brief)
    beyond, refused = np.False_, 0
    for item, rows in reversed(outcome.broken_restrictions()):
        is_worked = reduce(np.logical_or, (worked.get(name, False) for name in names(item.holds.tree)), False)
        beyond = beyond | (rows & is_worked)
        refused = pick(rows & np.logical_not(is_worked), ruleset.restrictions.index(item) + 1, refused)
    total = sum(abs(columns[name].values) * where for name, where in worked.items())
    return Trial(scenario, outcome, beyond, refused, total)


def _factored(effects: dict[str, Values], factors: dict[str, float]) -> Values:
    terms = [np.float64(factors.get(kind, 0.0)) * effect for kind, effect in effects.items()]
    return pick(abs(sum(terms)) < CANCELLATION * sum(map(abs, terms)), np.float64(0), sum(terms) + 0.0)


def _exceeds(key: Key, other: Key) -> Values:
    """As tuples compare, row by row."""
    result = np.False_
    for own, theirs in zip(key[::-1], other[::-1], strict=True):
        result = (own > theirs) | ((own == theirs) & result)
    return result


def _greatest(keys: Sequence[Key], allowed: Sequence[Values]) -> tuple[Values, Key]:
    """The position of the first greatest key that is allowed, or -1; and that key."""
    position: Values = -1
    best: Key = (np.float64(-np.inf),) * len(keys[0])
    for index, (key, where) in enumerate(zip(keys, allowed, strict=True)):
        wins = where & _exceeds(key, best)
        position = pick(wins, index, position)
        best = tuple(pick(wins, own, held) for own, held in zip(key, best, strict=True))
    return position, best


def _chosen(position: Values, options: Sequence[Any]) -> Values:
    if not isinstance(position, np.ndarray):
        return options[position]
    chosen = options[0]
    for index in np.flatnonzero(np.bincount(position)).tolist():
        chosen = chosen if options[index] is chosen else np.where(position == index, options[index], chosen)
    return chosen


class Envelope:
    def __init__(self, trials: list[Trial]) -> None:
        self.trials = sorted(trials, key=lambda each: each.scenario.is_partial)
        self.ruleset = trials[0].outcome.ruleset

    def worst(self, attribute: str) -> Values:
        return reduce(np.maximum, (getattr(each, attribute) for each in self.trials))

    @cached_property
    def listed(self) -> list[Values]:
        """The whole combinations, and those with a load left out where leaving it out is worse."""
        whole = [each for each in self.trials if not each.scenario.is_partial] or self.trials[:1]
        if len(whole) == len(self.trials):
            return [np.True_] * len(whole)
        rank, sound = reduce(np.maximum, (each.rank for each in whole)), [each.is_sound for each in whole]
        rules = [name for name, rule in self.ruleset.provisions.items() if not rule.is_value]
        bests = {name: _greatest([each.gravity(name) for each in whole], sound)[1] for name in rules}
        listed = [np.True_] * len(whole)
        for each in self.trials[len(whole) :]:
            is_worse = reduce(np.logical_or, (_exceeds(each.gravity(n), bests[n]) for n in rules), np.False_)
            listed.append((each.rank > rank) | (each.is_sound & is_worse))
        return listed

    @cached_property
    def hardest(self) -> Values:
        if len(self.trials) == 1:
            return 0
        keys = [(each.is_sound, np.round(each.ratio, 12), each.rank, each.size) for each in self.trials]
        return _greatest(keys, self.listed)[0]

    def of_hardest(self, options: Sequence[Any]) -> Values:
        """`options` has an entry for each trial."""
        return _chosen(self.hardest, options)

    def column(self, name: str) -> Column:
        """Of the combination that works each row hardest. It must not be a list."""
        columns = [each.outcome.frame.columns[name] for each in self.trials]
        return Column(
            self.of_hardest([c.values for c in columns]), self.of_hardest([c.state for c in columns])
        )

    def status(self, name: str) -> Values:
        """As the trail gives it: that of the worst combination."""
        statuses = [each.outcome.statuses[name] for each in self.trials]
        if len(statuses) == 1:
            return statuses[0]
        counted = zip(statuses, self.trials, self.listed, strict=True)
        worst = reduce(np.maximum, (pick(each.is_sound & listed, s, 0) for s, each, listed in counted))
        own = self.of_hardest(statuses)
        return pick(worst > (Status.PASS.rank if self.ruleset.provisions[name].is_value else own), worst, own)

    def governing(self) -> Values:
        """The position among the provisions, or -1."""
        positions = [each.outcome.governing() for each in self.trials]
        if len(positions) == 1:
            return positions[0]
        rules, keys = list(self.ruleset.provisions), []
        for each, position in zip(self.trials, positions, strict=True):
            statuses = [0, *(each.outcome.statuses[name] for name in rules)]
            ratios = [-1.0, *(each.outcome.ratios.get(name, -1.0) for name in rules)]
            keys.append((_chosen(position + 1, statuses), _chosen(position + 1, ratios)))
        counted = zip(self.trials, self.listed, strict=True)
        unmet = [each.is_sound & listed & (each.rank >= Status.FAIL.rank) for each, listed in counted]
        worst = _greatest(keys, unmet)[0]
        return _chosen(pick(worst < 0, self.hardest, worst), positions)
