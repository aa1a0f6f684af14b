"""A commented case file for a type, which runs as it is."""

import json
import re
from typing import Any

from clausework.evaluation.givens import read_givens
from clausework.evaluation.row import Row
from clausework.evaluation.statuses import Status
from clausework.packs.model import Input, Ruleset
from clausework.reports.catalogue import input_takes
from clausework.reports.plain import paragraph

_INDENT = " " * 6
_COMMENT_COLUMN = 34


def yaml_text(value: Any) -> str:
    """On one line, and quoted wherever YAML could misread it."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{yaml_text(key)}: {yaml_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(yaml_text, value))}]"
    text = str(value)
    return text if re.fullmatch(r"-?\w[\w ./*^()+-]*(?<! )", text, re.ASCII) else json.dumps(text)


def case_template(ruleset: Ruleset) -> str:
    lines = paragraph(f"{ruleset.title}, to {ruleset.pack.short}. {ruleset.about}", "# ", "# ")
    lines += [
        "# The values are an example: replace every one with your own, in any units.",
        "",
        'project: {name: "", number: "", engineer: "", checker: "", revision: ""}',
        f"code: {yaml_text(ruleset.code)}",
        "",
        "checks:",
        f"  - mark: {ruleset.type[0].upper()}1",
        f"    type: {yaml_text(ruleset.type)}",
        "    inputs:",
    ]
    specs = [spec for spec in ruleset.inputs.values() if not spec.unread]
    lines += [
        line
        for spec in specs
        if spec.name in ruleset.template
        for line in _given(spec, ruleset.template[spec.name])
    ]
    if others := [spec for spec in specs if spec.name not in ruleset.template]:
        lines += ["", f"{_INDENT}# Not needed by this example; the check says when it needs one."]
        lines += [line for spec in others for line in _commented(f"# {spec.name}:", spec, is_blank=True)]
    return "\n".join(lines + _attestations(ruleset)) + "\n"


def _given(spec: Input, value: Any) -> list[str]:
    if spec.fields and value:
        return [*_commented(f"{spec.name}:", spec), *(f"{_INDENT}  - {yaml_text(item)}" for item in value)]
    return _commented(f"{spec.name}: {yaml_text(value)}", spec)


def _commented(entry: str, spec: Input, *, is_blank: bool = False) -> list[str]:
    takes = f" ({input_takes(spec)})" if is_blank or spec.choices or spec.may_be_none else ""
    default = f" By default {yaml_text(spec.default)}." if is_blank and spec.default is not None else ""
    start = f"{_INDENT}{entry}  ".ljust(_COMMENT_COLUMN) + "# "
    return paragraph(
        f"{spec.label}{takes}. {spec.help}{default}".replace(".  ", ". "), start, " " * _COMMENT_COLUMN + "# "
    )


def _attestations(ruleset: Ruleset) -> list[str]:
    steps = Row(ruleset, read_givens(ruleset, ruleset.template, [])).steps.values()
    lines = []
    for step in (step for step in steps if step.status == Status.REVIEW):
        lines += paragraph(f"{step.clause}: {step.says}", f"{_INDENT}# ", f"{_INDENT}# ")
        lines.append(f'{_INDENT}# {step.id}: {{by: "", date: YYYY-MM-DD, note: ""}}')
    head = [
        "",
        "    # Only a person can judge these. When you have, remove the # and fill the line in.",
        "    attest:",
    ]
    return head + lines if lines else []
