"""The results of a case file or a schedule, in any format."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from clausework.packs.library import Library
from clausework.projects.project import Project
from clausework.reports.text import Cures, project_text
from clausework.schedules.results import Schedule

FORMATS = ("text", "json", "md", "html", "pdf", "csv", "xlsx")
DETAILS = ("summary", "standard", "full")
PAPERS = ("letter", "a4")


@dataclass(frozen=True)
class Options:
    """`cures` is by mark. `detail` and `paper` are left to the report where they are empty."""

    trail: bool = False
    detail: str = ""
    paper: str = ""
    cures: Mapping[str, Cures] | None = None


def rendered(
    outcome: Project | Schedule, library: Library, format: str, options: Options | None = None
) -> bytes:
    options = options or Options()
    assert isinstance(outcome, Project)
    if format == "json":
        return (json.dumps(outcome.to_json(), indent=1, allow_nan=False) + "\n").encode()
    return project_text(outcome, trail=options.trail, cures=options.cures).encode()
