import json
import os
import shutil
import textwrap

import pytest
import yaml
from click.testing import CliRunner
from hypothesis import settings

from clausework.cli import cli
from support import EXAMPLES

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=100)
settings.load_profile("seeded")


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a command in an empty folder. The result has exit_code, stdout, stderr and json()."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        result = CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)
        result.json = lambda: json.loads(result.stdout)
        return result

    return run


@pytest.fixture
def write(tmp_path):
    """Writes text (dedented), bytes, or data as YAML, to a file in the test's folder."""

    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if not isinstance(content, str | bytes):
            content = yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).encode())
        return path

    return write


@pytest.fixture
def corbel():
    """The example case file, which passes, as data to alter."""
    return yaml.load((EXAMPLES / "corbel.yaml").read_text("utf-8"), yaml.BaseLoader)


@pytest.fixture
def pack(write):
    """Writes a pack called `demo` whose type `part` has the given YAML, and gives its folder."""

    def pack(text):
        write("demo/part.yaml", "title: Part\n" + textwrap.dedent(text))
        return write("demo/pack.yaml", "title: Demo\nunits: us\nstanding: source\n").parent

    return pack


@pytest.fixture(scope="session")
def browser():
    """The system's Chromium. With CLAUSEWORK_REQUIRE_BROWSER set, its absence is a failure, not a skip."""
    from playwright.sync_api import sync_playwright

    names = (os.environ.get("CLAUSEWORK_CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if not path:
        stop = pytest.fail if os.environ.get("CLAUSEWORK_REQUIRE_BROWSER") else pytest.skip
        stop("Chromium is not on PATH, and CLAUSEWORK_CHROMIUM does not name it")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])
        yield chromium
        chromium.close()
