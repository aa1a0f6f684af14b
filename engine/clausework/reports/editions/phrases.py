"""What the reports of `diff` and `impact` say, whatever their format."""

from collections.abc import Iterator
from dataclasses import dataclass

from clausework.editions.causes import Cause, State
from clausework.editions.changes import KINDS, Change, Diff, Difference, Version
from clausework.editions.impact import Effect, Impact
from clausework.editions.sides import Side
from clausework.language.printer import binding, show
from clausework.language.tree import Cases, Name, Node, rebuilt
from clausework.packs.model import COMBINATIONS
from clausework.quantities.rounding import utilization_text
from clausework.reports.phrases import status_label

_LABELS = {"no_solution": "may have no solution", "of": "counts as", "refused": "refused when"}


@dataclass(frozen=True)
class Line:
    """A formula, or one case of it with the conditions that lead there; None stands for `otherwise`."""

    value: Node
    conditions: tuple[Node | None, ...] = ()


@dataclass(frozen=True)
class Section:
    """The changes to one type."""

    type: str
    title: str
    changes: list[Change]
    inputs: list[Change]  # added or removed
    renumbered: list[Change]


def sections(diff: Diff) -> Iterator[Section]:
    for type, title in diff.titles.items():
        part = Section(type, title, [], [], [])
        own = sorted((c for c in diff.changes if c.type == type), key=lambda c: KINDS.index(c.kind))
        for change in own:
            is_brief = change.subject == "input" and change.kind != "changed"
            (
                part.renumbered if change.kind == "renumbered" else part.inputs if is_brief else part.changes
            ).append(change)
        if own:
            yield part


def input_rows(part: Section) -> list[list[str]]:
    rows = []
    for change in part.inputs:
        aspects = {each.aspect: each.after or each.before for each in change.differences}
        default = f" Default: {show(tree)}." if (tree := aspects.get("default")) else ""
        about = change.says + default + " Optional." * ("optional" in aspects)
        rows.append([change.name, change.kind, about, reach_phrase(change)])
    return [["Input", "Is", "About", "Bears on"], *rows] if rows else []


def diff_title(diff: Diff) -> str:
    return f"From {diff.old.short} to {diff.new.short}"


def diff_summary(diff: Diff) -> str:
    if not diff.changes:
        return f"No differences in: {', '.join(diff.titles)}."
    counts = ", ".join(f"{count} {kind}" for kind, count in diff.counts.items())
    same = [type for type in diff.titles if all(change.type != type for change in diff.changes)]
    return f"{counts}." + (f" No differences in: {', '.join(same)}." if same else "")


def shown_differences(change: Change) -> list[Difference]:
    """Of what is added or removed, the aspects that go without saying are left out."""
    plain = () if change.kind == "changed" else ("role", "of", "failure")
    return [difference for difference in change.differences if difference.aspect not in plain]


def aspect_label(difference: Difference) -> str:
    return _LABELS.get(difference.aspect, difference.aspect.replace("_", " "))


def subject_phrase(change: Change) -> str:
    version = change.after or change.before
    return show(version.aspects["role"]) if version and "role" in version.aspects else change.subject


def citation(version: Version | None) -> str:
    if not version:
        return ""
    notes = ["unconfirmed"] * (version.standing == "unconfirmed") + [version.office] * bool(version.office)
    return f"{version.clause} ({'; '.join(notes)})".lstrip() if notes else version.clause


def renumbered_rows(diff: Diff, part: Section) -> list[list[str]]:
    rows = [[c.name, *(", ".join(v.clauses) for v in (c.before, c.after) if v)] for c in part.renumbered]
    return [["Only renumbered", diff.old.short, diff.new.short], *rows] if rows else []


def reach_phrase(change: Change) -> str:
    if change.subject == "type":
        return ""
    own = f"{change.type}."
    listed = [
        [id.removeprefix(own) for id in ids if id.startswith(own)]
        for ids in (change.requirements, change.reviews)
    ]
    if change.type == COMBINATIONS and len(listed[0]) < len(change.requirements):
        listed[0].append("every requirement that rests on a factored load")
    parts = [
        f"{title}: {', '.join(names)}."
        for title, names in zip(("Requirements", "For review"), listed, strict=True)
        if names
    ]
    return " ".join(parts) or "No requirement depends on it."


def lines_of(node: Node, conditions: tuple[Node | None, ...] = ()) -> list[Line]:
    if not isinstance(node, Cases):
        return [Line(node, conditions)]
    return [line for case in node.cases for line in lines_of(case.value, (*conditions, case.when))]


def marks_of(marked: tuple[Node, ...]) -> list[Node]:
    """Cases are shown line by line, so a mark on them all goes to each line."""
    lines = (line for node in marked for line in lines_of(node))
    return [part for line in lines for part in (line.value, *line.conditions) if part is not None]


