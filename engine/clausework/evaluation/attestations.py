"""A person's judgement of a review item, and the digest that ties it to the inputs they saw."""

import datetime
import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from clausework.base.errors import Problem, suggestion
from clausework.base.shapes import TRUTHS, Shapes
from clausework.base.strict_yaml import is_null, place_of
from clausework.evaluation.givens import Givens
from clausework.evaluation.statuses import Status
from clausework.packs.checking import concerns
from clausework.packs.model import Ruleset

ATTESTATION_KEYS = ("by", "date", "note", "met", "seen")


@dataclass(frozen=True)
class Attestation:
    by: str
    date: str
    note: str = ""
    met: bool = True
    seen: str = ""

    def judgement(self, digest: str) -> Status:
        """`digest` is that of the inputs as they now stand."""
        if self.seen and self.seen != digest:
            return Status.REVIEW
        return Status.ATTESTED if self.met else Status.FAIL

    def to_json(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in ATTESTATION_KEYS if getattr(self, key) != ""}


def read_attestations(ruleset: Ruleset, raw: Any, problems: list[Problem]) -> dict[str, Attestation]:
    """By the provision's name. Its id may be given with or without the type in front."""
    shapes, found = Shapes(problems), {}
    reviews = [name for name, rule in ruleset.provisions.items() if rule.role == "review"]
    for key, node in shapes.mapping(raw, "attest").items():
        name = str(key).removeprefix(f"{ruleset.type}.")
        if name in found:
            shapes.fault("repeated-key", f"{name} is attested twice. Keep one.", key)
        elif name in reviews:
            found[name] = _read(node, key, shapes)
        elif name in ruleset.provisions:
            shapes.fault(
                "not-attestable", f"{key} is calculated, so it cannot be attested. Give its inputs.", key
            )
        else:
            hint = suggestion(ruleset.id_of(name), map(ruleset.id_of, reviews))
            message = f"{key} is not a review item of {ruleset.code} {ruleset.type}.{hint}"
            shapes.fault("unknown-provision", message, key)
    return found


def _read(node: Any, key: str, shapes: Shapes) -> Attestation:
    if isinstance(node, Attestation):
        node = node.to_json()
    fields = shapes.mapping(node if isinstance(node, dict) else None, "an attestation", ATTESTATION_KEYS)
    texts = {name: "" if is_null(fields.get(name)) else fields[name] for name in ATTESTATION_KEYS}
    texts = {k: v if isinstance(v, str | dict | list) else str(v) for k, v in texts.items()}
    by, date, note, met, seen = (whole_text(texts, name, shapes).strip() for name in ATTESTATION_KEYS)
    if not (by and date) or {by, date} & {"null", "~"}:
        shapes.fault("bad-attestation", f"{key} must say who and when: {{by: AB, date: 2026-03-02}}.", key)
    elif not _is_date(date):
        shapes.fault("bad-attestation", f'"{date}" is not a date. Write it like 2026-03-02.', place_of(key))
    if "met" in fields and met.lower() not in TRUTHS:
        shapes.fault("bad-attestation", f'met is true or false, not "{met}".', key)
    return Attestation(str(by), str(date), str(note), TRUTHS.get(met.lower(), True), seen.lower())


def whole_text(fields: dict[str, Any], key: str, shapes: Shapes) -> str:
    """A user's text, refused if YAML dropped part of it as a comment."""
    text = shapes.text(fields, key)
    if getattr(text, "cut_short", False):
        shapes.fault(
            "cut-short", f"{key} was cut short at a #, which starts a comment. Put it in quotes.", text
        )
    return text


def _is_date(text: str) -> bool:
    try:
        datetime.datetime.fromisoformat(text)
    except ValueError:
        return False
    return True


def concerned_inputs(ruleset: Ruleset, name: str) -> list[str]:
    listed = concerns(ruleset.provisions[name])
    return ruleset.inputs_behind(name) if listed else list(ruleset.inputs)


def seen_digest(ruleset: Ruleset, name: str, givens: Givens) -> str:
    """The same for the same design in any units."""
    seen = {key: _canonical(givens[key].value) for key in concerned_inputs(ruleset, name) if key in givens}
    return hashlib.sha256(json.dumps(seen, sort_keys=True).encode()).hexdigest()[:8]


def _canonical(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _canonical(item) for key, item in value.items()}
    if isinstance(value, tuple):
        return list(map(_canonical, value))
    return f"{value:.9e}" if isinstance(value, float) else value
