"""Every combination of the values to try, from the lightest to the heaviest."""

import math
from collections.abc import Sequence

import numpy as np

from clausework.evaluation.columns import Column, Frame, watching_floats
from clausework.evaluation.evaluator import evaluate
from clausework.language.tree import names
from clausework.quantities.quantity import Quantity
from clausework.sizing.axes import Axis
from clausework.sizing.bench import Array
from clausework.sizing.subjects import Changes, Subject, refusal

MOST_CANDIDATES = 2_000_000


class Grid:
    """A candidate is a number. `order` ranks them by the measure, then bulk, then the count of bars."""

    def __init__(self, subject: Subject, axes: Sequence[Axis]) -> None:
        self.subject, self.axes = subject, axes
        self.shape = tuple(len(axis.texts) for axis in axes)
        if (size := math.prod(self.shape)) > MOST_CANDIDATES:
            each = " x ".join(f"{len(axis.texts)} of {axis.name}" for axis in axes)
            message = f"{each} is past the limit of {MOST_CANDIDATES:,} candidates. Narrow them with --only."
            raise refusal(message, mark=subject.mark)
        self.moved = {name for axis in axes for name in axis.columns}
        everything = np.arange(size)
        indices = np.unravel_index(everything, self.shape)
        self.measures, self.bulks = self._measures(everything), self._bulks(indices)
        pieces = np.sum([axis.pieces[index] for axis, index in zip(axes, indices, strict=True)], axis=0)
        keys = [_denoised(key) for key in (self.bulks, self.measures) if key is not None]
        order = np.lexsort([pieces, *keys])
        self.order = order[self._agrees(indices)[order]]

    def columns(self, candidates: Array) -> dict[str, Array]:
        pairs = zip(self.axes, np.unravel_index(candidates, self.shape), strict=True)
        return {name: column[index] for axis, index in pairs for name, column in axis.columns.items()}

    def changes(self, candidate: int) -> Changes:
        pairs = zip(self.axes, np.unravel_index(candidate, self.shape), strict=True)
        return {name: text for axis, index in pairs for name, text in axis.changes(int(index)).items()}

    def measure(self, candidate: int) -> Quantity | None:
        if self.measures is None:
            return None
        return Quantity.from_base(float(self.measures[candidate]), self.subject.sizing.unit)

    def weight(self, candidate: int) -> float:
        """What it is ranked by first."""
        return float((self.bulks if self.measures is None else self.measures)[candidate])

    def _agrees(self, indices: Sequence[Array]) -> Array:
        """Bars that share one size input are of one size."""
        agrees = np.ones(len(indices[0]), bool)
        sizes: dict[str, Array] = {}
        for axis, index in zip(self.axes, indices, strict=True):
            if (size := self.subject.size_of(axis.name)) in axis.columns:
                agrees &= sizes.setdefault(size, axis.columns[size][index]) == axis.columns[size][index]
        return agrees

    def _measures(self, candidates: Array) -> Array | None:
        """A term that lacks an input is left out. None if no term that is left would vary."""
        subject = self.subject
        frame = Frame(len(candidates), subject.ruleset.bars, dict(subject.result.row.outcome.frame.columns))
        frame.columns |= {name: Column(values) for name, values in self.columns(candidates).items()}
        total, varies = np.zeros(len(candidates)), False
        for term in subject.sizing.terms:
            with watching_floats():
                column = evaluate(term, frame)
            if np.any(column.state == 0):
                total += np.where(column.state == 0, column.values, 0.0)
                varies |= bool(self.moved & set(names(term)))
        return total if varies else None

    def _bulks(self, indices: Sequence[Array]) -> Array:
        """The general measure: the areas of bars added up, times each of the other sizes."""
        steel, product, has_steel = np.zeros(len(indices[0])), np.ones(len(indices[0])), False
        for axis, index in zip(self.axes, indices, strict=True):
            form, values = self.subject.ruleset.inputs[axis.name].form, np.abs(axis.columns[axis.name])
            # A zero would hide every other size.
            values = np.maximum(values, 1e-6 * values.max() or 1.0)[index]
            if form == "bars":
                steel, has_steel = steel + values, True
            elif self.subject.sizing.variable(axis.name).prefers_greatest:
                product /= values
            else:
                product *= values**2 if form == "bar" else values
        return product * steel if has_steel else product


def _denoised(values: Array) -> Array:
    """So that sums which differ only by float noise tie."""
    mantissas, exponents = np.frexp(values)
    return np.ldexp(mantissas.round(10), exponents)