def marked_text(node: Node, marked: list[Node], start: str, end: str) -> str:
    def mark(part: Node, outer: int) -> Node:
        if not any(part is each for each in marked):
            return rebuilt(part, lambda child: mark(child, binding(part) if hasattr(part, "op") else 0))
        text = (
            f"({show(part)})" if binding(part) <= outer and binding(part) < binding(Name("")) else show(part)
        )
        return Name(f"{start}{text}{end}")

    return show(mark(node, 0))


def formula_texts(node: Node | None, marked: tuple[Node, ...], start: str, end: str) -> list[str]:
    """A line for each case, with the changed terms between `start` and `end`."""
    marks, found = marks_of(marked), []
    for line in lines_of(node) if node else ():
        conditions = (
            f"if {marked_text(c, marks, start, end)}" if c else "otherwise" for c in line.conditions
        )
        lead = ", ".join(conditions)
        found.append(f"{lead}: " * bool(lead) + marked_text(line.value, marks, start, end))
    return found


def impact_title(impact: Impact) -> str:
    return f"{impact.details.get('name') or impact.name}: from {impact.old.short} to {impact.new.short}"


def impact_summary(impact: Impact) -> str:
    before, after = map(status_label, impact.verdicts)
    counts = ", ".join(f"{count} {trend}" for trend, count in impact.counts.items() if count)
    return f"Before: {before}. After: {after}. Verdicts of the checks: {counts}."


def side_phrase(side: Side) -> str:
    """A check may fail on detailing with its utilization under 1, so what is not met is named."""
    unmet = side.result.governing if side.result and side.verdict.is_unmet else None
    return state_phrase(State(side.verdict, side.utilization)) + (
        f" ({unmet.partition('.')[2]})" if unmet else ""
    )


def state_phrase(state: State | None) -> str:
    if not state:
        return "-"
    ratio = f" {utilization_text(state.utilization)}" if state.utilization is not None else ""
    return status_label(state.status) + ratio + (f" ({state.combination})" if state.combination else "")


def cause_name(cause: Cause, effect: Effect) -> str:
    return (
        cause.id.removeprefix(f"{effect.type}.")
        if cause.mark == effect.mark
        else f"{cause.id} in {cause.mark}"
    )


def cause_names(causes: list[Cause] | tuple[Cause, ...], effect: Effect) -> str:
    return ", ".join(cause_name(cause, effect) for cause in causes)


def cause_phrase(cause: Cause, effect: Effect) -> str:
    change = cause.change
    cited = " to ".join(dict.fromkeys(filter(None, (citation(change.before), citation(change.after)))))
    result = " to ".join(cause.shown) if all(cause.shown) else ""
    head = f"{cause_name(cause, effect)}, {change.kind}" + f", {cited}" * bool(cited)
    return f"{head}. {change.says}" + f" Here: {result}." * bool(result)


def effect_notes(effect: Effect) -> list[str]:
    lists = {
        f"Newly needed by {effect.after.code}": effect.newly_needed,
        f"No longer taken by {effect.after.code}": effect.no_longer_taken,
        f"Taken only by {effect.after.code}": effect.newly_taken,
    }
    return [*(f"{title}: {', '.join(names)}." for title, names in lists.items() if names), *effect.notes]


def summary_rows(impact: Impact) -> list[list[str]]:
    rows = [
        [c.mark, c.type, side_phrase(c.before), side_phrase(c.after), c.trend, cause_names(c.causes, c)]
        for c in impact.checks
    ]
    return [["Mark", "Type", impact.old.short, impact.new.short, "Verdict", "Causes"], *rows]


def assembly_rows(impact: Impact) -> list[list[str]]:
    rows = [[name, *map(status_label, verdicts)] for name, verdicts in impact.assemblies.items()]
    return [["Assembly", impact.old.short, impact.new.short], *rows] if rows else []


def move_rows(effect: Effect) -> list[list[str]]:
    rows = [
        [
            m.id.removeprefix(f"{effect.type}."),
            state_phrase(m.before),
            state_phrase(m.after),
            cause_names(m.causes, effect),
        ]
        for m in effect.moves
    ]
    return [["What moved", "Before", "After", "Because of"], *rows] if rows else []


def effect_heading(effect: Effect) -> str:
    name = ", ".join(filter(None, (effect.mark, effect.type)))
    return f"{name}: {side_phrase(effect.before)} to {side_phrase(effect.after)}"


def told(impact: Impact) -> list[Effect]:
    """The checks of which there is more to say than their line in the summary."""
    return [check for check in impact.checks if check.moves or effect_notes(check)]
