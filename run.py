"""Runs clausework, or its tests, from a checkout. It needs only Python, and makes its own environment.

python run.py check examples/corbel.yaml     any clausework command, in .venv
python run.py tests                          the tests, in .venv-tests; further arguments go to pytest
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent


def environment(name: str, extras: str) -> Path:
    """The Python of an environment that holds the project, installed afresh if pyproject.toml changed."""
    folder = ROOT / name
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp, wanted = folder / "installed-from", f"{ROOT}\n{(ROOT / 'pyproject.toml').read_text('utf-8')}"
    if not (python.exists() and stamp.exists() and stamp.read_text("utf-8") == wanted):
        print(f"Installing into {name}. This is done once.", file=sys.stderr)
        venv.create(folder, with_pip=True)
        install = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.call([*install, "--editable", f".{extras}"], cwd=ROOT, stdout=sys.stderr):
            sys.exit("The installation failed; see the message above.")
        # pip compiles what it copies, but an editable install is read in place.
        subprocess.call([str(python), "-m", "compileall", "-q", str(ROOT / "engine")])
        stamp.write_text(wanted, "utf-8")
    return python


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is run before anything checks the version
        sys.exit("clausework needs Python 3.11 or later.")
    if arguments[:1] == ["tests"]:
        python = environment(".venv-tests", "[test]")
        return subprocess.call([str(python), "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
    return subprocess.call([str(environment(".venv", "")), "-m", "clausework", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
