"""Roots in one and two unknowns, for every row at once. No row's steps depend on another's.

A function here takes and gives arrays with an entry for each row; it gives NaN where it has no value.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

Array = np.ndarray[Any, Any]

_SCAN_STEPS = 32
_BISECTIONS = 56
_JUMP = 1e-6  # a residual above this share of the first bracket's is a step in the function
_NEWTON_STEPS = 60
_HALVINGS = 12
_RESTARTS = ((0, 0), (0.3, 0.2), (-0.3, -0.2), (-0.2, 0.3), (0.2, -0.3), (1.5, 1), (-1.5, -1), (0.03, -0.05))


def lowest_root(residual: Callable[[Array], Array], low: Array, high: Array) -> tuple[Array, Array]:
    """The root, and whether one was found."""
    a, b, bracketed = low.copy(), low.copy(), np.zeros(len(low), bool)
    f_a, f_b = (residual(low),) * 2
    for step in range(1, _SCAN_STEPS + 1):
        x = low + (high - low) * step / _SCAN_STEPS
        a, f_a = np.where(bracketed, a, b), np.where(bracketed, f_a, f_b)
        b, f_b = np.where(bracketed, b, x), np.where(bracketed, f_b, residual(x))
        bracketed = (np.sign(f_a) * np.sign(f_b) <= 0) & (low <= high)
        if bracketed.all():
            break
    allowed = _JUMP * np.maximum(abs(f_a), abs(f_b))
    for _ in range(_BISECTIONS if bracketed.any() else 0):
        x = (a + b) / 2
        f_x = residual(x)
        is_below = np.sign(f_a) * np.sign(f_x) <= 0
        a, f_a = np.where(is_below, a, x), np.where(is_below, f_a, f_x)
        b, f_b = np.where(is_below, x, b), np.where(is_below, f_x, f_b)
    return np.where(abs(f_a) <= abs(f_b), a, b), bracketed & (np.minimum(abs(f_a), abs(f_b)) <= allowed)


def root_of_two(
    residuals: Callable[[Array], Array], start: Array, scale: Array, wanted: Array
) -> tuple[Array, Array]:
    """Arrays have a line for each unknown. Residuals are in units of what counts as zero."""
    root, found = start.copy(), np.zeros(start.shape[1], bool)
    for offset in _RESTARTS:
        if not (searching := wanted & ~found).any():
            break
        x, converged = _newton(residuals, start + np.array(offset)[:, None] * scale, scale, searching)
        root, found = np.where(converged & searching, x, root), found | (converged & searching)
    return root, found


def _newton(
    residuals: Callable[[Array], Array], x: Array, scale: Array, active: Array
) -> tuple[Array, Array]:
    f = residuals(x)
    for _ in range(_NEWTON_STEPS):
        active = active & (abs(f).max(axis=0) > 1)
        if not active.any():
            break
        h = 1e-7 * (abs(scale) + abs(x))
        (a, c), (b, d) = ((residuals(x + h * np.eye(2)[i][:, None]) - f) / h[i] for i in (0, 1))
        step = np.array([b * f[1] - d * f[0], c * f[0] - a * f[1]]) / (a * d - b * c)
        trying = active & np.isfinite(step).all(axis=0)
        active = np.zeros_like(active)
        for _ in range(_HALVINGS):
            if not trying.any():
                break
            trial = np.where(trying, x + step, x)
            f_trial = residuals(trial)
            better = trying & (np.hypot(*f_trial) < np.hypot(*f))
            x, f = np.where(better, trial, x), np.where(better, f_trial, f)
            active, trying, step = active | better, trying & ~better, step / 2
    return x, abs(f).max(axis=0) <= 1
