"""The result as text: the verdict first, then the requirements, then what is missing or assumed."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step, Working
from clausework.projects.assemblies import Assembly
from clausework.projects.project import Project
from clausework.quantities.rounding import utilization_text
from clausework.reports.phrases import (
    attestation_phrase,
    governed_phrase,
    governing_phrase,
    status_label,
    step_utilization,
    weakest_phrase,
)
from clausework.reports.plain import WIDTH, paragraph, section, table

Cures = Mapping[str, Sequence[str]]  # by the id of a requirement that is not met


def project_text(project: Project, *, trail: bool = False, cures: Mapping[str, Cures] | None = None) -> str:
    """`cures` is by mark."""
    lines = []
    if len(project.checks) > 1 and not project.is_one_assembly:
        lines += [
            f"{project.verdict.words.upper()}  {len(project.checks)} checks",
            "",
            *_summary(project.checks),
        ]
    for assembly in project.assemblies if len(project.checks) > 1 else ():
        lines += ([""] if lines else []) + _assembly(assembly)
    for check in project.checks:
        lines += ["", "=" * WIDTH] if lines else []
        lines += _check(check, (cures or {}).get(check.mark, {})) + (_trail(check) if trail else [])
    return "\n".join(lines) + "\n"


def _summary(checks: Sequence[Result]) -> list[str]:
    rows = [
        (
            c.mark,
            c.code,
            c.type,
            status_label(c.verdict),
            utilization_text(c.utilization),
            governing_phrase(c),
        )
        for c in checks
    ]
    return table([("Mark", "Code", "Type", "Verdict", "Util.", "Governing"), *rows], right=(4,))


def _assembly(assembly: Assembly) -> list[str]:
    head = paragraph(f"{assembly.verdict.words.upper()}  assembly {assembly.name}, along the load path")
    return [*head, *paragraph(weakest_phrase(assembly)), "", *_summary(assembly.parts)]


def _check(result: Result, cures: Cures) -> list[str]:
    ruleset = result.ruleset
    lines = paragraph(f"{result.verdict.words.upper()}  {result.mark}: {ruleset.title}, {ruleset.pack.short}")
    if result.governing:
        strength = (
            f" Utilization {utilization_text(result.utilization)}." if result.utilization is not None else ""
        )
        lines += paragraph(f"Governed by {governing_phrase(result)}.{strength}")
    lines += _requirements(result) or _values(result)
    lines += _combinations(result)
    unmet = [
        step for step in result.trail if step.status.is_unmet and (step.status != Status.ERROR or step.reason)
    ]
    why = {step.reason if step.status == Status.ERROR else step.id: step for step in reversed(unmet)}
    lines += section("Not met", [_unmet(step, cures.get(step.id, ())) for step in reversed(why.values())])
    return lines + _notes(result)


def _requirements(result: Result) -> list[str]:
    rows = [
        (
            step.clause,
            step.name,
            step.demand.shown if step.demand else "",
            step.capacity.shown if step.capacity else "",
            step_utilization(step) if step.applies else "",
            status_label(step.status),
        )
        for kind in ("strength", "detailing", "")
        for step in result.trail
        if step.role in ("require", "scope") and step.provision.of == kind and step.applies
    ]
    head = ("Clause", "Requirement", "Demand", "Capacity", "Util.", "Status")
    return (
        ["", *table([head, *rows], right=(2, 3, 4))]
        if any(r.role == "require" for r in result.trail) and rows
        else []
    )


def _values(result: Result) -> list[str]:
    rows = [(step.clause, step.name, step.shown, step.says) for step in result.trail if step.shown]
    return ["", *table([("Clause", "Value", "Result", ""), *rows], right=(2,))] if rows else []


def _combinations(result: Result) -> list[str]:
    rows = [
        (
            item.clause,
            item.name,
            "" if item.reason else utilization_text(item.utilization),
            status_label(item.verdict),
            "governs" if item.row is result.row else "",
        )
        for item in result.combinations
    ]
    return (
        ["", *table([("Clause", "Load combination", "Util.", "Verdict", ""), *rows], right=(2,))]
        if rows
        else []
    )


def _unmet(step: Step, cures: Sequence[str]) -> str:
    detail = step.reason or f"It needs {step.formula}, and has {step.substituted}, which is not so."
    under = f" Under {step.combination}." if step.combination else ""
    cure = f" It would be met with {'; or '.join(cures)}." if cures else ""
    return f"{step.clause} {step.name}: {step.says} {detail}{under}{cure}".strip()


def _notes(result: Result) -> list[str]:
    inputs, trail = result.ruleset.inputs, result.trail
    missing = [
        f"{name}: {inputs[name].label}. {inputs[name].help}".rstrip()
        for name in result.missing
        if name in inputs
    ]
    missing += [step.reason for step in result.extra if step.status == Status.INCOMPLETE and step.reason]
    missing += [name for name in result.missing if name not in inputs and not name.startswith("loads.")]
    reviews = [
        f"{step.id} ({step.clause}): {step.says} {step.reason} [seen: {step.seen}]".replace("  ", " ")
        for step in trail
        if step.status == Status.REVIEW
    ]
    attested = [f"{s.clause} {s.name}: {attestation_phrase(s)}" for s in trail if s.status == Status.ATTESTED]
    unsolved = [step.name for step in trail if step.status == Status.NOT_COMPUTED]
    unconfirmed = ", ".join(f"{step.name} ({step.clause})" for step in result.unconfirmed)
    unread = [f"{name}: {item.spec.unread}" for name, item in result.inputs.items() if item.spec.unread]
    office = [f"{step.clause} {step.name}: {step.office}" for step in trail if step.office and step.applies]
    return [
        *section("Not worked out, for want of a solution", [", ".join(unsolved)] * bool(unsolved)),
        *section("Warnings", result.warnings),
        *section("Missing inputs", missing),
        *section("For review (settle each under `attest:`)", reviews),
        *section("Assumed", result.assumptions),
        *section("Attested", attested),
        *section("Given, but without effect", unread),
        *section("From your own provisions", office),
        *section("Not checked", result.leaves_out),
        *section("Cautions", result.cautions),
        *section("Readings", result.readings),
        *section(
            "Rests on provisions that were not confirmed in a source", [unconfirmed] * bool(unconfirmed)
        ),
    ]


def _trail(result: Result) -> list[str]:
    rows = [
        (name, item.shown, item.origin + (f": {item.source}" if item.source else ""), item.spec.label)
        for name, item in result.inputs.items()
    ]
    lines = ["", "Inputs", *table(rows), "", "Working"] if rows else ["", "Working"]
    stated: set[Working] = set()
    for step in result.trail:
        lines += ["", *paragraph(f"{step.clause}  {step.name}: {step.says}".strip(), "  ", "    ")]
        # A condition that a run of steps shares is stated once, unless it is why a step does not apply.
        fresh = tuple(c for c in step.conditions if c not in stated or not step.applies)
        lines += step_lines(replace(step, conditions=fresh), "      ")
        stated = set(step.conditions)
    return lines


def step_lines(step: Step, indent: str) -> list[str]:
    """The conditions, the formula, the formula with numbers, and the result."""
    texts = [f"when {condition}" for condition in (*step.conditions, *step.branches)]
    lines = [line for text in texts for line in paragraph(text, indent, indent + "  ")]
    is_equation = step.role == "value"
    forms = [step.formula, step.substituted, step.shown if is_equation else ""] if step.applies else []
    for index, form in enumerate(filter(None, dict.fromkeys(forms))):
        lead = f"{' ' * len(step.name) if index else step.name} = " if is_equation else ""
        lines += paragraph(form, indent + lead[-40:], indent + " " * len(lead[-40:]))
    residual = (
        f"{step.name} = {step.shown}, residual {step.residual.value:.1g} {step.residual.unit}"
        if step.residual
        else ""
    )
    outcome = status_label(step.status) if step.status != Status.COMPUTED else ""
    outcome += f", utilization {step_utilization(step)}" if step.utilization is not None else ""
    outcome += f": needs {', '.join(step.missing)}" if step.missing and step.applies else ""
    closing = [residual, governed_phrase(step), outcome, step.reason]
    closing += [attestation_phrase(step)] if step.status == Status.ATTESTED else []
    closing += [f"under {step.combination}"] if step.combination and not step.provision.is_value else []
    closing += ["unconfirmed"] if step.standing == "unconfirmed" and step.applies else []
    return lines + [line for text in closing for line in paragraph(text, indent)]
