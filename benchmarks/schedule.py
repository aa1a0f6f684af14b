"""A long schedule from CSV to CSV, recorded, against one check and against a tenth of its rows."""

import csv
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from corbels import corbels, headed
from timing import CLAUSEWORK, EXAMPLE, command, report, side_by_side

# A process of its own starts the run, so that the peak is that of one child.
PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], capture_output=True);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def write_schedule(path: Path, size: int) -> Path:
    columns = {"mark": np.char.add("C", np.arange(size).astype(str))} | headed(corbels(size))
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(columns)
        writer.writerows(
            zip(*(np.broadcast_to(cells, size).tolist() for cells in columns.values()), strict=True)
        )
    return path


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def arguments(file: Path) -> list[str]:
            """Each run has a new store, or its file would be found there already."""
            store = ("--store", folder / f"{file.stem}.db")
            store[1].unlink(missing_ok=True)
            table = ("--code", "aci318-25", "--type", "corbel", "-o", folder / "out.csv")
            return list(map(str, (*CLAUSEWORK, "check", file, *store, *(table if file != EXAMPLE else ()))))

        def run(file: Path) -> Callable[[], None]:
            return lambda: command(*arguments(file))()

        short, long = (write_schedule(folder / f"{size}.csv", size) for size in (10_000, 100_000))
        times = side_by_side(
            {"one check": run(EXAMPLE), "10,000 rows": run(short), "100,000 rows": run(long)}
        )
        report("100,000 rows / one check", times["100,000 rows"] / times["one check"], 6)
        report("100,000 rows / 10,000 rows, time", times["100,000 rows"] / times["10,000 rows"], 12)
        if sys.platform != "win32":
            low, high = (
                int(subprocess.check_output([sys.executable, "-c", PEAK, *arguments(f)]))
                for f in (short, long)
            )
            report("100,000 rows / 10,000 rows, memory", high / low, 12)


if __name__ == "__main__":
    main()
