"""A file to be checked, of either kind, with all that it takes to check it again without the disk."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from clausework.base import limits
from clausework.base.errors import InputError, Problem
from clausework.base.files import read_bytes
from clausework.base.strict_yaml import place_of
from clausework.packs.library import Library
from clausework.projects.casefile import Case, read_case
from clausework.projects.project import Project, check_case
from clausework.quantities.systems import System
from clausework.schedules.books import Book
from clausework.schedules.covers import read_cover
from clausework.schedules.reading import is_schedule, read_book
from clausework.schedules.results import Schedule


@dataclass(frozen=True)
class Job:
    """`files` holds the main file under `name`, and a schedule that it names under the name that it gives."""

    name: str
    files: Mapping[str, bytes] = field(repr=False)
    code: str = ""
    type: str = ""

    @property
    def paths(self) -> list[Path]:
        return [Path(name) if name == self.name else _beside(Path(self.name), name) for name in self.files]


def _beside(path: Path, name: str) -> Path:
    return path.parent / name.replace("\\", "/")


def read_job(path: Path, *, code: str = "", type: str = "") -> Job:
    name = str(path)
    files = {name: read_bytes(path, limits.SCHEDULE_BYTES if is_schedule(name) else limits.YAML_BYTES)}
    if not is_schedule(name) and (cover := read_cover(files[name], name, code, type)):
        files[str(cover.schedule)] = read_bytes(_beside(path, cover.schedule), limits.SCHEDULE_BYTES)
    return Job(name, files, code, type)


def run_job(
    job: Job,
    library: Library,
    units: System | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Project | Schedule:
    """Raises InputError, unless the faults are only in rows. `progress` is told the rows done, and of all."""
    found = open_job(job, library)
    if isinstance(found, Case):
        return check_case(found, library, units)
    from clausework.schedules.checking import check_book  # a case file starts sooner without it

    return check_book(found, library, units, progress)


def job_case(job: Job, library: Library) -> Case:
    """Any job as plain entries. The rows that cannot be read are left out, and are among its problems."""
    return noted_case(job, library)[0]


def noted_case(job: Job, library: Library) -> tuple[Case, list[str]]:
    """As `job_case`, with what must be said of the parts of a schedule that were not read."""
    found = open_job(job, library)
    return (found, []) if isinstance(found, Case) else (found.as_case(), found.file_notes)


def row_case(job: Job, library: Library, row: int) -> Case:
    """One row alone, counted from 0. For a long schedule this is far quicker than `job_case`."""
    found = open_job(job, library)
    if isinstance(found, Case):
        return replace(found, entries=(found.entries[row],))
    return replace(found.case, entries=(found.entry(row),))


def open_job(job: Job, library: Library) -> Case | Book:
    data = job.files[job.name]
    if is_schedule(job.name):
        return read_book(data, job.name, Case((), job.name, data=data), job.code, job.type, library)
    cover = read_cover(data, job.name, job.code, job.type)
    if not cover:
        return read_case(data, job.name, code=job.code, type=job.type)
    if cover.schedule not in job.files:
        message = f"the schedule {cover.schedule} did not come with this file. Check it on the command line."
        raise InputError(Problem("unreadable", message, place_of(cover.schedule)))
    shared = replace(cover.case, entries=())
    book = read_book(job.files[cover.schedule], str(cover.schedule), shared, cover.code, cover.type, library)
    return cover.applied(book, library)
