"""Turns service loads into factored ones, by the load combinations that a code's pack declares."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from clausework.base.errors import InputError, Place, Problem, Refusal, suggestion
from clausework.base.strict_yaml import place_of
from clausework.evaluation.attestations import Attestation
from clausework.evaluation.givens import Givens, read_givens
from clausework.evaluation.reading import Given, read_value
from clausework.evaluation.row import Row
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step
from clausework.packs.model import Input, Ruleset
from clausework.packs.records import BASES
from clausework.projects.extra_steps import extra_step
from clausework.projects.scenarios import Scenario
from clausework.quantities.dimensions import FORCE
from clausework.quantities.parsing import parse_quantity
from clausework.quantities.rounding import CANCELLATION, number_text

ServiceLoads = dict[str, Given]  # by input; each value is a dict of effects by kind of load
Factors = dict[str, float]


def load_kinds(rules: Ruleset) -> dict[str, Input]:
    return {name: spec for name, spec in rules.inputs.items() if spec.load}


def load_options(rules: Ruleset) -> list[str]:
    return [name for name, spec in rules.inputs.items() if not spec.load]


@dataclass(frozen=True)
class LoadRules:
    """A code's combinations, with what the case file says about its loads."""

    rules: Ruleset
    bases: dict[str, str]
    own_factors: Factors
    options: Givens

    @property
    def kinds(self) -> list[str]:
        return [*load_kinds(self.rules), *self.own_factors]


def read_load_rules(rules: Ruleset, raw: Mapping[str, Any], problems: list[Problem]) -> LoadRules:
    kinds, options = load_kinds(rules), load_options(rules)
    bases, factors = {}, {}
    for name, value in raw.items():
        text = str(value).strip().lower()
        if name in kinds and text in BASES:
            bases[str(name)] = text
        elif name in kinds:
            message = f"{name} takes its factors from {rules.code}. Give its basis here: strength or service."
            problems.append(Problem("bad-value", message, place_of(name)))
        elif name not in options and (factor := _factor(text)):
            factors[str(name)] = factor
        elif name not in options:
            message = f"{name} is not a kind of load of {rules.code}, so it needs a factor above 0."
            problems.append(
                Problem("unknown-load", message + suggestion(str(name), [*kinds, *options]), place_of(name))
            )
    given = read_givens(rules, {name: value for name, value in raw.items() if name in options}, problems)
    return LoadRules(rules, bases, factors, given)


def _factor(text: str) -> float | None:
    try:
        quantity = parse_quantity(text)
    except Refusal:
        return None
    return quantity.value if quantity.value > 0 and not quantity.unit else None


def read_service_loads(
    spec: Input, raw: Mapping[str, Any], ruleset: Ruleset, loads: LoadRules | None
) -> Given:
    """An effect that is never factored comes back as its plain sum. Raises Refusal."""
    if loads is None:
        raise Refusal(
            f"{ruleset.code} has no load combinations. Give {spec.name} as one value.", "unknown-load"
        )
    if spec.load == "sustained":
        raise Refusal(f"{spec.name} is the sustained part of the load, never factored. Give it as one value.")
    effects = {}
    for kind, value in raw.items():
        if kind not in loads.kinds:
            hint = suggestion(str(kind), loads.kinds)
            message = f"{ruleset.code} gives no factor for a load of kind {kind}.{hint}"
            raise Refusal(f"{message} Or give one, as `loads: {{{kind}: 1.6}}`.", "unknown-load")
        effects[str(kind)] = read_value(
            replace(spec, name=f"{spec.name}.{kind}", may_be_none=False), value, ruleset.bars
        )
    if not effects:
        raise Refusal(f"{spec.name} lists no loads. Write it like {{D: 20 kip, L: 50 kip}}.")
    text = ", ".join(f"{kind}: {value}" for kind, value in raw.items())
    if spec.load == "factored":
        return Given(effects, text, "combined")
    kinds = load_kinds(loads.rules)
    if min(effects.values()) < 0 or any(
        k in kinds and (kinds[k].both_ways or kinds[k].basis == "strength") for k in effects
    ):
        raise Refusal(
            f"{spec.name} is a service load, and these loads do not simply add. Give it as one value."
        )
    return Given(sum(effects.values()), text, "combined")


