"""Capacities and designs as text."""

from collections.abc import Iterable, Sequence

from clausework.evaluation.result import Result
from clausework.evaluation.statuses import Status
from clausework.quantities.quantity import Quantity
from clausework.quantities.rounding import rounded, utilization_text
from clausework.reports.phrases import status_label
from clausework.reports.plain import WIDTH, paragraph, section, table
from clausework.sizing import Capacities, Capacity, Choice, Designs, Selection
from clausework.sizing.capacities import Span
from clausework.sizing.clauses import Clause


def heading(result: Result) -> str:
    return f"{result.mark}: {result.ruleset.title}, {result.ruleset.pack.short}"


def clause_title(clause: Clause, mark: str) -> str:
    """A clause of another check, further down the load path, carries that check's mark."""
    return clause.title + (f" of {clause.mark}" if clause.mark != mark else "")


def open_sections(clauses: Sequence[Clause], mark: str) -> dict[str, list[str]]:
    """By title: the clauses that an answer does not cover."""
    return {
        "Incomplete, so not counted: the answer may change once these inputs are given": [
            f"{clause_title(clause, mark)}: needs {', '.join(clause.inputs)}"
            for clause in clauses
            if clause.status == Status.INCOMPLETE
        ],
        "For review": [f"{clause_title(c, mark)}: {c.says}" for c in clauses if c.status == Status.REVIEW],
    }


def _caveat(clauses: Sequence[Clause]) -> list[str]:
    lacking = sum(clause.status == Status.INCOMPLETE for clause in clauses)
    return [f"INCOMPLETE: inputs are missing for {lacking} of the clauses, listed below."] * bool(lacking)


def scope_sections(result: Result) -> dict[str, list[str]]:
    unconfirmed = ", ".join(f"{step.name} ({step.clause})" for step in result.unconfirmed)
    return {
        "Warnings": result.warnings,
        "Assumed": result.assumptions,
        "Not checked": list(result.leaves_out),
        "Cautions": list(map(str, result.cautions)),
        "Rests on provisions that were not confirmed in a source": [unconfirmed] * bool(unconfirmed),
    }


def sections(*groups: dict[str, list[str]]) -> list[str]:
    return [line for group in groups for title, items in group.items() for line in section(title, items)]


def _blocking(clauses: Sequence[Clause], mark: str) -> dict[str, list[str]]:
    title = "Never met" if all(c.always for c in clauses) else "In conflict: where one is met, another is not"
    return {
        title: [
            f"{clause_title(c, mark)}: {c.says}" + f" It depends on {', '.join(c.inputs)}." * bool(c.inputs)
            for c in clauses
        ]
    }


def _joined(blocks: Iterable[list[str]]) -> str:
    return f"\n\n{'=' * WIDTH}\n".join("\n".join(lines) for lines in blocks) + "\n"


def capacities_text(capacities: Capacities) -> str:
    return _joined(map(_capacity, capacities.checks))


def _capacity(found: Capacity) -> list[str]:
    name, mark = found.name, found.mark
    if found.governing:
        texts = [f"Governed by {clause_title(found.governing, mark)}: {found.governing.says}"]
        answer = f"CAPACITY  {name} = {found.value}"
    elif found.status == "unlimited":
        answer, texts = f"NO LIMIT  on {name}", ["No clause that could be worked out sets one."]
    else:
        answer, texts = f"NO CAPACITY  for {name}", [f"No value of {name} passes."]
    if len(found.spans) > 1:
        texts.append("Not every lesser value passes.")
    if len(found.spans) > 1 or any(span.low and span.low.value for span in found.spans):
        texts += [_span(span, mark) for span in found.spans]
    if found.given and found.value and found.value.value > 0:
        share = utilization_text(found.given.value / found.value.value)
        texts.append(f"It is given as {_rounded(found.given, 6)}, which is {share} of the capacity.")
    lines = paragraph(f"{answer}  {heading(found.result)}")
    lines += [line for text in (*texts, *_caveat(found.open), *found.notes) for line in paragraph(text)]
    return lines + sections(
        _blocking(found.blocking, mark), open_sections(found.open, mark), scope_sections(found.result)
    )


def _span(span: Span, mark: str) -> str:
    ends = [f"from {span.low}"] * bool(span.low) + [f"up to {span.high}" if span.high else "up"]
    below = f"; below that, {clause_title(span.below, mark)} is not met" if span.below else ""
    return f"It passes {' '.join(ends)}{below}."


def _rounded(quantity: Quantity, figures: int) -> Quantity:
    return Quantity(rounded(quantity.value, figures), quantity.unit)


def designs_text(designs: Designs) -> str:
    text = _joined(_selection(check, designs.dropped.get(check.mark, [])) for check in designs.checks)
    marks = {check.mark for check in designs.checks}
    notes = [
        f"In {mark}, linked inputs have changed, so these attestations are dropped: {', '.join(keys)}."
        for mark, keys in designs.dropped.items()
        if mark not in marks
    ]
    return text + "".join(f"{line}\n" for line in section("The file", [*notes, *designs.notes]))


def _selection(selection: Selection, dropped: list[str]) -> list[str]:
    best, mark = selection.best, selection.mark
    tried = {"Tried": [f"{name}: {_in_brief(texts)}" for name, texts in selection.tried.items()]}
    notes = {"Notes": list(selection.notes)}
    if not best:
        lines = paragraph(f"NO DESIGN  {heading(selection.given)}")
        lines += paragraph(f"No candidate passes, of the {selection.candidates:,} tried.")
        return lines + sections(_blocking(selection.blocking, mark), tried, notes)
    lines = paragraph(f"DESIGNED  {heading(best.result)}")
    lines += paragraph("Use " + ", ".join(f"{name} = {text}" for name, text in best.inputs.items()) + ".")
    lines += paragraph(f"It is the lightest that passes of {selection.candidates:,}, by {selection.measure}.")
    stale = {"Attestations dropped, because their inputs have changed": dropped}
    return [
        *lines,
        *_caveat(best.open),
        "",
        *_choices(selection, [best, *selection.runners_up]),
        *sections(notes, open_sections(best.open, mark), stale, tried, scope_sections(best.result)),
    ]


def _choices(selection: Selection, choices: list[Choice]) -> list[str]:
    names = list(dict.fromkeys(name for choice in choices for name in choice.inputs))
    given, measure = selection.given, choices[0].measure

    def row(title: str, result: Result, inputs: dict[str, str], weight: str, left: str) -> list[str]:
        known = given.row.givens
        values = [inputs.get(name) or (known[name].text if name in known else "-") for name in names]
        governing = result.step(result.governing).name if result.governing else ""
        return [
            title,
            *values,
            weight,
            utilization_text(result.utilization),
            status_label(result.verdict),
            left,
            governing,
        ]

    rows = [
        row(
            "Runner-up" if number else "Lightest",
            choice.result,
            choice.inputs,
            f"{rounded(choice.measure.value):g}" if choice.measure else f"{choice.relative:.3f}",
            str(len(choice.open)),
        )
        for number, choice in enumerate(choices)
    ]
    head = [
        "",
        *names,
        (measure.unit or "Measure") if measure else "Relative",
        "Util.",
        "Verdict",
        "Open",
        "Governing",
    ]
    return table(
        [head, *rows, row("As given", given, {}, "", "")],
        right=(len(names) + 1, len(names) + 2, len(names) + 4),
    )


def _in_brief(texts: Sequence[str]) -> str:
    return (
        ", ".join(texts)
        if len(texts) <= 8
        else f"{texts[0]}, {texts[1]}, ... {texts[-1]} ({len(texts)} values)"
    )
