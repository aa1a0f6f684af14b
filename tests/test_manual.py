"""Every command and snippet in the README and the manual is run, page by page, and prints what is shown."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from clausework.cli import COMMANDS
from support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^(?:\$ clausework|python run\.py) (.*?)(?:\s+# exit (\d).*)?$", re.MULTILINE)
# `serve` never ends and `tests` is this suite: tests/web and .ci/run run them.
RUN_ELSEWHERE = ("serve", "tests")


def name(page):
    return page.relative_to(ROOT).as_posix()


def blocks(page):
    return BLOCK.findall(page.read_text("utf-8"))


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=name)
def test_a_page_works_as_written(page, run, write):
    shutil.copytree(EXAMPLES, "examples", ignore=shutil.ignore_patterns("clausework.db*"))
    names, printed, digest = {}, "", ""
    for language, title, text in blocks(page):
        if title:
            path = Path(title.removesuffix(", continued"))
            write(path, (path.read_bytes() if title != str(path.as_posix()) else b"") + text.encode())
        elif language == "python":
            exec(text, names)
        elif language == "text" and printed:
            unwrapped = " ".join(printed.split())
            absent = [line for line in text.splitlines() if " ".join(line.split()) not in unwrapped]
            assert not absent, printed
        printed = ""
        for line, status in COMMAND.findall(text) if language in ("console", "sh") else ():
            arguments = shlex.split(line.replace("DIGEST", digest), comments=True)
            if arguments[0] not in RUN_ELSEWHERE:
                done = run(*arguments)
                assert done.exit_code == int(status or 0), f"{line}\n{done.stderr}"
                printed += done.stdout
                digest = next(iter(re.findall(r"digest ([0-9a-f]{64})", done.output)), digest)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_shows_an_example_and_is_in_the_manual(run, command):
    assert f"clausework {command}" in run(command, "--help").stdout.partition("\n")[2]
    assert any(f"clausework {command}" in page.read_text("utf-8") for page in PAGES)