class Combiner:
    """The combinations for one check."""

    def __init__(self, loads: LoadRules, ruleset: Ruleset, service: ServiceLoads) -> None:
        self.loads, self.ruleset, self.service = loads, ruleset, service
        self.declared = load_kinds(loads.rules)
        acting = {kind for given in service.values() for kind, effect in given.value.items() if effect}
        self.kinds = [kind for kind in loads.kinds if kind in acting]

    def row(self, doubled: str = "", attestations: Mapping[str, Attestation] | None = None) -> Row:
        """The combinations for a unit effect of each kind that acts. Doubling one shows its factor."""
        units = {kind: Given(float(kind in self.kinds) + (kind == doubled)) for kind in self.declared}
        row = Row(self.loads.rules, self.loads.options | units, attestations)
        if row.refusals:
            raise InputError(*row.refusals)
        return row

    def unsuited(self) -> dict[str, str]:
        """The kinds whose basis is missing or wrong, each with what to do."""
        found = {}
        for kind in self.kinds:
            spec, stated = self.declared.get(kind), self.loads.bases.get(kind)
            # A lateral load that asks for no basis is at strength level, so another cannot be let by.
            wanted = spec and (spec.basis or ("strength" if spec.both_ways and stated else ""))
            if wanted and wanted != stated:
                fix = (
                    f"It is given at {stated} level: work it out again, and write"
                    if stated
                    else "If it is, write"
                )
                entry = f"loads: {{{kind}: {wanted}}}"
                found[kind] = f"{self.loads.rules.code} takes {kind} at {wanted} level. {fix} `{entry}`."
        return found

    def steps(self, attestations: Mapping[str, Attestation]) -> list[Step]:
        """What the combinations add to the trail: conditions, readings, and what is lacking."""
        own = [
            replace(step, working=None, value=None, shown="", uses=()) if step.provision.is_value else step
            for step in self.row(attestations=attestations).steps.values()
            if step.applies
            and (step.status != Status.COMPUTED or step.standing == "unconfirmed" or step.readings)
        ]
        # The alternatives of one equation share its standing, so the first speaks for them.
        own = list(
            {(s.clause, s.status) if s.provision.is_value else s.id: s for s in reversed(own)}.values()
        )[::-1]
        for kind, reason in self.unsuited().items():
            says = f"The level at which {kind} is given suits the combinations."
            details = {"reason": reason, "missing": (f"loads.{kind}",)}
            own.append(
                extra_step(f"combinations.{kind}_basis", "scope", Status.INCOMPLETE, says, "", **details)
            )
        return own

    def scenarios(self, *, with_no_load: bool = False) -> list[Scenario]:
        """`with_no_load` adds, where none is sustained, the case in which all these loads are absent."""
        by_kind = {kind: self.row(kind) for kind in self.kinds if kind in self.declared}
        together, unsuited = self.row(), self.unsuited()
        found: dict[tuple[Any, ...], Scenario] = {}
        for name, rule in self.loads.rules.provisions.items():
            if (
                not rule.is_value
                or rule.kind.dimension != FORCE
                or not (step := together.steps[name]).applies
            ):
                continue
            if step.status != Status.COMPUTED:
                lacks = step.reason or f"It needs {', '.join(step.missing)}."
                found[name,] = Scenario({}, step.formula, step.clause, step.formula, lacks=lacks)
                continue
            total = together.outcome.frame.columns[name].values
            gains = {kind: row.outcome.frame.columns[name].values - total for kind, row in by_kind.items()}
            factors = {kind: round(float(gain), 10) for kind, gain in gains.items()}
            factors |= {
                kind: self.loads.own_factors[kind] for kind in self.kinds if kind not in self.declared
            }
            for variant, is_partial in self.variants(factors):
                key = tuple(variant.values())
                is_partial |= bool(self.kinds) and not any(key)
                if key not in found or found[key].is_partial > is_partial:
                    found.pop(key, None)  # a whole combination takes its own place in the order
                    lacks = next((reason for kind, reason in unsuited.items() if variant[kind]), "")
                    givens = {} if lacks else self.factored(variant)
                    found[key] = Scenario(
                        givens, _name(variant), step.clause, step.formula, variant, lacks, is_partial
                    )
        if all(scenario.is_no_load for scenario in found.values()):
            message = f"no load combination of {self.ruleset.code} takes these loads."
            raise InputError(
                Problem("unknown-load", message, next(iter(self.service.values())).place or Place())
            )
        return [scenario for scenario in found.values() if with_no_load or not scenario.is_no_load]

    def variants(self, factors: Factors) -> Iterator[tuple[Factors, bool]]:
        """Each way that the loads may act: reversed, or, unless they are sustained, not at all."""
        choices = []
        for kind, factor in factors.items():
            spec = self.declared.get(kind)
            ways = [factor, -factor] if spec and spec.both_ways and factor else [factor]
            choices.append(ways if not factor or (spec and spec.load == "sustained") else [*ways, 0.0])
        for chosen in itertools.product(*choices):
            is_partial = any(
                factor and not taken for factor, taken in zip(factors.values(), chosen, strict=True)
            )
            yield dict(zip(factors, chosen, strict=True)), is_partial

    def factored(self, factors: Factors) -> Givens:
        givens = {}
        for name, given in self.service.items():
            terms = [factors.get(kind, 0.0) * effect for kind, effect in given.value.items()]
            cancels = abs(sum(terms)) < CANCELLATION * sum(map(abs, terms))
            givens[name] = replace(given, value=0.0 if cancels else sum(terms) + 0.0)
        return givens


def with_reversals(ruleset: Ruleset, givens: Givens) -> Givens:
    """A worked-out load of the wrong sign goes to the input that the pack pairs it with."""
    givens = dict(givens)
    for name, given in list(givens.items()):
        other = ruleset.inputs[name].opposite
        if other and given.origin in ("combined", "linked") and (given.value or 0) < 0:
            own, had = givens[name].value - given.value, givens[other].value if other in givens else 0.0
            givens[name] = replace(given, value=own, is_reversed=True)
            givens[other] = replace(
                given,
                value=(had or 0.0) - given.value,
                text=f"{name} reversed",
                is_reversed=other in givens and givens[other].is_reversed,
            )
    return givens


def _name(factors: Factors) -> str:
    terms = [
        f"{number_text(factor) if factor % 1 else f'{factor:.1f}'}{kind}"
        for kind, factor in factors.items()
        if factor
    ]
    return " + ".join(terms).replace("+ -", "- ") or "no load"
