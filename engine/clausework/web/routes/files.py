"""Case files in and out, and reports."""

from typing import Any

from clausework.base.files import decode
from clausework.reports.audit.recorded import naming_run
from clausework.reports.output import DETAILS, FORMATS, PAPERS, Options, rendered
from clausework.reports.sizing.cures import with_cures
from clausework.schedules.jobs import run_job
from clausework.web.asking import Ask, Download
from clausework.web.documents import opened


def open_case(ask: Ask) -> dict[str, Any]:
    data = ask.upload()
    return {"case": opened(data, ask.file_name, ask.library), "source": decode(data, ask.file_name)}


def save_case(ask: Ask) -> Download:
    return Download(ask.named("yaml"), ask.case_file())


def report(ask: Ask) -> Download:
    format, options = report_choices(ask)
    job = ask.job()
    outcome = run_job(job, ask.library, ask.units)
    options = with_cures(options, job, outcome, ask.library, ask.units)
    run = ask.store.record(job, outcome, ask.library, ask.units)
    content = rendered(outcome, ask.library, format, naming_run(options, run))
    # A result in CSV or XLSX must not be saved over the schedule that it came from.
    return Download(ask.named(suffix_of(format), f"-run-{run.id}"), content, run.id)


def report_choices(ask: Ask) -> tuple[str, Options]:
    options = Options(detail=ask.word("detail", ("", *DETAILS)), paper=ask.word("paper", ("", *PAPERS)))
    return ask.word("format", ("pdf", *FORMATS)), options


def suffix_of(format: str) -> str:
    return "txt" if format == "text" else format
