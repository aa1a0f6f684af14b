"""The mkdocs hook that adds the generated pages, so that they cannot go stale."""

import re
from pathlib import Path

import code_pages
import edition_pages
import interface_pages
import published_examples
import wall_tests
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files

from clausework import Library
from clausework.reports.maths import MATH_CSS

_CSS = """
.md-typeset td code { white-space: nowrap; }
.md-typeset .wide { overflow-x: auto; }
.md-typeset .wide img { max-width: none; }
"""


def on_files(files: Files, config: MkDocsConfig) -> Files:
    library = Library()
    readme = (Path(config.docs_dir).parent / "README.md").read_text("utf-8")
    generated = {"index.md": re.sub(r"\]\(docs/", "](", readme), "generated.css": MATH_CSS + _CSS}
    generated |= interface_pages.pages() | wall_tests.pages()
    for module in (code_pages, edition_pages, published_examples):
        generated |= module.pages(library)
    for path, text in generated.items():
        files.append(File.generated(config, path, content=text))
    return files
