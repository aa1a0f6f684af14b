"""A calculation to hand in. One document is composed from the results, and written three ways."""

from collections.abc import Sequence

from clausework.base.errors import InputError, Problem, suggestion
from clausework.packs.library import Library
from clausework.projects.project import Project
from clausework.reports.calculation.compose import compose
from clausework.reports.calculation.html import stylesheet, to_html
from clausework.reports.calculation.markdown import to_markdown
from clausework.reports.calculation.options import DETAILS, FORMATS, PAPERS, ReportOptions, SummaryTable
from clausework.reports.calculation.pdf import to_pdf

__all__ = [
    "DETAILS",
    "FORMATS",
    "PAPERS",
    "ReportOptions",
    "SummaryTable",
    "render",
    "stylesheet",
]


def render(project: Project, library: Library, format: str, options: ReportOptions | None = None) -> bytes:
    """The whole file. `format` is md, html or pdf."""
    options = options or ReportOptions()
    _require("format", format, FORMATS)
    _require("detail", options.detail, DETAILS)
    _require("paper", options.paper or PAPERS[0], PAPERS)
    document = compose(project, library, options)
    if format == "pdf":
        return to_pdf(document)
    return (to_html if format == "html" else to_markdown)(document).encode(errors="replace")


def _require(what: str, word: str, known: Sequence[str]) -> None:
    if word not in known:
        raise InputError(
            Problem("bad-value", f"a report's {what} cannot be {word}.{suggestion(word, known)}")
        )
