"""The tables of one check: its inputs, its load combinations and its requirements."""

from collections.abc import Iterator
from typing import Any

from clausework.evaluation.display import INPUT_FIGURES, Display
from clausework.evaluation.result import InputValue, Result
from clausework.evaluation.steps import Step
from clausework.language.printer import show
from clausework.reports.calculation.document import (
    Badge,
    Block,
    Column,
    Heading,
    Inline,
    Line,
    Paragraph,
    Row,
    Styled,
    Table,
    tone_of,
)
from clausework.reports.calculation.inlines import Typesetter, badge, gauge, result_of, step_gauge
from clausework.reports.calculation.notices import clause_link
from clausework.reports.maths.layout import unit_text

_INPUTS = (Column("Input", 44), Column("Symbol", 17), Column("Value", 19, True), Column("Source", 21))
_REQUIREMENTS = (
    *(Column("Clause", 11), Column("Requirement", 37), Column("Demand", 12, True)),
    *(Column("Capacity", 12, True), Column("Utilization", 14), Column("Status", 15)),
)
_COMBINATIONS = (
    *(Column("Clause", 11), Column("Combination", 28), Column("Remark", 33)),
    *(Column("Utilization", 14), Column("Verdict", 15)),
)
_GROUPS = (
    ("Strength", "require", "strength"),
    ("Detailing", "require", "detailing"),
    ("Limits of the method", "scope", ""),
    ("Matters of judgement, raised only where they apply", "review", ""),
)


def input_blocks(result: Result, setter: Typesetter) -> Iterator[Block]:
    rows, lists = [], []
    inputs, missing = result.inputs, result.missing
    for name, spec in result.ruleset.inputs.items():
        label, symbol = setter.prose(spec.label), [setter.symbol(name)]
        if item := inputs.get(name):
            cells: list[Line] = [label, symbol, [_value(item)], _source(item)]
            rows.append(Row(cells, setter.anchors[name], "open" if item.origin == "default" else "plain"))
            lists += [item] * bool(isinstance(item.value, tuple) and item.value and spec.fields)
        elif name in missing:
            rows.append(Row([label, symbol, [], [Badge("MISSING", "open")]], setter.anchors[name], "open"))
    if rows:
        yield from (Heading("Inputs"), Table(_INPUTS, rows))
    for item in lists:
        yield from (Heading(item.spec.label, 3), _records(item))


def _value(item: InputValue) -> Inline:
    if isinstance(item.value, tuple) and item.spec.fields:
        return f"{len(item.value)} listed below" if item.value else "none"
    text = (
        f"[{', '.join(map(_exact, item.value))}]" if isinstance(item.value, tuple) else unit_text(item.shown)
    )
    if item.origin == "default":
        return Styled(text, "assumed")
    return text if item.origin == "given" else Styled(text, "result")


def _exact(value: Any) -> str:
    return unit_text(show(Display.rounded(value, INPUT_FIGURES)))


def _source(item: InputValue) -> Line:
    if item.origin == "default":
        return [Styled("assumed", "assumed")]
    if item.origin == "derived":
        return [Styled("computed", "result"), " from bars"]
    if item.source:
        return [Styled("computed", "result"), f" from {item.source.removeprefix('=')}"]
    return [Styled("given" if item.is_used else "given, not used", "quiet")]


def _records(item: InputValue) -> Table:
    assert isinstance(item.value, tuple)
    columns = [
        Column("No.", 4),
        *(Column(f"{part.label} ({part.name})", 12, True) for part in item.spec.fields),
    ]
    rows = [
        Row([[str(number)], *([_exact(cell)] for cell in record.values())])
        for number, record in enumerate(item.value, 1)
    ]
    return Table(columns, rows)


def combination_blocks(result: Result) -> Iterator[Block]:
    rows = []
    for item in result.combinations:
        governs = item.row is result.row
        remark = [Styled("Governs strength. ", "strong")] * governs
        used = [] if item.reason else gauge(item.utilization, item.verdict)
        name = Styled(item.name, "strong") if governs else item.name
        cells: list[Line] = [[item.clause], [name], [*remark, item.reason], used, [badge(item.verdict)]]
        rows.append(Row(cells, tone="bad" if item.verdict.is_unmet else "plain"))
    if rows:
        note = "Values are for the combination that governs strength. Each requirement has its own worst."
        yield from (
            Heading("Load combinations"),
            Table(_COMBINATIONS, rows),
            Paragraph([Styled(note, "quiet")]),
        )


def requirement_blocks(result: Result, setter: Typesetter, *, short: bool = False) -> Iterator[Block]:
    """A short table has the strengths that apply, and whatever is not met."""
    rows = []
    for title, role, of in _GROUPS:
        steps = [s for s in result.trail if s.role == role and (role != "require" or s.provision.of == of)]
        if short:
            steps = [s for s in steps if s.status.is_unmet or (of == "strength" and s.applies)]
        rows += [Row([[title]])] if steps and not short else []
        rows += [_requirement(step, result, setter) for step in sorted(steps, key=lambda s: not s.applies)]
    if rows:
        yield from [Heading("Requirements")] * (not short)
        yield Table(_REQUIREMENTS, rows)


def _requirement(step: Step, result: Result, setter: Typesetter) -> Row:
    says = setter.prose(step.says) if step.applies else [Styled(step.says, "quiet")]
    says += [Styled(" Governs.", "strong")] * (step.id == result.governing)
    says += [Styled(f" ({step.combination})", "quiet")] * bool(step.combination and step.demand)
    sides = ([unit_text(side.shown)] if side else [] for side in (step.demand, step.capacity))
    tone = tone_of(step.status)
    figures = [*sides, step_gauge(step)]
    cells = [
        [clause_link(step, setter)],
        [*says, *flags(step)],
        *figures * any(figures),
        [badge(step.status)],
    ]
    return Row(cells, tone="plain" if tone == "good" else tone)


def value_blocks(result: Result, setter: Typesetter) -> Iterator[Block]:
    """The answers of a type that only computes: the values that no other uses."""
    used = {name for step in result.trail if step.provision.is_value for name in step.uses}
    steps = [step for step in result.trail if step.shown and step.name not in used]
    rows = [
        Row([[clause_link(s, setter)], setter.prose(s.says), [setter.symbol(s.name)], [result_of(s)]])
        for s in steps
    ]
    columns = (Column("Clause", 11), Column("Value", 52), Column("Symbol", 19), Column("Result", 19, True))
    if rows:
        yield from (Heading("Results"), Table(columns, rows))


def flags(step: Step) -> list[Inline]:
    words = ["unconfirmed"] * (step.standing == "unconfirmed") + ["office provision"] * bool(step.office)
    return [part for word in words for part in (" ", Styled(word, "flag")) if step.applies]
