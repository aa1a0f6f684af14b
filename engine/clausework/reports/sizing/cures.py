"""Adds cures to the options of a report, where a case file does not pass."""

from dataclasses import replace

from clausework.packs.library import Library
from clausework.projects.project import Project
from clausework.quantities.systems import System
from clausework.reports.output import Options
from clausework.schedules.jobs import Job, job_case
from clausework.schedules.results import Schedule


def with_cures(
    options: Options, job: Job, outcome: Project | Schedule, library: Library, units: System | None
) -> Options:
    """A file that passes does not even import the search."""
    if not (isinstance(outcome, Project) and outcome.verdict.is_unmet):
        return options
    from clausework.sizing import cure_texts, cures

    return replace(options, cures=cure_texts(cures(job_case(job, library), outcome, library, units)))
