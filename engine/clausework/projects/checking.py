"""Checks one design: once, or once for each load combination of its own or of the checks it is linked to."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from clausework.base.errors import InputError
from clausework.evaluation.givens import Givens
from clausework.evaluation.result import Combination, Result
from clausework.evaluation.row import Row
from clausework.evaluation.statuses import Status, gravest
from clausework.evaluation.steps import Step
from clausework.language.tree import names
from clausework.projects.combinations import Combiner, with_reversals
from clausework.projects.designs import Design
from clausework.projects.extra_steps import OUT_OF_RANGE, extra_step
from clausework.projects.scenarios import Scenario, concurrent
from clausework.quantities.systems import System


@dataclass(frozen=True)
class Trial:
    """A design under one scenario. `beyond` says which worked-out input is outside its range, if one is."""

    scenario: Scenario
    row: Row
    beyond: str = ""

    @property
    def is_sound(self) -> bool:
        return not (self.beyond or self.scenario.lacks)

    @property
    def verdict(self) -> Status:
        if self.beyond:
            return Status.OUT_OF_SCOPE
        return gravest([self.row.verdict, Status.INCOMPLETE]) if self.scenario.lacks else self.row.verdict


@dataclass(frozen=True)
class Checked:
    """A result, with all the trials that checks linked to it draw on."""

    result: Result
    trials: list[Trial]
    idle: list[Trial] = field(default_factory=list)  # no load acts here, but one may further down the chain


def check_design(design: Design, earlier: Mapping[str, Checked], units: System | None = None) -> Checked:
    """`earlier` holds, by mark, the checks that it takes values from. Raises InputError."""
    scenarios, extra = [Scenario()], []
    if design.service and design.loads:
        combiner = Combiner(design.loads, design.ruleset, design.service)
        scenarios, extra = combiner.scenarios(with_no_load=True), combiner.steps(design.load_attestations)
    for mark in design.sources:
        scenarios = concurrent(scenarios, _offered(design, mark, earlier[mark]))
    # An attestation is of the design as a whole, so it sees the same inputs under every combination.
    sources = {mark: earlier[mark].result.row for mark in design.sources}
    seen = design.givens | _linked(design, sources) | design.service
    trials = [_trial(design, scenario, units, seen) for scenario in scenarios]
    idle = [trial for trial in trials if _is_idle(design, trial)]
    trials = [trial for trial in trials if not _is_idle(design, trial)] or idle
    listed = _worth_listing(trials)
    hardest = max(listed, key=_hardness)
    for link in design.links.values():
        steps = [
            link.step(trial.row, trial.scenario.rows)
            for trial in (hardest, *listed)
            if trial is hardest or link.given(trial.scenario.rows) is None
        ]
        extra.append(max(steps, key=lambda step: step.status.rank))
    extra += _range_steps(listed) + _lost_reversals(design, earlier)
    combinations = tuple(
        Combination(s.name, s.clause, s.formula, trial.verdict, trial.row, trial.beyond or s.lacks)
        for trial in listed
        if (s := trial.scenario).name
    )
    entry = design.entry
    return Checked(Result(hardest.row, entry.mark, entry.assembly, combinations, tuple(extra)), trials, idle)


def _is_idle(design: Design, trial: Trial) -> bool:
    loads = (given for name, given in trial.row.givens.items() if design.ruleset.inputs[name].load)
    is_fed = any(given.origin == "linked" and given.value for given in loads)
    return trial.scenario.is_no_load and not (design.has_factored_load or is_fed)


def _offered(design: Design, mark: str, source: Checked) -> list[Scenario]:
    """The source under each of its combinations, or just once if what is taken from it does not vary."""
    taken = [name for link in design.links.values() for other, name in link.sources.values() if other == mark]
    trials = [*source.trials, *source.idle]
    offered = [replace(t.scenario, givens={}, rows={mark: t.row}) for t in trials]
    columns = [[trial.row.outcome.frame.columns[name] for name in taken] for trial in trials]
    is_known = not any(trial.row.unknown for trial in trials)
    if is_known and len({tuple((float(c.values), c.state) for c in row) for row in columns}) == 1:
        return [Scenario(rows={mark: source.result.row})]
    return offered


def _linked(design: Design, rows: Mapping[str, Row]) -> Givens:
    return {name: given for name, link in design.links.items() if (given := link.given(rows))}


def _trial(design: Design, scenario: Scenario, units: System | None, seen: Givens) -> Trial:
    worked = scenario.givens | _linked(design, scenario.rows)
    givens = with_reversals(design.ruleset, design.givens | worked) if worked else design.givens
    unknown = [name for name in (*design.links, *design.service) if name not in worked]
    row = Row(
        design.ruleset, givens, design.attestations, units, seen if worked or unknown else None, unknown
    )
    if not row.refusals:
        return Trial(scenario, row)
    worked_out = {name for name, given in givens.items() if given is not design.givens.get(name)}
    typed = {
        item.input
        for item, _ in row.outcome.broken_restrictions()
        if not worked_out & set(names(item.holds.tree))
    }
    if refused := [problem for problem in row.refusals if problem.input in typed]:
        raise InputError(
            *(replace(p, place=p.place if p.place.file else design.entry.place) for p in refused)
        )
    return Trial(scenario, row, row.refusals[0].message.removesuffix(" Check the number and its unit."))


def _hardness(trial: Trial) -> tuple[bool, float, int, float]:
    loads = (given.value for given in trial.row.givens.values() if given.origin in ("combined", "linked"))
    size = sum(abs(value) for value in loads if isinstance(value, float))
    return trial.is_sound, round(trial.row.ratio, 12), trial.verdict.rank, size


def _worth_listing(trials: list[Trial]) -> list[Trial]:
    """The whole combinations, and those with a load left out where leaving it out is worse."""
    listed = [trial for trial in trials if not trial.scenario.is_partial] or trials[:1]
    for trial in sorted(trials, key=_hardness, reverse=True):
        if trial.scenario.is_partial and _is_worse(trial, listed):
            listed.append(trial)
    return listed


def _is_worse(trial: Trial, others: list[Trial]) -> bool:
    if trial.verdict.rank > max(other.verdict.rank for other in others):
        return True
    sound = [other.row.outcome for other in others if other.is_sound]
    return trial.is_sound and any(
        all(
            (status, trial.row.outcome.ratios.get(name, 0)) > (o.statuses[name], o.ratios.get(name, 0))
            for o in sound
        )
        for name, status in trial.row.outcome.statuses.items()
        if not trial.row.ruleset.provisions[name].is_value
    )


def _lost_reversals(design: Design, earlier: Mapping[str, Checked]) -> list[Step]:
    """A load that reverses in its own check reads as zero there, so its opposite must be taken too."""
    taken = dict.fromkeys(source for link in design.links.values() for source in link.sources.values())
    reasons = []
    for mark, name in taken:
        rows = [trial.row for trial in earlier[mark].trials if name in trial.row.givens]
        if any(row.givens[name].is_reversed for row in rows):
            opposite = rows[0].ruleset.inputs[name].opposite
            if (mark, opposite) not in taken:
                reasons.append(f"{mark}.{name} reverses, and then acts as {mark}.{opposite}. Link that too.")
    says = "A linked load that reverses is taken in both directions."
    step = extra_step("inputs.reversal", "scope", Status.OUT_OF_SCOPE, says, reason=" ".join(reasons))
    return [step] if reasons else []


def _range_steps(trials: list[Trial]) -> list[Step]:
    beyond = [
        f"Under {t.scenario.name}, {t.beyond}" if t.scenario.name else t.beyond for t in trials if t.beyond
    ]
    says = "The loads and linked values are within the range that the method takes."
    return [extra_step(OUT_OF_RANGE, "scope", Status.OUT_OF_SCOPE, says, reason=" ".join(beyond))] * bool(
        beyond
    )
