"""Ties a file's attestations to the inputs that it was opened with, so that they lapse if those change."""

from typing import Any

from clausework.base.errors import InputError
from clausework.base.strict_yaml import is_null
from clausework.evaluation.attestations import seen_digest
from clausework.evaluation.givens import with_defaults
from clausework.packs.library import Library
from clausework.projects.casefile import Case
from clausework.projects.project import check_case, read_designs


def with_seen(document: dict[str, Any], case: Case, library: Library) -> dict[str, Any]:
    """The document of `case`, with a `seen` in each attestation that had none."""
    if not any(_lacks_seen(made) for entry in case.entries for made in entry.attest.values()):
        return document
    digests = _digests(case, library)

    def tied(check: dict[str, Any]) -> dict[str, Any]:
        own = digests.get(str(check["mark"]).strip(), {})
        attest = {
            key: made | {"seen": own[key]} if key in own and _lacks_seen(made) else made
            for key, made in check["attest"].items()
        }
        return check | {"attest": attest}

    return document | {"checks": [tied(c) if c.get("attest") else c for c in document["checks"]]}


def _lacks_seen(made: Any) -> bool:
    return isinstance(made, dict) and (is_null(made.get("seen")) or not str(made["seen"]).strip())


def _digests(case: Case, library: Library) -> dict[str, dict[str, str]]:
    """By mark, and then by each key that an attestation may have."""
    try:
        project = check_case(case, library)
        results, designs = project.by_mark, project.designs
    except InputError:
        # What cannot be read or worked out is left out, so an attestation of it lapses once it can.
        results, designs = {}, read_designs(case, library, [])
    found = {}
    for mark, design in designs.items():
        ruleset, result = design.ruleset, results.get(mark)
        seen = result.row.seen if result else with_defaults(ruleset, design.givens | design.service)
        own = {name: seen_digest(ruleset, name, seen) for name in design.attestations}
        of_loads = {step.id: step.seen for step in result.extra if step.seen} if result else {}
        found[mark] = own | {ruleset.id_of(name): digest for name, digest in own.items()} | of_loads
    return found
