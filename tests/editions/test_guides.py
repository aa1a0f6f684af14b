"""Follows each guide as a reader would, and finds what it says that the reader will see."""

import re
import shlex
import shutil

import pytest

from support import EXAMPLES, ROOT


@pytest.mark.parametrize("page", ["new-edition", "move-edition", "office-standard"])
def test_a_guide_shows_what_its_steps_print(run, write, tmp_path, page):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    guide = (ROOT / "docs" / "guides" / f"{page}.md").read_text("utf-8")
    printed, compared = [], 0
    for kind, name, block in re.findall(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', guide, re.M | re.S):
        if name:
            write(name, block)
        elif kind == "console":
            results = [run(*shlex.split(line)[2:]) for line in block.splitlines()]
            assert [result.output for result in results if result.exit_code] == []
            printed = [line for result in results for line in result.stdout.splitlines()]
        elif kind == "text" and printed:
            assert [line for line in block.splitlines() if line and line not in printed] == [], printed
            compared += 1
    assert compared
