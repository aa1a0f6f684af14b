"""Seeded attempts, on every type of every pack, to get a traceback, a NaN or a false pass."""

import json
import random
from dataclasses import replace

import numpy as np
import pytest

import clausework
from clausework.evaluation.givens import frame_of, read_givens, with_defaults
from clausework.evaluation.outcome import run
from clausework.evaluation.reading import Given
from clausework.evaluation.result import Result
from clausework.evaluation.row import Row
from clausework.evaluation.statuses import Status
from clausework.language.parser import parse
from clausework.language.printer import show
from clausework.quality.examples import read_examples
from clausework.quality.samples import samples
from clausework.quantities.dimensions import PLAIN

LIBRARY = clausework.Library()
TYPES = [(code, type) for code in LIBRARY.codes() for type in LIBRARY.types(code)]
every_type = pytest.mark.parametrize(("code", "type"), TYPES)


def seeds(ruleset):
    examples = [example.givens for example in read_examples(LIBRARY, ruleset) if not example.refused]
    return [read_givens(ruleset, ruleset.template, []), *examples]


def outcomes(ruleset, rows):
    """For each row: whether a requirement or scope limit is not met, and whether the row is refused."""
    outcome = run(ruleset, frame_of(ruleset, [with_defaults(ruleset, row) for row in rows]))
    refused = np.zeros(len(rows), bool)
    for _, broken in outcome.broken_restrictions():
        refused |= broken
    return np.broadcast_to(outcome.verdict(), len(rows)), refused, outcome


def changed(row, name, value):
    return row | {name: replace(row.get(name, Given(None)), value=value, text="")}


@every_type
def test_a_row_alone_is_as_in_a_column_and_its_trail_reads_back(code, type):
    ruleset, chance = LIBRARY.ruleset(code, type), random.Random(1)
    rows = samples(ruleset, seeds(ruleset), 8, seed=1)
    rows = [{name: given for name, given in row.items() if chance.random() > 0.03} for row in rows]
    verdicts, _, together = outcomes(ruleset, rows)
    for index, givens in enumerate(rows):
        row = Row(ruleset, givens)
        statuses = {name: np.broadcast_to(s, len(rows))[index] for name, s in together.statuses.items()}
        assert (row.verdict.rank, row.outcome.statuses) == (verdicts[index], statuses)
        assert row.ratio == pytest.approx(np.broadcast_to(together.utilization(), len(rows))[index], rel=1e-6)
        if index < 4:
            json.dumps(Result(row).to_json(), allow_nan=False)
            for step in (step for step in row.steps.values() if step.working):
                assert show(parse(step.formula)) == step.formula
                assert step.reason or step.status not in (Status.ERROR, Status.NOT_COMPUTED)
                assert step.missing or step.status != Status.INCOMPLETE


@every_type
def test_leaving_out_an_input_never_turns_a_failure_into_a_pass(code, type):
    """So a default, or doing without an optional input, is never better than a permitted value."""
    ruleset = LIBRARY.ruleset(code, type)
    rows = samples(ruleset, seeds(ruleset), 12 if ruleset.loops else 150, seed=2)
    before, refused, _ = outcomes(ruleset, rows)
    for name, spec in ruleset.inputs.items():
        if name in CHOSEN_BY_THE_ENGINEER.get(type, ()) or name in CHOSEN_BY_THE_ENGINEER[""]:
            continue
        if spec.default is not None or spec.optional:
            after, _, _ = outcomes(ruleset, [{k: v for k, v in row.items() if k != name} for row in rows])
            cured = np.isin(before, [Status.FAIL.rank, Status.OUT_OF_SCOPE.rank]) & ~refused
            cured &= (after <= Status.PASS.rank) | (
                (after == Status.REVIEW.rank) & (spec.default is not None)
            )
            assert not cured.any(), name


# The handbook leaves the overload factor to the engineer, and a report says when none was given.
CHOSEN_BY_THE_ENGINEER = {"": ("overload",)}


@every_type
def test_a_slip_of_units_a_zero_or_a_change_of_sign_does_not_pass_unremarked(code, type):
    ruleset = LIBRARY.ruleset(code, type)
    template = seeds(ruleset)[0]
    for name, given in template.items():
        spec = ruleset.inputs[name]
        if not (isinstance(given.value, float) and given.value) or spec.form == "bar" or spec.unread:
            continue
        factors = [1000, 0.001] if spec.kind.dimension != PLAIN and not spec.load else []
        factors += [1000] if spec.load else []
        for factor in factors:
            row = Row(ruleset, changed(template, name, given.value * factor))
            is_small_offset = factor < 1 and spec.usual and spec.usual[0] <= 0
            assert row.refusals or row.warnings or row.verdict.is_unmet or is_small_offset, (name, factor)
        if spec.bounds and any(
            op.startswith(">") and show(bound.tree)[0] != "-" for op, bound in spec.bounds
        ):
            assert Row(ruleset, changed(template, name, -abs(given.value))).refusals, name
        json.dumps(Result(Row(ruleset, changed(template, name, 0.0))).to_json(), allow_nan=False)


@pytest.mark.parametrize(
    "code", [code for code, type in TYPES if type == "corbel" and code.startswith("aci")]
)
def test_more_shear_never_turns_a_failing_corbel_into_a_pass(code):
    ruleset = LIBRARY.ruleset(code, "corbel")
    rows = [row for row in samples(ruleset, seeds(ruleset), 600, seed=3) if "V_u" in row]
    before, _, _ = outcomes(ruleset, rows)
    assert (before == Status.FAIL.rank).sum() > 50
    for factor in (1.01, 1.5, 10):
        after, _, _ = outcomes(ruleset, [changed(row, "V_u", row["V_u"].value * factor) for row in rows])
        assert (after[before == Status.FAIL.rank] >= Status.FAIL.rank).all()


@every_type
def test_a_dimension_swapped_with_one_that_lies_within_it_does_not_pass(code, type):
    ruleset = LIBRARY.ruleset(code, type)
    template = seeds(ruleset)[0]
    for outer, inner in (("h", "d"), ("H", "D"), ("h_l", "d"), ("d_hs", "d_o"), ("b_l", "b")):
        if outer in template and inner in template and template[inner].value < template[outer].value:
            row = Row(ruleset, template | {outer: template[inner], inner: template[outer]})
            assert row.refusals or row.verdict.is_unmet, (outer, inner)
