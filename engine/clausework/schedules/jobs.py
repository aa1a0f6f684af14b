"""A file to be checked, of either kind, with all that it takes to check it again without the disk."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from clausework.base import limits
from clausework.base.files import read_bytes
from clausework.packs.library import Library
from clausework.projects.casefile import Case, read_case
from clausework.projects.project import Project, check_case
from clausework.quantities.systems import System
from clausework.schedules.results import Schedule


@dataclass(frozen=True)
class Job:
    """`files` holds the main file under `name`, and a schedule that it names under the name that it gives."""

    name: str
    files: Mapping[str, bytes] = field(repr=False)
    code: str = ""
    type: str = ""


def read_job(path: Path, *, code: str = "", type: str = "") -> Job:
    return Job(str(path), {str(path): read_bytes(path, limits.YAML_BYTES)}, code, type)


def run_job(job: Job, library: Library, units: System | None = None) -> Project | Schedule:
    """Raises InputError, unless the faults are only in rows of a schedule."""
    return check_case(job_case(job, library), library, units)


def job_case(job: Job, library: Library) -> Case:
    """Any job as plain entries. The cells that cannot be read are among its problems."""
    return read_case(job.files[job.name], job.name, code=job.code, type=job.type)
