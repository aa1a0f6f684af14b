"""What the benchmarks share: timing things side by side, and reporting ratios against their targets."""

import compileall
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path

EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "corbel.yaml"
CLAUSEWORK = (sys.executable, "-m", "clausework")

# An installed copy has its bytecode, as its rivals do; a checkout may not.
compileall.compile_dir(EXAMPLE.parent.parent / "engine", quiet=1)


def command(*arguments: object) -> Callable[[], None]:
    """A cold run of a program. A verdict of any kind will do, but not bad input."""

    def run() -> None:
        done = subprocess.run(list(map(str, arguments)), capture_output=True, check=False)
        if done.returncode == 2 or b"Traceback" in done.stderr:
            sys.exit(done.stderr.decode())

    return run


def side_by_side(jobs: Mapping[str, Callable[[], object]], rounds: int = 9) -> dict[str, float]:
    """Median seconds. The jobs take turns, so a busy moment falls on all; the first round warms up."""
    times: dict[str, list[float]] = {name: [] for name in jobs}
    for _ in range(rounds + 1):
        for name, job in jobs.items():
            start = time.perf_counter()
            job()
            times[name].append(time.perf_counter() - start)
    medians = {name: statistics.median(seconds[1:]) for name, seconds in times.items()}
    for name, seconds in medians.items():
        print(f"  {name:<60}{seconds * 1000:>10.2f} ms")
    return medians


def report(what: str, ratio: float, at_most: float) -> None:
    print(f"{what:<62}{ratio:>10.3g}   target {at_most:g} or less: {'met' if ratio <= at_most else 'MISSED'}")
