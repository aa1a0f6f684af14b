"""Runs the rows of one part as columns, block by block, and keeps what each row came to."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from clausework.evaluation.batch import ABSENT, Inputs, Rows, at, blocks, count
from clausework.evaluation.columns import MISSING, Column, Values, pick
from clausework.evaluation.result import Result
from clausework.evaluation.row import is_unusual, judgements
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step
from clausework.packs.model import Ruleset
from clausework.projects.combinations import Combiner
from clausework.projects.designs import Design
from clausework.projects.extra_steps import OUT_OF_RANGE
from clausework.projects.scenarios import Scenario
from clausework.schedules.envelopes import Envelope, trial
from clausework.schedules.remarks import sign, turns
from clausework.schedules.results import Array
from clausework.schedules.shapes import Shape


class Tally:
    """The verdict and utilization of each row of a part; and for one that is refused, the restriction."""

    def __init__(self, ruleset: Ruleset, size: int) -> None:
        self.ruleset = ruleset
        self.ranks, self.ratios = np.empty(size, np.uint8), np.empty(size)
        self.refused = np.zeros(size, np.int16)

    def add_block(self, rows: Rows, envelope: Envelope, inputs: Inputs, extra: list[Step]) -> None:
        least = max((step.status.rank for step in extra if step.status.rank > Status.PASS.rank), default=0)
        ranks = envelope.worst("rank")
        self.ranks[rows] = np.maximum(ranks, least) if least else ranks
        self.ratios[rows] = envelope.of_hardest([each.ratio for each in envelope.trials])
        if np.any(refused := envelope.worst("refused")):
            self.refused[rows] = refused

    def add_result(self, index: int, result: Result) -> None:
        self.ranks[index], self.ratios[index] = result.verdict.rank, result.row.ratio

    def add_errors(self, rows: Rows) -> None:
        self.ranks[rows], self.ratios[rows] = Status.ERROR.rank, np.inf

    def utilizations(self) -> Array:
        self.ratios[self.ratios < 0] = np.nan
        self.ratios[self.ranks == Status.ERROR.rank] = np.inf
        return self.ratios


class FullTally(Tally):
    """Also what governs, every value and status, the unusual inputs, and a signature for the remarks."""

    def __init__(self, ruleset: Ruleset, size: int) -> None:
        super().__init__(ruleset, size)
        rules = ruleset.provisions
        self.ids = np.array([*map(ruleset.id_of, rules), ""], object)
        self.governing, self.combinations = np.full(size, "", object), np.full(size, "", object)
        self.values = {n: np.full(size, np.nan) for n, r in rules.items() if r.is_value and not r.kind.over}
        self.statuses = {name: np.zeros(size, np.uint8) for name in rules}
        self.signatures = np.zeros(size, np.uint64)
        self.unusual: list[tuple[str, Array, Array]] = []  # an input, the rows, and their values
        self.positions = np.arange(size)

    def add_block(self, rows: Rows, envelope: Envelope, inputs: Inputs, extra: list[Step]) -> None:
        super().add_block(rows, envelope, inputs, extra)
        ranks, beyond = self.ranks[rows], envelope.worst("beyond")
        governing = self.ids[np.broadcast_to(envelope.governing(), ranks.shape)]
        governing[beyond & (ranks == Status.OUT_OF_SCOPE.rank)] = OUT_OF_RANGE
        for step in (step for step in reversed(extra) if step.status.is_unmet):
            governing[ranks == step.status.rank] = step.id
        self.governing[rows] = governing
        self.combinations[rows] = np.array([t.scenario.name for t in envelope.trials], object)[
            envelope.hardest
        ]
        for name, values in self.values.items():
            values[rows] = _or_nan(envelope.column(name))
        for name, statuses in self.statuses.items():
            statuses[rows] = envelope.status(name)
        self._note_unusual(self.positions[rows], envelope)
        signatures = np.zeros(len(ranks), np.uint64)
        sign(signatures, (-2, 0), ranks == Status.INCOMPLETE.rank)
        sign(signatures, (-2, 1), beyond)
        for number, (name, spec) in enumerate(self.ruleset.inputs.items()):
            if spec.load and not spec.is_list:
                column = envelope.column(name)
                sign(signatures, (-4, number), (column.state == 0) & (column.values != 0))
            if spec.default is not None:
                is_blank = inputs.columns.get(name, ABSENT).state == MISSING
                sign(signatures, (-3, number), ~np.array(inputs.lists.get(name), bool) & is_blank)
        for number, (each, listed) in enumerate(zip(envelope.trials, envelope.listed, strict=True)):
            for key, values in turns(each.outcome):
                sign(signatures, (number, *key), values * (listed if number else 1))
        self.signatures[rows] = signatures

    def _note_unusual(self, rows: Array, envelope: Envelope) -> None:
        for name, part in (pair for spec in self.ruleset.inputs.values() for pair in spec.columns()):
            if part.usual:
                column = envelope.trials[0].outcome.frame.columns[name]
                owners = rows[column.axis.owner] if column.axis else rows
                column = column if column.axis else envelope.column(name)
                found = (column.state == 0) & is_unusual(column.values, part.usual)
                if np.any(found):
                    found, values = (np.broadcast_to(each, owners.shape) for each in (found, column.values))
                    self.unusual.append((name, owners[found], values[found]))

    def add_result(self, index: int, result: Result) -> None:
        super().add_result(index, result)
        self.governing[index] = result.governing or ""
        self.combinations[index] = next((c.name for c in result.combinations if c.row is result.row), "")
        for name, values in self.values.items():
            values[index] = _or_nan(result.row.outcome.frame.columns[name])
        for step in result.trail[len(result.extra) :]:
            self.statuses[step.name][index] = step.status.rank

    def add_errors(self, rows: Rows) -> None:
        super().add_errors(rows)
        self.governing[rows] = self.combinations[rows] = ""
        for values in self.values.values():
            values[rows] = np.nan
        for statuses in self.statuses.values():
            statuses[rows] = 0


def _or_nan(column: Column) -> Values:
    return pick(column.state == 0, column.values, np.nan)


@dataclass
class Sweep:
    """What the rows of one shape have in common. Making one may raise InputError."""

    design: Design
    shape: Shape
    scenarios: list[Scenario] = field(default_factory=lambda: [Scenario()])
    extra: list[Step] = field(default_factory=list)

    def __post_init__(self) -> None:
        design = self.design
        if design.service and design.loads:
            combiner = Combiner(design.loads, design.ruleset, design.service)
            self.scenarios = combiner.scenarios(with_no_load=design.has_factored_load)
            self.extra = combiner.steps(design.load_attestations)

    def run(self, rows: Rows, tally: Tally, advance: Callable[[int], None]) -> None:
        ruleset, shape = self.design.ruleset, self.shape
        judged = judgements(ruleset, self.design.attestations, {})
        is_brief = len(self.scenarios) == 1 and not isinstance(tally, FullTally)
        for block in blocks(ruleset, rows, 1 if is_brief else 2 * len(self.scenarios)):
            inputs, size = shape.inputs.part(block), count(block)
            effects = {n: {kind: at(v, block) for kind, v in own.items()} for n, own in shape.effects.items()}
            trials = [trial(inputs, effects, scenario, size, judged, is_brief) for scenario in self.scenarios]
            tally.add_block(block, Envelope(trials), inputs, self.extra)
            del trials  # so that the next block reuses memory that is still in the cache
            advance(size)
