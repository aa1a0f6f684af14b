"""Proves a store whole, or finds what was altered, removed, added or reordered."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sqlite_utils import Database

from clausework.audit.connection import StoreError, reading
from clausework.audit.runs import CHECK_COLUMNS, RUN_COLUMNS, Run, checks_digest, digest_of
from clausework.audit.schema import departures
from clausework.base.errors import InputError, Problem

SHORTEST_DIGEST = 12


@dataclass(frozen=True)
class Finding:
    """Without a run, it is about the store as a whole."""

    run: int | None
    message: str


@dataclass(frozen=True)
class Verification:
    """`findings` are in the order of the runs. `proven` is the run asked for, if whole with all before it."""

    runs: int
    latest: str
    findings: tuple[Finding, ...]
    proven: Run | None = None

    @property
    def is_whole(self) -> bool:
        return not self.findings

    def to_json(self) -> dict[str, Any]:
        return {
            "whole": self.is_whole,
            "runs": self.runs,
            "latest_digest": self.latest or None,
            "findings": [{"run": finding.run, "message": finding.message} for finding in self.findings],
            "proven": self.proven and self.proven.to_json(),
        }


def verify(path: Path, digest: str | None = None) -> Verification:
    wanted = "".join((digest or "").lower().split())
    if digest is not None and not re.fullmatch(f"[0-9a-f]{{{SHORTEST_DIGEST},64}}", wanted):
        message = f"a run's digest is 64 characters, 0-9 and a-f. Give at least the first {SHORTEST_DIGEST}."
        raise InputError(Problem("bad-value", message))
    try:
        runs, findings = _examined(path)
    except StoreError as error:
        if error.problems[0].kind != "damaged-store":
            raise
        return Verification(0, "", (Finding(None, f"The record {error.problems[0].message}"),))
    asked = next((run for run in runs if wanted and str(run.digest).startswith(wanted)), None)
    if wanted and not asked:
        findings.append(Finding(None, f"No run here has the digest {wanted}."))
    if asked and any(finding.run is not None and finding.run <= asked.id for finding in findings):
        asked = None
    findings.sort(key=lambda finding: (finding.run is None, finding.run or 0))
    return Verification(len(runs), str(runs[-1].digest) if runs else "", tuple(findings), asked)


def _examined(path: Path) -> tuple[list[Run], list[Finding]]:
    with reading(path) as db:
        changes = list(departures(db))
        findings = [Finding(None, f"T{text[1:]}.") for text, _ in changes]
        if any(is_grave for _, is_grave in changes):
            return [], [Finding(1, "Run 1 cannot be verified, nor any after it."), *findings]
        for (fault,) in db.execute("PRAGMA integrity_check(3)").fetchall():
            findings += [Finding(None, f"The file is damaged: {fault}")] * (fault != "ok")
        runs = [Run(*row) for row in db.execute(f"SELECT {RUN_COLUMNS} FROM runs ORDER BY id")]
        checked = [owner for (owner,) in db.execute("SELECT DISTINCT run FROM checks")]
        files = [digest for (digest,) in db.execute("SELECT digest FROM files")]
    findings += _breaks(runs)
    sound_files: set[str] = set()
    for run in runs:
        # A transaction for each, so that colleagues can go on recording. They only add rows.
        with reading(path) as db:
            if fault := fault_of(db, run, sound_files):
                findings.append(Finding(run.id, f"Run {run.id} was altered: {fault}."))
    known = {run.id for run in runs} | {finding.run for finding in findings}
    for owner in (owner for owner in checked if owner not in known):
        message = f"Run {owner} was removed, or checks were added: it has checks, but no row in runs."
        findings.append(Finding(owner if isinstance(owner, int) else None, message))
    if not findings:
        findings = [
            Finding(None, f"The file {digest} belongs to no run: it was added, or its run was removed.")
            for digest in files
            if digest not in sound_files
        ]
    return runs, findings


def _breaks(runs: list[Run]) -> Iterator[Finding]:
    last_id, last_digest = 0, ""
    for run in runs:
        if run.id > last_id + 1:
            gone = (
                f"Run {last_id + 1} was"
                if run.id == last_id + 2
                else f"Run {last_id + 1} and those up to {run.id - 1} were"
            )
            yield Finding(last_id + 1, f"{gone} removed or renumbered.")
        elif run.previous != last_digest:
            before = f"run {last_id}" if last_id else "the start"
            # A run that matches its own digest still names its true forerunner, so the fault lies there.
            if last_id and run.digest == run.own_digest():
                yield Finding(
                    last_id, f"Run {last_id} was altered or replaced: run {run.id} followed another."
                )
            else:
                yield Finding(run.id, f"Run {run.id} was altered or reordered: it does not follow {before}.")
        last_id, last_digest = max(run.id, 0), run.digest


def fault_of(db: Database, run: Run, sound_files: set[str]) -> str:
    """What in a run does not match its digest, if anything. Files that are found sound join the set."""
    if run.digest != run.own_digest():
        return "its row does not match its digest"
    rows = db.execute(f"SELECT {CHECK_COLUMNS} FROM checks WHERE run = ? ORDER BY position", [run.id])
    if checks_digest(rows) != run.checks_digest:
        return "one of its checks was changed, added or removed"
    try:
        files = [(name, str(digest)) for name, digest in run.files()]
    except (ValueError, TypeError, AttributeError):
        return "its lists of files cannot be read"
    for name, digest in (pair for pair in files if pair[1] not in sound_files):
        row = db.execute("SELECT content FROM files WHERE digest = ?", [digest]).fetchone()
        if not (row and isinstance(row[0], bytes) and digest_of(row[0]) == digest):
            return f"its copy of {name} {'was changed' if row else 'is missing'}"
        sound_files.add(digest)
    return ""
