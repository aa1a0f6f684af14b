"""A cold one-check PDF, against the same check as text."""

import tempfile
from pathlib import Path

from timing import CLAUSEWORK, EXAMPLE, command, report, side_by_side


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        check = (*CLAUSEWORK, "check", EXAMPLE, "--store", folder / "record.db")
        jobs = {kind: command(*check, "-o", folder / f"calc.{kind}") for kind in ("html", "pdf")}
        times = side_by_side({"text": command(*check), **jobs}, rounds=15)
    report("one-check PDF / text", times["pdf"] / times["text"], 2)


if __name__ == "__main__":
    main()
