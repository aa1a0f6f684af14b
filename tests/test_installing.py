"""The product, installed as users install it, runs the example from another folder."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from support import EXAMPLES, ROOT

PARTS = ("engine", "grammar", "provisions", "pyproject.toml", "README.md", "LICENSE")


def call(*command, cwd):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wheel(source):
    call(sys.executable, "-m", "build", "--wheel", cwd=source)
    return next((source / "dist").glob("*.whl"))


def repository(source):
    if not shutil.which("git"):
        pytest.skip("git is not on PATH")
    for command in ("init", "add .", "-c user.name=test -c user.email=test@example.com commit -m all"):
        call("git", *command.split(), cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [wheel, repository])
def test_an_installation_with_only_the_declared_dependencies_checks_the_example(package, tmp_path):
    source, elsewhere, environment = (tmp_path / name for name in ("source", "elsewhere", "env"))
    for folder in (source, elsewhere):
        folder.mkdir()
    for part in PARTS:
        (shutil.copytree if (ROOT / part).is_dir() else shutil.copy)(ROOT / part, source / part)
    venv.create(environment)
    scripts = Path(sysconfig.get_path("scripts", "venv", vars={"base": environment}))
    install = (sys.executable, "-m", "pip", "--python", environment, "install", "--no-compile")
    call(*install, package(source), cwd=elsewhere)
    source.rename(tmp_path / "gone")
    shutil.copy(EXAMPLES / "corbel.yaml", elsewhere)
    assert call(scripts / "clausework", "check", "corbel.yaml", cwd=elsewhere).startswith("PASS")
    call(scripts / "clausework", "check", "corbel.yaml", "-o", "corbel.pdf", cwd=elsewhere)
    assert (elsewhere / "corbel.pdf").read_bytes().startswith(b"%PDF")
