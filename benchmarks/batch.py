"""`check_many` and `check` beside NumPy, OpenFisca and ZEN. Needs the `bench` extra."""

import tracemalloc

import numpy as np
import peers
from corbels import DETAILING, SURFACES, UNITS, corbels, headed
from timing import report, side_by_side

import clausework

ROWS, ZEN_ROWS = 1_000_000, 2_000
CODE = "aci318-25", "corbel"


def agree(ours: clausework.Batch, theirs: peers.Columns, tolerance: float) -> None:
    """A verdict may differ only where the peer's rounding tips a requirement that is just at its limit."""
    solved = np.isfinite(ours.utilization)
    assert solved.mean() > 0.95
    for name in peers.SHARED:
        own = ours.utilization if name == "utilization" else ours.value(name)
        np.testing.assert_allclose(
            np.asarray(theirs[name], float)[solved], own[solved], tolerance, err_msg=name
        )
    differs = np.asarray(theirs["met"], bool) != (ours.verdict == "review")
    for row in np.flatnonzero(differs):
        assert any(abs((step.utilization or 0) - 1) < tolerance for step in ours[row].trail), row


def main() -> None:
    few, many = corbels(ZEN_ROWS), corbels(ROWS)
    by_openfisca, by_zen = peers.openfisca(list(few)), peers.zen()
    rows = [{name: values[row].item() for name, values in few.items()} for row in range(ZEN_ROWS)]
    ours, zens = clausework.check_many(*CODE, headed(few)), by_zen(rows)
    agree(ours, peers.by_numpy(few), 1e-9)
    agree(ours, by_openfisca(few), 1e-4)  # it works in single precision
    agree(ours, {name: [row[name] for row in zens] for name in zens[0]}, 1e-6)
    print(f"The values and verdicts of {ZEN_ROWS:,} corbels agree in all four.")

    inputs = headed(many)
    times = side_by_side(
        {
            "check_many, a million rows": lambda: clausework.check_many(*CODE, inputs),
            "NumPy": lambda: peers.by_numpy(many),
            "OpenFisca": lambda: by_openfisca(many),
            f"ZEN, {ZEN_ROWS:,} rows": lambda: by_zen(rows),
        },
        rounds=7,
    )
    own, numpy, openfisca, zen = times.values()
    report("check_many / NumPy", own / numpy, 3)
    report("check_many / OpenFisca", own / openfisca, 1)
    report("check_many / ZEN, a row", own / (zen * ROWS / ZEN_ROWS), 0.01)
    tracemalloc.start()
    clausework.check_many(*CODE, inputs)
    given = sum(values.nbytes for values in inputs.values() if isinstance(values, np.ndarray))
    report("peak memory with the caller's arrays, GB", (tracemalloc.get_traced_memory()[1] + given) / 1e9, 1)
    tracemalloc.stop()

    one = {name: f"{rows[0][name]} {unit}" for name, unit in UNITS.items()}
    one |= DETAILING | {"interface": SURFACES[rows[0]["interface"]]}
    first = {name: values[:1] for name, values in few.items()}
    times = side_by_side(
        {
            "check, with its verdict": lambda: clausework.check(*CODE, one).verdict,
            "OpenFisca, one case, traced": lambda: by_openfisca(first, traced=True),
            "check, with its trail": lambda: clausework.check(*CODE, one).trail,
        },
        rounds=200,
    )
    own, openfisca, _ = times.values()
    report("warm check / OpenFisca traced", own / openfisca, 1)


if __name__ == "__main__":
    main()
