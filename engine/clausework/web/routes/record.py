"""The record of runs."""

import base64
from typing import Any

from clausework.audit.replay import replay
from clausework.audit.runs import CheckRow
from clausework.audit.snapshots import CASE
from clausework.reports.audit.recorded import shown_again
from clausework.web.asking import Ask, Download, label_of
from clausework.web.routes.files import report_choices, suffix_of
from clausework.web.summaries import usage

_MOST_RUNS = 200
_MOST_ROWS = 500


def runs(ask: Ask) -> dict[str, Any]:
    asked = {key: ask.text(key, "") for key in ("mark", "code", "verdict")}
    listed = (
        ask.store.runs(mark=asked["mark"], code=asked["code"], verdict=asked["verdict"], latest=_MOST_RUNS)
        if ask.store.path.exists()
        else []
    )
    return {"store": str(ask.store.path.absolute()), "runs": [item.to_json() for item in listed]}


def verification(ask: Ask) -> dict[str, Any]:
    return ask.store.verify(ask.text("digest", "").strip() or None).to_json()


def run(ask: Ask) -> dict[str, Any]:
    record = ask.store.load(ask.count("id"))
    rows = map(CheckRow._make, record.snapshot.checks[:_MOST_ROWS])
    content = record.job.files[record.job.name] if record.run.kind == CASE else b""
    return record.run.to_json() | {
        "checks": [row.to_json() | usage(row.utilization) for row in rows],
        "name": label_of(record.job.name),
        "content": base64.b64encode(content).decode() or None,
    }


def replayed(ask: Ask) -> dict[str, Any]:
    is_current = ask.word("against", ("recorded", "current")) == "current"
    again = replay(ask.store.load(ask.count("id")), ask.library if is_current else None)
    return {
        "count": len(again.differences),
        "differences": [difference.to_json() for difference in again.differences[:_MOST_ROWS]],
        "changed_files": list(again.changed_files),
    }


def report(ask: Ask) -> Download:
    format, options = report_choices(ask)
    record = ask.store.load(ask.count("id"))
    shown = shown_again(record, format, options)
    return Download(f"run-{record.run.id}.{suffix_of(format)}", shown.content, record.run.id, shown.caveat)
