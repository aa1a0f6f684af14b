"""Results as the page shows them. Numbers are rounded here, by the reports' rules, never in the browser."""

from typing import Any

from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step
from clausework.projects.assemblies import Assembly
from clausework.quantities.rounding import utilization_text
from clausework.reports.phrases import attestation_phrase, governing_phrase, step_utilization, weakest_phrase


def usage(utilization: float | None) -> dict[str, Any]:
    text = "" if utilization is None else utilization_text(utilization)
    return {"utilization": utilization, "utilization_text": text}


def headline(result: Result) -> dict[str, Any]:
    """It builds no trail, so a file may have many."""
    return usage(result.utilization) | {
        "mark": result.mark,
        "code": result.code,
        "type": result.type,
        "title": result.ruleset.title,
        "verdict": result.verdict.value,
        "governing": result.governing,
    }


def assembly_summary(assembly: Assembly) -> dict[str, Any]:
    return {
        "name": assembly.name,
        "verdict": assembly.verdict.value,
        "weakest_text": weakest_phrase(assembly),
        "parts": list(map(headline, assembly.parts)),
    }


def step_summary(step: Step) -> dict[str, Any]:
    is_rule = not step.provision.is_value
    always = {"id": step.id, "name": step.name, "role": step.role, "status": step.status.value}
    sometimes = {
        "clause": step.clause,
        "says": step.says,
        "of": step.provision.of,
        "shown": step.shown,
        "demand": step.demand and step.demand.shown,
        "capacity": step.capacity and step.capacity.shown,
        "utilization": step.utilization,
        "utilization_text": step_utilization(step) if is_rule else "",
        "formula": step.formula if step.status.is_unmet else "",
        "substituted": step.substituted if step.status.is_unmet else "",
        "reason": step.reason,
        "missing": list(step.missing),
        "combination": step.combination if is_rule else "",
        "seen": step.seen,
        "attestation": attestation_phrase(step),
        "office": step.office,
    }
    return always | {key: value for key, value in sometimes.items() if value or value == 0.0}


def check_summary(result: Result) -> dict[str, Any]:
    steps = [step for step in result.trail if step.applies]
    read = {name.partition(".")[0] for step in result.trail for name in step.uses}
    return headline(result) | {
        "governing_text": governing_phrase(result),
        "steps": list(map(step_summary, steps)),
        "inputs": {
            name: {"shown": item.shown, "origin": item.origin, "used": item.is_used}
            for name, item in result.inputs.items()
        },
        "reads": [name for name in result.ruleset.inputs if name in read],
        "combinations": [
            item.to_json()
            | {
                "utilization_text": "" if item.reason else utilization_text(item.utilization),
                "governs": item.row is result.row,
            }
            for item in result.combinations
        ],
        "missing": result.missing,
        "lacks": [s.reason for s in result.extra if s.status == Status.INCOMPLETE and s.reason],
        "warnings": result.warnings,
        "assumptions": result.assumptions,
        "leaves_out": list(result.leaves_out),
        "cautions": list(map(str, result.cautions)),
        "readings": list(map(str, result.readings)),
        "unconfirmed": [f"{step.name} ({step.clause})" for step in result.unconfirmed],
    }
