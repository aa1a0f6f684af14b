"""Reads a case file or a schedule for `impact`."""

from dataclasses import replace

from clausework.base.errors import InputError
from clausework.editions.impact import Impact, impact, is_kin
from clausework.packs.library import Library
from clausework.packs.model import Ruleset
from clausework.quantities.systems import System
from clausework.schedules.jobs import Job, noted_case
from clausework.schedules.reading import is_schedule


class _Widened(Library):
    """A schedule drops the columns that a type does not take, so here it takes those of both editions."""

    def __init__(self, library: Library, old: str, new: str) -> None:
        super().__init__()
        self.shelf, self.library, self.editions = library.shelf, library, (old, new)

    def ruleset(self, code: str, type: str) -> Ruleset:
        if (code, type) not in self._rulesets:
            own = self.library.ruleset(code, type)
            codes = self.editions if is_kin(self.library, code, *self.editions) else ()
            others = [self.library.ruleset(c, type) for c in codes if type in self.library.rulesets(c)]
            inputs = {name: spec for each in (*others, own) for name, spec in each.inputs.items()}
            self._rulesets[code, type] = replace(own, inputs=inputs)
        return self._rulesets[code, type]


def impact_of_job(job: Job, library: Library, old: str, new: str, units: System | None = None) -> Impact:
    """A bad row of a schedule is an `error`, and the others are still compared."""
    for code in (old, new):
        library.pack(code)
    widened = _Widened(library, old, new)
    try:
        case, notes = noted_case(job, widened)
    except InputError as error:
        if all(problem.kind != "missing-code" for problem in error.problems):
            raise
        case, notes = noted_case(replace(job, code=old), widened)
    found = impact(case, library, old, new, units, keep_going=any(map(is_schedule, job.files)))
    return replace(found, file_notes=tuple(notes))
