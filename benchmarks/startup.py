"""A cold check of one corbel, against the imports it stands on, and against having no other pack."""

import compileall
import shutil
import sys
import tempfile
from pathlib import Path

from timing import CLAUSEWORK, EXAMPLE, command, report, side_by_side

ROOT = EXAMPLE.parent.parent


def checkout(folder: Path, *left_out: str) -> str:
    """A copy of the product, and the Python that runs it."""
    for part in ("engine", "grammar", "provisions"):
        shutil.copytree(ROOT / part, folder / part, ignore=shutil.ignore_patterns(*left_out))
    compileall.compile_dir(folder / "engine", quiet=1)
    return (
        f"import sys; sys.path.insert(0, {str(folder / 'engine')!r}); from clausework.cli import main; main()"
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        others = [
            path.name
            for path in (ROOT / "provisions").iterdir()
            if path.is_dir() and path.name != "aci318-25"
        ]
        check = ("check", EXAMPLE, "--store", folder / "record.db")
        times = side_by_side(
            {
                "imports": command(
                    sys.executable, "-c", "import numpy, lark, networkx, yaml, sqlite_utils, click"
                ),
                "check, recorded": command(*CLAUSEWORK, *check),
                "with all packs": command(sys.executable, "-c", checkout(folder / "all"), *check),
                "with one pack": command(sys.executable, "-c", checkout(folder / "one", *others), *check),
            },
            rounds=15,
        )
    report("cold check / imports", times["check, recorded"] / times["imports"], 2)
    report("all packs / one pack (1, but for noise)", times["with all packs"] / times["with one pack"], 1.05)


if __name__ == "__main__":
    main()
