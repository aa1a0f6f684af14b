"""Recording, as the commands do it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from clausework.audit.connection import StoreError
from clausework.audit.store import Store
from clausework.base.errors import InputError, Problem
from clausework.cli.progress import progress_bar
from clausework.packs.library import Library
from clausework.projects.project import Project
from clausework.quantities.systems import System
from clausework.reports.audit.recorded import naming_run
from clausework.reports.output import Options
from clausework.schedules.jobs import Job
from clausework.schedules.results import Schedule


@contextmanager
def recorded(
    store: Path | None,
    job: Job,
    outcome: Project | Schedule,
    library: Library,
    units: System | None,
    options: Options,
) -> Iterator[Options]:
    """Records the run, and gives options that name it. A failure is raised after the result is shown."""
    if store is None:
        yield options
        return
    try:
        with progress_bar("Recording"):
            run = Store(store).record(job, outcome, library, units)
    except StoreError as error:
        failure = StoreError(Problem("not-recorded", "This run was not recorded."), *error.problems)
    else:
        yield naming_run(options, run)
        return
    try:
        yield options
    except InputError as error:
        raise StoreError(*failure.problems, *error.problems) from None
    raise failure
