"""Wording that every kind of report shares."""

from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step
from clausework.language.printer import show
from clausework.projects.assemblies import Assembly
from clausework.quantities.rounding import utilization_text

DISCLAIMER = (
    "The provisions are model-encoded and have not been reviewed by a licensed engineer. "
    "This calculation does not replace the engineer of record."
)


def status_label(status: Status) -> str:
    """What is not met stands out in capitals, so that nothing rests on colour."""
    return status.words.upper() if status.rank > Status.PASS.rank else status.words


def step_utilization(step: Step) -> str:
    if step.utilization is None and step.status.is_unmet and (step.demand or step.provision.guards):
        return "no capacity" if step.role == "require" else "-"
    return utilization_text(step.utilization)


def governing_phrase(result: Result) -> str:
    if not result.governing:
        return ""
    step = result.step(result.governing)
    return f"{step.clause} {step.name}".strip() + (f", under {step.combination}" if step.combination else "")


def governed_phrase(step: Step) -> str:
    """Which term of each min or max decided the result."""
    words = {"min": "least", "max": "greatest", "if": "taken"}
    return "; ".join(f"{words[by]}: {show(term)}" for by, term in reversed(step.governed))


def attestation_phrase(step: Step) -> str:
    made = step.attestation
    return f"Attested by {made.by} on {made.date}. {made.note}".rstrip() if made else ""


def weakest_phrase(assembly: Assembly) -> str:
    part = assembly.weakest
    if not part.governing:
        return "No part has a utilization yet."
    kind = (
        f"A {assembly.failure} part governs."
        if assembly.failure
        else "The pack does not say whether it is ductile."
    )
    unchecked = [other.mark for other in assembly.parts if other.verdict == Status.INCOMPLETE]
    doubt = f" Not fully checked, so perhaps weaker: {', '.join(unchecked)}." if unchecked else ""
    failing = [other.mark for other in assembly.parts if other.verdict == Status.FAIL and other is not part]
    also = f" Also failing: {', '.join(failing)}." if failing else ""
    return f"The weakest part is {part.mark} ({governing_phrase(part)}). {kind}{also}{doubt}"
